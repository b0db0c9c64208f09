import { call, notesOf, pick, range, refusal, sum } from '../support/cells';
import { be, HALVES, inflated, PAID, refused, SMALL, total } from './manual';

const ladder = (...args) => total(call('ACT.RESERVE.CHAINLADDER', ...args), 'Reserve');

describe('inflation in a quarterly triangle', () => {
  // At constant prices every origin pays SHARES of 1000. Prices have risen by 8% a year, and will by 3%.
  const SHARES = [0.3, 0.25, 0.15, 0.1, 0.08, 0.05, 0.04, 0.03];
  const quarter = (count) => `${2024 + Math.floor(count / 4)}Q${(count % 4) + 1}`;
  const level = (count) => 1.08 ** (count / 4);
  const nominal = (size, origins = range(size)) => [
    ['Origin', ...range(size, 1).map((age) => 3 * age)],
    ...origins.map((origin) => {
      const paid = range(size - origin).map((age) => 1000 * SHARES[age] * level(origin + age));
      return [quarter(origin), ...paid.map((_, age) => sum(paid.slice(0, age + 1)))];
    }),
  ];
  const unpaid = (size, origins = range(size)) =>
    sum(
      origins.flatMap((origin) =>
        range(origin, 1).map(
          (ahead) => 1000 * SHARES[size - 1 - origin + ahead] * level(size - 1) * 1.03 ** (ahead / 4),
        ),
      ),
    );
  const reserve = (triangle, index) => total(call('ACT.RESERVE.INFLATION', triangle, index, 0.03), 'Reserve');
  const YEARLY = [
    [2024, 100],
    [2025, 108],
  ];
  const QUARTERLY = [['Quarter', 'Index'], ...range(8).map((count) => [quarter(count), level(count)])];

  test.each([
    ['a flat rate', 0.08],
    ['levels by year', YEARLY],
    ['levels by quarter', QUARTERLY],
    ['a level for each diagonal', [range(8).map(level)]],
  ])('%s gives the payments that the triangle was built from', (_, index) => {
    expect(reserve(nominal(8), index)).toBeNear(unpaid(8));
    expect(total(inflated(nominal(8), index, 0.03), 'Payments')).toBeNear(unpaid(8));
  });

  test('so does a triangle at 30 June, and one that lacks a quarter', () => {
    expect([YEARLY, QUARTERLY].map((index) => reserve(nominal(6), index))).toBeNear([unpaid(6), unpaid(6)]);
    const origins = [0, 1, 2, 4, 5, 6, 7];
    expect(reserve(nominal(8, origins), 0.08)).toBeNear(unpaid(8, origins));
  });

  test('refuses an index that is short, or whose periods are unclear or not those of the triangle', () => {
    expect(refusal('RESERVE.INFLATION', nominal(8), QUARTERLY.slice(0, -1), 0.03)).toMatch(
      'index: the level of 2025Q4',
    );
    expect(refusal('RESERVE.INFLATION', nominal(8), [range(7).map(level)], 0.03)).toMatch(
      '7 levels for 2 years and 8 diagonals',
    );
    expect(refusal('RESERVE.INFLATION', SMALL, QUARTERLY, 0.03)).toMatch('index: its periods are not those');
  });
});

describe('the options of a tail curve', () => {
  test.each(['tailfrom=2', 'tailto=5', 'tailthreshold=1.01', 'tailsteps=10', 'bondy=0.6'])(
    '%s is refused without a tail, and noted beside a given one',
    (option) => {
      const [name] = option.split('=');
      expect(refusal('ACT.RESERVE.MACK', PAID, option)).toMatch(
        `${name}: it shapes a tail curve, and there is no tail`,
      );
      expect(notesOf(call('ACT.RESERVE.CHAINLADDER', PAID, option, 'tail=1.05'))).toMatch(`does not depend on ${name}`);
    },
  );

  test("under Munich they may serve one side's tail alone", () => {
    const incurred = PAID.map((row, origin) =>
      row.map((cell, age) => (origin && age ? cell && cell + 1000 * (11 - age) : cell)),
    );
    const paid = (...options) => total(call('ACT.RESERVE.MUNICH', PAID, incurred, ...options), 'Ultimate paid');
    const tail = pick(call('ACT.RESERVE.TAIL', PAID, 'tailfrom=2'), 'Tail', 'Fitted');
    expect(paid('paidtail=exponential; tailfrom=2')).toBeNear(paid() * tail);
  });
});

