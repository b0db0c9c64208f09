import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, one, pick, range, refusal, selected } from '../support/cells';

const byAge = (first, rates, heading = 'qx') => [
  ['Age', heading],
  ...rates.map((rate, index) => [first + index, rate]),
];
const qx = (table, ages, ...options) => call('ACT.LIFE.QX', table, [ages], ...options)[0];

const PLAIN = byAge(60, [0.1, 0.2, 0.4, 1]);
const OPEN = byAge(60, [0.1, 0.2, 0.4]);
const GRID = [
  ['Age / Birth year', 1960, 1961],
  [60, 0.1, 0.09],
  [61, 0.2, 0.18],
  [62, 1, 1],
];
const CALENDAR = [
  ['Age / Calendar year', 2020, 2021, 2022],
  [60, 0.1, 0.09, 0.08],
  [61, 0.2, 0.18, 0.16],
  [62, 1, 1, 1],
];
const SELECT = [
  ['Age', 1, 2, 'Ultimate'],
  [60, 0.01, 0.02, 0.05],
  [61, 0.03, 0.04, 0.06],
  [62, null, null, 0.07],
  [63, null, null, 1],
];
const MAKEHAM = call('ACT.LIFE.MAKEHAM', 0.00022, 2.7e-6, 1.124);

test('one life or one year is taken from any kind of table', () => {
  const rates = (...args) => columnOf(call('ACT.LIFE.TABLE', ...args), 'qx');
  expect(rates(GRID, 'born=1961')).toEqual([0.09, 0.18, 1]);
  expect(rates(GRID, 'year=2021')).toEqual([0.09, 0.2]);
  expect(rates(CALENDAR, 'born=1960')).toEqual([0.1, 0.18, 1]);
  expect(rates(CALENDAR, 'year=2022')).toEqual([0.08, 0.16, 1]);
  expect(rates(SELECT, 'selected=61')).toEqual([0.03, 0.04, 1]);
  expect(refusal('ACT.LIFE.TABLE', PLAIN, 'year=2020')).toMatch('does not change from year to year');
});

describe('scaling', () => {
  test('keeps the closing rate, and caps the others', () => {
    expect(qx(call('ACT.LIFE.SCALE', PLAIN, 0.5, 'add=0.01'), [60, 63])).toBeNear([0.06, 1]);
    expect(qx(call('ACT.LIFE.SCALE', PLAIN, 3), [61, 62])).toBeNear([0.6, 1]);
    expect(qx(call('ACT.LIFE.SCALE', PLAIN, 2, 'of=force'), [61])).toBeNear([1 - 0.8 ** 2]);
    expect(refusal('ACT.LIFE.SCALE', PLAIN, 85)).toMatch('85% is 0.85');
  });

  test.each(BLANKS)('by bands of age, in any kind of table, with blanks as %j', (blank) => {
    const factors = selected(
      [
        ['Age', 'Factor'],
        [0, 0.5],
        [61, 2],
      ],
      blank,
      2,
      2,
    );
    const scaled = (table) => selected(call('ACT.LIFE.SCALE', selected(table, blank, 2, 2), factors), blank, 2, 2);
    expect(qx(scaled(GRID), [60, 61, 62], 'born=1961')).toBeNear([0.045, 0.36, 1]);
    expect(qx(scaled(CALENDAR), [60, 61], 'born=1960')).toBeNear([0.05, 0.36]);
    expect(qx(scaled(SELECT), [60, 61, 62, 63], 'selected=60')).toBeNear([0.005, 0.04, 0.14, 1]);
  });
});

describe('shifts', () => {
  test('the French ones change at the ages of the order of 20 December 2005, and are not applied twice', () => {
    const men = call('ACT.LIFE.SHIFT', MAKEHAM, 'TH 00-02');
    expect(qx(men, [16, 38, 39, 62, 63, 65, 75, 133])).toEqual(qx(MAKEHAM, [3, 25, 32, 55, 57, 61, 72, 130]));
    expect(refusal('ACT.LIFE.QX', men, 15)).toMatch('no death rate at age 15');
    expect(refusal('ACT.LIFE.SHIFT', men, 'TH')).toMatch('already shifted');
    expect(notesOf(call('ACT.LIFE.SHIFT', men, -1))).toMatch('already shifted');
  });

  test('by birth year they give a generational table', () => {
    const shifts = [
      ['Birth year', 'Shift'],
      [1959, 1],
      [1960, 0],
      [1961, -2],
    ];
    const table = call('ACT.LIFE.SHIFT', PLAIN, shifts);
    expect(qx(table, [62, 62, 62], 'born', [[1959, 1960, 1961]])).toEqual([1, 0.4, 0.1]);
    expect(pick(call('ACT.LIFE.SHIFT', PLAIN, shifts, 'born=1961'), 65)).toBe(1);
    expect(refusal('ACT.LIFE.SHIFT', PLAIN, shifts, 'born=1962')).toMatch('there is no shift for 1962');
  });
});

