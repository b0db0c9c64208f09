import { FORMATS, STYLES } from '../../style';
import { amount, beside, headers, heading, left, percent, source } from '../look';
import type { TemplateSheet } from '../template';

/** The rows that are laid out for model points, here and in the tables that follow from them. */
export const MOST_POINTS = 12;

const LAST = 5 + MOST_POINTS;

export const modelPoints: TemplateSheet = {
  name: 'Portfolio',
  widths: [26, 11, 13, 10, 10, 10, 13, 10, 12, 12, 10],
  cells: {
    A1: [
      ['Model points and assets'],
      ['EUR. The model points are invented: replace them with your own, and add more in the empty rows.'],
    ],
    A4: [
      ['Policies issued today. With Age 2, a policy pays on the first of two deaths'],
      ['Point', 'Policies', 'Sum insured', 'Age', 'Age 2', 'Smoker', 'Cover', 'Term', 'Commission', 'Expense'],
      ['35 level single', 500, 200_000, 35, null, 'no', 'level', 20, 0.075, 20],
      ['50 level joint', 500, 100_000, 50, 50, 'no', 'level', 15, 0.075, 20],
      ['65 decreasing single', 500, 50_000, 65, null, 'no', 'decreasing', 20, 0.13, 13],
      ['65 decreasing joint', 500, 50_000, 65, 65, 'no', 'decreasing', 20, 0.13, 13],
    ],
    A19: [
      ['Assets at market value. Each has a Return, or a Beta'],
      ['Asset', 'Kind', 'Value', 'Return', 'Beta', 'Income', 'Coupon', 'Maturity', 'Yield'],
      ['Government bonds', 'bond', 25_251_305, 0.01145132, null, 0.0061, 0.0067, 10, 0.0088],
      ['Equities', 'equity', 5_579_608, 0.18407793, null, 0.01],
      ['Property', 'property', 3_362_072, 0.00890064, null, 0.01],
      ['Cash', 'cash', 1_573_736],
    ],
  },
  styles: [
    ...heading,
    ...headers('A5:J5', 'A20:I20'),
    ['A4 A19', STYLES.section],
    [`A6:J${LAST} A21:I26`, STYLES.input],
    [`B6:C${LAST} C21:C26`, amount],
    [`I6:I${LAST} D21:D26 F21:G26 I21:I26`, percent],
    [`F6:G${LAST} B21:B26`, { align: 'right' }],
  ],
  names: { ModelPoints: `A5:J${LAST}`, AssetList: 'A20:I26' },
};

export const assumptions: TemplateSheet = {
  name: 'Assumptions',
  widths: [24, 13, 72, 3, 8, 12],
  cells: {
    A1: [
      ['Assumptions'],
      ['Each block is passed to the functions as their options, so a label is the name of an option.'],
    ],
    A4: [
      ['Rates', 'Value', 'Meaning'],
      ['Pricing rate', 0.0025, 'For the premiums'],
      ['Discount rate', 0.02, 'Locked in today. To use a curve, point the name DiscountCurve at it'],
    ],
    A8: [
      ['Tariff', 'Value', 'Meaning'],
      ['Tariff', 'loss ratio', 'loss ratio, equivalence or net'],
      ['Loss ratio', 0.7, 'The share of the premiums that claims are to take'],
      ['Joint discount', 0, 'On the premium for two lives'],
      ['Loan rate', 0.04, 'Decreasing cover follows the balance of a loan at this rate'],
    ],
    A14: [
      ['Costs', 'Value', 'For pricing and valuation, beside those of each model point'],
      ['Premium expense', 0.01, 'A share of every premium'],
      ['Acquisition rate', 0.04, 'At issue: a share of the yearly premium for each year of the term'],
      ['Initial commission', 0, "A share of the first year's premium"],
      ['Paid-up expense', 0, 'A year, for a policy whose premiums have stopped'],
    ],
    A20: [
      ['Best estimate', 'Value', 'Unbiased: prudence belongs in the risk adjustment'],
      ['Mortality', 1.2, 'The deaths that are expected, against those of the pricing table'],
      ['Lapses', 0.054, 'A year'],
      ['Confidence', 0.7, 'The level of the risk adjustment'],
      ['Measure', 'cte', 'var or cte'],
    ],
    A26: [
      ['Mortality factors', 'Value', 'From your experience: see ACT.TERM.EXPERIENCE'],
      ['Smoker', 1],
      ['Non-smoker', 1],
    ],
    A30: [
      ['Stresses', 'Value', 'After one year. Rates take the upward shock of the standard formula'],
      ['Equity fall', 0.39, "Instead of the year's return"],
      ['Adjustment', -0.0011, 'The symmetric adjustment, which is added to that fall'],
      ['Mortality rise', 0.15, 'In the year, and for good'],
    ],
    A35: [
      ['Returns from betas', 'Value', 'For an asset that has a Beta and no Return'],
      ['Risk-free', 0.0088],
      ['Market', 0.095],
    ],
    A39: [
      ["Makeham's law", 'Value', 'To use an imported table, point the name PricingTable at it'],
      ['A', 0.00022],
      ['B', 0.0000027],
      ['c', 1.124],
    ],
    E4: [['=ACT.LIFE.MAKEHAM(B40,B41,B42,"age=110")']],
  },
  styles: [
    ...heading,
    ...headers(...[4, 8, 14, 20, 26, 30, 35, 39].map((row) => `A${row}:C${row}`), 'E4:F4'),
    ['C4 C8 C14 C20 C26 C30 C35 C39', beside],
    ['C5:C6 C9:C12 C15:C18 C21:C24 C31:C33', source],
    ['B5:B6 B9:B12 B15:B18 B21:B24 B27:B28 B31:B33 B36:B37 B40:B42', { ...STYLES.input, align: 'right' }],
    ['B5:B6 B10:B12 B15:B17 B21:B23 B27:B28 B31:B33 B36:B37', percent],
    ['B40:B41', { format: '0.0000000' }],
    ['E5:E115', left],
    ['F5:F115', { format: FORMATS.probability }],
  ],
  names: {
    PricingRate: 'B5',
    DiscountCurve: 'B6',
    TariffChoices: 'A9:B12',
    Tariff: 'B9',
    CostBasis: 'A15:B18',
    ValuationBasis: 'A21:B24',
    MortalityFactor: 'B21',
    LapseRate: 'B22',
    RiskLevel: 'B23',
    RiskMeasure: 'B24',
    SmokerFactors: 'A27:B28',
    StressChoices: 'A31:B33',
    MarketBasis: 'A36:B37',
    PricingTable: 'E4#',
  },
};
