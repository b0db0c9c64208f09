import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, pick, range, refusal, selected, withCell } from '../../support/cells';
import { dataTriangle, describeWithData } from '../../support/data';
import { QUARG_MACK } from '../../support/figures';
import { amountsOf, rowsOf, total, triangles, withLabels } from '../../support/triangles';

const factors = (...args) => call('ACT.RESERVE.FACTORS', ...args);
const mack = (...args) => call('ACT.RESERVE.MACK', ...args);
const tail = (...args) => call('ACT.RESERVE.TAIL', ...args);
const reserve = (...args) => pick(call('ACT.RESERVE.CHAINLADDER', ...args), 'Total', 'Reserve');

describeWithData("against R's ChainLadder 0.2.21 and chainladder-python 0.10.0", () => {
  test.each([
    [
      'raa',
      '2.99935865133538 1.62352275375345 1.27088811503565 1.17167463308837 1.11338488620646 1.04193463791101 1.03326355378938 1.01693648100756 1.00921658986175',
    ],
    [
      'genins',
      '3.49060654793229 1.74733264210049 1.45741283601824 1.17385170939979 1.10382353224434 1.08626936443639 1.05387435550481 1.07655517835294 1.01772472521954',
    ],
    [
      'mw2008',
      '1.47592819218413 1.07190167915388 1.02315046206316 1.01613063535892 1.00629476259168 1.00559050295934 1.00127429980576 1.00112178191874',
    ],
    [
      'mcl-incurred',
      '1.65209099577714 1.01863979848867 0.999869859448204 1.01105810928014 0.990175138829561 0.996333638863428',
    ],
  ])('%s: the factors', (name, expected) => {
    expect(columnOf(factors(dataTriangle(name)), 'Factor')).toBeNear([...rowsOf(expected)[0], 1]);
  });

  test.each([
    ['average=simple', 8.20609927954135, 93643.0313432212],
    ['average=regression', 2.21724116173264, 43771.9480599027],
    ['average=geometric', 4.56260557583691, 65466.8187645491],
    ['last=5', 4.23384776353649, 61792.2062656067],
    ['high=1; low=1', 3.16671653401951, 52449.7600040485],
    ['last=5; high=1; low=1', 5.08973984215142, 69032.3563704243],
  ])('RAA with %s', (options, ...expected) => {
    const raa = dataTriangle('raa');
    expect([columnOf(factors(raa, options), 'Factor')[0], reserve(raa, options)]).toBeNear(expected);
  });

  test('a dropped ratio leaves sigma too, and the steps that are spared are named', () => {
    const table = mack(dataTriangle('raa'), 'high=1; low=1');
    expect(total(table, 'Std error')).toBeNear([16489.3398143193]);
    expect(notesOf(table)).toMatch('where none would be left: ages 8 to 9, 9 to 10');
  });

  test('RAA: the sigmas, under each rule', () => {
    const sigmas = (options) => columnOf(mack(dataTriangle('raa'), 'show=steps', options), 'Sigma').slice(0, 9);
    expect(sigmas('')).toBeNear(
      rowsOf(
        '166.983470421607 33.2945383829391 26.2952996669959 7.82495976925386 10.9288175934496 6.38904239186817 1.15906232171722 2.80770434956889 1.15906232171722',
      ),
    );
    expect(sigmas('sigma=loglinear')[8]).toBeNear(0.80334942848353);
    expect(notesOf(mack(dataTriangle('raa')))).toMatch("Mack's rule");
    expect(notesOf(mack(dataTriangle('raa'), 'sigma=loglinear'))).toMatch('log-linear');
  });

  test('GenIns: the errors by origin', () => {
    expect(columnOf(mack(dataTriangle('genins')), 'Std error')).toBeNear(
      rowsOf(
        '0 75535.0407574893 121698.561645424 133548.853012079 261406.449342685 411009.703881054 558316.85807119 875327.511911359 971257.806469942 1363154.91173231',
      ),
    );
  });

  test.each([
    ['raa', 'exponential', 1.0346966337599, 0.00501247715756087],
    ['raa', 1.05, 4.55996167022978, 0.0205695014231974],
    ['genins', 'exponential', 26.5929473292443, 0.00845991364952028],
  ])("%s with tail %s: the tail's sigma and error", (name, given, ...expected) => {
    const table = mack(dataTriangle(name), 'show=steps', 'tail', given);
    expect([pick(table, 'Tail', 'Sigma'), pick(table, 'Tail', 'Factor error')]).toBeNear(expected);
  });

  test.each([
    ['raa', 26924.0116747459],
    ['genins', 2447618.31090702],
  ])('%s: the cross term, which R calls Independence', (name, expected) => {
    expect(total(mack(dataTriangle(name), 'crossterm=true'), 'Std error')).toBeNear([expected]);
  });

  test('the table of a tail gives the tail, and shows the points used', () => {
    const table = tail(dataTriangle('mcl-incurred'));
    expect(pick(table, 'Tail', 'Fitted')).toBeNear(1.00026811468086);
    expect(columnOf(table, 'Used').slice(0, 6)).toEqual(['yes', 'yes', 'no', 'yes', 'no', 'no']);
  });
});