describe('improvements', () => {
  const improve = (...args) => call('ACT.LIFE.IMPROVE', PLAIN, ...args);

  test('the heading tells a trend from a scale, and the two forms are not mixed', () => {
    const [scale, trend] = ['Improvement', 'Trend'].map((heading) => byAge(60, [0.02, 0.01], heading));
    expect(qx(improve(scale, 2000, 'year=2010'), [60, 62, 63])).toBeNear([0.1 * 0.98 ** 10, 0.4 * 0.99 ** 10, 1]);
    expect(qx(improve(trend, 2000, 'born=1950'), [60, 61])).toBeNear([0.1 * Math.exp(-0.2), 0.2 * Math.exp(-0.11)]);
    expect(qx(improve(trend, 2000, 'year=1995'), [60])).toBeNear([0.1 * Math.exp(0.1)]);
    expect(refusal('ACT.LIFE.IMPROVE', PLAIN, trend, 2000, 'form=geometric')).toMatch('a heading says otherwise');
    expect(refusal('ACT.LIFE.QX', scale, 60)).toMatch('holds improvement rates');
    expect(refusal('ACT.LIFE.IMPROVE', PLAIN, PLAIN, 2000)).toMatch('scale: its columns are Age and qx');
  });

  test('the whole grid agrees with each generation', () => {
    expect(qx(improve(0.015, 2000), [60, 61, 62, 63], 'born=1975')).toEqual(
      qx(improve(0.015, 2000, 'born=1975'), [60, 61, 62, 63]),
    );
    expect(refusal('ACT.LIFE.IMPROVE', GRID, 0.015, 2000)).toMatch('changes from year to year already');
  });

  test.each(BLANKS)(
    'a scale by age and year starts after the base year and holds its last column, with blanks as %j',
    (blank) => {
      const scale = selected(
        [
          ['Age', 2000, 2001, 2002],
          [60, 0.2, -0.01, 0.02],
          [61, 0.2, 0.03, 0],
        ],
        blank,
        2,
        2,
      );
      expect(qx(improve(scale, 2000, 'year=2004'), [60, 61, 62])).toBeNear([
        0.1 * 1.01 * 0.98 ** 3,
        0.2 * 0.97,
        0.4 * 0.97,
      ]);
    },
  );

  test("DAV 2004 R's closed form G(t) for the passage from the start trend to the target trend", () => {
    const [T1, T2] = [5, 10];
    const G = (n) =>
      n <= T1 ? 1 : n <= T2 ? 1 - ((n - T1) * (n - T1 - 1)) / (2 * (T2 - T1) * n) : (T1 + T2 + 1) / (2 * n);
    for (const n of [3, 6, 8, 10, 11, 40]) {
      const table = improve(0.03, 1999, 'form=exponential; target=0.02; hold=5; reach=10', 'year', 1999 + n);
      expect(pick(table, 60)).toBeNear(0.1 * Math.exp(-n * (0.03 * G(n) + 0.02 * (1 - G(n)))));
    }
  });
});

