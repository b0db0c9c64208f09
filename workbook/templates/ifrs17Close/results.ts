import { EXAMPLE_RESULTS } from '../../../functions/cells/ifrs17/examples';
import { columnName } from '../../address';
import { STYLES } from '../../style';
import { factor, headers, heading, left, source } from '../look';
import type { TemplateSheet } from '../template';
import { cents } from './inputs';

const [HEADER] = EXAMPLE_RESULTS;
const LAST = columnName(HEADER.length - 1);
const SHARE = columnName(HEADER.indexOf('Share released'));

const CLOSE = '"periods=1","current",ClosingCurve,"decimals",BookedDecimals';
const tablesOf = (prefix: string, ...names: string[]): string =>
  names.map((name) => `"${name.toLowerCase()}",${prefix}${name}`).join(',');
const estimates = (prefix: string): string =>
  `${tablesOf(prefix, 'Opening', 'Actual', 'Revised')},"variances",VarianceService`;

const MODELS = [
  ['General model', `GMM(GmmFlows,GmmLockedIn,${estimates('Gmm')},"oci",OciOption`],
  ['Variable fee approach', `VFA(VfaFlows,OpeningRate,VfaItems,${estimates('Vfa')}`],
  [
    'Premium allocation',
    `PAA(PaaFlows,OpeningRate,${tablesOf('Paa', 'Opening', 'Actual')},"incurred",ACT.RESERVE.PAYMENTS(MotorTriangle)`,
  ],
  [
    'Reinsurance held',
    `REINSURANCE(HeldFlows,HeldLockedIn,${estimates('Held')},"oci",OciOption,"underlying",GmmResult,"share",HeldShares`,
  ],
];

/** The rows that each model has, for its groups and its notes. */
const ROOM = 14;
const rowOf = (model: number): number => 5 + model * ROOM;

export const measurement: TemplateSheet = {
  name: 'Measurement',
  widths: [62, 18, 10, 8, ...HEADER.slice(4).map((label) => Math.max(14, String(label).length + 2))],
  cells: {
    A1: [
      ['Every movement of every group'],
      ['The statements add up these rows. A copy of their values can be the option opening of the next close.'],
    ],
    ...Object.fromEntries(
      MODELS.map(([title, call], model) => [`A${rowOf(model) - 1}`, [[title], [`=ACT.IFRS17.${call},${CLOSE})`]]]),
    ),
  },
  styles: [
    ...heading,
    ...MODELS.flatMap((_, model) => {
      const [row, end] = [rowOf(model), rowOf(model + 1) - 2];
      return [
        [`A${row - 1}`, STYLES.section],
        ...headers(`A${row}:${LAST}${row}`),
        [`B${row}:C${row}`, left],
        [`E${row + 1}:${LAST}${end}`, cents],
        [`${SHARE}${row + 1}:${SHARE}${end}`, factor],
      ] as const;
    }),
  ],
  notes: 'A10 A36',
  names: {
    GmmResult: `A${rowOf(0)}#`,
    VfaResult: `A${rowOf(1)}#`,
    HeldResult: `A${rowOf(3)}#`,
    Measured: `A${rowOf(0)}:${LAST}${rowOf(MODELS.length) - 2}`,
  },
};

export const performance: TemplateSheet = {
  name: 'Profit or loss',
  widths: [33, ...new Array<number>(7).fill(17), 17, 26],
  cells: {
    A1: [
      ['Profit or loss and other comprehensive income'],
      ['Expenses are positive. The investment return is not shared among the groups: the first sheet adds it.'],
    ],
    A4: [['=ACT.IFRS17.PNL(Measured,"by=group")']],
    A26: [['Revenue'], ['=ACT.IFRS17.REVENUE(Measured,"by=group")']],
  },
  styles: [
    ...heading,
    ...headers('A4:J4', 'A27:I27'),
    ['A26', STYLES.section],
    ['B5:I23 B28:H35', cents],
    ['J5:J23 I28:I35', source],
    ['J4 I27', { align: 'left', indent: true }],
    ['A5:I5 A11:I11 A14:I14 A22:I22', { bold: true }],
    ['A15:I15 A19:I19 A23:I23 A35:H35', STYLES.result],
  ],
  names: { ByGroup: 'A4#', RevenueAnalysis: 'A27#' },
};

