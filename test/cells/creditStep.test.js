import { creditStepIn } from '../../functions/cells/creditStep';
import { readAlone } from '../../functions/cells/read';
import { defaultProbability } from '../../src/solvency/creditQuality';

const read = (...cells) =>
  readAlone(
    'bonds',
    [cells],
    (input) => creditStepIn(input, cells[0], 'Step in row 2'),
    () => {},
  );

describe('a credit quality step', () => {
  test.each([
    ['AAA', 0],
    ['Aaa', 0],
    ['AA-', 1],
    ['Aa3', 1],
    ['a+', 2],
    ['A1', 2],
    ['BBB−', 3],
    ['Baa2', 3],
    ['Ba1', 4],
    ['B', 5],
    ['CCC+', 6],
    ['D', 6],
    ['AAAsf', 0],
    ['A (low)', 2],
    ['CQS 3', 3],
    ['0', 0],
    [4, 4],
    ['NR', 'unrated'],
    ['Non noté', 'unrated'],
  ])('%s is %s (Regulation 2016/1800)', (cell, step) => expect(read(cell)).toBe(step));

  test.each([
    ['AA/A1', 2],
    ['AAA / BBB / Aa2', 1],
    ['NR/BB+', 4],
  ])('%s is %s: the worse of two ratings, the second best of more (Art. 4)', (cell, step) =>
    expect(read(cell)).toBe(step),
  );

  test.each([7, 2.5, -1, '1/2', 'N/A', '#N/A', true, null, '', 'AAB'])('%p is refused by its place', (cell) =>
    expect(() => read(cell)).toThrow(/^bonds: Step in row 2 holds .*from 0 to 6/),
  );

  test('a misspelling gets the nearest value', () => expect(() => read('unratd')).toThrow('Did you mean "unrated"?'));

  test('0 is AAA only where a real blank shows that it is no blank', () => {
    expect(read(0, null)).toBe(0);
    expect(() => read(0, '')).toThrow(/zeros=data or zeros=blank/);
  });

  test('gives the probabilities of Art. 199(2) and (9)', () =>
    expect([0, 1, 2, 3, 4, 5, 6, 'unrated'].map(defaultProbability)).toEqual([
      0.00002, 0.0001, 0.0005, 0.0024, 0.012, 0.042, 0.042, 0.042,
    ]));
});
