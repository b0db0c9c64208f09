import type { Cell } from '../../../functions/cells/cell';
import { GOAL_LABELS } from '../../../functions/cells/savings/indicators';
import { mapValues } from '../../../functions/cells/labelledValues';
import { leverRows } from '../../../functions/cells/savings/levers';
import { GOALS, USUAL_OBJECTIVES } from '../../../src/savings/orsa/indicators';
import { STANDARD_LEVERS } from '../../../src/savings/orsa/levers';
import { USUAL_BETA, USUAL_STRESSES } from '../../../src/savings/orsa/paths';
import { FORMATS, STYLES, type Style } from '../../style';
import { amount, beside, headers, heading, left, percent, source } from '../look';
import { assumptions as inRunOff, COMPANY, COMPANY_OPTIONS } from '../savings/inputs';
import { SYMMETRIC_ADJUSTMENT } from '../savings/referenceCompany';
import type { TemplateSheet } from '../template';

const input: Style = { ...STYLES.input, align: 'right' };
const whole: Style = { format: '0' };

/** The arguments of the ORSA's functions, along the paths that have this name. */
export const along = (name: string): string =>
  `${COMPANY},SymmetricAdjustment,Rules,${name},"withva",SpotRatesWithVA,${COMPANY_OPTIONS},SurplusOptions,ShockOptions,` +
  '"other",OtherRisks,BusinessPlan,"objectives",Objectives';

/** About what the plan brings to the euro fund each year. */
const PAST_PREMIUMS = 6_500_000;

const withPremiums = (row: readonly Cell[]): readonly Cell[] =>
  row[0] === 'Premium' || row[0] === 'Prior premium' ? row.with(1, PAST_PREMIUMS) : row;

/** Those of the savings company, which here is open to new business. */
export const assumptions: TemplateSheet = {
  ...inRunOff,
  cells: mapValues(inRunOff.cells, (rows) => rows.map(withPremiums)),
};

const { years, rise, equity, property, fall, spread } = USUAL_STRESSES;

const MOVES = [
  'Rate shift',
  'Equity return',
  'Property return',
  'Spread change',
  'Government spread change',
  'VA change',
];

export const paths: TemplateSheet = {
  name: 'Paths',
  widths: [22, 12, 11, 22, 17, 16, 28, 12, 22, 3, 20, 6, 11, 15, 17, 16, 28, 12, 22, 3, 10, 10],
  cells: {
    A1: [
      ['The real-world paths'],
      [
        'The index, VA and symmetric adjustment are those of 2020. The shifts of the curve are invented, and stand in for the curves of those dates.',
      ],
    ],
    A4: [
      ['Date', 'Index', 'VA', 'Symmetric adjustment', 'Rate shift'],
      ['December', 5982, 0.0007, SYMMETRIC_ADJUSTMENT, null],
      ['May', 4695, 0.0025, -0.0845, -0.003],
      ['August', 4947, 0.0013, -0.0558, -0.003],
    ],
    A9: [
      ['Choice', 'Value', 'Meaning'],
      ['beta', USUAL_BETA, "The share of the index's move that the company's equity makes"],
      ['spread', 'change', "Spreads widen by the VA's change over 65%, or by its level over 65%"],
      ['path', 'August', 'The date whose move is year 1 of the five paths'],
      ['years', years, null],
      ['rateshift', rise, 'The shift of the curve in year 2, but for the low paths'],
      ['equityreturn', equity, 'Its total return from year 2, on the central path'],
      ['propertyreturn', property, 'Its total return from year 2'],
      ['equityfall', fall, 'In equity, in year 2'],
      ['spreadchange', spread, 'Its widening in year 2. The VA rises by 65% of it'],
    ],
    A20: [['The moves from December'], ['=ACT.ORSA.RESTATE(MarketDates,RestatementChoices)']],
    A26: [['Your own paths, with a row for each year'], ['Path', 'Year', ...MOVES, 'Symmetric adjustment']],
    K3: [['All the paths'], ['=VSTACK(ACT.ORSA.PATHS(Restatements,StressSizes),OwnPaths)']],
    U3: [['The curve with its VA: import one as SpotRatesWithVA. As it is, the VA starts from 0.'], ['=SpotRates']],
  },
  styles: [
    ...heading,
    ...headers('A4:E4', 'A9:I9', 'A21:I21', 'A27:I27', 'K4:S4', 'U4:V4'),
    ['A20 A26 K3', STYLES.section],
    ['U3', STYLES.remark],
    ['C9', beside],
    ['C10:C18', source],
    ['A5:E7 B10:B18 A28:I39', input],
    ['A5:A7 A28:A39 U5:U155', left],
    ['B5:B7', amount],
    ['C5:E7 B10:B18 C22:I24 C28:I39', percent],
    ['B13', whole],
    // The rows of OwnPaths that are empty come as zeros.
    ['K5:K170', { format: '0;-0;;@', align: 'left' }],
    ['L5:L170', { format: '0;-0;' }],
    ['M5:S170', { format: '0.00%;-0.00%;' }],
    ['V5:V155', { format: FORMATS.rate }],
  ],
  names: {
    MarketDates: 'A4:E7',
    RestatementChoices: 'A10:B11',
    StressSizes: 'A12:B18',
    Restatements: 'A21#',
    OwnPaths: 'A28:I39',
    OrsaPaths: 'K4#',
    SpotRatesWithVA: 'U4#',
  },
};

const LEVERS = leverRows(STANDARD_LEVERS);

/** With these empty rows, the comparisons still have room for every lever. */
const LAST_LEVER = 16 + LEVERS.length + 3;

export const levers: TemplateSheet = {
  name: 'Plan',
  widths: [32, 20, 12, 58],
  cells: {
    A1: [
      ['The business plan, the objectives and the levers'],
      ['A lever has a row for each setting that it changes. The empty rows take your own.'],
    ],
    A4: [
      ['Plan', 'Value', 'Meaning'],
      ['premiums', 0.07, "Of the opening accounts, paid at each year's end"],
      ['linkedshare', 0.25, 'Of those premiums, in units'],
      ['defaults', 0.3, "Of the bonds' risk-neutral defaults, those that happen. Invented"],
      ['retained', 0, "Of each year's result, gain or loss, what stays in the capital"],
    ],
    A10: [
      ['Objective for the last year', 'Value', 'Meaning'],
      ...GOALS.map((goal) => [
        GOAL_LABELS[goal].names[0],
        USUAL_OBJECTIVES[goal],
        goal === 'capitalNeedWithSurplus' ? 'At most' : 'At least',
      ]),
    ],
    A16: LEVERS,
  },
  styles: [
    ...heading,
    ...headers('A4:D4', 'A10:D10', 'A16:C16'),
    ['C4 C10', beside],
    ['C5:C8 C11:C14', source],
    [`B5:B8 B11:B14 A17:C${LAST_LEVER}`, { ...input, ...percent }],
    [`A16:B${LAST_LEVER}`, left],
  ],
  names: { BusinessPlan: 'A5:B8', PremiumRate: 'B5', Objectives: 'A11:B14', Levers: `A16:C${LAST_LEVER}` },
};