describe('high and low', () => {
  const first = (rows, ...options) => columnOf(factors(rows, 'labels=no', ...options), 'Factor')[0];
  const tied = rowsOf('100 200; 300 600; 100 150; 400 600; 200 360; 50');

  test('of tied ratios, the largest volume is the high one and the smallest the low one', () => {
    expect(first(tied, 'high=1')).toBeNear((1910 - 600) / (1100 - 300));
    expect(first(tied, 'low=1')).toBeNear((1910 - 150) / (1100 - 100));
    expect(first(tied, 'high=2; low=2')).toBeNear(1.8);
  });

  test('rank only real ratios, after the exclusions', () => {
    expect(first(withCell(tied, 0, 0, 0), 'high=1')).toBeNear((1910 - 600) / (1000 - 300));
    expect(first(tied, 'high=1', 'exclude', rowsOf('0; 1; 0; 0; 0'))).toBeNear((1910 - 800) / (1100 - 400));
  });
});

describe('tail curves', () => {
  /** One origin with exactly these factors, and a young one. */
  const developing = (given) => [given.reduce((row, factor) => [...row, row.at(-1) * factor], [1000]), [500]];
  const fitted = (given, options) => pick(tail(developing(given), options), 'Tail', 'Fitted');
  const halving = (steps, from) => range(steps, from).reduce((product, step) => product * (1 + 0.5 ** step), 1);

  test('factors that lie on the curve are carried on along it, for as many steps as asked', () => {
    expect(fitted([1.5, 1.25, 1.125], '')).toBeNear(halving(100, 4));
    expect(fitted([1.5, 1.25, 1.125], 'tailsteps=2')).toBeNear(halving(2, 4));
    expect(fitted([2, 1.25, 1 + 1 / 9], 'tail=inversepower; tailsteps=2')).toBeNear((1 + 1 / 16) * (1 + 1 / 25));
  });

  test('a range or a threshold keeps a stray factor out of the fit', () => {
    expect(fitted([9, 1.25, 1.125, 1.0625, 1.3], 'tailfrom=2; tailto=4')).toBeNear(halving(100, 6));
    expect(fitted([1.5, 1.25, 1.125, 1.000001], '')).toBeNear(halving(100, 5));
    expect(fitted([1.5, 1.25, 1.125, 1.001], 'tailthreshold=1.01')).toBeNear(halving(100, 5));
  });

  test("Bondy's tail is the last factor to the power B / (1 - B)", () => {
    expect(fitted([1.5, 1.1], 'tail=bondy; bondy=0.75')).toBeNear(1.1 ** 3);
  });

  test.each(['exponential', 'inversepower', 'weibull'])('%s refuses factors that are level or rise', (curve) => {
    for (const given of [
      [1.1, 1.1, 1.1],
      [1.1, 1.2, 1.3],
    ])
      expect(refusal('ACT.RESERVE.MACK', developing(given), 'tail', curve)).toMatch(
        /tail: .*steps 1, 2, 3 do not.*tailfrom/,
      );
  });

  test('one that does not converge says so', () => {
    expect(notesOf(tail(developing([1.04, 1.03, 1.025]), 'tail=inversepower'))).toMatch('does not converge');
  });
});

describe('a table of factors', () => {
  test('gives the next function the same reserve as its options did, tail included', () => {
    const options = fc.subarray(['average=simple', 'last=3', 'high=1', 'tail=1.04']);
    fc.assert(
      fc.property(triangles, options, fc.constantFrom(...BLANKS), (rows, chosen, blank) => {
        const table = selected(factors(rows, ...chosen), blank, 2, 2);
        expect(reserve(rows, 'factors', table)).toBeNear(reserve(rows, ...chosen));
      }),
    );
  });

  test('cannot have its tail contradicted', () => {
    expect(refusal('ACT.RESERVE.MACK', QUARG_MACK, 'factors', factors(QUARG_MACK, 'tail=1.04'), 'tail=1.1')).toMatch(
      'factors: it has a tail of 1.04, and the tail is also given as 1.1',
    );
  });
});

test('the completed triangle runs each latest amount through the factors', () => {
  expect(amountsOf(call('ACT.RESERVE.COMPLETE', rowsOf('100 150 165; 200 300; 400'), 'tail=2'))).toBeNear(
    rowsOf('100 150 165 330; 200 300 330 660; 400 600 660 1320'),
  );
});

describe.each(BLANKS)('a young portfolio whose oldest origins are empty, with blanks as %j', (blank) => {
  const young = (rows) => selected(withLabels([new Array(6).fill(0), ...rows]), blank, 1, 1);
  const settled = rowsOf('100 150 170 175 175; 110 170 185 192; 90 140 160; 120 175; 105');

  test('is reserved as the smaller triangle where its amounts have stopped moving', () => {
    const table = mack(young(settled));
    expect(total(table, 'Reserve', 'Std error')).toBeNear(total(mack(settled), 'Reserve', 'Std error'));
    expect(notesOf(table)).toMatch('no origin with claims has passed age 60');
  });

  test('is refused where they have not', () => {
    expect(refusal('ACT.RESERVE.MACK', young(withCell(settled, 0, 4, 180)))).toMatch(
      'no origin with claims has developed from age 60 to 72',
    );
  });
});

test('equal ratios have a sigma of 0, and not one of rounding errors for a log-linear fit to follow', () => {
  const rows = rowsOf('100 160 176.3 185 190; 110 150 170 181; 90 140 163; 120 175; 105');
  rows[1][3] = rows[1][2] * (rows[0][3] / rows[0][2]) * (1 + 2e-16);
  const [first, second, third, last] = columnOf(mack(rows, 'sigma=loglinear; show=steps'), 'Sigma');
  expect([third, last]).toBeNear([0, second * (second / first) ** 2]);
});
