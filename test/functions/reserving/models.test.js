import fc from 'fast-check';
import {
  BLANKS,
  call,
  column,
  columnOf,
  notesOf,
  pick,
  range,
  refusal,
  selected,
  sum,
  withCell,
} from '../../support/cells';
import { dataTriangle, describeWithData } from '../../support/data';
import { MANUAL_TRIANGLE, QUARG_MACK } from '../../support/figures';
import { compact, rowsOf, total, triangles, withLabels } from '../../support/triangles';

const munich = (...args) => call('ACT.RESERVE.MUNICH', ...args);
const clark = (...args) => call('ACT.RESERVE.CLARK', ...args);
const tests = (...args) => call('ACT.RESERVE.TESTS', ...args);
const residuals = (...args) => call('ACT.RESERVE.RESIDUALS', ...args);

describeWithData("Munich, against R's ChainLadder 0.2.21 and chainladder-python 0.10.0", () => {
  const pair = () => [dataTriangle('mcl-paid'), dataTriangle('mcl-incurred')];
  const ultimates = (...args) => total(munich(...args), 'Ultimate paid', 'Ultimate incurred');

  test('the lambdas, and each origin', () => {
    const [steps, origins] = [munich(...pair(), 'show=steps'), munich(...pair())];
    expect([pick(steps, '1 to 2', 'Lambda paid'), pick(steps, '1 to 2', 'Lambda incurred')]).toBeNear([
      0.636021466425141, 0.436187132012035,
    ]);
    expect([columnOf(origins, 'Ultimate paid'), columnOf(origins, 'Ultimate incurred')]).toBeNear(
      rowsOf(`2131 2384.84209151426 4553.62362113907 6069.5092927024 4878.95038297884 4598.99574631198 7504.57586034322;
        2174 2443.22239968293 4634.3578946398 6182.34740706257 4957.80540639347 4672.40178215865 7655.37761110552`),
    );
  });

  test('each triangle has its own tail and factors', () => {
    expect(ultimates(...pair(), 'paidtail=1.05; incurredtail=1.02')).toBeNear([
      1.05 * 32121.4969949898,
      1.02 * 32719.5125010429,
    ]);
    const second = (...options) => pick(munich(...pair(), ...options), 2, 'Ultimate paid');
    expect(second('paidfactors', [[0, 0, 0, 0, 0, 1.1]]) - second()).toBeNear(2348 * (1.1 - 2131 / 2102));
  });

  test('steps without development are left out', () => {
    const flat = pair().map((rows) =>
      compact(rows).map((row) => row.map((amount, age) => (age > 4 ? row[4] : amount))),
    );
    expect(ultimates(...flat)).toBeNear(ultimates(...flat.map((rows) => rows.map((row) => row.slice(0, 5)))));
  });

  test("an origin with nothing paid yet gets the limit of the paper's formula", () => {
    const [paid, incurred] = pair().map((rows) => withLabels(rows.map((row) => row.slice(0, 2))));
    const args = [withCell(paid, 7, 1, 0), incurred];
    const [lambda, sigma, rho] = ['Lambda', 'Sigma', 'Rho'].map((name) =>
      pick(munich(...args, 'show=steps'), '12 to 24', `${name} paid`),
    );
    expect(pick(munich(...args), 2007, 'Ultimate paid')).toBeNear(((lambda * sigma) / rho) * 5022);
  });

  test('triangles that do not match are refused, and swapped ones noted', () => {
    const [paid, incurred] = pair();
    const refused = (...args) => refusal('ACT.RESERVE.MUNICH', ...args);
    expect(refused(paid, incurred.slice(0, 6))).toMatch('incurred: it has 6 origins and 7 ages, and paid has 7');
    expect(refused(paid, withCell(incurred, 3, 3, null))).toMatch(
      'incurred: origin 4 ends at age 3, and in paid at age 4',
    );
    expect(refused(withLabels(paid), withLabels(incurred, 2002))).toMatch(
      'incurred: it has origin 2002 where paid has 2001',
    );
    expect(refused(paid, withCell(incurred, 1, 1, -3))).toMatch(
      'incurred: origin 2 at age 2 has a cumulative amount of -3',
    );
    expect(refused(paid, paid)).toMatch('nothing shows how they are related');
    expect(notesOf(munich(incurred, paid))).toMatch('Check the order of the arguments');
  });
});

