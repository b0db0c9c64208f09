// A fictitious French insurer at 31 December 2019. Its balance sheet, model points and profit sharing are those of an
// actuarial thesis on the admissible PPB (2021). The bond lines, the dividends and the volatilities are invented.
import type { Cell } from '../../../functions/cells/cell';
import { sequence } from '../../../src/numerics/vector';

type Rows = Cell[][];

/** The share of the accounts, in percent, the age and the guarantee. */
const COHORTS = [
  [60, 55, 0],
  [25, 65, 0.005],
  [12, 70, 0.01],
  [2, 75, 0.015],
  [1, 75, 0.02],
];

/** The numbers of policies are invented, and matter only to costs for each policy. */
export const POINTS: Rows = [
  [
    ...['Name', 'Policies', 'Euro reserve', 'Unit-linked reserve', 'Age', 'Duration', 'Guarantee', 'Basis'],
    ...['Loading', 'Unit-linked loading', 'Credited rate', 'Smoothing up', 'Smoothing down'],
  ],
  ...COHORTS.map(([percent, age, guarantee], index) => [
    ...[`Point ${index + 1}`, 50 * percent, 1_000_000 * percent, 250_000 * percent, age, 4, guarantee, 'net'],
    ...[0.008, 0.009, 0.015, 0.002, 0.002],
  ]),
];

const RUNGS = 15;

/** An even ladder bought at par, with one market value for the whole. */
function ladder(pool: string, kind: string, step: Cell, book: number, market: number): Rows {
  const each = book / RUNGS;
  return sequence(RUNGS, 1).map((years) => [
    `${pool} ${years}`,
    kind,
    each,
    years === 1 ? market : null,
    each,
    0.023,
    years,
    step,
    pool,
  ]);
}

const NO_TERMS = [null, null, null, null, null];

export const ASSETS: Rows = [
  ['Name', 'Kind', 'Book value', 'Market value', 'Nominal', 'Coupon', 'Maturity', 'Step', 'Pool'],
  ['Cash', 'cash', 3_435_000, 3_435_000, ...NO_TERMS],
  ['Property', 'property', 8_015_000, 10_820_250, ...NO_TERMS],
  ['Listed equity', 'type 1 equity', 9_160_000, 10_992_000, ...NO_TERMS],
  ['Other equity', 'type 2 equity', 2_290_000, 2_862_500, ...NO_TERMS],
  ...ladder('Corporate', 'bond', 'A', 54_960_000, 65_402_400),
  ...ladder('Sovereign', 'EEA government', null, 36_640_000, 43_601_600),
];

export const BALANCE: Rows = [
  ['Capital', 9_000_000],
  ['Capitalisation reserve', 1_500_000],
  ['PRE', 0],
  ...sequence(8).map((age) => [`PPB age ${age}`, 500_000]),
  ['Ineligible PPB', 0],
];

/** With what each means. */
export const ASSUMPTIONS: Rows = [
  ['Horizon', 65, 'Years. Whatever is left then is paid out'],
  ['Structural lapse', 0.06, 'A year, in both funds'],
  ['Partial share', 0.9, 'Of that lapse. A partial surrender ends no policy'],
  ['Dynamic lapse', 'middle', "lower, middle or upper in the ACPR's corridor, or none"],
  ['Profit share', 0.9, 'Of the financial result, by contract. The legal minimum holds too'],
  ['Leavers share', 1, "Of last year's rate, which those who leave earn"],
  ['PPB mode', 'rolling', 'rolling passes all profit sharing through the PPB; net, only the excess'],
  ['Dividends', 0.02, 'Of the market value'],
  ['Rents', 0.03, 'Of the market value'],
  ['Realisation', 0, 'The share of the gains on equity that is realised every year'],
  ['Target cash', 0, "Left at 0, the four targets are today's weights at market value"],
  ['Target property', 0, null],
  ['Target equity', 0, null],
  ['Target bonds', 0, null],
  ['Units in type 1 equity', 0.63, 'The mix of the unit-linked accounts'],
  ['Units in type 2 equity', 0.14, null],
  ['Units in property', 0.09, null],
  ['Units in bonds', 0.1, 'They earn the cash return'],
  ['Units in cash', 0.04, null],
  ['Euro expenses', 0.005, 'Of the opening accounts'],
  ['Unit-linked expenses', 0.005, 'Of the opening accounts'],
  ['Investment costs', 0, "Of the general account's market value"],
  ['Commission', 0, 'Of the closing euro accounts'],
  ['Buffer commission', 0, 'Of the PPB and the gains on equity and property'],
  ['Tax rate', 0, "On each year's result"],
];

export const SETTINGS: Rows = [
  ['Scenarios', 1000, 'An even number: they come in antithetic pairs'],
  ['Seed', 1, 'The same seed gives the same figures'],
  ['Mean reversion', 0.0134, "Hull and White's a"],
  ['Rate volatility', 0.006, 'Absolute: points of rate a year'],
  ['Equity volatility', 0.2, null],
  ['Property volatility', 0.08, null],
  ['Equity-property correlation', 0.5, null],
  ['Rate-equity correlation', 0, null],
  ['Rate-property correlation', 0, null],
];

/** Maturities beside the discount factors of the ACPR's worked example on the admissible PPB. The last forward rate is kept. */
export const DISCOUNT_FACTORS: readonly (readonly [maturity: number, factor: number])[] = [
  ...[
    1.0035, 1.0065, 1.0081, 1.0086, 1.008, 1.0057, 1.001, 0.9958, 0.9895, 0.9819, 0.9746, 0.9667, 0.9571, 0.9468,
    0.9374, 0.9293, 0.922, 0.914, 0.9044, 0.8925, 0.8777, 0.8605, 0.8415, 0.8212, 0.7999, 0.7778, 0.7555, 0.7327, 0.71,
    0.6875,
  ].map((factor, index) => [index + 1, factor] as const),
  [40, 0.4832],
];

/** That of 31 December 2019. */
export const SYMMETRIC_ADJUSTMENT = -0.0008;
