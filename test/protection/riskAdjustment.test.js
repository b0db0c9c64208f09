import fc from 'fast-check';
import { BLANKS, call, column, columnOf, notesOf, one, pick, range, refusal, selected, sum } from '../support/cells';
import { QUARG_MACK } from '../support/figures';
import { BASIS, priced, TABLE } from './support';

const ra = (...args) => call('ACT.IFRS17.RA', ...args);
const figures = (table, ...labels) => labels.map((label) => pick(table, label));

describe('on a normal loss', () => {
  test('a 70% CTE is a confidence level of 87.68%', () => {
    expect(pick(ra(1, 0.7), 'Risk adjustment')).toBeWithin(0.524401, 5e-7);
    expect(pick(ra(1, 0.7), 'Confidence level')).toBe(0.7);
    expect(pick(ra(1, 0.7, 'measure=cte'), 'Risk adjustment')).toBeWithin(1.158975, 5e-7);
    expect(pick(ra(1, 0.7, 'measure=cte'), 'Confidence level')).toBeWithin(0.8768, 5e-5);
  });

  test.each([
    [2954903, 3424660],
    [3266177, 3785419],
  ])("a sigma of %d gives the study's %d", (sigma, printed) => {
    expect(pick(ra(sigma, 0.7, 'measure=cte'), 'Risk adjustment')).toBeWithin(printed, 1);
  });

  test.each([
    [0.75, 0.674, 1.271],
    [0.9, 1.282, 1.755],
    [0.995, 2.576, 2.892],
  ])('at %d', (level, quantile, tail) => {
    expect(figures(ra(1, level), 'VaR', 'CTE')).toBeWithin([quantile, tail], 5e-4);
  });

  test("takes a table's total, and adds the variances of rows that have none", () => {
    const values = call('ACT.TERM.VALUE', priced(), TABLE, 0.02, BASIS);
    expect(figures(ra(values, 0.7, 'measure=cte'), 'Mean', 'Risk adjustment')).toBeWithin([-975774, 865746], 1);
    expect(figures(ra(values.slice(0, 5), 0.7), 'Mean', 'Std dev')).toBeWithin([-975774, 746992], 1);
    const mack = call('ACT.RESERVE.MACK', QUARG_MACK);
    expect(figures(ra(mack, 0.75), 'Mean', 'Std dev')).toBeWithin([5938.2105, 994.5805], 1e-4);
  });
});

describe('on a sample', () => {
  const SAMPLE = column([7, 1, 9, 3, 5, 10, 2, 8, 4, 6]);

  test('by hand, with the outcome on the edge of the tail counted in part', () => {
    const table = ra(SAMPLE, 0.75, 'measure=cte');
    expect(figures(table, 'Mean', 'VaR', 'CTE', 'Confidence level')).toBeNear([5.5, 7.75, (4 + 9 + 10) / 2.5, 8.2 / 9]);
    expect(notesOf(table)).toMatch('fewer than 10 of the 10 outcomes');
  });

  test("the bootstrap's simulations give the bootstrap's quantile", () => {
    const bootstrap = (...options) => call('ACT.RESERVE.BOOTSTRAP', QUARG_MACK, 2000, 1, ...options);
    const [mean, quantile] = ['Mean', '75%'].map((label) => pick(bootstrap(), 'Total', label));
    for (const blank of BLANKS)
      expect(pick(ra(selected(bootstrap('show=simulations'), blank, 2, 1), 0.75), 'Risk adjustment')).toBeNear(
        quantile - mean,
      );
  });

  test('the confidence level undoes the value at risk, which the CTE is never below', () => {
    const samples = fc.uniqueArray(fc.integer({ min: 1, max: 1e6 }), { minLength: 10, maxLength: 60 });
    fc.assert(
      fc.property(samples, fc.integer({ min: 50, max: 99 }), (outcomes, percent) => {
        const [mean, quantile, tail] = figures(ra([outcomes], percent / 100), 'Mean', 'VaR', 'CTE');
        expect(tail).toBeGreaterThanOrEqual(quantile - 1e-6);
        if (quantile > mean)
          expect(one('ACT.IFRS17.CONFIDENCE', quantile - mean, [outcomes])).toBeNear(percent / 100, 1e-8);
      }),
    );
  });

  test('a skewed loss never gives a negative risk adjustment', () => {
    const table = ra(column([...range(19, 1), 1e6]), 0.75);
    expect(pick(table, 'Risk adjustment')).toBe(0);
    expect(notesOf(table)).toMatch('the quantile lies below the mean');
  });

  test('closing zeros are outcomes or padding, as the user says', () => {
    const padded = selected(SAMPLE, 0, 10);
    expect(refusal('ACT.IFRS17.RA', padded, 0.75)).toMatch('zeros=data or zeros=blank');
    expect(pick(ra(padded, 0.75, 'zeros=data'), 'Mean')).toBe(2.75);
    expect(pick(ra(padded, 0.75, 'zeros=blank'), 'Mean')).toBe(5.5);
    expect(pick(ra(selected([['Loss'], ...SAMPLE], null, 10, 1), 0.75), 'Mean')).toBe(5.5);
  });

  test.each([
    [[[2624045, 793626]], 0.7, 'loss: it holds 2 figures'],
    [-1, 0.7, 'loss: it holds -1'],
    [1, 70, 'confidence: it holds 70'],
    [1, 0.3, 'confidence: it holds 0.3'],
  ])('refuses %j at %d', (loss, level, message) => expect(refusal('ACT.IFRS17.RA', loss, level)).toMatch(message));
});

test('the cost of capital, its run-off and its confidence level', () => {
  const table = call('ACT.IFRS17.COSTOFCAPITAL', [[100, 70, 30]], 0.02, 0.06);
  expect(columnOf(table, 'Risk adjustment')).toBeWithin([11.6154, 4.2 / 1.02 + 1.8 / 1.02 ** 2, 1.8 / 1.02], 5e-5);
  expect(one('ACT.IFRS17.CONFIDENCE', table, 11.6154 / 1.281552)).toBeWithin(0.9, 1e-5);
  expect(refusal('ACT.IFRS17.COSTOFCAPITAL', [[100, 70, 30]], [[0.02, 0.02]], 0.06)).toMatch(
    'curve: its last rate is for maturity 2',
  );
});

describe('sharing', () => {
  test('the reference case, by variance', () => {
    const values = call('ACT.TERM.VALUE', priced(), TABLE, 0.02, BASIS);
    const table = call('ACT.IFRS17.ALLOCATE', ra(values, 0.7, 'measure=cte'), values);
    expect(columnOf(table, 'Risk adjustment')).toBeWithin([223540, 325666, 112207, 204333], 1);
  });

  test('to the cent, with the rows of one group together', () => {
    const groups = [['Group', 'Weight'], ...['a', 'b', 'c', 'A ', 'b', 'c'].map((name) => [name, 1])];
    const parts = columnOf(call('ACT.IFRS17.ALLOCATE', 100, groups, 'decimals=2'), 'Risk adjustment');
    expect(parts).toEqual([33.34, 33.33, 33.33]);
    expect(sum(parts)).toBeNear(100);
  });

  test('needs a weight', () => {
    const groups = [
      ['Group', 'Weight'],
      ['a', 0],
    ];
    expect(refusal('ACT.IFRS17.ALLOCATE', 100, groups)).toMatch('give no shares');
  });
});
