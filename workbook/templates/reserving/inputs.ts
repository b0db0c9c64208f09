import { sequence } from '../../../src/numerics/vector';
import { FORMATS, STYLES } from '../../style';
import { amount, beside, factor, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';

/** Invented. The fourth origin has a large claim in its second year, to give the selections something to do. */
const PAID = [
  [3195, 6998, 9781, 11427, 12645, 13438, 13811, 14083, 14333, 14456],
  [3476, 7148, 9608, 11379, 12769, 13690, 14185, 14519, 14737],
  [3542, 7692, 10474, 12291, 13575, 14393, 15045, 15496],
  [3718, 10643, 13183, 15249, 16461, 17341, 17934],
  [3920, 8346, 11421, 13351, 14889, 15968],
  [3523, 8138, 11175, 13373, 14920],
  [4448, 9033, 12397, 15203],
  [4425, 9190, 12111],
  [4535, 9530],
  [4615],
];
const PREMIUMS = [21400, 22300, 23100, 24600, 25200, 26900, 28300, 29100, 31000, 32800];

export const ORIGINS = sequence(PAID.length);
const STEPS = sequence(PAID.length - 1);
const columnOf = (index: number): string => 'BCDEFGHIJK'[index];

/** The first `length(origin)` cells of each origin's row, from column B of the row `top` on. */
const staircase = (top: number, length: (origin: number) => number): string =>
  ORIGINS.filter((origin) => length(origin) > 0)
    .map((origin) => `B${top + origin}:${columnOf(length(origin) - 1)}${top + origin}`)
    .join(' ');

export const originLabel = (origin: number): string => `=INDEX(PaidClaims,${origin + 2},1)`;

/** What every method is given, so that they all rest on the same factors. */
export const SELECTED = 'RatioChoices,"exclude",Exclusions,"factors",OwnFactors,"tail",TailChoice';

export const claims: TemplateSheet = {
  name: 'Triangle',
  widths: [14, ...ORIGINS.map(() => 12)],
  cells: {
    A1: [['Claims and premiums'], ['EUR thousands. These figures are invented: replace them with your own.']],
    A4: [
      ['Cumulative paid claims, by age in months'],
      ['Origin', ...ORIGINS.map((age) => 12 * (age + 1))],
      ...PAID.map((row, origin) => [2016 + origin, ...row]),
    ],
    A17: [
      ['Earned premiums, and the loss ratios that were expected'],
      ['Origin', 'Premium', 'Loss ratio'],
      ...PREMIUMS.map((premium, origin) => [originLabel(origin), premium, 0.68]),
    ],
  },
  styles: [
    ...heading,
    ...headers('A5:K5', 'A18:C18'),
    ['A4 A17', STYLES.section],
    [`${staircase(6, (origin) => PAID[origin].length)} B19:C28`, { ...STYLES.input, ...amount }],
    ['A6:A15', STYLES.input],
    ['C19:C28', percent],
    ['A6:A15 A19:A28', left],
  ],
  names: { PaidClaims: 'A5:K15', PremiumBasis: 'A18:C28' },
};

/** A column of the table of factors, laid across. */
const across = (label: string, options: string): string[] => [
  label,
  `=TRANSPOSE(ACT.PICK(ACT.RESERVE.FACTORS(PaidClaims,${options}),"*","Average"))`,
];

export const selection: TemplateSheet = {
  name: 'Selection',
  widths: [38, ...ORIGINS.map(() => 12)],
  cells: {
    A1: [['Selection of factors'], ['Every method uses what is chosen here. The yellow cells are yours.']],
    A4: [
      ['Option', 'Value', 'Meaning'],
      ['average', 'volume', 'volume, simple or regression'],
      ['last', PAID.length, 'How many of the latest origins count at each step'],
      ['high', 0, 'How many of the highest ratios to drop at each step'],
      ['low', 0, 'How many of the lowest'],
      ['tail', 'exponential', 'A factor, 1 for none, or exponential, inversepower, weibull or bondy'],
    ],
    A11: [['Link ratios'], ['=ACT.TRIANGLE.LINKRATIOS(PaidClaims)']],
    A24: [
      ['Ratios to leave out, marked x'],
      ['Origin', ...STEPS.map((step) => `=${columnOf(step)}12`)],
      ...STEPS.map((origin) => [originLabel(origin), origin === 3 ? 'x' : null]),
    ],
    A36: [
      ['Averages and selected factors'],
      ['Ages', ...STEPS.map((step) => `=${columnOf(step)}12`), 'Tail'],
      across('Volume-weighted, all ratios', '"average=volume"'),
      across('Simple, all ratios', '"average=simple"'),
      across('Volume-weighted, last 5', '"last=5"'),
      across('With the options and marks above', 'RatioChoices,"exclude",Exclusions'),
      ['Your own factor, where you want one', ...STEPS.map((step) => (step === STEPS.length - 1 ? 1.009 : null))],
      ['Selected', '=TRANSPOSE(ACT.PICK(FactorTable,"*","Factor"))'],
    ],
    A45: [['The pattern that follows'], [`=ACT.RESERVE.FACTORS(PaidClaims,${SELECTED})`]],
  },
  styles: [
    ...heading,
    ...headers('A4:H4', 'A12:J12', 'A25:J25', 'A37:K37', 'A46:F46'),
    ['A11 A24 A36 A45', STYLES.section],
    ['C4', beside],
    ['C5:C9', source],
    [`B5:B9 B42:J42 ${staircase(26, (origin) => PAID[origin].length - 1)}`, { ...STYLES.input, align: 'right' }],
    ['B13:J22 B38:K43 C47:E56', factor],
    ['F47:F56', { format: FORMATS.percent }],
    ['A13:A22 A26:A34', left],
    ['A43:K43', STYLES.result],
  ],
  notes: 'A57:A60',
  names: { RatioChoices: 'A5:B8', TailChoice: 'B9', Exclusions: 'B26:J34', OwnFactors: 'B42:J42', FactorTable: 'A46#' },
};
