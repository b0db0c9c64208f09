import type { Cell } from '../../../functions/cells/cell';
import { keysOf } from '../../../functions/cells/records';
import { columnName } from '../../address';
import { STYLES } from '../../style';
import { amount, headers, heading, percent } from '../look';
import type { TemplateSheet } from '../template';
import { CHOSEN, formula, type Scope, type TableName } from './formulas';

type Rows = readonly (readonly Cell[])[];

/** The first row of each block. Every block has a header. */
const TOP = {
  rules: 4,
  holdings: 6,
  market: 18,
  health: 27,
  catastrophe: 32,
  nonLife: 36,
  total: 41,
  reference: 54,
  balance: 63,
  results: 72,
};
const [WIDTH, STRIDE] = [4, 5];

/** The cell Rules may hold either. */
export const DATE_OR_YEAR = '[<3000]0;yyyy-mm-dd';

const MARKET_ROWS = [
  'Interest up',
  'Interest down',
  'Interest',
  'Equity',
  'Property',
  'Spread',
  'Currency',
  'Concentration',
];

/** What the summary compares, in the order of the block Results. */
export const RESULTS = [
  'Market',
  'Default',
  'Life',
  'Health',
  'Non-life',
  'Diversification',
  'BSCR',
  'Operational',
  'Adjustment TP',
  'Adjustment DT',
  'SCR',
  'MCR',
  'Risk margin',
  'Eligible for SCR',
  'SCR coverage',
  'MCR coverage',
] as const;

/** The blocks of one calculation, which starts in the column `first`. */
function blocksFrom(first: number, rules: string | number): { blocks: Record<keyof typeof TOP, Rows>; scope: Scope } {
  const at = (column: number, row: number): string => `${columnName(first + column)}${row}`;
  const span = (top: number, rows: number, columns: number): string => `${at(0, top)}:${at(columns - 1, top + rows)}`;
  const scope: Scope = {
    rules: at(1, TOP.rules),
    market: span(TOP.market, 7, 3),
    health: span(TOP.health, 3, 2),
    catastrophe: span(TOP.catastrophe, 2, 2),
    nonLife: span(TOP.nonLife, 3, 2),
    total: span(TOP.total, 11, 3),
    balance: span(TOP.balance, 7, 4),
  };
  const pick = (table: TableName, row = 'SCR', column = ''): string =>
    `=ACT.PICK(${formula(table, scope)},"${row}"${column && `,"${column}"`})`;
  const unabsorbed = (label: string, table: TableName, row: number): Cell[] => [
    label,
    pick(table),
    `=${at(1, TOP.total + row)}`,
  ];
  const operational = (modules: string): string =>
    `=ACT.PICK(ACT.SCR.OPERATIONAL(OperationalVolumes,ACT.SCR.BSCR(${modules},${scope.rules}),${scope.rules}),"SCR")`;
  const copied = (label: string, row: number): Cell[] => [
    label,
    `=${at(1, TOP.total + row)}`,
    `=${at(2, TOP.total + row)}`,
  ];
  const referenceScr = `ACT.PICK(ACT.SCR.TOTAL(${span(TOP.reference, 6, 3)},${scope.rules}),"SCR")`;
  const margin = `=${at(1, TOP.reference + 7)}`;
  const listedLiabilities = `SUM(ACT.PICK(${formula('currency', scope)},"*","Liabilities"))`;
  const others = `=OtherLiabilities+${listedLiabilities}-Subordinated`;
  const resultOf = (label: (typeof RESULTS)[number]): string => {
    if (label === 'Risk margin') return margin;
    return pick(
      label === 'MCR' ? 'mcr' : RESULTS.indexOf(label) > RESULTS.indexOf('MCR') ? 'coverage' : 'total',
      label,
    );
  };

  const blocks = {
    rules: [['Valuation date, or year', rules]],
    holdings: [
      ['From the holdings', 'Value'],
      ...[...MARKET_ROWS, 'Diversification', 'SCR'].map((label, row) =>
        row === 0 ? [label, pick('holdings', '*')] : [label],
      ),
    ],
    market: [
      ['Market risk', 'Gross', 'Net'],
      ...MARKET_ROWS.filter((label) => label !== 'Interest').map((label, row) => [
        label,
        `=${at(1, TOP.holdings + 1 + MARKET_ROWS.indexOf(label))}`,
        `=${at(1, TOP.market + 1 + row)}*(1-Absorption)`,
      ]),
    ],
    health: [
      ['Health risk', 'Value'],
      ['Premium and reserve', pick('healthVolumes')],
      ['Mass accident', pick('accident')],
      ['Pandemic', pick('pandemic')],
    ],
    catastrophe: [
      ['Catastrophe risk', 'Value'],
      ['Natural', pick('natural')],
      ['Man-made', pick('manMade')],
    ],
    nonLife: [
      ['Non-life risk', 'Value'],
      ['Premium and reserve', pick('nonLifeVolumes')],
      ['Lapse', pick('lapse')],
      ['Catastrophe', pick('catastrophe')],
    ],
    total: [
      ['Modules', 'Gross', 'Net'],
      ['Market', pick('market'), pick('market', 'SCR', 'Net')],
      unabsorbed('Default', 'default', 2),
      ['Life', pick('life'), pick('life', 'SCR', 'Net')],
      unabsorbed('Health', 'health', 4),
      unabsorbed('Non-life', 'nonLife', 5),
      ['Intangible assets', 0, `=${at(1, TOP.total + 6)}`],
      ['Operational', operational(span(TOP.total, 6, 3))],
      ['FDB', '=FDB'],
      ['Tax rate', '=TaxRate'],
      ['Net deferred tax liabilities', pick('balance', 'Net deferred tax liabilities')],
      ['Justified tax assets', '=JustifiedTax'],
    ],
    reference: [
      ['Reference undertaking', 'Gross', 'Net'],
      ...['Default', 'Life', 'Health', 'Non-life'].map((label, row) => copied(label, row + 2)),
      ['Operational', operational(span(TOP.reference, 4, 3))],
      ['FDB', '=FDB'],
      ['Risk margin', `=ACT.PICK(ACT.RM.MARGIN(${referenceScr}*RunOff,Curve,${scope.rules}),"Total")`],
    ],
    balance: [
      ['Item', 'Side', 'Value', 'Tax value'],
      ['Investments and cash', 'asset', `=SUM(HoldingValues)-${listedLiabilities}`, '=BookInvestments'],
      ['Recoverables', 'asset', '=Recoverables', '=Recoverables'],
      ['Receivables', 'asset', '=Receivables', '=Receivables'],
      ['Best estimate', 'liability', '=LifeEstimate+NonLifeEstimate+Recoverables', '=BookProvisions'],
      ['Risk margin', 'liability', margin, 0],
      ['Other liabilities', 'liability', others, `=${at(2, TOP.balance + 6)}`],
      ['Subordinated debt', 'tier 2', '=Subordinated', '=Subordinated'],
    ],
    results: [['Results', 'Value'], ...RESULTS.map((label) => [label, resultOf(label)])],
  };
  return { blocks, scope };
}

