import type { Movements } from '../accounts';
import type { Ledger } from '../ledger';

export interface Entry {
  description: string;
  debit: string;
  credit: string;
  /** Above 0. */
  amount: number;
}

const ISSUED = {
  coverage: 'LRC excluding loss',
  loss: 'Loss component',
  claims: 'Incurred claims',
  revenue: 'Insurance revenue',
  expenses: 'Insurance service expenses',
  finance: 'Insurance finance expenses',
  oci: 'OCI on contracts issued',
};

const HELD: typeof ISSUED = {
  coverage: 'Reinsurance remaining coverage',
  loss: 'Loss-recovery component',
  claims: 'Reinsurance incurred claims',
  revenue: 'Reinsurance premiums allocated',
  expenses: 'Amounts recovered',
  finance: 'Reinsurance finance income',
  oci: 'OCI on reinsurance held',
};

/** The entries that take the accounts of paragraph 100 from their opening to their closing. A negative amount swaps sides. */
export function journalOf(m: Movements, isHeld: boolean, { add }: Ledger): Entry[] {
  const { coverage, loss, claims, revenue, expenses, finance, oci } = isHeld ? HELD : ISSUED;
  const entries: (readonly [description: string, debit: string, credit: string, amount: number])[] = [
    ['Premiums', 'Cash', coverage, m.premiums],
    ['Acquisition cash flows', coverage, 'Cash', m.acquisition],
    ['Acquisition asset derecognised', coverage, 'Acquisition asset', m.asset],
    ['Loss on new contracts', expenses, loss, m.newLoss],
    ['Cost of cover for past events', expenses, coverage, m.pastCoverCost],
    ['Cover provided', coverage, revenue, m.revenue],
    ['Acquisition amortised', expenses, coverage, m.amortised],
    ['Claims and expenses incurred', expenses, claims, add(m.incurred, m.incurredRisk)],
    ['Past service', expenses, claims, add(m.pastService, m.pastServiceRisk)],
    ['Investment components', coverage, claims, m.investment],
    ['Claims and expenses paid', claims, 'Cash', add(m.claimsPaid, m.expensesPaid, m.investment)],
    ['Loss component allocated', loss, expenses, m.allocated],
    ['Onerous losses and reversals', expenses, loss, m.loss],
    ['Non-performance risk', expenses, coverage, m.nonPerformance],
    [
      'Finance on remaining coverage',
      finance,
      coverage,
      add(m.coverageFinance, m.riskFinance, m.csmInterest, -m.lossFinance),
    ],
    ['Finance on the loss component', finance, loss, m.lossFinance],
    ['Finance on incurred claims', finance, claims, m.licFinance],
    ['Finance taken to OCI', oci, finance, m.ociFinance],
  ];
  return entries
    .filter(([, , , amount]) => amount !== 0)
    .map(([description, debit, credit, amount]) =>
      amount > 0
        ? { description, debit, credit, amount }
        : { description, debit: credit, credit: debit, amount: -amount },
    );
}
