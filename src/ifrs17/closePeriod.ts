import { financeTerms, isPremiumAllocation, NIL_MOVEMENTS, type Close, type Movements } from './accounts';
import { rollGeneralModel } from './generalModel';
import { rollIncurredClaims, type Outstanding } from './incurredClaims';
import { amortisation, cashOf, shareOfCover, type Period } from './period';
import { rollPremiumAllocation } from './premiumAllocation';

/** Paragraphs 84 and 103(b), with the two expenses that only reinsurance held has. */
function serviceTerms(m: Movements): number[] {
  const claims = [m.incurred, m.incurredRisk, m.pastService, m.pastServiceRisk];
  return [...claims, m.amortised, m.newLoss, m.loss, -m.allocated, m.pastCoverCost, m.nonPerformance];
}

/** Paragraph 88(b) keeps in OCI the gap between current and locked-in rates; 89(b) follows the underlying items. */
function closingOciLoss({ opening, items, policy }: Period, rateGap: number): number {
  const { book, add } = policy.ledger;
  if (items) return add(opening.ociLoss, book(items.gain), -book(items.bookReturn ?? items.gain));
  return policy.oci ? rateGap : 0;
}

/** One period of one group, under any model. */
export function closePeriod(
  period: Period,
  outstanding: Outstanding,
): Pick<Close, 'movements' | 'closing' | 'memo' | 'releasedShare'> {
  const { opening, atClose, index, policy } = period;
  const { add, total } = policy.ledger;
  const cash = cashOf(period, period.actual);
  const releasedShare = shareOfCover(period);
  const amortised = amortisation(period, cash, releasedShare);
  const roll = isPremiumAllocation(policy.model) ? rollPremiumAllocation : rollGeneralModel;
  const coverage = roll(period, cash, releasedShare, amortised);
  const {
    movements: claims,
    licCashFlows,
    licRisk,
    licBasisValue,
    licInterest,
  } = rollIncurredClaims(period, outstanding);
  const ociLoss = closingOciLoss(period, add(coverage.rateGap, licCashFlows, -licBasisValue));

  const movements: Movements = Object.assign({ ...NIL_MOVEMENTS }, cash, coverage.movements, claims);
  movements.amortised = amortised;
  movements.incurred = add(claims.incurred, cash.expensesPaid);
  movements.serviceExpenses = total(serviceTerms(movements));
  movements.ociFinance = add(ociLoss, -opening.ociLoss);
  movements.financeExpenses = add(...financeTerms(movements), -movements.ociFinance);
  movements.profit = add(movements.revenue, -movements.serviceExpenses, -movements.financeExpenses);
  return {
    movements,
    closing: { ...coverage.closing, licCashFlows, licRisk, ociLoss },
    memo: {
      unamortised: add(opening.unamortised, cash.acquisition, cash.asset, -amortised),
      basisValue: coverage.basisValue,
      licBasisValue,
      licInterest,
      futureUnits: atClose.after('units', index + 1),
    },
    releasedShare,
  };
}
