import { STYLES } from '../../style';
import { agree, amount, check, headers, heading, percent } from '../look';
import type { TemplateSheet } from '../template';

const pick = (table: string, row: string, column?: string | number): string =>
  `ACT.PICK(${[table, ...[row, column].flatMap((label) => (label === undefined ? [] : JSON.stringify(label)))].join(',')})`;

const inTotal = (table: string, column: string): string => pick(table, 'Total', column);

/** The measurement is booked to the cent, and the projection is not. */
const near = (a: string, b: string): string => check(`ABS((${a})-(${b}))<1`);

const SCENARIOS = ['Central', 'Equity fall', 'Mortality rise', 'Rates up'];
const LINES = [
  'Insurance service result',
  'Investment return',
  'Insurance finance expenses',
  'Profit',
  'OCI',
  'Equity',
  'Change from central',
  'CSM',
];

const netCashFlow = ['Premiums', 'Claims', 'Expenses', 'Acquisition']
  .map((kind) => inTotal('ExpectedFlows', kind))
  .join('-');

const measured = (...columns: string[]): string => columns.map((column) => inTotal('Measured', column)).join('+');

const CHECKS = {
  "The groups' CSM is that of their points": near('CSM', inTotal('PointGroups', 'CSM')),
  "The groups' loss is that of their points": near('LossComponent', inTotal('PointGroups', 'Loss component')),
  'Lifetime profit is the net cash flow': near('LifetimeProfit', netCashFlow),
  'The CSM is released in full': agree(measured('New CSM', 'CSM interest'), measured('CSM release')),
  'The loss component runs off in full': agree(
    measured('New loss', 'Finance in loss component'),
    measured('Allocated'),
  ),
  'The two reconciliations close on the same total': agree(
    pick('ByCoverage', 'Closing', 'Total'),
    pick('ByComponent', 'Closing', 'Total'),
  ),
  'The central case is the first year of the statements': near('B17-B15', pick('ProfitOrLoss', 'Profit', 1)),
  'Its equity is the assets less the contracts': near(
    'B19',
    `${inTotal('AssetTable', 'Closing')}-${pick('BalanceSheet', 'Contracts issued, net', 1)}`,
  ),
};

export const summary: TemplateSheet = {
  name: 'Protection',
  widths: [50, 15, 15, 15, 15],
  cells: {
    A1: [
      ['New term-life business under IFRS 17'],
      ['EUR. Enter the data on Portfolio and Assumptions. Every other sheet follows from them.'],
    ],
    A4: [
      ['At recognition', 'Value'],
      ['Best estimate', `=${inTotal('PointValues', 'Best estimate')}`],
      ['Risk adjustment', `=${inTotal('PointValues', 'Risk adjustment')}`],
      ['Its confidence level, to be disclosed', `=${pick('RiskTable', 'Confidence level')}`],
      ['CSM of the profitable contracts', `=${inTotal('Measured', 'New CSM')}`],
      ['Loss component of the onerous ones, expensed at once', `=${inTotal('Measured', 'New loss')}`],
      ['Profit over the whole life, before investment return', `=${pick('ProfitOrLoss', 'Profit', 'Total')}`],
    ],
    A13: [
      ['The first year', ...SCENARIOS],
      ...LINES.map((line, down) => [
        line,
        ...[...'BCDE'].map((column) => `=ACT.PICK(StressTable,$A${14 + down},${column}$13)`),
      ]),
    ],
    A24: [['Checks', 'Result'], ...Object.entries(CHECKS)],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A13:E13', 'A24:B24'),
    ['B5:B10 B14:E21', amount],
    ['B7', percent],
    ['A8:B9', STYLES.result],
    ['A17:E17 A19:E19', STYLES.total],
    ['B25:B32', { align: 'right' }],
  ],
  names: {
    BestEstimate: 'B5',
    RiskAdjustment: 'B6',
    ConfidenceLevel: 'B7',
    CSM: 'B8',
    LossComponent: 'B9',
    LifetimeProfit: 'B10',
  },
  checks: 'B25:B32',
};
