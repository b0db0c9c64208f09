import { sequence } from '../../../src/numerics/vector';
import { FORMATS, STYLES } from '../../style';
import { amount, headers, heading, left, percent } from '../look';
import { MANUAL_PAID } from '../nonlife/inputs';
import type { TemplateSheet } from '../template';

const END_OF_2025 = 46022;

export const inputs: TemplateSheet = {
  name: 'Inputs',
  widths: [44, 12, 12, 12, 12, 12, 12, 12, 12, 12, 12],
  cells: {
    A1: [
      ['Inputs'],
      [
        'EUR thousands. The triangle is from the Institut des Actuaires manual on the non-life best estimate (2016); the rest is invented.',
      ],
    ],
    A4: [
      ['Assumptions', 'Value'],
      ['Valuation date, which selects the rules', END_OF_2025],
      ['Tail factor', 1],
      ['Claims handling, share of payments', 0.1],
      ['Investment expenses, share of the reserve', 0.002],
      ['Earned premium, the larger of last and next year', 520000],
      ['Is there non-proportional reinsurance?', 'yes'],
      ['Catastrophe charge', 30000],
      ['Counterparty default charge', 18000],
      ['Adjustment for deferred tax', -40000],
    ],
    A15: [
      ['Cumulative paid claims, motor liability'],
      ['Origin', ...sequence(10, 1).map((year) => 12 * year)],
      ...MANUAL_PAID.map((row, origin) => [2016 + origin, ...row]),
    ],
    A28: [
      ['Market charges', 'Value'],
      ['Interest up', 21000],
      ['Interest down', 6000],
      ['Equity', 48000],
      ['Property', 15000],
      ['Spread', 36000],
      ['Currency', 4000],
      ['Concentration', 2500],
    ],
    A37: [
      ['Claims settled as annuities, by age', 'A year'],
      [70, 900],
      [74, 750],
      [79, 520],
      [85, 300],
    ],
    A43: [
      ['New group of five-year contracts'],
      ['Time', 'Premiums', 'Claims', 'Expenses', 'Acquisition'],
      [0, 30000, 0, 0, 3000],
      ...[3600, 4200, 4600, 4400, 3800].map((claims, year) => [year + 1, 0, claims, 450, 0]),
    ],
    G44: [['Period', 'Units'], ...[100, 95, 88, 80, 70].map((units, year) => [year + 1, units])],
    A52: [['Its risk adjustment', 1600]],
  },
  styles: [
    ...heading,
    ...headers('A4:B4', 'A16:K16', 'A28:B28', 'A37:B37', 'A44:E44', 'G44:H44'),
    ['A15 A43', STYLES.section],
    [
      `B5:B13 B29:B35 A38:B41 A45:E50 H45:H49 B52 ${MANUAL_PAID.map((row, origin) => `B${17 + origin}:${'ABCDEFGHIJK'[row.length]}${17 + origin}`).join(' ')}`,
      { ...STYLES.input, ...amount },
    ],
    ['B5', { format: FORMATS.date }],
    ['B6', { format: FORMATS.factor }],
    ['B7:B8', percent],
    ['B10', { align: 'right' }],
    ['A17:A26 A38:A41 A45:A50 G45:G49', left],
  ],
  names: {
    Rules: 'B5',
    Tail: 'B6',
    Handling: 'B7',
    Investment: 'B8',
    Premium: 'B9',
    NonProportional: 'B10',
    CatastropheCharge: 'B11',
    DefaultCharge: 'B12',
    DeferredTax: 'B13',
    Paid: 'A16:K26',
    MarketCharges: 'A29:B35',
    AnnuityAges: 'A38:A41',
    AnnuityAmounts: 'B38:B41',
    GroupFlows: 'A44:E50',
    CoverageUnits: 'G44:H49',
    RiskAdjustment: 'B52',
  },
};

/** Makeham's law, with the force of mortality 0.00022 + 0.0000027 x 1.124^age. */
function makeham(age: number): number {
  const growth = 1.124;
  const hazard = 0.00022 + (2.7e-6 * growth ** age * (growth - 1)) / Math.log(growth);
  return Number((-Math.expm1(-hazard)).toFixed(6));
}

export const FIRST_AGE = 50;
export const LAST_AGE = 110;

export const bases: TemplateSheet = {
  name: 'Bases',
  widths: [12, 12, 14, 12, 12],
  cells: {
    A1: [
      ['Curve and mortality'],
      [
        'To use your own, import them in the Halley pane under the names Curve and Mortality; likewise a triangle, as Paid.',
      ],
    ],
    A3: [
      [
        "The curve is seven points of EIOPA's euro curve at 31 December 2025, without VA. The mortality follows Makeham's law.",
      ],
    ],
    A5: [
      ['Maturity', 'Spot'],
      [1, 0.02076],
      [10, 0.02863],
      [14, 0.03076],
      [20, 0.03209],
      [30, 0.03285],
      [60, 0.03311],
      [150, 0.03305],
    ],
    D5: [
      ['Age', 'qx'],
      ...sequence(LAST_AGE - FIRST_AGE + 1, FIRST_AGE).map((age) => [age, age === LAST_AGE ? 1 : makeham(age)]),
    ],
  },
  styles: [
    ...heading,
    ['A3', STYLES.remark],
    ...headers('A5:B5', 'D5:E5'),
    ['A6:A12 D6:D66', left],
    ['B6:B12', { ...STYLES.input, format: FORMATS.rate }],
    ['E6:E66', { ...STYLES.input, format: FORMATS.probability }],
  ],
  names: { Curve: 'A5:B12', Mortality: 'D5:E66' },
};