export const position: TemplateSheet = {
  name: 'Balance sheet',
  widths: [36, 17, 17, 24],
  cells: {
    A1: [
      ['Balance sheet'],
      ['Groups are set off within each portfolio. Under equity come the parts of the contracts issued.'],
    ],
    A4: [
      ['=ACT.IFRS17.BALANCE(Measured,"assets",OpeningAssets,"investment",InvestmentReturn,"portfolios",Portfolios)'],
    ],
  },
  styles: [
    ...heading,
    ...headers('A4:D4'),
    ['B5:C22', cents],
    ['D5:D22', source],
    ['D4', { align: 'left', indent: true }],
    ['A9:C9 A12:C12 A15:C15', STYLES.result],
    ['A21:C21', STYLES.total],
  ],
  names: { BalanceSheet: 'A4#' },
};

const reconciled = (title: string, paragraph: number, contracts: string): string[][] => [
  [title],
  [`=ACT.IFRS17.RECONCILE(Measured,${paragraph},"contracts=${contracts}")`],
];

export const reconciliations: TemplateSheet = {
  name: 'Reconciliations',
  widths: [33, 19, 24, 17, 21, 21, 21],
  cells: {
    A1: [['From opening to closing balances'], ['An increase in the liability is positive.']],
    A4: reconciled('Contracts issued, by remaining coverage and incurred claims', 100, 'issued'),
    A22: reconciled('Contracts issued, by component', 101, 'issued'),
    A43: reconciled('Reinsurance held, by remaining coverage and incurred claims', 100, 'held'),
    A58: reconciled('Reinsurance held, by component', 101, 'held'),
  },
  styles: [
    ...heading,
    ['A4 A22 A43 A58', STYLES.section],
    ...headers('A5:G5', 'A23:F23', 'A44:G44', 'A59:F59'),
    ['B6:F20 B24:E41 B45:F56 B60:E73', cents],
    ['G6:G20 F24:F41 G45:G56 F60:F73', source],
    ['G5 F23 G44 F59', { align: 'left', indent: true }],
    ['A13:F13 A33:E33 A51:F51 A69:E69', STYLES.total],
    ['A6:F6 A20:F20 A24:E24 A39:E39 A45:F45 A56:F56 A60:E60 A73:E73', STYLES.result],
  ],
  names: { IssuedByCoverage: 'A5#', IssuedByComponent: 'A23#', HeldByCoverage: 'A44#', HeldByComponent: 'A59#' },
};

const banded = (title: string, flows: string, result: string): string[][] => [
  [title],
  [`=ACT.IFRS17.RUNOFF(${result},${flows},"bands=1 2 3")`],
];

export const runOff: TemplateSheet = {
  name: 'CSM run-off',
  widths: [20, 18, 18, 18, 18, 18],
  cells: {
    A1: [
      ['When the closing CSM is expected to be released'],
      ['By coverage units, without future interest (paragraph 109).'],
    ],
    A4: banded('General model', 'GmmRevised', 'GmmResult'),
    A12: banded('Variable fee approach', 'VfaRevised', 'VfaResult'),
    A20: banded('Reinsurance held', 'HeldRevised', 'HeldResult'),
  },
  styles: [
    ...heading,
    ['A4 A12 A20', STYLES.section],
    ...headers('A5:D5', 'A13:D13', 'A21:B21'),
    ['B6:F10 B14:F18 B22:F26', cents],
    ['A10:D10 A18:D18 A26:B26', STYLES.total],
  ],
  names: { GmmRunOff: 'A5#', VfaRunOff: 'A13#' },
};

export const journal: TemplateSheet = {
  name: 'Journal',
  widths: [8, 8, 18, 32, 32, 16, 16],
  cells: {
    A1: [
      ['Journal entries'],
      ['Contracts issued, then reinsurance held. Add "by=group" to the formula for the entries of each group.'],
    ],
    A4: [['=ACT.IFRS17.JOURNAL(Measured)']],
  },
  styles: [...heading, ...headers('A4:G4'), ['A5:B80 B4:E4', left], ['F5:G80', cents]],
  names: { JournalLines: 'A4#' },
};
