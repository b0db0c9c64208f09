import type { Curve } from '../curves/curve';
import { presentValue } from '../curves/flows';
import { duration, modifiedDuration } from '../curves/measures';
import { InputError } from '../errors';
import { sum } from '../numerics/vector';
import { flowsOf, type Schedule, type Yearly } from './years';

export interface DiscountSummary {
  undiscounted: number;
  presentValue: number;
  ratio: number;
  duration: number;
  modifiedDuration: number;
}

export function summarise(amounts: Yearly, curve: Curve, schedule: Schedule): DiscountSummary {
  const flows = flowsOf(amounts, schedule);
  const [undiscounted, value] = [sum(amounts), presentValue(flows, curve)];
  if (undiscounted === 0)
    throw new InputError('flows: they add up to 0, so they have no discount ratio. Give inflows and outflows apart.');
  return {
    undiscounted,
    presentValue: value,
    ratio: value / undiscounted,
    duration: duration(flows, curve),
    modifiedDuration: modifiedDuration(flows, curve),
  };
}
