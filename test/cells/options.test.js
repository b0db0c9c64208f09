import { BLANKS, call, notesOf, pick, refusal, selected } from '../support/cells';

const rows = [[100, 150, 165], [200, 320], [300]];
const ladder = (...options) => call('ACT.RESERVE.CHAINLADDER', rows, ...options);
const reserve = (...options) => pick(ladder(...options), 'Total', 'Reserve');

// The latest first ratio, 1.6, with a tail of 1.05.
const expected = 165 * 0.05 + 320 * (1.1 * 1.05 - 1) + 300 * (1.6 * 1.1 * 1.05 - 1);

test.each([
  [['last=1; tail=1.05']],
  [[' LAST = 1 ;; Tail=1,05; ']],
  [['last=1, tail=105%']],
  [['tail=1,050', 'last=1']],
  [['last', 1, 'tail', '1,05']],
  [['last', [[1]], null, '', 0, 'tail=1.05']],
  [
    [
      [
        ['last', 1],
        ['Tail', 1.05],
      ],
    ],
  ],
  [
    [
      [
        ['Option', 'Value'],
        ['last', 1],
        ['tail', 1.05],
      ],
    ],
  ],
  [
    [
      [
        ['last', 'tail'],
        [1, 1.05],
      ],
    ],
  ],
  [[[['last=1'], ['tail=1.05']]]],
  ...BLANKS.map((blank) => [[selected([['last', 1], [], ['tail', 1.05]], blank, 2, 1)]]),
])('reads %j', (options) => {
  expect(reserve(...options)).toBeNear(expected);
});

test.each(BLANKS)('a value of %j leaves the default in force where 0 is impossible, and says so', (blank) => {
  expect(reserve('tail', blank, 'last', blank, 'average', blank)).toBe(reserve());
  expect(notesOf(ladder('tail', blank))).toMatch('the option tail is blank or 0');
});

test.each([
  [['tial=1.05'], 'options: there is no option "tial". Did you mean "tail"?'],
  [[[['lats', 1]]], 'Did you mean "last"?'],
  [['average=simpel'], 'Did you mean "simple"?'],
  [['last=1', 'last', 2], 'last is given twice'],
  [['last'], 'last has no value'],
  [['last='], 'last has no value'],
  [['last=0'], 'last: it holds 0. Enter a whole number of 1 or more'],
  [['last=1.5'], 'last: it holds 1.5'],
  [[5], '5 stands where the name of an option is wanted'],
  [['tail', '1,050'], 'tail: it holds the text "1,050"'],
  [['tail', [[1, 2]]], 'tail: it is a range of 1 by 2 cells'],
  [['tail', '#REF!'], 'tail: it holds the error #REF!'],
  [['incremental=perhaps'], 'Enter true or false'],
  [['constructor=1'], 'there is no option "constructor"'],
])('refuses %j', (options, sentence) => {
  expect(refusal('ACT.RESERVE.CHAINLADDER', rows, ...options)).toMatch(sentence);
});
