import fc from 'fast-check';
import { BLANKS, call, column, one, pick, range, refusal, selected, sum } from '../support/cells';
import { EURO_2020 } from '../support/figures';

const SULT = call('ACT.LIFE.MAKEHAM', 0.00022, 2.7e-6, 1.124);
const life =
  (name) =>
  (ages, ...rest) =>
    one(`ACT.LIFE.${name}`, SULT, ages, ...rest);
const [annuity, assurance, endowment, survival, expectancy, qx] = [
  'ANNUITY',
  'ASSURANCE',
  'ENDOWMENT',
  'SURVIVAL',
  'EXPECTANCY',
  'QX',
].map(life);

/** Makeham's survival function itself, which owes nothing to the table. */
const exact = (age, years) =>
  Math.exp(-0.00022 * years - (2.7e-6 * 1.124 ** age * (1.124 ** years - 1)) / Math.log(1.124));

describe('identities', () => {
  const ages = fc.integer({ min: 20, max: 100 });
  const anyAges = fc.integer({ min: 80, max: 400 }).map((quarters) => quarters / 4);
  const rates = fc.integer({ min: 1, max: 80 }).map((points) => points / 1000);
  const frequencies = fc.constantFrom(1, 2, 4, 12);
  const fractions = fc.constantFrom('fraction=udd', 'fraction=force', 'fraction=balducci');

  test('under even deaths, an annuity paid m times a year is alpha(m) times the yearly one, less beta(m)', () => {
    fc.assert(
      fc.property(ages, rates, frequencies, (age, i, m) => {
        const [im, dm] = [m * ((1 + i) ** (1 / m) - 1), m * (1 - (1 + i) ** (-1 / m))];
        const [alpha, beta] = [(i * i) / (1 + i) / (im * dm), (i - im) / (im * dm)];
        expect(annuity(age, i, 'frequency', m)).toBeNear(alpha * annuity(age, i) - beta, 1e-8);
        expect(assurance(age, i, 'frequency', m)).toBeNear((i / im) * assurance(age, i));
      }),
    );
  });

  test('A = 1 - d a, at any age and frequency, on one life or two', () => {
    fc.assert(
      fc.property(
        anyAges,
        rates,
        frequencies,
        fractions,
        fc.constantFrom('', 'ages2=55.5; status=joint', 'ages2=70; status=last'),
        (age, i, m, fraction, second) => {
          const options = ['frequency', m, fraction, second];
          const d = m * (1 - (1 + i) ** (-1 / m));
          expect(assurance(age, i, ...options)).toBeNear(1 - d * annuity(age, i, ...options));
          expect(endowment(age, i, 15, ...options)).toBeNear(1 - d * annuity(age, i, 'term=15', ...options));
        },
      ),
    );
  });

  test('a life annuity is a temporary one and a deferred one, on a curve too', () => {
    fc.assert(
      fc.property(anyAges, fc.integer({ min: 1, max: 60 }), fractions, (age, quarters, fraction) => {
        const value = (...options) =>
          annuity(age, EURO_2020, 'extrapolate=forward; frequency=4; timing=end', fraction, ...options);
        expect(value()).toBeNear(value('term', quarters / 4) + value('deferral', quarters / 4));
      }),
    );
  });

  test('each kind of annuity is the plain sum of its payments', () => {
    const total = (payment) => sum(range(69).map((year) => payment(year) / 1.03 ** year));
    const [x, y] = [(year) => exact(62, year), (year) => exact(65, year)];
    const value = (options) => annuity(62, 0.03, options);
    expect(value('increase=1')).toBeNear(total((year) => (year + 1) * x(year)));
    expect(value('growth=2%; deferral=3')).toBeNear(total((year) => (year < 3 ? 0 : 1.02 ** (year - 3) * x(year))));
    expect(value('guarantee=10; deferral=3')).toBeNear(total((year) => (year < 3 ? 0 : x(year < 13 ? 3 : year))));
    expect(value('ages2=65; status=last')).toBeNear(total((year) => 1 - (1 - x(year)) * (1 - y(year))));
    expect(value('ages2=65; status=reversionary')).toBeNear(total((year) => (1 - x(year)) * y(year)));
    expect(value('ages2=65; reversion=60%')).toBeNear(total((year) => x(year) + 0.6 * (1 - x(year)) * y(year)));
    expect(assurance(62, 0.03, 'term=10; increase=-0.1; timing=mid')).toBeNear(
      total((year) => (year < 10 ? ((1 - year / 10) * (x(year) - x(year + 1))) / 1.03 ** 0.5 : 0)),
    );
  });

  test('at a fractional age, a yearly annuity is the plain sum of its survival probabilities', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 200, max: 1305 }),
        fractions,
        fc.constantFrom(0, 3),
        (tenths, fraction, deferral) => {
          fc.pre(tenths <= 1300 || fraction === 'fraction=udd');
          const [alive] = call('ACT.LIFE.SURVIVAL', SULT, tenths / 10, [range(25, deferral)], fraction);
          expect(annuity(tenths / 10, 0.03, 'term=25', 'deferral', deferral, fraction)).toBeNear(
            sum(alive.map((share, year) => share / 1.03 ** (year + deferral))),
          );
        },
      ),
    );
  });

  test('the three rules for fractional ages', () => {
    const q = 1 - exact(90, 1);
    expect(['udd', 'force', 'balducci'].map((rule) => qx(90.25, 'term=0.5', 'fraction', rule))).toBeNear([
      (0.5 * q) / (1 - 0.25 * q),
      1 - Math.sqrt(1 - q),
      (0.5 * q) / (1 - 0.25 * q),
    ]);
    expect(qx(90.25, 'term=0.75; fraction=balducci')).toBeNear(0.75 * q);
  });

  test('the complete expectancy is the integral of survival, and under even deaths half a year more than the curtate', () => {
    expect(expectancy(65, 'complete=true')).toBeNear(expectancy(65) + 0.5);
    expect(expectancy(65)).toBeNear(sum(range(65, 1).map((years) => exact(65, years))));
    for (const rule of ['udd', 'force', 'balducci']) {
      const [alive] = call(
        'ACT.LIFE.SURVIVAL',
        SULT,
        95.3,
        [range(4500).map((step) => (step + 0.5) / 1000)],
        'fraction',
        rule,
      );
      expect(expectancy(95.3, 'complete=true; term=4.5', 'fraction', rule)).toBeNear(sum(alive) / 1000, 1e-7);
    }
  });

  test('commutation columns give the same values, and are a table in their turn', () => {
    const flat = call('ACT.LIFE.COMMUTATION', SULT, 0.05);
    const at = (name) => pick(flat, 40, name) / pick(flat, 40, 'Dx');
    expect(['Nx', 'Mx', 'Sx', 'Rx'].map(at)).toBeNear([
      annuity(40, 0.05),
      assurance(40, 0.05),
      annuity(40, 0.05, 'increase=1'),
      assurance(40, 0.05, 'increase=1'),
    ]);
    expect(pick(flat, 40, 'Dx')).toBeNear((1e5 * exact(0, 40)) / 1.05 ** 40);
    expect(one('ACT.LIFE.ANNUITY', flat, 40, 0.05)).toBeNear(annuity(40, 0.05));
    const onCurve = call('ACT.LIFE.COMMUTATION', SULT, EURO_2020, 'age=90');
    expect(pick(onCurve, 90, 'Nx') / 1e5).toBeNear(annuity(90, EURO_2020));
    expect(refusal('ACT.LIFE.COMMUTATION', SULT, EURO_2020)).toMatch('age: on a curve');
  });

  test('many lives in one call get what each gets alone', () => {
    const contracts = fc.array(
      fc.tuple(fc.constantFrom(40, 41, 41.5), fc.constantFrom(1, 2, 30), fc.constantFrom(0, 1, 2.5)),
      { minLength: 2, maxLength: 12 },
    );
    fc.assert(
      fc.property(contracts, (rows) => {
        const [age, term, deferral] = range(3).map((index) => column(rows.map((row) => row[index])));
        expect(call('ACT.LIFE.ANNUITY', SULT, age, 0.02, 'term', term, 'deferral', deferral)).toEqual(
          rows.map(([x, n, d]) => [annuity(x, 0.02, 'term', n, 'deferral', d)]),
        );
      }),
      { numRuns: 30 },
    );
  });
});

