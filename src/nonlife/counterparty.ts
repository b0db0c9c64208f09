import { TIME_TOLERANCE, type Curve } from '../curves/curve';
import { presentValue as valueOf } from '../curves/flows';
import { modifiedDuration } from '../curves/measures';
import { sumOf } from '../numerics/vector';
import {
  amountIn,
  discounted,
  flowsOf,
  scaled,
  totalPresentValue,
  yearsOf,
  type Discounted,
  type RateByYear,
  type Schedule,
  type Yearly,
} from './years';

/** Art. 42 of Regulation 2015/35: without a reliable estimate, at least half of the amount is lost on default. */
export const STANDARD_RECOVERY = 0.5;

export interface Reinsurer {
  name: string;
  /** Its part of the ceded flows. */
  share: number;
  /** The probability of default in each year, given survival until then. */
  probability: RateByYear;
  recovery: number;
}

export interface Recoverable {
  flows: Yearly;
  /** What is lost of each year's flow if the reinsurer has failed and nothing is recovered. */
  exposures: Yearly;
  curve: Curve;
  schedule: Schedule;
}

export interface DefaultYear extends Discounted {
  exposure: number;
  probability: number;
  loss: number;
  /** The flow less its expected loss. */
  expected: number;
  /** The discounted loss, with the sign of Art. 61: it is added to the recoverable. */
  adjustment: number;
  recoverable: number;
}

export interface ReinsurerAdjustment {
  reinsurer: Reinsurer;
  presentValue: number;
  /** Known under the simplified method only. */
  duration?: number;
  adjustment: number;
  recoverable: number;
}

/** The probability that it has failed by the end of a year. */
function defaultsOf({ probability }: Reinsurer): RateByYear {
  const survivals = [1];
  return (year) => {
    for (let next = survivals.length; next <= year; next++)
      survivals.push(survivals[next - 1] * (1 - probability(next)));
    return 1 - survivals[year];
  };
}

/** Art. 42. A flow is at risk until the end of the year in which it is settled. */
export function defaultByYear(recoverable: Recoverable, panel: readonly Reinsurer[]): DefaultYear[] {
  const { flows, exposures, curve, schedule } = recoverable;
  const defaultedBy = panel.map(defaultsOf);
  return yearsOf(flows, exposures).map((count) => {
    const [flow, exposure] = [amountIn(flows, count), amountIn(exposures, count)];
    const year = discounted(count, flow, curve, schedule);
    const atRisk = Math.max(year.year, Math.ceil(year.time - TIME_TOLERANCE));
    const probability = sumOf(panel, (each, at) => each.share * defaultedBy[at](atRisk));
    const loss = exposure * sumOf(panel, (each, at) => each.share * defaultedBy[at](atRisk) * (1 - each.recovery));
    const adjustment = -loss * year.discountFactor;
    const expected = flow - loss;
    return { ...year, exposure, probability, loss, expected, adjustment, recoverable: year.presentValue + adjustment };
  });
}

export function exactAdjustment(recoverable: Recoverable, reinsurer: Reinsurer): ReinsurerAdjustment {
  const years = defaultByYear(recoverable, [reinsurer]);
  const adjustment = sumOf(years, (year) => year.adjustment);
  const presentValue = reinsurer.share * totalPresentValue(years);
  return { reinsurer, presentValue, adjustment, recoverable: presentValue + adjustment };
}

/** Art. 61: -max(0.5 × PD / (1 - PD) × modified duration × recoverable, 0). */
export function article61(recoverable: number, duration: number, probability: number): number {
  return -Math.max((((1 - STANDARD_RECOVERY) * probability) / (1 - probability)) * duration * recoverable, 0);
}

export function simplifiedAdjustment(recoverable: Recoverable, reinsurer: Reinsurer): ReinsurerAdjustment {
  const { curve, schedule } = recoverable;
  const [all, exposed] = [recoverable.flows, recoverable.exposures].map((amounts) =>
    flowsOf(scaled(amounts, reinsurer.share), schedule),
  );
  const duration = exposed.some(({ amount }) => amount !== 0) ? modifiedDuration(exposed, curve) : undefined;
  const adjustment = article61(valueOf(exposed, curve), duration ?? 0, reinsurer.probability(1));
  const presentValue = valueOf(all, curve);
  return { reinsurer, presentValue, duration, adjustment, recoverable: presentValue + adjustment };
}