describeWithData("Clark, against a direct maximisation, and R's errors, whose optimiser stops early", () => {
  test('to the last age, and the Cape Cod form', () => {
    const genins = dataTriangle('genins');
    expect(total(clark(genins, 'cutoff=120'), 'Reserve')).toBeNear([19686573.88], 1e-7);
    const options = ['cutoff=240', 'premiums', column(range(10).map((origin) => 1e7 + 4e5 * origin))];
    expect(pick(clark(genins, ...options, 'show=parameters'), 'Loss ratio')).toBeNear(0.597026048524198, 0.0013);
    expect(total(clark(genins, ...options), 'Reserve')).toBeNear([29656345.2846829], 0.0013);
    expect(total(clark(genins, ...options), 'Std error')).toBeNear([3402778.62535343], 0.01);
  });
});

describe('Clark', () => {
  const curves = {
    loglogistic: (x, omega, theta) => 1 / (1 + (theta / x) ** omega),
    weibull: (x, omega, theta) => 1 - Math.exp(-((x / theta) ** omega)),
  };

  test('finds the curve that a triangle was made from, yearly or quarterly, with or without a blank', () => {
    const settings = fc.record({
      curve: fc.constantFrom(...Object.keys(curves)),
      omega: fc.integer({ min: 6, max: 20 }).map((tenths) => tenths / 10),
      theta: fc.integer({ min: 15, max: 70 }),
      months: fc.constantFrom(12, 3),
      hasBlank: fc.boolean(),
    });
    fc.assert(
      fc.property(settings, ({ curve, omega, theta, months, hasBlank }) => {
        const grown = (age) => Math.min(1, age / 12) * curves[curve](age < 12 ? age / 2 : age - 6, omega, theta);
        const rows = range(5).map((origin) =>
          range(((5 - origin) * 12) / months, 1).map((age) => 1000 * (origin + 1) * grown(age * months)),
        );
        const table = clark(withLabels(hasBlank ? withCell(rows, 1, 1, null) : rows, 2001, months), 'growth', curve);
        expect(columnOf(table, 'Ultimate')).toBeNear([1000, 2000, 3000, 4000, 5000], 1e-7);
      }),
    );
  });

  test.each(BLANKS)('an origin at 0 is reserved only from a premium, with blanks as %j', (blank) => {
    const rows = selected(withLabels(withCell(QUARG_MACK, 6, 0, 0)), blank, 2, 2);
    expect(total(clark(rows), 'Reserve', 'Std error')).toBeNear(
      total(clark(QUARG_MACK.slice(0, 6)), 'Reserve', 'Std error'),
    );
    expect(pick(clark(rows, 'premiums=5000'), 2007, 'Reserve')).toBeGreaterThan(1000);
  });

  test.each([
    [[rowsOf('10 40 160 640; 11 43 170; 9 37; 10')], 'no loglogistic curve fits it best'],
    [[rowsOf('100 100 100 100; 110 110 110; 90 90; 95'), 'growth=weibull'], 'no weibull curve fits it best'],
    [[rowsOf('100 150; 110')], 'it has 3 increments for the 4 parameters'],
    [[withCell(QUARG_MACK, 6, 0, -4)], 'origin 7 at age 1 holds -4'],
    [[QUARG_MACK, 'cutoff=20'], "cutoff: 20 months is before the triangle's last age. Enter 84 or more."],
  ])('refusal %#', (args, sentence) => {
    expect(refusal('ACT.RESERVE.CLARK', ...args)).toMatch(sentence);
  });
});

