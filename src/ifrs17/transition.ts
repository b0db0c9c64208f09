import type { Curve } from '../curves/curve';
import type { Note } from '../errors';
import { isHeld } from './accounts';
import { Estimate } from './estimate';
import { absorb, NO_MARGIN, splitChange, type Margin } from './margin';
import type { Policy } from './period';
import type { Projection } from './projection';
import { ratesOf } from './rates';

export interface Transition extends Margin {
  fairValue: number;
  cashFlows: number;
  risk: number;
  fulfilmentCashFlows: number;
}

/** Paragraph C20: the CSM, or the loss component, is the fair value less the fulfilment cash flows. */
export function atFairValue(flows: Projection, curve: Curve, value: number, policy: Policy, note: Note): Transition {
  const { ledger, model, periodsPerYear } = policy;
  const estimate = Estimate.of(flows, 0, policy, note);
  const fairValue = ledger.book(value);
  const cashFlows = ledger.book(estimate.value(0, ratesOf(curve, 0, periodsPerYear)));
  const risk = ledger.book(estimate.riskAt(0).risk);
  const fulfilmentCashFlows = ledger.add(cashFlows, risk);
  const excess = ledger.add(fulfilmentCashFlows, -fairValue);
  const { csm, lossComponent } = isHeld(model)
    ? splitChange(excess, 0, NO_MARGIN, ledger)
    : absorb(excess, NO_MARGIN, ledger);
  return { fairValue, cashFlows, risk, fulfilmentCashFlows, csm, lossComponent };
}
