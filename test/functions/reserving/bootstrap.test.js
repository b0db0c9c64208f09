import fc from 'fast-check';
import { findFunction } from '../../../functions/registry';
import { chainLadder } from '../../../src/reserving/chainLadder';
import { fitOdp, residualPool } from '../../../src/reserving/odp';
import { BLANKS, call, columnOf, notesOf, pick, range, refusal, selected, sum, withCell } from '../../support/cells';
import { dataTriangle, describeWithData } from '../../support/data';
import { MANUAL_TRIANGLE, QUARG_MACK } from '../../support/figures';
import { compact, QUARTERLY, rowsOf, total, triangles } from '../../support/triangles';

const bootstrap = (...args) => call('ACT.RESERVE.BOOTSTRAP', ...args);
const ladder = (...args) => pick(call('ACT.RESERVE.CHAINLADDER', ...args), 'Total', 'Reserve');
const quiet = () => {};

function odp(rows, selection = {}) {
  const triangle = { origins: range(rows.length), ages: range(rows[0].length), rows };
  return fitOdp(chainLadder(triangle, { average: 'volume', tail: 1, ...selection }, quiet), quiet);
}

// The tolerances are about four standard errors of the difference between the two samples.
describeWithData("against R's ChainLadder 0.2.21, chainladder-python 0.10.0, and NumPy", () => {
  test('the scale', () => {
    expect(['raa', 'genins'].map((name) => odp(compact(dataTriangle(name))).scale)).toBeNear([
      983.635027030873, 52601.3615114677,
    ]);
  });

  test.each([
    ['genins', '', [18868715, 3004448, 20732182, 24101403, 27976785], [0.0025, 0.011, 0.003, 0.005, 0.011]],
    ['genins', 'residuals=hat', [18874721, 2950726, 20704075, 23998206, 27553190], [0.004, 0.017, 0.005, 0.008, 0.018]],
    ['raa', '', [53875, 19005, 65176, 88025, 115417], [0.007, 0.016, 0.009, 0.013, 0.027]],
    ['raa', 'residuals=hat', [53861, 18761, 65036, 87753, 114364], [0.008, 0.02, 0.011, 0.016, 0.033]],
  ])('%s %s: 100,000 simulations', (name, options, expected, tolerances) => {
    const found = total(bootstrap(dataTriangle(name), 100_000, 1, options), 'Mean', 'Std dev', 0.75, 0.95, 0.995);
    found.forEach((figure, at) => expect(figure).toBeNear(expected[at], tolerances[at]));
  });

  test('GenIns over one year, against 500,000 triangles extended and refitted in NumPy', () => {
    const found = total(bootstrap(dataTriangle('genins'), 100_000, 1, 'horizon=year'), 'Mean', 'Std dev', 0.995);
    [0.002, 0.012, 0.012].forEach((tolerance, at) =>
      expect(found[at]).toBeNear([18812307, 2428655, 26351968][at], tolerance),
    );
  });

  test('the hat residuals, against the full design matrix in NumPy', () => {
    const pool = residualPool(odp(compact(dataTriangle('genins'))), 'hat');
    expect([pool.length, sum(pool.map((residual) => residual ** 2)), Math.max(...pool)]).toBeNear([
      53, 2711347.7898468133, 656.9411941730388,
    ]);
  });

  test('ages without development change nothing', () => {
    const raa = compact(dataTriangle('raa'));
    const flat = raa.map((row) => row.map((amount, age) => (age > 6 ? row[6] : amount)));
    expect(odp(flat).scale).toBeNear(odp(raa.map((row) => row.slice(0, 7))).scale);
    expect(columnOf(bootstrap(flat, 100, 1), 'Std dev').slice(0, 4)).toEqual([0, 0, 0, 0]);
  });

  test('simulations whose column sum is not positive are counted, and not floored', () => {
    const wild = rowsOf('2 900 1000 1010; 300 320 900; 1 700; 40');
    const table = bootstrap(wild, 2000, 1, 'quantiles=1%');
    expect(notesOf(table)).toMatch(
      /in [1-9]\d+ of the 2000 simulations the pseudo amounts behind a factor add up to 0 or less/,
    );
    expect(pick(table, 'Total', '1%')).toBeLessThan(0);
    expect(notesOf(bootstrap(dataTriangle('mw2008'), 2000, 1))).not.toMatch('0 or less');
  });
});

