// The liability for remaining coverage under the general model, and its two variants: the variable fee approach
// (paragraph 45) and reinsurance held (paragraphs 63 to 68).
import { isHeld, type Movements } from './accounts';
import { adjust, carriedForward, runOff } from './lossComponent';
import type { Margin } from './margin';
import { cashOf, expectedClaims, type Cash, type CoverageResult, type Period } from './period';
import { interestOn } from './rates';

type Recognised = Pick<Movements, 'newCashFlows' | 'newRisk' | 'newCsm' | 'newLoss' | 'pastCoverCost'>;

/** Paragraphs 38, 47, 65 and 65A. */
function recognise(period: Period): Recognised & { margin: Margin } {
  const { joining, index, basis, opening, covered, policy, note } = period;
  const { book, add } = policy.ledger;
  const newCashFlows = book(joining?.value(index, basis) ?? 0);
  const newRisk = book(joining?.riskAt(index).risk ?? 0);
  const fulfilment = add(newCashFlows, newRisk);
  if (!isHeld(policy.model) && (fulfilment > 0 ? opening.csm : fulfilment < 0 ? opening.lossComponent : 0) > 0)
    note(
      'new contracts are set against a group of the opposite profitability. Paragraph 16 keeps onerous contracts apart.',
    );
  const pastCoverCost = policy.isRetroactive ? Math.max(0, fulfilment) : 0;
  const margin = adjust(period, add(fulfilment, -pastCoverCost), opening, covered?.newLoss);
  return { newCashFlows, newRisk, newCsm: margin.effect, newLoss: margin.loss, pastCoverCost, margin };
}

interface RiskRoll extends Pick<Movements, 'riskFinance' | 'riskRelease' | 'riskChange'> {
  closing: number;
  /** At basis rates, and before it is booked. */
  interest: number;
  rateGap: number;
}

/** The release is the one that was expected. What a new estimate adds relates to future service (paragraph B96(d)). */
function rollRisk(period: Period, newRisk: number): RiskRoll {
  const { atStart, expected, atClose, joining, index, basis, opening, policy } = period;
  const { book, add } = policy.ledger;
  const [first, last] = [atStart.riskAt(index), atClose.riskAt(index + 1)];
  const joined = joining?.riskAt(index) ?? { risk: 0, currentRisk: 0 };
  const openingGap = add(book(first.currentRisk - joined.currentRisk), -book(first.risk - joined.risk));
  const financialEffect = expected.riskAt(index).risk - first.risk;
  const interest = financialEffect + (policy.unwindsRisk ? interestOn(first.risk, basis, index) : 0);
  const foreseen = book(expected.riskAt(index + 1).risk);
  const closing = book(last.currentRisk);
  const rateGap = add(closing, -book(last.risk));
  return {
    riskFinance: add(book(interest), rateGap, -openingGap),
    riskRelease: add(opening.risk, -openingGap, newRisk, book(interest), -foreseen),
    riskChange: add(book(last.risk), -foreseen),
    closing,
    interest,
    rateGap,
  };
}

type CashFlowMovement =
  'expected' | 'premiumExperience' | 'cashFlowChange' | 'coverageFinance' | 'nonPerformance' | 'entityShare';

/** Paragraphs B96 and B97 tell future service from finance. Under the VFA the finance expense is the items' gain (B111). */
function rollCashFlows(
  period: Period,
  cash: Cash,
  newCashFlows: number,
  closing: number,
): Pick<Movements, CashFlowMovement> {
  const { expected: before, atClose, index, opening, items, policy } = period;
  const { book, add } = policy.ledger;
  const foreseen = cashOf(period, {});
  const expected = add(expectedClaims(period), foreseen.expensesPaid);
  const shortfall = add(foreseen.premiums, -cash.premiums, cash.acquisition, -foreseen.acquisition);
  const premiumExperience = policy.variances === 'current' ? -shortfall : 0;

  const rates = items ? period.current : period.basis;
  const date = index + 1;
  const nonPerformance = book(atClose.after('default', date, rates) - before.after('default', date, rates));
  const revision = book(add(atClose.value(date, rates), -before.value(date, rates)));
  const change = add(revision, -nonPerformance, shortfall, premiumExperience, cash.investment, -foreseen.investment);

  const settled = add(cash.acquisition, cash.asset, cash.investment, expected, premiumExperience, -cash.premiums);
  const remainder = add(closing, settled, -opening.cashFlows, -newCashFlows, -nonPerformance, -change);
  const coverageFinance = items ? book(items.gain) : remainder;
  const entityShare = add(coverageFinance, -remainder);
  return {
    expected,
    premiumExperience,
    nonPerformance,
    coverageFinance,
    entityShare,
    cashFlowChange: add(change, -entityShare),
  };
}

/** For paragraph 101: a loss is shared between the two changes that caused it, in proportion. */
function riskShareOf(loss: number, cashFlowChange: number, riskChange: number): number {
  if (riskChange * loss <= 0) return 0;
  return cashFlowChange * loss <= 0 ? loss : (loss * riskChange) / (cashFlowChange + riskChange);
}

export function rollGeneralModel(period: Period, cash: Cash, share: number, amortised: number): CoverageResult {
  const { atClose, index, basis, current, accretion = basis, items, covered, policy } = period;
  const { book, add } = policy.ledger;
  const { margin, ...recognised } = recognise(period);
  const cashFlows = book(atClose.value(index + 1, current));
  const flows = rollCashFlows(period, cash, recognised.newCashFlows, cashFlows);
  const { closing: risk, interest, rateGap, ...riskMovements } = rollRisk(period, recognised.newRisk);

  const csmInterest = items ? 0 : book(interestOn(margin.csm, accretion, index));
  const ranOff = runOff(period, margin.lossComponent, interest);
  const adjusted = adjust(
    period,
    add(flows.cashFlowChange, riskMovements.riskChange),
    { csm: add(margin.csm, csmInterest), lossComponent: add(margin.lossComponent, ranOff.finance, -ranOff.allocated) },
    covered?.loss,
  );
  const csmRelease = book(adjusted.csm * share);
  const csm = add(adjusted.csm, -csmRelease);
  const lossComponent = carriedForward(period, adjusted.lossComponent);
  const allocated = add(ranOff.allocated, adjusted.lossComponent, -lossComponent);

  const basisValue = items ? cashFlows : book(atClose.value(index + 1, basis));
  return {
    movements: {
      ...recognised,
      ...flows,
      ...riskMovements,
      csmInterest,
      lossFinance: ranOff.finance,
      csmChange: adjusted.effect,
      loss: adjusted.loss,
      riskLoss: book(riskShareOf(adjusted.loss, flows.cashFlowChange, riskMovements.riskChange)),
      csmRelease,
      allocated,
      // Paragraphs B124 and B125.
      revenue: add(
        flows.expected,
        riskMovements.riskRelease,
        csmRelease,
        amortised,
        flows.premiumExperience,
        -allocated,
      ),
    },
    closing: { cashFlows, risk, csm, lossComponent, coverage: add(cashFlows, risk, csm, -lossComponent) },
    basisValue,
    rateGap: add(cashFlows, -basisValue, rateGap),
  };
}
