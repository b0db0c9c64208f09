import { isHeld, isPremiumAllocation, NIL_MOVEMENTS, type Close, type Movements } from '../accounts';
import type { Ledger } from '../ledger';
import { addedUp, type Line } from './totals';

function movementsOf(closes: readonly Close[], isWanted: (close: Close) => boolean, ledger: Ledger): Movements {
  return addedUp(
    NIL_MOVEMENTS,
    closes.filter(isWanted).map(({ movements }) => movements),
    ledger,
  );
}

/** Paragraphs 80 to 92. Expenses are positive, as are profit and a gain in OCI. */
export function profitOrLoss(closes: readonly Close[], investmentReturn: number, ledger: Ledger): Line[] {
  const { add } = ledger;
  const issued = movementsOf(closes, ({ model }) => !isHeld(model), ledger);
  const held = movementsOf(closes, ({ model }) => isHeld(model), ledger);
  const reinsurance = add(held.serviceExpenses, -held.revenue);
  const serviceResult = add(issued.revenue, -issued.serviceExpenses, -reinsurance);
  const profit = add(serviceResult, investmentReturn, -issued.financeExpenses, -held.financeExpenses);
  const oci = add(-issued.ociFinance, -held.ociFinance);
  return [
    ['Insurance revenue', '83', issued.revenue],
    ['Incurred claims and expenses', '103(b)(i)', add(issued.incurred, issued.incurredRisk)],
    ['Acquisition amortised', '103(b)(ii)', issued.amortised],
    ['Past service', '103(b)(iii)', add(issued.pastService, issued.pastServiceRisk)],
    ['Onerous losses and reversals', '103(b)(iv)', add(issued.newLoss, issued.loss)],
    ['Loss component allocated', '50(a)', -issued.allocated],
    ['Insurance service expenses', '84', issued.serviceExpenses],
    ['Reinsurance premiums allocated', '86', -held.revenue],
    ['Amounts recovered', '86', -held.serviceExpenses],
    ['Net reinsurance expenses', '82', reinsurance],
    ['Insurance service result', '80(a)', serviceResult],
    ['Investment return', '', investmentReturn],
    ['Insurance finance expenses', '87', issued.financeExpenses],
    ['Reinsurance finance income', '82', -held.financeExpenses],
    ['Profit', '', profit],
    ['OCI on contracts issued', '90', -issued.ociFinance],
    ['OCI on reinsurance held', '82', -held.ociFinance],
    ['OCI', '90', oci],
    ['Comprehensive income', '', add(profit, oci)],
  ];
}

/** Paragraph 106, for contracts issued. */
export function revenueAnalysis(closes: readonly Close[], ledger: Ledger): Line[] {
  const general = movementsOf(closes, ({ model }) => !isHeld(model) && !isPremiumAllocation(model), ledger);
  const { revenue } = movementsOf(closes, ({ model }) => model === 'PAA', ledger);
  return [
    ['Expected claims and expenses', '106(a)(i)', general.expected],
    ['Risk adjustment release', '106(a)(ii)', general.riskRelease],
    ['Loss component allocated', 'B124(a) and (b)', -general.allocated],
    ['CSM release', '106(a)(iii)', general.csmRelease],
    ['Premium experience', '106(a)(iv)', general.premiumExperience],
    ['Acquisition recovered', '106(b)', general.amortised],
    ['Groups under the PAA', 'B126', revenue],
    ['Insurance revenue', '83', ledger.add(general.revenue, revenue)],
  ];
}