describe('the simulations', () => {
  const totals = (...args) => columnOf(bootstrap(QUARG_MACK, ...args, 'show=simulations'), 'Reserve');

  test('each has a stream of its own, so a longer run starts with a shorter one', () => {
    expect(totals(300, 7).slice(0, 100)).toEqual(totals(100, 7));
    expect(new Set([...totals(100, 7), ...totals(100, 8), ...totals(100, 7 + 2 ** 32)]).size).toBe(300);
  });

  test.each(['horizon=ultimate', 'horizon=year'])("%s: the summary is Excel's of the listed totals", (horizon) => {
    const listed = totals(1001, 3, horizon);
    const mean = sum(listed) / 1001;
    const sorted = listed.toSorted((a, b) => a - b);
    const table = bootstrap(QUARG_MACK, 1001, 3, horizon, 'quantiles=50% 0,9955');
    expect(total(table, 'Mean', 'Std dev', 0.5, '99.55%')).toBeNear([
      mean,
      Math.sqrt(sum(listed.map((each) => (each - mean) ** 2)) / 1000),
      sorted[500],
      (sorted[995] + sorted[996]) / 2,
    ]);
    expect(sum(columnOf(table, 'Mean'))).toBeNear(mean);
  });

  test('pieces give the same digits in any order, from other copies of the job', () => {
    const plan = () => findFunction('RESERVE.BOOTSTRAP').plan([MANUAL_TRIANGLE, 80_000, 5], []);
    const job = plan();
    expect(job.pieces).toBeGreaterThan(2);
    const pieces = range(job.pieces)
      .reverse()
      .map((piece) => plan().compute(piece));
    pieces.reverse().forEach((figures, piece) => job.absorb(figures, piece));
    expect(job.finish()).toEqual(bootstrap(MANUAL_TRIANGLE, 80_000, 5));
  });

  test('too many to keep at once are run again for each group of origins, and still add up', () => {
    const rows = [...range(11).map((origin) => [100, 150 + origin]), [80], [90]];
    const table = bootstrap(rows, 1_000_000, 1, 'labels=no');
    expect(sum(columnOf(table, 'Mean'))).toBeNear(pick(table, 'Total', 'Mean'));
    expect(pick(table, 'Total', 'Mean')).toBeNear(170 * 0.55, 0.001);
  });
});

describe('selections and shapes', () => {
  const marks = withCell(selected([[]], null, 9, 10), 3, 0, 1);
  const cases = {
    'the last origins': [MANUAL_TRIANGLE, 'last=3'],
    'a simple average without high and low': [MANUAL_TRIANGLE, 'average=simple; high=1; low=1'],
    'an exclusion': [MANUAL_TRIANGLE, 'exclude', marks],
    'selected factors, some past the last age': [MANUAL_TRIANGLE, 'factors', [[2.5, 0, 0, 0, 0, 0, 0, 0, 1, 1.02]]],
    'a tail': [MANUAL_TRIANGLE, 'tail=1.1'],
    'a blank inside': [withCell(MANUAL_TRIANGLE, 2, 3, null)],
    'more origins than ages': [MANUAL_TRIANGLE.map((row) => row.slice(0, 6))],
    'a latest amount of 0': [withCell(MANUAL_TRIANGLE, 9, 0, 0)],
    'quarterly development': [QUARTERLY],
    'falling amounts': [rowsOf('1000 900 850 840; 1100 985 935; 950 860; 1200')],
  };

  test.each(Object.keys(cases))('%s: both horizons centre on the chain-ladder reserve', (name) => {
    const [rows, ...options] = cases[name];
    const [ultimate, year] = ['ultimate', 'year'].map((horizon) =>
      total(bootstrap(rows, 4000, 1, 'horizon', horizon, ...options), 'Mean', 'Std dev'),
    );
    expect([ultimate[0], year[0]]).toBeNear([ladder(rows, ...options), ladder(rows, ...options)], 0.015);
    expect(year[1]).toBeLessThan(ultimate[1]);
  });

  test('an excluded outlier leaves the scale, however large it is', () => {
    const scale = (first) =>
      odp(withCell(MANUAL_TRIANGLE, 3, 0, first), { isExcluded: (origin, step) => origin === 3 && step === 0 }).scale;
    expect(scale(1)).toBeNear(scale(300000));
  });

  test('with ratios left out, the fit still solves the likelihood equation of each factor', () => {
    fc.assert(
      fc.property(triangles, fc.constantFrom(2, 3, 9), (rows, last) => {
        const { cells, estimates } = odp(rows, { last, isExcluded: (origin, step) => origin === 1 && step === 1 });
        estimates.forEach((factor, step) => {
          const slope = ({ age, opens }) => (age <= step ? 0 : age === step + 1 && !opens ? factor / (factor - 1) : 1);
          expect(sum(cells.map((cell) => slope(cell) * (cell.actual - cell.fitted)))).toBeWithin(0, 1e-7);
        });
      }),
    );
  });

  test("a tail's error adds its variance", () => {
    const rows = rowsOf('100 150 165; 200 300; 300');
    expect(total(bootstrap(rows, 40_000, 1, 'tail=1.2; tailerror=0.01'), 'Std dev')).toBeNear([0.01 * 990], 0.015);
  });

  test.each(BLANKS)('blanks as %j change no digit', (blank) => {
    const quantiles = selected([[0.9, 0.99]], blank, 1, 2);
    expect(bootstrap(selected(QUARG_MACK, blank, 3, 3), 200, 1, 'quantiles', quantiles)).toEqual(
      bootstrap(QUARG_MACK, 200, 1, 'quantiles=90% 99%'),
    );
  });
});

test.each([
  [[QUARG_MACK, 0, 1], 'simulations: it holds 0'],
  [[QUARG_MACK, 1e9, 1], 'simulations: it holds 1000000000'],
  [[QUARG_MACK, 2e6, 1, 'show=simulations'], 'do not fit on a sheet'],
  [[QUARG_MACK, 100, 0.5], 'seed: it holds 0.5'],
  [[QUARG_MACK, 100], 'seed: this argument is required'],
  [[QUARG_MACK, 100, 1, 'quantiles=99.5'], 'quantiles: it holds 99.5. Enter a probability'],
  [[rowsOf('100 150; 200'), 100, 1], 'it has 3 cells for the 3 parameters'],
])('refusal %#', (args, sentence) => {
  expect(refusal('ACT.RESERVE.BOOTSTRAP', ...args)).toMatch(sentence);
});
