import { sequence } from '../../../src/numerics/vector';
import { FORMATS, STYLES, type Style } from '../../style';
import { amount, beside, factor, headers, heading, left, source } from '../look';
import type { TemplateSheet } from '../template';

/** Institut des Actuaires, manual on the non-life best estimate (2016), section 4.3.2: cumulative paid, 2004 to 2013. */
export const MANUAL_PAID = [
  [176510, 352194, 403081, 437596, 452192, 476213, 478170, 478870, 482195, 488514],
  [180424, 364480, 410053, 434373, 448867, 455871, 460492, 467810, 470451],
  [167518, 332889, 388367, 411279, 427825, 449755, 456853, 459659],
  [162125, 354929, 408992, 435623, 451029, 455462, 471072],
  [165356, 347501, 399890, 431543, 459675, 468793],
  [178490, 339468, 397438, 425334, 453678],
  [144754, 285421, 330476, 347989],
  [153110, 290004, 335625],
  [141532, 275541],
  [138018],
];

/** The manual prints no curve. These rates give back its discounted tables. */
const SPOT = [0.00406, 0.00521, 0.00739, 0.0101, 0.01267, 0.015, 0.01711, 0.019, 0.02068, 0.02202];

const [UPR, FUTURE] = [365000, 383250];
const IMPLIED = "Implied by the manual's tables";

const rate = { format: '0.0000%' };
const word = { align: 'right' } as const;

type Assumption = readonly [name: string, label: string, value: number | string, style: Style, remark: string];

const SECTIONS: Readonly<Record<string, readonly Assumption[]>> = {
  'Both provisions': [
    ['BookSegment', 'Line of business', 'Motor liability', word, 'Invented, for the reports'],
    ['FlowTiming', 'When in the year flows are paid', 'end', word, "As in the manual's tables; its text advises mid"],
    ['InvestmentRate', 'Investment expenses, share of the reserve', 0.007136, rate, IMPLIED],
    ['BookRiskMargin', 'Risk margin', 43812, amount, 'Section 3.1.1; not calculated here'],
  ],
  Claims: [
    ['TailFactor', 'Tail factor', 1, factor, 'None in the manual'],
    ['HandlingRate', 'Claims handling, share of payments', 0.1, rate, IMPLIED],
    [
      'LedgerPaid',
      'Payments of the year in the ledger',
      400000,
      amount,
      'The sum of the increments in section 3.3.1.1',
    ],
    ['LedgerTolerance', 'Gap to the ledger that passes', 2, amount, 'The triangle is rounded'],
  ],
  Premiums: [
    ['UnearnedPremium', 'Unearned premium reserve', UPR, amount, 'Section 4.4.2; before deferred acquisition costs'],
    ['UnearnedLossRatio', 'Its loss ratio, handling included', 237902 / UPR, rate, 'Claims of 237,902'],
    ['UnearnedAdministration', 'Its administration expenses', 70117 / UPR, rate, 'Expenses of 70,117'],
    ['FuturePremiums', 'Future premiums inside the boundary', FUTURE, amount, 'Section 4.4.2'],
    ['FutureLossRatio', 'Their loss ratio, handling included', 249797 / FUTURE, rate, 'Claims of 249,797'],
    ['FutureAdministration', 'Their administration expenses', 65153 / FUTURE, rate, 'Expenses of 65,153'],
    ['AcquisitionRate', 'Their acquisition costs', 50868 / FUTURE, rate, 'Costs of 50,868'],
  ],
  'Quota share': [
    ['Cession', 'Share ceded', 0.3, rate, 'Section 5.5'],
    ['CessionCommission', 'Commission on ceded future premiums', 0, rate, 'None in the manual'],
    ['SharedHandling', 'Handling that the treaty shares, on top of payments', 0.04, rate, IMPLIED],
    ['KeptHandling', 'Handling inside the loss ratios that it does not', 0.06, rate, IMPLIED],
    [
      'DefaultProbability',
      "Reinsurer's probability of default, or rating",
      0.01,
      { ...rate, ...word },
      'Section 5.4.5',
    ],
    ['RecoveryRate', 'Recovery on default', 0.5, rate, 'Regulation 2015/35, Art. 42'],
  ],
};

/** Each section is a header, its assumptions and an empty row. */
const lines = Object.entries(SECTIONS).flatMap(([title, assumptions]) => [title, ...assumptions, undefined]);
const FIRST_ROW = 4;
const placed = lines.flatMap((line, index) => (typeof line === 'object' ? [{ line, row: FIRST_ROW + index }] : []));
const titleRows = lines.flatMap((line, index) => (typeof line === 'string' ? [FIRST_ROW + index] : []));

const knownCells = MANUAL_PAID.map((row, origin) => `F${6 + origin}:${'EFGHIJKLMNO'[row.length]}${6 + origin}`);

export const inputs: TemplateSheet = {
  name: 'Assumptions',
  widths: [50, 15, 48, 3, 10, ...MANUAL_PAID.map(() => 10)],
  cells: {
    A1: [
      ['Assumptions'],
      ['The company of the Institut des Actuaires manual on the non-life best estimate (2016), at 31 December 2013.'],
    ],
    A4: lines.map((line = '') =>
      typeof line === 'object' ? [line[1], line[2], line[4]] : line ? [line, 'Value', 'From'] : [],
    ),
    E4: [
      ['Cumulative paid claims'],
      ['Origin', ...sequence(MANUAL_PAID.length, 1).map((year) => 12 * year)],
      ...MANUAL_PAID.map((row, origin) => [2004 + origin, ...row]),
    ],
    E17: [['Risk-free curve'], ['Maturity', 'Spot'], ...SPOT.map((spot, index) => [index + 1, spot])],
    H19: [
      [`${IMPLIED}. Past its end, the last forward rate is kept.`],
      ['To use your own curve or triangle, import it in the Halley pane'],
      ['under the name SpotCurve or PaidTriangle.'],
    ],
  },
  styles: [
    ...heading,
    ...headers(...titleRows.map((row) => `A${row}:C${row}`), 'E5:O5', 'E18:F18'),
    [titleRows.map((row) => `C${row}`).join(' '), beside],
    ...placed.flatMap(({ line, row }): TemplateSheet['styles'] => [
      [`B${row}`, { ...STYLES.input, ...line[3] }],
      [`C${row}`, source],
    ]),
    ['E4 E17', STYLES.section],
    ['E6:E15 E19:E28', left],
    [knownCells.join(' '), { ...STYLES.input, ...amount }],
    ['F19:F28', { ...STYLES.input, format: FORMATS.rate }],
    ['H19:H21', STYLES.remark],
  ],
  names: {
    ...Object.fromEntries(placed.map(({ line, row }) => [line[0], `B${row}`])),
    PaidTriangle: 'E5:O15',
    SpotCurve: 'E18:F28',
  },
};