describe('a table of factors from another triangle', () => {
  const refusedFactors = (triangle, table) => refusal('ACT.RESERVE.CHAINLADDER', triangle, 'factors', table);

  test('is taken where the ages agree, however they are counted', () => {
    const counted = [['Origin', 1, 2, 3], ...SMALL.slice(1)];
    expect(ladder(counted, 'factors', call('ACT.RESERVE.FACTORS', SMALL))).toBeNear(225);
    expect(ladder(SMALL, 'factors', call('ACT.RESERVE.FACTORS', counted))).toBeNear(225);
    expect(ladder(SMALL, 'factors', be('PATTERN', SMALL))).toBeNear(225);
  });

  test('is refused for other periods', () => {
    expect(refusedFactors(SMALL, call('ACT.RESERVE.FACTORS', HALVES))).toMatch(
      'factors: they run from 6 months in steps of 6',
    );
    expect(refusedFactors(HALVES, be('PATTERN', HALVES))).toMatch('factors: they run from 12 months in steps of 12');
  });

  test('is refused where its tail overlaps steps that the triangle has', () => {
    expect(refusedFactors(PAID, call('ACT.RESERVE.FACTORS', SMALL, 'tail=1.2'))).toMatch(
      'factors: its tail follows step 2',
    );
  });
});

describe('one result fed to the next function', () => {
  const claims = be('CLAIMS', [[400, 200]], 0.1, 'timing=end', 'recoveries', [[70, 79]]);
  const premiums = be('PREMIUM', 1000, 500, 0.7, [[0.6, 0.4]], 0.02, 'receipt=start');

  test('recoveries stay with their payments: 330 / 1.1 + 121 / 1.1² is 400', () => {
    expect(total(be('CLAIMS', claims, 0.1, 'timing=end'))).toBeNear(400);
    expect(pick(be('CHANGE', claims, 121, 0.1, 0.1, 'timing=end'), 'Opening')).toBeNear(400);
    expect(total(be('REVISE', claims, 100, 0.25, 0.1), 'Payments')).toBeNear(330 + 121 - 100);
    expect(refused('CLAIMS', claims, 0.1, 'recoveries', [[70, 79]])).toMatch('recoveries: payments already has');
  });

  test('one provision is not taken for the other', () => {
    expect(refused('CLAIMS', premiums, 0.02)).toMatch('payments: it is a premium provision');
    expect(refused('S1801', 0, claims)).toMatch('premiums: it is a claims provision');
  });

  test('a cession says that it does not keep the time at which premiums are received', () => {
    expect(notesOf(call('ACT.CEDED.PROPORTIONAL', premiums, 0.3, 0.02))).toMatch('not at the receipt');
  });

  test('a completed triangle gives its ultimates, and completed increments add up to them', () => {
    const completed = call('ACT.RESERVE.COMPLETE', SMALL);
    expect(total(be('COMPLETE', SMALL, completed), 'Payments')).toBeNear(225);
    const increments = be('COMPLETE', SMALL, completed, 'show=increments');
    expect(total(call('ACT.RESERVE.CHAINLADDER', increments), 'Ultimate')).toBeNear(165 + 330 + 495);
  });
});

describe('labels', () => {
  test('financial years are not taken for months', () => {
    const financial = SMALL.map((row, at) => (at ? [`200${at}/0${at + 1}`, ...row.slice(1)] : row));
    expect(pick(be('LEDGER', financial, 415), 'Ledger', 'Triangle')).toBe(15 + 100 + 300);
    expect(total(inflated(financial, 0.07, 0.07), 'Payments')).toBeNear(225);
  });

  test('ultimates by year serve a triangle that has no labels', () => {
    const bare = SMALL.slice(1).map((row) => row.slice(1));
    expect(total(be('COMPLETE', bare, call('ACT.RESERVE.CHAINLADDER', SMALL)), 'Payments')).toBeNear(225);
  });
});

describe('reports and checks', () => {
  test('S.19.01 refuses a triangle valued within the year', () => {
    const june = [HALVES[0].slice(0, -1), [2024, 10, 40, 80], [2025, 20]];
    expect(refused('S1901', june)).toMatch('triangle: its latest diagonal is 6 months into a year');
  });

  test('history fails where an origin has gone, unless it is the oldest', () => {
    const history = (gone) => pick(be('LEDGER', PAID.toSpliced(gone, 1), 1, 'previous', PAID), 'History', 'Result');
    expect([1, 4].map(history)).toEqual(['OK', 'FAILED']);
  });

  test('a back-test says when its opening reserves lack the last step', () => {
    expect(notesOf(be('BACKTEST', SMALL))).toMatch('fewer ages');
    expect(notesOf(be('BACKTEST', SMALL, 'factors', [[1.5, 1.1]]))).not.toMatch('fewer ages');
  });
});
