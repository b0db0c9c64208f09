import * as arg from '../../functions/cells/arg';
import { anyNumber } from '../../functions/cells/numbers';
import { define } from '../../functions/define';
import { FUNCTIONS } from '../../functions/registry';
import { InputError } from '../../src/errors';
import { refusal } from '../support/cells';
import { sweep } from '../support/sweep';

// To try other cases: HALLEY_SWEEP_SEED=7 npx jest test/functions/sweep
const SEED = Number(process.env.HALLEY_SWEEP_SEED ?? 1);

const SHOWN = 5;

test.each(FUNCTIONS.map((each) => [each.name, each]))(
  '%s gives the right answer, or a sentence that names the argument',
  (_, declared) => expect(sweep(declared, SEED).slice(0, SHOWN)).toEqual([]),
);

test('an overflow names an argument even where none of its figures is absurd', () => {
  const triangle = (first, second, latest) => [[first, second], [latest]];
  expect(
    refusal('TRIANGLE.SETTLEMENTRATE', triangle(100, 400, 210), triangle(40, 80, 1e9), triangle(90, 100, 90)),
  ).toMatch('#VALUE! closed: row 2, column 1 holds 1000000000, the most extreme of');
});

test.each(['NaN', 'Infinity'])('the text %s is refused as any other word is, and not as an overflow', (word) => {
  const flows = (group) => [
    ['Group', 'Time', 'Premiums', 'Claims', 'Coverage units'],
    [group, 0, 5, 0, 0],
    [group, 1, 0, 3, -1],
  ];
  const refusals = (text) => [
    refusal('CURVE.DF', [[0.02, text]], 1),
    refusal('CURVE.DF', 0.02, text),
    refusal('RESERVE.CHAINLADDER', [[1, 2, 3], [1, 2], [1]], `tail=${text}`),
    refusal('IFRS17.GMM', flows(text), 0.02),
  ];
  // The nearest valid word, which a sentence may go on to offer, differs from word to word.
  const start = (sentence, text) => sentence.slice(0, sentence.indexOf(text) + text.length);
  const expected = refusals('Zebra').map((sentence) => start(sentence, 'Zebra').replace('Zebra', word));
  expect(expected.filter((sentence) => !sentence.endsWith(word))).toEqual([]);
  expect(refusals(word).map((sentence) => start(sentence, word))).toEqual(expected);
});

test.each([null, '', 0])('ORSA.COMPARE takes no blank for the name of a lever, when it comes as %j', (blank) => {
  const results = [
    ['Lever', 'Path', 'Year', 'Ratio'],
    [blank, 'Central', 4, 0.5],
  ];
  expect(refusal('ORSA.COMPARE', results, 'Ratio')).toMatch(/results: Lever in row 2 holds .* Enter its name/);
});

describe('the sweep itself finds', () => {
  const faultsOf = (reader, run, given) =>
    sweep(define({ name: 'FAULTY', args: { given: reader }, run, example: { args: [given] } }), SEED)
      .map(({ fault }) => fault)
      .join('\n');
  const number = arg.number('A number', anyNumber);

  test("an internal error's text", () => {
    expect(faultsOf(number, ({ given }) => new Array(given).length, 3)).toMatch('fault in Halley');
  });

  test('a NaN in a label', () => {
    expect(faultsOf(number, ({ given }) => `Root ${Math.sqrt(given)}`, 4)).toMatch('a cell holds Root NaN');
  });

  test('a sentence that names no argument', () => {
    function run({ given }) {
      if (given < 0) throw new InputError('Value too small.');
      return given;
    }
    expect(faultsOf(number, run, 4)).toMatch('Value too small.');
  });

  test('an answer that depends on the padding, and an error that is not passed on', () => {
    const faults = faultsOf(arg.cells('A range'), ({ given }) => given.length, [[1], [2]]);
    expect(faults).toMatch('the answer is another');
    expect(faults).toMatch('it is not refused');
  });
});
