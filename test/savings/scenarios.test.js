import { Random } from '../../src/numerics/random';
import { BLANKS, call, columnOf, notesOf, one, pick, range, refusal, selected, sum, withCell } from '../support/cells';
import { partIn, savedForms } from '../support/imports';

const spot = (time) => -0.004 + 0.03 * (1 - Math.exp(-time / 15));
const CURVE = range(120, 1).map((time) => [time, spot(time)]);
const discount = (time) => one('ACT.CURVE.DF', CURVE, time);
const BASE = {
  Scenarios: 1000,
  Seed: 1,
  'Mean reversion': 0.0134,
  'Rate volatility': 0.006,
  'Equity volatility': 0.2,
  'Property volatility': 0.08,
  'Equity-property correlation': 0.5,
};
const REAL = {
  'Short real rate': -0.01,
  'Long real rate': 0,
  'Mean real rate': 0.01,
  'Short real reversion': 0.25,
  'Long real reversion': 0.05,
  'Short real volatility': 0.005,
  'Long real volatility': 0.004,
};
const settings = (changes) => Object.entries({ ...BASE, ...changes });
const list = (changes, years, ...options) => call('ACT.ESG.SCENARIOS', CURVE, settings(changes), years, ...options);
const martingale = (scenarios, years, ...options) => call('ACT.ESG.MARTINGALE', CURVE, scenarios, years, ...options);

function expectClose(table, expected, digits = 11) {
  expect(table.map(({ length }) => length)).toEqual(expected.map(({ length }) => length));
  const gaps = table.flatMap((row, i) => row.map((cell, j) => (cell === expected[i][j] ? 0 : cell - expected[i][j])));
  expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(10 ** -digits);
}

