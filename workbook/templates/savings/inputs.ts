import type { Cell } from '../../../functions/cells/cell';
import { FORMATS, STYLES, type Style } from '../../style';
import { amount, beside, factor, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';
import {
  ASSETS,
  ASSUMPTIONS,
  BALANCE,
  DISCOUNT_FACTORS,
  POINTS,
  SETTINGS,
  SYMMETRIC_ADJUSTMENT,
} from './referenceCompany';

const input: Style = { ...STYLES.input, align: 'right' };
const plain: Style = { format: '0' };

/** The first arguments, and the options, of every function that takes the company. */
export const COMPANY = 'ModelPoints,AssetLines,OpeningBalance,SavingsAssumptions,Mortality,SpotRates,ScenarioSettings';
export const COMPANY_OPTIONS = '"expenses",ExpenseLines,ExpenseOptions,"extrapolate=forward"';

export const company: TemplateSheet = {
  name: 'Liabilities',
  widths: [26, 13, 13, 19, 7, 10, 11, 8, 10, 19, 13, 14, 16],
  cells: {
    A1: [
      ['Model points and the rest of the balance sheet'],
      ['A fictitious company at 31 December 2019, in euros. The empty rows take further model points.'],
    ],
    A4: POINTS,
    A17: [['Statutory item', 'Value'], ...BALANCE],
  },
  styles: [
    ...heading,
    ...headers('A4:M4', 'A17:B17'),
    ['A5:M14 B18:B29', input],
    ['A5:A14', left],
    ['B5:D14 B18:B29', amount],
    ['G5:G14 I5:M14', percent],
  ],
  names: { ModelPoints: 'A4:M14', OpeningBalance: 'A18:B29' },
};

export const assets: TemplateSheet = {
  name: 'Assets',
  widths: [16, 17, 13, 13, 12, 9, 9, 7, 11, 3, 16, 9, 12, 12, 11, 15, 13, 12, 9],
  cells: {
    A1: [
      ['The general account'],
      [
        'The lines of a Pool have one market value between them, and so one default rate. Unit-linked assets equal their accounts.',
      ],
    ],
    A4: ASSETS,
    K4: [['=ACT.ALM.BONDS(AssetLines,SpotRates,"extrapolate=forward")']],
  },
  styles: [
    ...heading,
    ...headers('A4:I4', 'K4:S4'),
    ['A5:I45', input],
    ['A5:B45 B4', left],
    ['C5:E45 M5:N46 P5:Q46', amount],
    ['F5:F45 O5:O46', percent],
    ['R5:R46', { format: FORMATS.rate }],
    ['S5:S46', { format: '0.00' }],
  ],
  names: { AssetLines: 'A4:I45' },
};

const LAST = 4 + ASSUMPTIONS.length;
const rowOf = (label: string): number => 5 + ASSUMPTIONS.findIndex(([each]) => each === label);

const VALUATION: Cell[][] = [
  ['Rules', 2020, 'A year or a date. The revised rules apply from 30 January 2027'],
  ['Symmetric adjustment', SYMMETRIC_ADJUSTMENT, 'Of equity risk'],
  ['surplus', 'stochastic', 'The method for the admissible PPB: stochastic, simplified or flat'],
  ['lag', 1, 'Years from a release to its first exit'],
  ['cap', 'scenario', 'Where its value is held to the book PPB: scenario, overall or none'],
  ['selection', 'points', 'Life shocks bear on the points whose provisions they raise, or on the whole'],
  ['ufr', 0.039, 'The revised rules extrapolate the shocked curves to it'],
  ['inflation', 0.02, 'Of the lines of expenses below'],
  ['action', 'none', 'standard lowers the lines marked Action when exits are high'],
];

const [OPTIONS, OTHER, LINES] = [LAST + 2, LAST + 13, LAST + 20];
const rows = (column: string, first: number, last: number, to = column): string => `${column}${first}:${to}${last}`;

export const assumptions: TemplateSheet = {
  name: 'Assumptions',
  widths: [28, 13, 13, 13, 13, 13, 22],
  cells: {
    A1: [
      ['Assumptions'],
      ['The yellow cells are yours. The reference of ACT.ALM.BE lists the other labels that may be added.'],
    ],
    A4: [['Assumption', 'Value', 'Meaning'], ...ASSUMPTIONS],
    [`A${OPTIONS}`]: [['Choice', 'Value', 'Meaning'], ...VALUATION],
    [`A${OTHER}`]: [
      ['Outside the model', 'Value', 'Meaning'],
      ['Default', 0, 'The charge for counterparty default risk'],
      ['Concentration', 0, null],
      ['Currency', 0, null],
      ['Premium', 0, "The euro fund's, in the last 12 months, for operational risk"],
      ['Prior premium', 0, 'In the 12 months before'],
    ],
    [`A${LINES}`]: [
      ['Function', 'Driver', 'Unit cost', 'Unindexed', 'Action'],
      ['Administration', 'policies', 0, 'no', 'no'],
      ['Claims handling', 'benefits', 0, 'no', 'yes'],
      ['Overheads', 'fixed', 0, 'no', 'no'],
    ],
  },
  styles: [
    ...heading,
    ...headers(...[4, OPTIONS, OTHER].map((row) => `A${row}:G${row}`), `A${LINES}:E${LINES}`),
    [`C4 C${OPTIONS} C${OTHER}`, beside],
    [`${rows('C', 5, LAST)} ${rows('C', OPTIONS + 1, OPTIONS + 9)} ${rows('C', OTHER + 1, OTHER + 5)}`, source],
    [`${rows('B', 5, LAST)} ${rows('B', OPTIONS + 1, OPTIONS + 9)}`, { ...input, ...percent }],
    [rows('B', OTHER + 1, OTHER + 5), { ...input, ...amount }],
    [rows('B', LINES + 1, LINES + 3, 'E'), input],
    [`C${LINES + 2}`, percent],
    [`B${rowOf('Horizon')} B${OPTIONS + 1} B${OPTIONS + 4}`, plain],
  ],
  names: {
    SavingsAssumptions: rows('A', 5, LAST, 'B'),
    StructuralLapse: `B${rowOf('Structural lapse')}`,
    Rules: `B${OPTIONS + 1}`,
    SymmetricAdjustment: `B${OPTIONS + 2}`,
    SurplusOptions: rows('A', OPTIONS + 3, OPTIONS + 5, 'B'),
    ShockOptions: rows('A', OPTIONS + 6, OPTIONS + 7, 'B'),
    ExpenseOptions: rows('A', OPTIONS + 8, OPTIONS + 9, 'B'),
    OtherRisks: rows('A', OTHER + 1, OTHER + 5, 'B'),
    ExpenseLines: rows('A', LINES, LINES + 3, 'E'),
  },
};

const CURVE_END = 4 + DISCOUNT_FACTORS.length;

export const market: TemplateSheet = {
  name: 'Market',
  widths: [28, 12, 46, 10, 10, 15, 3, 8, 11],
  cells: {
    A1: [
      ['Scenarios, curve and mortality'],
      [
        'Import a curve under the name SpotRates, a table under Mortality, or a set of scenarios under ScenarioSettings, to use it instead.',
      ],
    ],
    A4: [['Setting', 'Value', 'Meaning'], ...SETTINGS],
    A15: [
      ["Makeham's law", 'Value', 'Meaning'],
      ['A', 0.0005, 'The force of mortality is A + B × c^age'],
      ['B', 0.00004, null],
      ['c', 1.1, null],
    ],
    D4: [
      ['Maturity', 'Spot', 'Discount factor'],
      ...DISCOUNT_FACTORS.map(([maturity, price], index) => [maturity, `=F${5 + index}^(-1/D${5 + index})-1`, price]),
    ],
    H4: [['=ACT.LIFE.MAKEHAM(B16,B17,B18,"age=120")']],
  },
  styles: [
    ...heading,
    ...headers('A4:C4', 'A15:C15', 'H4:I4'),
    ['D4:F4', { ...STYLES.header, align: 'right' }],
    ['C4 C15', beside],
    ['C5:C13 C16:C18', source],
    ['B5:B13 B16:B18', input],
    ['B5', amount],
    ['B7:B13', percent],
    ['B16:B17 I5:I125', { format: FORMATS.probability }],
    [`E5:E${CURVE_END}`, { format: FORMATS.rate }],
    [`F5:F${CURVE_END}`, { ...input, ...factor }],
    ['H5:H125', left],
  ],
  names: {
    ScenarioSettings: 'A5:B13',
    Scenarios: 'B5',
    Seed: 'B6',
    SpotRates: `D4:E${CURVE_END}`,
    Mortality: 'H4#',
    MakehamTable: 'H4#',
  },
};
