import { isHeld } from './accounts';
import type { Estimate } from './estimate';
import { absorb, splitChange, type AdjustedMargin, type Margin } from './margin';
import type { Period } from './period';

/**
 * A change in fulfilment cash flows for future service. The CSM of reinsurance held has no floor: only the reinsured share
 * of an underlying loss bypasses it, and a reversal stops when the loss-recovery component is used up (paragraphs 66, 66A).
 */
export function adjust({ policy }: Period, change: number, margin: Margin, coveredLoss = 0): AdjustedMargin {
  const { model, ledger } = policy;
  if (!isHeld(model)) return absorb(change, margin, ledger);
  return splitChange(change, Math.min(ledger.book(-coveredLoss), -margin.lossComponent), margin, ledger);
}

/** What the loss component is a share of. */
function outgoAndRisk(estimate: Estimate, date: number, { basis }: Period): number {
  return estimate.outgoAfter(date, basis) + estimate.riskAt(date).risk;
}

/**
 * Paragraphs 50(a) and 51, as in Illustrative Example 8: the loss component keeps its ratio to the future outgo and the risk
 * adjustment. It takes that share of the interest on them, and none of that on future premiums, or it would not end at nil.
 */
export function runOff(
  period: Period,
  lossComponent: number,
  riskInterest: number,
): { finance: number; allocated: number } {
  if (lossComponent === 0) return { finance: 0, allocated: 0 };
  const { atStart, expected, index, policy } = period;
  const { book, add } = policy.ledger;
  const [before, after] = [outgoAndRisk(atStart, index, period), outgoAndRisk(expected, index + 1, period)];
  const ratio = before === 0 ? 0 : Math.max(0, lossComponent / before);
  const riskRelease = atStart.riskAt(index).risk + riskInterest - expected.riskAt(index + 1).risk;
  const released = expected.outgoDuring(index) + riskRelease;
  const finance = book(ratio * add(after, released, -before));
  const whole = add(lossComponent, finance);
  const allocated = book(ratio * released);
  return { finance, allocated: after === 0 || (whole - allocated) * lossComponent < 0 ? whole : allocated };
}

/**
 * What may be carried forward: nothing once no outgo is left (paragraph 52), and of a loss-recovery component no more than
 * the reinsured share of the underlying loss component (paragraph B119F).
 */
export function carriedForward(period: Period, lossComponent: number): number {
  const { atClose, index, covered, policy } = period;
  if (lossComponent === 0 || outgoAndRisk(atClose, index + 1, period) === 0) return 0;
  if (covered?.lossComponent === undefined) return lossComponent;
  return Math.max(lossComponent, policy.ledger.book(-covered.lossComponent));
}
