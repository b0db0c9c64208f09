import { NIL_BALANCES, NIL_MEMO, NIL_MOVEMENTS } from '../../../src/ifrs17/accounts';
import { ledgerOf } from '../../../src/ifrs17/ledger';
import type { Grid } from '../cell';
import { closeTable } from './closeTable';

/** IFRS 17, Illustrative Examples 1A and 2. */
export const EXAMPLE_FLOWS: Grid = [
  ['Time', 'Premiums', 'Claims', 'Coverage units', 'Risk adjustment'],
  [0, 900, 0, 0, 120],
  [1, 0, 200, 1, 80],
  [2, 0, 200, 1, 40],
  [3, 0, 200, 1, 0],
];

/** Their first year, to the cent. */
const { header, rows } = closeTable(
  [
    {
      group: '',
      model: 'GMM',
      period: 1,
      length: 1,
      elapsed: 1,
      releasedShare: 1 / 3,
      opening: NIL_BALANCES,
      movements: {
        ...NIL_MOVEMENTS,
        ...{ newCashFlows: -355.35, newRisk: 120, newCsm: 235.35, premiums: 900, claimsPaid: 200 },
        ...{ coverageFinance: 27.23, csmInterest: 11.77, expected: 200, riskRelease: 40, csmRelease: 82.37 },
        ...{ revenue: 322.37, incurred: 200, serviceExpenses: 200, financeExpenses: 39, profit: 83.37 },
      },
      closing: { ...NIL_BALANCES, cashFlows: 371.88, risk: 80, csm: 164.75, coverage: 616.63 },
      memo: { ...NIL_MEMO, basisValue: 371.88, futureUnits: 2 },
    },
  ],
  ledgerOf(2),
);

export const EXAMPLE_RESULTS: Grid = [header, rows[0]];
