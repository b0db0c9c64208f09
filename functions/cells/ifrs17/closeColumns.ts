// The columns of a measurement. All models have the same ones, so that their results can be stacked.
import { MODELS, type Balances, type Memo, type Model, type Movements } from '../../../src/ifrs17/accounts';
import { isError, type Cell } from '../cell';
import type { Input } from '../input';
import { isNamed, listed } from '../labels';
import type { Columns, RecordRow } from '../records';
import { KEY_COLUMNS } from './byGroup';
import { LIC_RISK } from './experience';
import { RISK } from './projections';

export const LABELS = {
  ...KEY_COLUMNS,
  model: ['Model', 'Modèle'],
  length: ['Period length'],
  elapsed: ['Elapsed', 'Ancienneté'],
  rounding: ['Rounding'],
  releasedShare: ['Share released'],
} as const;

export const BALANCES: Columns<keyof Balances> = {
  cashFlows: ['Future cash flows', 'BEL', 'Best estimate', 'Flux de trésorerie futurs'],
  risk: RISK,
  csm: ['CSM', 'Marge sur services contractuels'],
  coverage: ['LRC excluding loss', 'Couverture restante hors perte'],
  lossComponent: ['Loss component', 'Loss-recovery component', 'Élément de perte', 'Composant de perte'],
  licCashFlows: ['LIC cash flows', 'Sinistres survenus'],
  licRisk: LIC_RISK,
  ociLoss: ['Accumulated OCI loss', 'Perte cumulée en OCI'],
};

export const OPENING: Columns<keyof Balances> = {
  cashFlows: ['Opening future cash flows'],
  risk: ['Opening risk adjustment'],
  csm: ['Opening CSM'],
  coverage: ['Opening LRC excluding loss'],
  lossComponent: ['Opening loss component'],
  licCashFlows: ['Opening LIC cash flows'],
  licRisk: ['Opening LIC risk adjustment'],
  ociLoss: ['Opening OCI loss'],
};

export const MOVEMENTS: Columns<keyof Movements> = {
  newCashFlows: ['New cash flows'],
  newRisk: ['New risk adjustment'],
  newCsm: ['New CSM'],
  newLoss: ['New loss', 'Perte initiale'],
  pastCoverCost: ['Past cover cost'],
  premiums: ['Premiums'],
  acquisition: ['Acquisition'],
  asset: ['Acquisition asset'],
  claimsPaid: ['Claims paid'],
  expensesPaid: ['Expenses paid'],
  investment: ['Investment component'],
  coverageFinance: ['Finance on cash flows'],
  riskFinance: ['Finance on risk adjustment'],
  csmInterest: ['CSM interest'],
  licFinance: ['Finance on LIC'],
  lossFinance: ['Finance in loss component'],
  cashFlowChange: ['Change in cash flows'],
  riskChange: ['Change in risk adjustment'],
  csmChange: ['Change in CSM'],
  loss: ['Loss', 'Perte'],
  riskLoss: ['Loss from risk adjustment'],
  entityShare: ['Entity share'],
  nonPerformance: ['Non-performance'],
  expected: ['Expected claims and expenses'],
  riskRelease: ['Risk adjustment release'],
  csmRelease: ['CSM release'],
  amortised: ['Acquisition amortised'],
  premiumExperience: ['Premium experience'],
  allocated: ['Allocated'],
  revenue: ['Revenue'],
  incurred: ['Incurred claims and expenses'],
  incurredRisk: ['Incurred risk adjustment'],
  pastService: ['Past service'],
  pastServiceRisk: ['Past service risk adjustment'],
  serviceExpenses: ['Service expenses'],
  financeExpenses: ['Finance expenses'],
  profit: ['Profit'],
  ociFinance: ['OCI loss'],
};

export const MEMO: Columns<keyof Memo> = {
  unamortised: ['Unamortised acquisition', "Frais d'acquisition non amortis"],
  basisValue: ['Value at basis rates'],
  licBasisValue: ['LIC at basis rates'],
  licInterest: ['Next LIC interest'],
  futureUnits: ['Future units'],
};

/** Results that are stacked keep their headers. */
export function isRepeatedHeader(row: { cell(key: 'period'): Cell }): boolean {
  return isNamed(row.cell('period'), LABELS.period);
}

export function modelIn<Key extends string>(input: Input, row: RecordRow<Key | 'model'>): Model {
  const cell = row.cell('model');
  return MODELS.find((model) => isNamed(cell, [model])) ?? input.reject(cell, row.place('model'), listed(MODELS));
}

/** A result that failed leaves one cell in error, in a row that would be skipped as a title, and its groups with it. */
export function checkNoneFailed(input: Input): void {
  input.cells.forEach((cells, row) => {
    const error = cells.find(isError);
    if (error) input.reject(error, `row ${row + 1}`, 'figures');
  });
}