const ofKinds = (list: 'Contract' | 'Holding', ...kinds: string[]): string =>
  `=${kinds.map((kind) => `SUMIF(${list}Kinds,"${kind}",${list}Values)`).join('+')}`;

/** The assets that bear default risk, and that the balance sheet takes from the holdings. */
const IN_BOTH_LISTS = ['cash', 'mortgage', 'defaulted loan', 'derivative'];

/** The same under any rules. */
const SUMS = [
  ['LifeEstimate', 'Life best estimate', '=SUM(LifeEstimates)'],
  ['NonLifeEstimate', 'Non-life best estimate, net', '=SUM(Reserves)+SUM(PremiumEstimates)'],
  ['Recoverables', 'Recoverables', ofKinds('Contract', 'reinsurance', 'pledged reinsurance')],
  ['Receivables', 'Receivables', ofKinds('Contract', 'receivable', 'overdue receivable')],
  ['HeldContracts', 'Holdings with default risk', ofKinds('Holding', ...IN_BOTH_LISTS)],
  ['Commitments', 'Guarantees given and repos', ofKinds('Contract', 'guarantee given', 'repo')],
];

const LAST = TOP.results + RESULTS.length;
const SUMS_TOP = LAST + 2;
const COLUMNS = (
  [
    ['=Rules', 'ChosenRules'],
    [2026, 'EarlierRules'],
    [2027, 'RevisedRules'],
  ] as const
).map(([rules, name], index) => {
  const first = index * STRIDE;
  const [label, value, last] = [0, 1, WIDTH - 1].map((offset) => columnName(first + offset));
  return { first, name, label, value, last, ...blocksFrom(first, rules) };
});

const placed = COLUMNS.flatMap(({ first, label, blocks }) =>
  keysOf(TOP).map((key) => ({
    key,
    rows: blocks[key],
    address: `${label}${TOP[key]}`,
    edge: columnName(first + blocks[key][0].length - 1),
  })),
);

export const calculation: TemplateSheet = {
  name: 'Calculation',
  widths: COLUMNS.flatMap(() => [28, 12, 12, 12, 3]),
  cells: {
    A1: [
      ['Calculation'],
      [
        'The same formulas three times: under the chosen rules, before 2027 and from 2027. The risk margin is simplified: the SCR without market risk, times the run-off on Inputs.',
      ],
    ],
    ...Object.fromEntries(placed.map(({ address, rows }) => [address, rows])),
    [`A${SUMS_TOP}`]: [['Sums of the inputs', 'Value'], ...SUMS.map(([, ...row]) => row)],
  },
  styles: [
    ...heading,
    ...COLUMNS.flatMap(({ label, value, last }): TemplateSheet['styles'] => [
      [`${value}${TOP.holdings}:${last}${SUMS_TOP + SUMS.length}`, amount],
      [`${label}${TOP.rules}:${last}${TOP.rules}`, STYLES.result],
      [`${value}${TOP.total + 9} ${value}${LAST - 1}:${value}${LAST}`, percent],
      [`${label}${TOP.reference + 7}:${value}${TOP.reference + 7}`, STYLES.total],
      [`${value}${TOP.balance + 1}:${value}${TOP.balance + 7}`, { align: 'right' }],
    ]),
    [`B${TOP.rules}`, { format: DATE_OR_YEAR }],
    ...headers(
      ...placed.flatMap(({ key, address, edge }) => (key === 'rules' ? [] : `${address}:${edge}${TOP[key]}`)),
      `A${SUMS_TOP}:B${SUMS_TOP}`,
    ),
  ],
  names: {
    ...Object.fromEntries(
      keysOf(CHOSEN).flatMap((key) => (key === 'rules' ? [] : [[CHOSEN[key], COLUMNS[0].scope[key]]])),
    ),
    ...Object.fromEntries(COLUMNS.map(({ name, label, value }) => [name, `${label}${TOP.results}:${value}${LAST}`])),
    ...Object.fromEntries(SUMS.map(([name], row) => [name, `B${SUMS_TOP + 1 + row}`])),
  },
};
