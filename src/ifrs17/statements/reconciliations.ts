import type { Accounts, Balances, Movements } from '../accounts';
import type { Ledger } from '../ledger';

/** A row of a reconciliation. An increase in the liability is positive. */
export type Row = readonly [label: string, source: string, amounts: readonly number[]];

export interface Reconciliation {
  columns: readonly string[];
  rows: readonly Row[];
}

function subtotal(label: string, source: string, rows: readonly Row[], ledger: Ledger): Row {
  return [label, source, rows[0][2].map((_, column) => ledger.total(rows.map(([, , amounts]) => amounts[column])))];
}

/** Paragraph 105(a). `paidFrom` is the column that claims are paid out of. */
function cashRows(m: Movements, width: number, paidFrom: number, { add }: Ledger): Row[] {
  const only = (column: number, amount: number): number[] =>
    Array.from({ length: width }, (_, at) => (at === column ? amount : 0));
  return [
    ['Premiums', '105(a)(i)', only(0, m.premiums)],
    ['Acquisition cash flows', '105(a)(ii)', only(0, -m.acquisition)],
    ['Claims and expenses paid', '105(a)(iii)', only(paidFrom, -add(m.claimsPaid, m.expensesPaid, m.investment))],
    ['Acquisition asset derecognised', '105(d)', only(0, -m.asset)],
  ];
}

/** Paragraph 100. For reinsurance held, revenue is the allocation of premiums, and the loss component a loss recovery. */
export function byCoverage({ opening, movements: m, closing }: Accounts, ledger: Ledger): Reconciliation {
  const { add } = ledger;
  const balances = (at: Balances): number[] => [at.coverage, at.lossComponent, at.licCashFlows, at.licRisk];
  const service: Row[] = [
    ['Insurance revenue', '103(a)', [-m.revenue, 0, 0, 0]],
    ['Incurred claims and expenses', '103(b)(i)', [0, -m.allocated, m.incurred, m.incurredRisk]],
    ['Acquisition amortised', '103(b)(ii)', [m.amortised, 0, 0, 0]],
    ['Past service', '103(b)(iii)', [m.pastCoverCost, 0, m.pastService, m.pastServiceRisk]],
    ['Onerous losses and reversals', '103(b)(iv)', [0, add(m.newLoss, m.loss), 0, 0]],
    ['Non-performance risk', '105(b)', [m.nonPerformance, 0, 0, 0]],
  ];
  const finance = add(m.coverageFinance, m.riskFinance, m.csmInterest, -m.lossFinance);
  return {
    columns: ['LRC excluding loss', 'Loss component', 'LIC cash flows', 'LIC risk adjustment'],
    rows: [
      ['Opening', '99(b)', balances(opening)],
      ...service,
      subtotal('Insurance service result', '80(a)', service, ledger),
      ['Finance expenses', '105(c)', [finance, m.lossFinance, m.licFinance, 0]],
      ['Investment components', '103(c)', [-m.investment, 0, m.investment, 0]],
      ...cashRows(m, 4, 2, ledger),
      ['Closing', '99(b)', balances(closing)],
    ],
  };
}

/** Paragraph 101, for groups that are not under the PAA. */
export function byComponent({ opening, movements: m, closing }: Accounts, ledger: Ledger): Reconciliation {
  const { add } = ledger;
  const balances = (at: Balances): number[] => [add(at.cashFlows, at.licCashFlows), add(at.risk, at.licRisk), at.csm];
  const cashFlowLoss = add(m.loss, -m.riskLoss);
  const service: Row[] = [
    [
      'Changes that adjust the CSM',
      '104(a)(i)',
      [add(m.cashFlowChange, -cashFlowLoss), add(m.riskChange, -m.riskLoss), m.csmChange],
    ],
    ['Onerous losses and reversals', '104(a)(ii)', [cashFlowLoss, m.riskLoss, 0]],
    ['New contracts', '104(a)(iii)', [m.newCashFlows, m.newRisk, m.newCsm]],
    ['CSM release', '104(b)(i)', [0, 0, -m.csmRelease]],
    ['Risk adjustment release', '104(b)(ii)', [0, add(m.incurredRisk, -m.riskRelease), 0]],
    ['Experience adjustments', '104(b)(iii)', [add(m.incurred, -m.expected, -m.premiumExperience), 0, 0]],
    ['Past service', '104(c)', [m.pastService, m.pastServiceRisk, 0]],
    ['Non-performance risk', '105(b)', [m.nonPerformance, 0, 0]],
  ];
  return {
    columns: ['Future cash flows', 'Risk adjustment', 'CSM'],
    rows: [
      ['Opening', '99(b)', balances(opening)],
      ...service,
      subtotal('Insurance service result', '80(a)', service, ledger),
      ['Finance expenses', '105(c)', [add(m.coverageFinance, m.licFinance), m.riskFinance, m.csmInterest]],
      ...cashRows(m, 3, 0, ledger),
      ['Closing', '99(b)', balances(closing)],
    ],
  };
}

const HELD_LABELS: Readonly<Record<string, string>> = {
  'Loss component': 'Loss-recovery component',
  'Insurance revenue': 'Reinsurance premiums allocated',
  'Incurred claims and expenses': 'Claims recovered',
  'Onerous losses and reversals': 'Loss recoveries and reversals',
  'Insurance service result': 'Net reinsurance expenses',
  'Claims and expenses paid': 'Recoveries received',
};

/** Paragraph 98: the same table in the words of reinsurance held, which has no acquisition cash flows. */
export function asHeld({ columns, rows }: Reconciliation): Reconciliation {
  const labelOf = (label: string): string => HELD_LABELS[label] ?? label;
  return {
    columns: columns.map(labelOf),
    rows: rows
      .filter(([label]) => !label.startsWith('Acquisition'))
      .map(([label, ...rest]) => [labelOf(label), ...rest]),
  };
}
