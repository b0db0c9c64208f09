import fc from 'fast-check';
import { sum } from '../support/cells';
import { REAL_RATES } from './company';

const between = (least, most) =>
  fc.integer({ min: 0, max: 1000 }).map((step) => least + ((most - least) * step) / 1000);
const orNone = (most) => fc.oneof(fc.constant(0), between(0, most));
const oneOf = fc.constantFrom;
const records = (columns, minLength, maxLength) =>
  fc
    .array(fc.tuple(...Object.values(columns)), { minLength, maxLength })
    .map((rows) => [Object.keys(columns), ...rows]);
const weights = (labels) =>
  fc
    .tuple(between(0.01, 1), ...labels.slice(1).map(() => orNone(1)))
    .map((sizes) => Object.fromEntries(labels.map((label, at) => [label, sizes[at] / sum(sizes)])));

const points = records(
  {
    'Euro reserve': fc.oneof(between(1e3, 5e7), between(1e3, 5e7), fc.constant(0)),
    'Unit-linked reserve': orNone(2e7),
    Range: oneOf('Retail', 'Wealth'),
    Policies: between(10, 1000),
    Age: fc.integer({ min: 30, max: 118 }),
    Guarantee: orNone(0.045),
    Basis: oneOf('net', 'gross'),
    Indexation: orNone(0.75),
    Loading: orNone(0.012),
    'Unit-linked loading': orNone(0.012),
    'Credited rate': between(0, 0.04),
    Offset: between(-0.01, 0.01),
    'Smoothing up': orNone(0.01),
    'Smoothing down': orNone(0.01),
  },
  1,
  6,
).filter(([, ...rows]) => rows.some(([euro, linked]) => euro + linked > 0));

const balance = fc.record({
  Capital: orNone(1e7),
  'Capitalisation reserve': orNone(2e6),
  PRE: orNone(5e5),
  'PPB age 0': orNone(2e6),
  'PPB age 4': orNone(2e6),
  'PPB age 7': orNone(2e6),
});

/** Each has a size, its market value over its book value and, if it is a bond, its terms. */
const holdings = fc.array(
  fc.tuple(
    oneOf('bond', 'bond', 'EEA government', 'type 1 equity', 'type 2 equity', 'property'),
    between(0.05, 1),
    between(0.75, 1.3),
    fc.tuple(between(0.9, 1.1), between(0, 0.05), fc.integer({ min: 1, max: 30 }), oneOf('AA', 'BBB', 'B', 'unrated')),
  ),
  { maxLength: 6 },
);

function assetsOf(lines, book) {
  const unit = book / (0.1 + sum(lines.map(([, size]) => size)));
  return [
    ['Kind', 'Book value', 'Market value', 'Nominal', 'Coupon', 'Maturity', 'Step'],
    ['cash', 0.1 * unit, 0.1 * unit, null, null, null, null],
    ...lines.map(([kind, size, price, [par, ...terms]]) => {
      const held = size * unit;
      return /bond|government/.test(kind)
        ? [kind, held, held * par * price ** 0.5, held * par, ...terms]
        : [kind, held, held * price, null, null, null, null];
    }),
  ].map((row) => (book === 0 && row[0] !== 'Kind' ? ['cash', 0, 0, null, null, null, null] : row));
}

const assumptions = fc
  .tuple(
    fc.record({
      Horizon: fc.integer({ min: 1, max: 40 }),
      'Profit share': oneOf(0, 0.85, 0.9, 1),
      'Leavers share': oneOf(0, 0.5, 1),
      'PPB mode': oneOf('rolling', 'net'),
      'Structural lapse': fc.oneof(between(0, 0.2), between(0, 0.2), oneOf(0, 0.9, 1)),
      'Partial share': orNone(1),
      'Dynamic lapse': oneOf('lower', 'middle', 'upper', 'none'),
      'Switch to units': orNone(0.1),
      'Switch to euro': orNone(0.1),
      Dividends: orNone(0.04),
      Rents: orNone(0.05),
      Realisation: orNone(1),
      'Purchase term': oneOf(1, 5, 10, 20),
      'Euro expenses': orNone(0.01),
      'Unit-linked expenses': orNone(0.01),
      'Investment costs': orNone(0.003),
      'Market inflation share': orNone(1),
      Commission: orNone(0.005),
      'Buffer commission': orNone(0.05),
      'Unit-linked commission': orNone(0.005),
      'Tax rate': orNone(0.35),
      'Social levies': orNone(0.172),
    }),
    weights(['Units in cash', 'Units in type 1 equity', 'Units in type 2 equity', 'Units in property']),
    fc.oneof(fc.constant({}), weights(['Target bonds', 'Target cash', 'Target equity', 'Target property'])),
  )
  .map((parts) => Object.entries(Object.assign({}, ...parts)));

const lines = fc.array(
  fc.tuple(
    oneOf('policies', 'benefits', 'reserves', 'fixed', 'assets'),
    between(0, 1),
    orNone(1),
    oneOf('yes', 'no'),
    fc.boolean(),
  ),
  { minLength: 1, maxLength: 3 },
);

const SIZES = { policies: 60, benefits: 0.01, reserves: 0.003, fixed: 2e4, assets: 0.001 };

function expensesOf(drawn, range) {
  return [
    ['Driver', 'Unit cost', 'Fixed share', 'Unindexed', 'Range', 'Volume', 'Action'],
    ...drawn.map(([driver, size, fixed, unindexed, isRanged], row) => [
      ...[driver, size * SIZES[driver], fixed, unindexed],
      ...[isRanged && driver !== 'assets' ? range : null, driver === 'benefits' ? 1e6 : null, row === 0],
    ]),
  ];
}

/** The arguments and the options of a company that uses every feature of the model in turn. */
export const randomCompany = fc
  .record({
    points,
    balance,
    holdings,
    assumptions,
    lines,
    inflation: between(-0.01, 0.04),
    action: oneOf('standard', 'none'),
    premiums: fc.oneof(
      fc.constant(''),
      fc
        .tuple(between(0.01, 0.1), between(0, 1))
        .map(([rate, share]) => `premiums=${rate}; linkedshare=${share}; premiumyears=7`),
    ),
    rates: fc.tuple(between(-0.007, 0.05), between(0.001, 0.05)),
    seed: fc.nat(1e6),
  })
  .map((drawn) => {
    const [, ...cohorts] = drawn.points;
    const book = sum(cohorts.map(([euro]) => euro)) + sum(Object.values(drawn.balance));
    const [, , range] = cohorts.find(([euro, linked]) => euro + linked > 0);
    return {
      changes: {
        points: drawn.points,
        assets: assetsOf(drawn.holdings, book),
        balance: Object.entries(drawn.balance),
        assumptions: drawn.assumptions,
        curve: [
          ['Maturity', 'Spot'],
          [1, drawn.rates[0]],
          [20, drawn.rates[1]],
        ],
        scenarios: {
          Scenarios: 300,
          Seed: drawn.seed,
          'Equity volatility': 0.15,
          'Rate-equity correlation': 0.2,
          ...REAL_RATES,
        },
      },
      options: [
        'expenses',
        expensesOf(drawn.lines, range),
        'inflation',
        drawn.inflation,
        'action',
        drawn.action,
        drawn.premiums,
      ],
    };
  });