describe('blanks and refusals', () => {
  test.each(BLANKS)('a deferral of %j is none', (blank) => {
    expect(
      call(
        'ACT.LIFE.ANNUITY',
        SULT,
        selected([[60], [60]], blank, 2),
        0.02,
        'deferral',
        selected([[null], [5]], blank, 2),
      ),
    ).toEqual([[annuity(60, 0.02)], [annuity(60, 0.02, 'deferral=5')]]);
  });

  test('a second age of 0 among many is asked about, and may mean no second life', () => {
    const args = [SULT, [[60, 60]], 0.02, 'reversion=60%', 'ages2', [[58, 0]]];
    expect(refusal('ACT.LIFE.ANNUITY', ...args)).toMatch('ages2: column 2 is 0');
    expect(refusal('ACT.LIFE.ANNUITY', ...args.slice(0, -1), 0)).toMatch('ages2: it is 0');
    expect(call('ACT.LIFE.ANNUITY', ...args, 'zeros=blank')[0][1]).toBe(annuity(60, 0.02));
  });

  test('the second life has its own table, and errors name it', () => {
    const short = [
      ['Age', 'qx'],
      [90, 0.5],
      [91, 1],
    ];
    expect(annuity(60, 0, 'ages2=90; status=joint', 'table2', short)).toBeNear(1 + 0.5 * exact(60, 1));
    expect(refusal('ACT.LIFE.ANNUITY', SULT, 60, 0, 'ages2=80; status=joint', 'table2', short)).toMatch(
      '#N/A table2: there is no death rate at age 80',
    );
  });

  test('nobody is alive after the table has closed', () => {
    expect([survival(129, 5), qx(130.5)]).toEqual([0, 1]);
    expect(refusal('ACT.LIFE.QX', SULT, 130.5, 'fraction=force')).toMatch('nobody lives to 130.5');
  });

  test.each([
    ['term=10.5', 'term: 10.5 years is not a whole number of periods, at 1 a year'],
    ['ages2=60', 'status: two lives need one'],
    ['status=joint', 'ages2: the other options speak of a second life'],
    ['ages2=60; status=last; reversion=50%', 'Keep one of them'],
    ['ages2=60; status=reversionary; guarantee=5', 'no fixed start'],
    ['increase=-0.1', 'the benefit falls below 0 in year 12'],
    ['growth=2', 'likely a percentage'],
  ])('%s', (options, sentence) => {
    expect(refusal('ACT.LIFE.ANNUITY', SULT, 60, 0.02, options)).toMatch(sentence);
  });
});
