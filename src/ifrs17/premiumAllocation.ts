// The liability for remaining coverage under the premium allocation approach: paragraphs 55 to 59, 69 and 70A.
import { isHeld } from './accounts';
import type { Estimate } from './estimate';
import type { Cash, CoverageResult, Period } from './period';
import { interestOn, type Rates } from './rates';

/** Paragraph 56: interest on the opening amount, and on each of the period's flows from its expected date. */
function financing({ accretion: rates, expected, opening, index, policy }: Period): number {
  if (!rates) return 0;
  const earned = (kind: 'premiums' | 'acquisition' | 'asset' | 'investment'): number =>
    expected.during(kind, index) === 0
      ? 0
      : interestOn(expected.after(kind, index, rates), rates, index) - expected.unwind(kind, index, rates);
  const onFlows = earned('premiums') - earned('acquisition') - earned('asset') - earned('investment');
  return policy.ledger.book(interestOn(opening.coverage, rates, index) + onFlows);
}

/** Paragraphs 57 and 58. Without expected claims or expenses there is nothing to test. */
function shortfall({ policy }: Period, estimate: Estimate, date: number, rates: Rates, carried: number): number {
  if (estimate.outgoAfter(date) === 0) return 0;
  const expensed = policy.amortise === 'expense' ? estimate.acquisitionAfter(date, rates) : 0;
  const { book, add } = policy.ledger;
  return Math.max(0, add(book(estimate.value(date, rates) - expensed + estimate.riskAt(date).risk), -carried));
}

function losses(period: Period, coverage: number, share: number): { newLoss: number; lossComponent: number } {
  const { joining, atClose, index, basis, current, covered, opening, policy } = period;
  const { book } = policy.ledger;
  if (!isHeld(policy.model)) {
    return {
      newLoss: joining ? shortfall(period, joining, index, basis, 0) : 0,
      lossComponent: shortfall(period, atClose, index + 1, current, coverage),
    };
  }
  const newLoss = book(-(covered?.newLoss ?? 0));
  const unexpired = Math.min(0, (opening.lossComponent + newLoss) * (1 - share) - (covered?.loss ?? 0));
  const recovery = covered?.lossComponent === undefined ? unexpired : -covered.lossComponent;
  return { newLoss, lossComponent: share === 1 ? 0 : book(recovery) };
}

export function rollPremiumAllocation(period: Period, cash: Cash, share: number, amortised: number): CoverageResult {
  const { atClose, index, opening, accretion, current, policy } = period;
  const { book, add } = policy.ledger;
  const coverageFinance = financing(period);
  const received = add(opening.coverage, cash.premiums, -cash.investment, coverageFinance);
  // Paragraph B126: revenue is a share of all the premiums that are expected, whether or not they have come in.
  const toCome = atClose.after('premiums', index + 1, accretion) - atClose.after('investment', index + 1, accretion);
  const revenue = book((add(received, opening.unamortised) + toCome) * share);
  const coverage = add(received, -cash.acquisition, -cash.asset, amortised, -revenue);
  const { newLoss, lossComponent } = losses(period, coverage, share);
  return {
    movements: { coverageFinance, revenue, newLoss, loss: add(lossComponent, -opening.lossComponent, -newLoss) },
    closing: { cashFlows: 0, risk: 0, csm: 0, coverage, lossComponent },
    basisValue: book(atClose.value(index + 1, current)),
    rateGap: 0,
  };
}