describe('settings', () => {
  test.each([
    [{ 'Rate volatility': 0.2378 }, /Rate volatility holds 0.2378. Enter an absolute .* not a relative/],
    [
      { 'Rate-equity correlation': 0.9, 'Rate-property correlation': -0.9 },
      /correlation matrix is impossible.*Rate-equity correlation 0.9, Rate-property correlation -0.9 and Equity-property/,
    ],
    [{ 'Equity-property correlation': 50 }, /a correlation from -1 to 1/],
    [{ 'Equity volatility': 20 }, /Equity volatility holds 20/],
    [{ Scenarios: 999 }, /an even number from 4/],
    [{ Seed: null }, /#N\/A scenarios: Seed holds nothing/],
    [{ 'Short real rate': 0.01 }, /Long real rate is required/],
    [{ 'Rate volatilty': 0.01 }, /Did you mean "Rate volatility"/],
  ])('refuses %j', (changes, message) => {
    expect(refusal('ACT.ESG.MARTINGALE', CURVE, settings(changes), 5)).toMatch(message);
  });

  test.each(BLANKS)('may be in French, with unused lines left as %p', (blank) => {
    const french = [
      ['Nombre de scénarios', 4],
      ['Graine', 1],
      ['Retour à la moyenne', '1,34 %'],
      ['Volatilité des taux', '60bp'],
      ['Volatilité actions', 0.2],
      ['Volatilité immobilier', 0.08],
      ['Corrélation actions-immobilier', 0.5],
      ['Corrélation taux-actions', blank],
      ['Taux réel court', blank],
    ];
    expect(call('ACT.ESG.SCENARIOS', CURVE, selected(french, blank, 2, 2), 3)).toEqual(list({ Scenarios: 4 }, 3));
  });

  test('a listing too large for a sheet is refused at once', () => {
    expect(refusal('ACT.ESG.SCENARIOS', CURVE, settings({ Scenarios: 1e6 }), 60)).toMatch('too many for a sheet');
    expect(list({ Scenarios: 1e6 }, 2, 'scenario=4')[3]).toEqual([2, 4, ...list({ Scenarios: 4 }, 2).at(-1).slice(2)]);
  });
});

describe('the martingale test', () => {
  test('its means and bands are those of the listed scenarios, taken by pairs, across pieces', () => {
    const rows = list({ Scenarios: 2400 }, 2, 'terms=1').filter(([, year]) => year === 2);
    const pairs = range(1200).map((pair) => sum(rows.slice(2 * pair, 2 * pair + 2).map((row) => row[2] * row[3])) / 2);
    const mean = sum(pairs) / 1200;
    const table = martingale(settings({ Scenarios: 2400 }), 2);
    expect(pick(table, 2, 'Equity')).toBeCloseTo(mean, 13);
    expect(pick(table, 2, 'Equity band')).toBeCloseTo(
      1.96 * Math.sqrt(sum(pairs.map((v) => (v - mean) ** 2)) / 1199 / 1200),
      13,
    );
  });

  test('the generator passes, and later years are not judged', () => {
    const table = martingale(settings({ 'Rate-equity correlation': -0.3 }), 65);
    expect([30, 31, 66].map((row) => table[row].at(-1))).toEqual(['pass', '', 'pass']);
  });

  test('a set that has lost its dividends fails, unless the tolerance covers them', () => {
    const [header, ...rows] = list({}, 5);
    const priceIndex = [header, ...rows.map((row) => row.with(3, row[3] * 0.98 ** row[1]))];
    expect(pick(martingale(priceIndex, 5), 'Total', 'Test')).toBe('fail');
    expect(pick(martingale(priceIndex, 5, 'tolerance=10%'), 'Total', 'Test')).toBe('pass');
  });

  test('the deterministic path is exact', () => {
    expect(pick(martingale(list({}, 20, 'scenario=deterministic'), 20), 'Total', 'Std errors')).toBe(0);
  });
});

/** Half the straddle, by summing its payoff over the normal law of the short rate under the expiry's forward measure. */
function integrated(expiry, tenor, a, sigma) {
  const forwards = range(tenor, 1).map((year) => discount(expiry + year) / discount(expiry));
  const strike = (1 - forwards.at(-1)) / sum(forwards);
  const deviation = sigma * Math.sqrt((1 - Math.exp(-2 * a * expiry)) / (2 * a));
  const exposures = range(tenor, 1).map((year) => (deviation * (1 - Math.exp(-a * year))) / a);
  const { abs, exp } = Math;
  let total = 0;
  for (let z = -9; z < 9; z += 0.001) {
    let bond = 0;
    for (let k = 0; k < tenor; k++)
      bond += (strike + (k === tenor - 1)) * forwards[k] * exp(-exposures[k] * (z + exposures[k] / 2));
    total += abs(bond - 1) * exp((-z * z) / 2);
  }
  return (discount(expiry) * total * 0.001) / Math.sqrt(2 * Math.PI) / 2;
}

describe('calibration to swaptions', () => {
  // The first has a negative strike.
  const TERMS = [
    [0.5, 1],
    [1, 5],
    [5, 10],
    [10, 2],
    [20, 20],
  ];
  const prices = (a, sigma) => [
    ['Expiry', 'Tenor', 'Price'],
    ...TERMS.map((terms) => [...terms, integrated(...terms, a, sigma)]),
  ];
  const calibrate = (...args) => call('ACT.ESG.CALIBRATE', CURVE, ...args);
  const PRICES = prices(0.0134, 0.006);

  test.each([
    [0.0134, 0.006, 'prices'],
    [0.3, 0.015, 'volatilities'],
  ])('it finds a = %d and sigma = %d from their %s', (a, sigma, fit) => {
    const table = calibrate(prices(a, sigma), 'fit', fit);
    expect(pick(table, 'Mean reversion')).toBeCloseTo(a, 6);
    expect(pick(table, 'Rate volatility')).toBeCloseTo(sigma, 7);
  });

  test.each(BLANKS)("a grid of Bachelier's volatilities gives the same (%p)", (blank) => {
    const annuity = (expiry, tenor) => sum(range(tenor, 1).map((year) => discount(expiry + year)));
    const grid = [
      [blank, ...TERMS.map(([, tenor]) => `${tenor}Y`)],
      ...PRICES.slice(1).map(([expiry, tenor, price], row) => [
        expiry < 1 ? '6M' : expiry,
        ...TERMS.map((_, at) =>
          at === row ? price / annuity(expiry, tenor) / Math.sqrt(expiry / 2 / Math.PI) : blank,
        ),
      ]),
    ];
    expectClose(calibrate(selected(grid, blank, 2, 2), 'show=fit'), calibrate(PRICES, 'show=fit'), 9);
  });

  test("Black's volatility is that of the shifted rate, and a straddle is two options", () => {
    const market = (name, value, ...options) =>
      pick(
        call(
          'ACT.ESG.CALIBRATE',
          0,
          [
            ['Expiry', 'Tenor', name],
            [1, 5, value],
          ],
          'reversion=0.1; show=fit',
          ...options,
        ),
        '1 x 5',
        'Market',
      );
    expect(market('Black volatility', 0.2, 'shift=3%')).toBeCloseTo(5 * 0.03 * 0.0796556746, 10);
    expect(market('Straddle', 0.02)).toBe(0.01);
  });

  test('no neighbour fits noisy quotes better, and a bound is reported', () => {
    const noisy = PRICES.map((row, at) => (at === 0 ? row : row.with(2, row[2] * [0, 1.1, 0.95, 1.04, 1, 0.9][at])));
    const best = calibrate(noisy);
    const squares = (da, ds) =>
      sum(
        noisy
          .slice(1)
          .map(
            ([e, t, price]) =>
              (price - integrated(e, t, pick(best, 'Mean reversion') + da, pick(best, 'Rate volatility') + ds)) ** 2,
          ),
      );
    expect(Math.sqrt(squares(0, 0) / 5)).toBeCloseTo(pick(best, 'Root mean square error'), 7);
    for (const move of [
      [1e-3, 0],
      [-1e-3, 0],
      [0, 2e-5],
      [0, -2e-5],
    ])
      expect(squares(...move)).toBeGreaterThan(squares(0, 0));
    expect(notesOf(calibrate(prices(-0.02, 0.005)))).toMatch('at its bound of 0');
  });

  test.each([
    [
      [
        ['Expiry', 'Tenor', 'Volatility'],
        [1, 5, 0.2378],
        [2, 5, 0.2],
      ],
      /not a relative \(Black\) one, which needs quote=black/,
    ],
    [
      [
        ['Expiry', 'Tenor', 'Black volatility'],
        [0.5, 1, 0.3],
        [2, 5, 0.2],
      ],
      /Give the shift/,
    ],
    [
      [
        ['Expiry', 'Tenor', 'Price'],
        [1, 5, 0.01],
      ],
      /one quote cannot settle two/,
    ],
    [
      [
        ['Expiry', 'Tenor', 'Price'],
        [1, 5, 0.01],
        ['12M', 5, 0.01],
      ],
      /comes twice/,
    ],
    [
      [
        ['Expiry', 'Tenor', 'Strike', 'Price'],
        [1, 5, 0.03, 0.01],
      ],
      /column of strikes/,
    ],
    [
      [
        ['Expiry', 'Tenor', 'Price'],
        [1, 1, 0.5],
        [2, 1, 0.6],
      ],
      /above 5 points a year/,
    ],
  ])('refuses %j', (quotes, message) => expect(refusal('ACT.ESG.CALIBRATE', CURVE, quotes)).toMatch(message));

  test('the scenarios reprice what they were calibrated to, equity included', () => {
    const [rates, quote] = [
      calibrate(PRICES),
      [
        ['Expiry', 10],
        ['Implied volatility', 0.18],
      ],
    ];
    const equity = call(
      'ACT.ESG.EQUITYVOL',
      CURVE,
      quote,
      'reversion',
      pick(rates, 'Mean reversion'),
      'volatility',
      pick(rates, 'Rate volatility'),
      'correlation=0.6',
    );
    const stacked = [
      ['Scenarios', 20000],
      ['Seed', 3],
      ...rates,
      ...equity,
      ['Property volatility', 0.08],
      ['Rate-equity correlation', 0.6],
    ];
    const table = call('ACT.ESG.REPRICE', CURVE, stacked, 'swaptions', PRICES, 'equity', [[10, 0.18]], 'property', [
      [5, 0.08],
    ]);
    expect(pick(table, 'Total', 'Test')).toBe('pass');
    expect(pick(table, 'Equity 10', 'Formula volatility')).toBeCloseTo(0.18, 12);
    expect(pick(table, 'Swaption 20 x 20', 'Formula')).toBeCloseTo(PRICES[5][2], 7);
    expect(pick(table, 'Equity 10', 'Band') / pick(table, 'Equity 10', 'Market')).toBeLessThan(0.02);
    expect(notesOf(table)).toMatch('1 of the options expire between');
  });

  test('an imported set is judged against the market', () => {
    const test = (set) =>
      pick(call('ACT.ESG.REPRICE', CURVE, set, 'swaptions', [PRICES[0], ...PRICES.slice(2, 4)]), 'Total', 'Test');
    expect([test(list({}, 5)), test(list({ 'Rate volatility': 0.009 }, 5))]).toEqual(['pass', 'fail']);
  });
});

describe('other calibrations', () => {
  test.each([
    ['Call', 4.7594],
    ['Put', 0.8086],
  ])("Hull's example of Black and Scholes: a %s of %d implies 20%%", (kind, price) => {
    const quote = Object.entries({ Expiry: 0.5, [kind]: price, Index: 42, Strike: 40 });
    expect(pick(call('ACT.ESG.EQUITYVOL', Math.expm1(0.1), quote), 'Equity volatility')).toBeCloseTo(0.2, 4);
    expect(refusal('ACT.ESG.EQUITYVOL', 0.1, withCell(quote, 1, 1, 50))).toMatch('no volatility gives a price of 50');
  });

  test('dividends lower the forward price', () => {
    const quote = Object.entries({ Expiry: 1, Call: 7.965567455 / 1.03, Index: 100, 'Dividend yield': 0.03 });
    expect(pick(call('ACT.ESG.EQUITYVOL', 0.03, quote), 'Implied volatility')).toBeCloseTo(0.2, 9);
  });

  test('unsmoothing finds the volatility under an appraised index, whose dates give the step and the order', () => {
    const random = new Random(1);
    let [level, smoothed] = [100, 0];
    const index = range(1900).map((at) => {
      smoothed = 0.6 * smoothed + 0.4 * 0.04 * random.normal();
      return [`${1801 + (at >> 2)}Q${(at % 4) + 1}`, (level *= Math.exp(smoothed))];
    });
    const table = call('ACT.ESG.VOLATILITY', index.toReversed());
    expect(pick(table, 'Volatility')).toBeCloseTo(0.04, 2);
    expect(pick(table, 'Unsmoothed volatility')).toBeCloseTo(0.08, 2);
    expect(refusal('ACT.ESG.VOLATILITY', index.toSpliced(5, 1))).toMatch('1802Q3 follows 1802Q1');
  });

  test('the regressions find the parameters of simulated real rates', () => {
    const random = new Random(2);
    let [short, long] = [0.01, 0.01];
    const history = range(24000).map(() => {
      for (let step = 0; step < 10; step++) {
        short += (1.2 * (long - short)) / 120 + (0.005 * random.normal()) / Math.sqrt(120);
        long += (0.3 * (0.015 - long)) / 120 + (0.004 * random.normal()) / Math.sqrt(120);
      }
      return [short, long].map(Math.expm1);
    });
    const table = call('ACT.ESG.REALRATES', [['Short', 'Long'], ...history], 'period=month');
    const expected = [
      [0.015, 0.1],
      [1.2, 0.1],
      [0.3, 0.2],
      [0.005, 0.02],
      [0.004, 0.02],
    ];
    expected.forEach(([value, within], at) => expect(Math.abs(table[at + 3][1] / value - 1)).toBeLessThan(within));
    expect(call('ACT.ESG.SCENARIOS', CURVE, [...settings({ Scenarios: 4 }), ...table], 1)[0]).toContain('Inflation');
    const rising = [['Short', 'Long'], ...range(8).map((at) => [0.01 * (at % 2), 0.001 * 1.5 ** at])];
    expect(refusal('ACT.ESG.REALRATES', rising)).toMatch('the long rate does not return to a mean');
  });
});

describe('a set from another generator', () => {
  const SET = list({ ...REAL, Scenarios: 4 }, 3);
  const [HEADER, ...ROWS] = SET;
  const relisted = (set, ...options) => call('ACT.ESG.SCENARIOS', CURVE, set, 3, ...options);
  const scenario = (number) => ROWS.filter(([own]) => own === number);
  const across = [
    ['Trial', 'Variable', 'Term', 2020, 2021, 2022, 2023],
    ...range(4, 1).flatMap((number) => [
      ...['DEFLATOR', 'EquityIndex', 'Real estate', 'Inflation'].map((name, at) => [
        number,
        name,
        null,
        ...scenario(number).map((row) => row[at + 2]),
      ]),
      ...range(10, 1).map((term) => [
        number,
        'ZCB',
        term,
        ...scenario(number).map((row) => (1 + row[5 + term]) ** -term),
      ]),
    ]),
  ];

  test.each(BLANKS)('is read back as it was listed, in any order of rows (%p)', (blank) => {
    expectClose(relisted(selected([HEADER, ...ROWS.toReversed()], blank, 3, 3)), SET);
  });

  test('may have its years across, and prices for rates', () =>
    expectClose(relisted(withCell(across, 1, 1, 'Deflator.')), SET));

  test('may be in French, with returns, a price index and continuous rates', () => {
    const header = [
      'Simulation',
      'Année',
      'Déflateur',
      'Rendement actions',
      'Indice immobilier',
      'IPC',
      ...range(10, 1).map((term) => `Taux continu ${term} ans`),
      'Taux réel 10 ans',
    ];
    let prices;
    const rows = ROWS.map(([number, year, deflator, equity, property, inflation, ...rates], at) => {
      prices = year === 0 ? 100 : prices * (1 + inflation);
      return [
        number,
        year,
        deflator,
        year ? equity / ROWS[at - 1][3] - 1 : 0,
        100 * property,
        prices,
        ...rates.map(Math.log1p),
        0.01,
      ];
    });
    const table = relisted([header, ...rows]);
    expectClose(table.slice(0, -1), SET);
    expect(notesOf(table)).toMatch('no use is made of Taux réel 10 ans');
  });

  test('between two terms, the forward rate is constant', () => {
    const sparse = SET.map((row) => [...row.slice(0, 7), row[10], row[15]]);
    const [row, given] = [relisted(sparse).at(-1), SET.at(-1)];
    expect((1 + row[8]) ** 3).toBeCloseTo(Math.sqrt((1 + given[6]) * (1 + given[10]) ** 5), 13);
  });

  test('its deterministic path follows the forward rates', () => {
    const table = relisted(SET, 'scenario=deterministic');
    expectClose(
      table.map((row) => row.toSpliced(5, 1)),
      list({}, 3, 'scenario=deterministic'),
    );
    expect(columnOf(table, 'Inflation').at(-1)).toBeCloseTo(
      sum(ROWS.filter(([, year]) => year === 3).map((row) => row[5])) / 4,
      14,
    );
  });

  test.each([
    ['a missing year', SET.toSpliced(7, 1), '#N/A scenarios: scenario 2 has no row for year 2'],
    ['a repeated year', withCell(SET, 7, 1, 1), 'scenario 2 has year 1 twice'],
    ['no scenario numbers', withCell(SET, 0, 0, 'Run'), 'no header with Scenario'],
    ['no year 0', SET.filter(([, year]) => year !== 0), 'Add year 0'],
    ['monthly steps', withCell(SET, 2, 1, 1 / 12), 'leave out the steps between years'],
    ['a blank deflator', withCell(SET, 3, 2, null), 'Deflator of scenario 1 in year 2 holds nothing'],
    ['rates in percent', withCell(SET, 3, 15, 2.1), 'Rate 10 of scenario 1 in year 2 holds 2.1'],
    ['indices named as returns', withCell(SET, 0, 3, 'Equity return'), 'Equity return averages'],
    [
      'no property',
      withCell(SET, 0, 4, 'Offices'),
      'it has no Property. Add it under that name. Halley does not know "Offices"',
    ],
    ['two starts', withCell(SET, 5, 6, 0.02), 'Rate 1 of scenario 2 is 0.02 in year 0'],
    ['short rates only', SET.map((row) => row.slice(0, 11)), 'their longest term is 5'],
    ['too few years', SET.filter(([, year]) => year !== 3), 'they end at year 2'],
    ['a missing variable', across.toSpliced(16, 1), 'scenario 2 has no row for EquityIndex'],
  ])('is refused with %s', (_, set, message) => expect(refusal('ACT.ESG.SCENARIOS', CURVE, set, 3)).toMatch(message));

  test('is refused with another curve than its own', () => {
    const withVa = CURVE.map(([time, rate]) => [time, rate + 0.0007]);
    expect(refusal('ACT.ESG.MARTINGALE', withVa, SET, 3)).toMatch('Give the curve that they were fitted to');
  });

  describe.each([
    ['down', SET],
    ['across', across.map((row) => row.map((cell) => cell ?? ''))],
  ])('with its years %s, the importer reads it', (layout, rows) => {
    const written = layout === 'across' ? rows.with(0, rows[0].map(String)) : rows;
    test.each(savedForms(written, 14))('%s', (_, file) => {
      const part = partIn(file);
      expect([part.kind, ...part.facts.slice(0, 2)]).toEqual(['scenario set', ['Scenarios', 4], ['Years', 3]]);
      expectClose(relisted(part.cells), SET);
    });
  });

  test('the importer refuses a set that no function would take', () => {
    expect(() => partIn(SET.toSpliced(7, 1).join('\n'))).toThrow('scenario 2 has no row for year 2');
  });
});