describeWithData("Mack's tests, against R's ChainLadder 0.2.21", () => {
  test.each([
    ['raa', [14, 12.875, 3.978515625, 0.0695578231292517, 0, 1 / 28], ['no', 'no']],
    ['genins', [12, 12.5, 3.345703125, -0.163605442176871, 0, 1 / 28], ['no', 'yes']],
    ['mw2008', [12, 9.78125, 2.8583984375, 0.463265306122449, 0, 1 / 21], ['no', 'yes']],
    ['mcl-incurred', [2, 4.8125, 1.43359375, 0.12, 0, 1 / 10], ['yes', 'no']],
  ])('%s', (name, figures, verdicts) => {
    const table = tests(dataTriangle(name));
    const moments = (label) => ['Statistic', 'Expected', 'Variance'].map((heading) => pick(table, label, heading));
    expect([moments('Calendar year'), moments('Correlation')]).toBeNear(figures);
    expect(columnOf(table, 'Found')).toEqual(verdicts);
    expect(pick(table, 'Calendar year', 'Upper')).toBeNear(figures[1] + 1.959964 * Math.sqrt(figures[2]), 1e-7);
    expect(total(tests(dataTriangle(name), 'show=diagonals'), 'Statistic', 'Expected', 'Variance')).toBeNear(
      figures.slice(0, 3),
    );
  });
});

describe("Mack's tests", () => {
  test('tied ratios share a rank, and a step of equal ones is left out', () => {
    const rows = rowsOf('10 20 24 24 24; 20 40 60 60; 10 30 60; 10 11; 10');
    const table = tests(rows, 'show=steps; labels=no');
    expect([columnOf(table, 'Correlation'), columnOf(table, 'Weight')]).toBeNear([Math.sqrt(3) / 2, 2]);
  });

  test('need something to test', () => {
    expect(refusal('ACT.RESERVE.TESTS', rowsOf('100 150 165; 200 310; 300'))).toMatch('there is nothing to test');
  });
});

describe('residuals', () => {
  test("Mack's have squares that add up to one less than their number, at each step", () => {
    fc.assert(
      fc.property(triangles, fc.constantFrom('volume', 'simple', 'regression'), (rows, average) => {
        const first = residuals(withCell(rows, 0, 0, 1), 'labels=no', 'average', average).filter(
          ([, age]) => age === 2,
        );
        expect(sum(first.map((row) => row[5] ** 2))).toBeNear(rows.length - 2);
      }),
    );
  });

  test('those of the ODP model have squares that add up to its degrees of freedom', () => {
    const table = residuals(MANUAL_TRIANGLE, 'model=odp');
    expect(sum(columnOf(table, 'Residual').map((residual) => residual ** 2))).toBeNear(55 - 19);
    expect(sum(columnOf(table, 'Fitted'))).toBeNear(sum(MANUAL_TRIANGLE.map((row) => row.at(-1))));
    expect(table.at(-1).slice(0, 4)).toEqual([10, 1, 10, 138018]);
  });
});

describeWithData('inflation of 5% in the past, against chainladder-python 0.10.0 and a direct calculation', () => {
  test.each([
    ['raa', 2.852820927068845, [45816.936455535, 51775.384154708, 55725.6102932994]],
    ['genins', 3.376001118710976, [16138068.2620176, 18593437.302309, 20259033.1349443]],
  ])('%s, at 0%%, 5%% and 8%% in the future', (name, first, reserves) => {
    const run = (index, rate) => call('ACT.RESERVE.INFLATION', dataTriangle(name), index, rate);
    const index = column(range(10).map((year) => 100 * 1.05 ** year));
    expect([0, 0.05, 0.08].flatMap((rate) => total(run(0.05, rate), 'Reserve'))).toBeNear(reserves);
    expect(total(run(index, 0.08), 'Constant prices', 'Reserve')).toBeNear([reserves[0], reserves[2]]);
    expect(pick(run(0.05, 0), 10, 'Next factor')).toBeNear(first);
  });
});