describe('blending', () => {
  test('mixed survivors give the mean of the two annuities', () => {
    const other = call('ACT.LIFE.SHIFT', MAKEHAM, 7);
    fc.assert(
      fc.property(fc.integer({ min: 20, max: 100 }), fc.integer({ min: 0, max: 10 }), (age, tenths) => {
        const value = (table) => one('ACT.LIFE.ANNUITY', table, age, 0.02);
        const weight = tenths / 10;
        expect(value(call('ACT.LIFE.BLEND', MAKEHAM, other, weight, 'age', age))).toBeNear(
          weight * value(MAKEHAM) + (1 - weight) * value(other),
        );
      }),
      { numRuns: 40 },
    );
  });

  test('rates are mixed until the later table closes, in tables of one kind', () => {
    expect(columnOf(call('ACT.LIFE.BLEND', PLAIN, byAge(61, [0.3, 1]), 0.5), 'qx')).toBeNear([0.25, 0.7, 1]);
    expect(qx(call('ACT.LIFE.BLEND', GRID, call('ACT.LIFE.SCALE', GRID, 2), 0.5), [61], 'born=1960')).toBeNear([0.3]);
    expect(refusal('ACT.LIFE.BLEND', PLAIN, GRID, 0.5)).toMatch('it is generational, and the first table is aggregate');
  });
});

describe('closing', () => {
  test('gives an open table an annuity for life, and cuts a long one short', () => {
    expect(refusal('ACT.LIFE.ANNUITY', OPEN, 60, 0)).toMatch('ACT.LIFE.CLOSE');
    expect(one('ACT.LIFE.ANNUITY', call('ACT.LIFE.CLOSE', OPEN, 64), 62, 0)).toBeNear(1 + 0.6 + 0.36);
    expect(columnOf(call('ACT.LIFE.CLOSE', PLAIN, 61), 'qx')).toEqual([0.1, 1]);
    expect(qx(call('ACT.LIFE.CLOSE', SELECT, 62), [61, 62], 'selected=61')).toEqual([0.03, 1]);
  });

  test.each([
    ['kannisto', (age) => -Math.expm1(-1 / (1 + Math.exp(11 - 0.11 * age)))],
    ['denuit', (age) => Math.exp(-0.0012 * (120 - age) ** 2)],
  ])('%s recovers rates that follow its law', (method, law) => {
    const table = byAge(70, [...range(21, 70).map(law), 0.01, 0.9]);
    const closed = call('ACT.LIFE.CLOSE', table, 120, 'from=90', 'method', method);
    expect(qx(closed, [91, 105, 119, 120])).toBeNear([...[91, 105, 119].map(law), 1]);
  });
});

test('each adjustment takes the result of any other', () => {
  const steps = fc.constantFrom(
    ['SCALE', 0.9],
    ['SHIFT', -2],
    ['CLOSE', 115, 'method=denuit'],
    ['IMPROVE', 0.01, 2020, 'born=1970'],
    ['BLEND', MAKEHAM, 0.4],
    ['TABLE'],
    ['COMMUTATION', 0.02],
  );
  fc.assert(
    fc.property(fc.array(steps, { minLength: 2, maxLength: 4 }), (chain) => {
      const table = chain.reduce((last, [name, ...rest]) => call(`ACT.LIFE.${name}`, last, ...rest), MAKEHAM);
      expect(one('ACT.LIFE.ASSURANCE', table, 50, 0)).toBeNear(1);
    }),
    { numRuns: 40 },
  );
});

describe('actual against expected', () => {
  const RECORDS = [
    ['Décès', 'Âge', 'Exposition', 'Année'],
    [60, 60, 500, 2020],
    [null, 60, 100, 2021],
    [40, 61, 200, 2021],
  ];

  test.each(BLANKS)('by band, on a generational table, with blanks as %j', (blank) => {
    const table = call('ACT.LIFE.EXPERIENCE', selected(RECORDS, blank, 2, 2), GRID, 'band=5');
    expect(['Exposure', 'Actual', 'Expected'].map((name) => pick(table, 60, name))).toBeNear([800, 100, 50 + 9 + 40]);
    // The exact Poisson limits for a count of 100 are 81.36 and 121.63.
    expect(['Lower', 'Upper'].map((name) => 99 * pick(table, 'Total', name))).toBeWithin([81.36, 121.63], 0.005);
  });

  test('central exposure expects the force of mortality', () => {
    expect(pick(call('ACT.LIFE.EXPERIENCE', RECORDS, PLAIN, 'exposure=central'), 61, 'Expected')).toBeNear(
      -200 * Math.log(0.8),
    );
    expect(refusal('ACT.LIFE.EXPERIENCE', [...RECORDS, [3, 62, null, 2021]], PLAIN)).toMatch(
      'Deaths in row 5 is 3, with no exposure',
    );
  });
});
