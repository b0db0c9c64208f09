import { BLANKS, call, column, notesOf, pick, refusal, selected } from '../support/cells';
import { EURO_2020 } from '../support/figures';

const margin = (...args) => pick(call('ACT.RM.MARGIN', ...args), 'Total');

// The projected SCR of a French non-life insurer's reference undertaking at 31 December 2020.
const SCR = column([
  25841285, 12284060, 8208568, 6879398, 5997443, 5252145, 4847741, 4555813, 4321129, 4093550, 3881401, 3678709, 3580738,
  3482760, 3382655, 3282064, 3179688, 3077460, 2973964, 2869134, 2762886, 2655219, 2545889, 2434772, 2336530, 2236358,
  2134062, 2029553, 1922750, 1813583, 1702071, 1588109, 1471670, 1352813, 1231482, 1107640, 981318, 852518, 721246,
  587526, 451388, 329334, 207132, 124935, 76487, 27241,
]);

test.each(BLANKS)('Art. 37 under both regimes, with blanks as %j', (blank) => {
  const scr = selected(SCR, blank, 20, 1);
  expect([margin(scr, EURO_2020, 2020), margin(scr, EURO_2020, 2027)]).toBeWithin([8896446, 5212168], 2);
});

test("the Commission's proposal of 2021, and a flat curve", () => {
  expect(margin(SCR, EURO_2020, 2020, 'coc=5%; lambda=0.975')).toBeWithin(5881601, 2);
  expect(margin(SCR, 0.03, 2020)).toBeWithin(6634183, 2);
});

test('the capital of year t is discounted over t + 1 years, where a published table has t', () => {
  const result = call('ACT.RM.MARGIN', SCR, EURO_2020, 2020);
  const printed = [1, 10, 20, 40].map((year) => pick(result, year, 'SCR') * pick(result, year - 1, 'Discount factor'));
  expect(printed).toBeWithin([12361070, 4026766, 2814781, 263166], 1);
});

test('a short run-off on negative rates, with and without year labels', () => {
  const curve = [[-0.0062, -0.0062, -0.0061]];
  expect(margin([[25, 12, 5, 0]], curve, 2020)).toBeWithin(2.5439, 1e-4);
  expect(
    margin(
      [
        ['Year', 'SCR'],
        [0, 25],
        [1, 12],
        [2, 5],
        [3, 0],
      ],
      curve,
      2020,
    ),
  ).toBeWithin(2.5439, 1e-4);
});

test('names its regime, and says what is unconfirmed or overruled', () => {
  expect(pick(call('ACT.RM.MARGIN', 100, 0.02, 2027), 'Total', 'Source')).toMatch('revised rules of 2027');
  expect(notesOf(call('ACT.RM.MARGIN', 100, 0.02, 2027))).toMatch('0.96');
  expect(notesOf(call('ACT.RM.MARGIN', 100, 0.02, 2026))).toBe('');
  expect(notesOf(call('ACT.RM.MARGIN', 100, 0.02, 2026, 'coc', 0))).toMatch(
    'the option coc is 0, which may be a blank cell',
  );
});

test.each([
  [
    [
      [
        [1, 25],
        [2, 12],
      ],
      0.02,
      2025,
    ],
    'scr: it starts at year 1',
  ],
  [[[[25, -12]], 0.02, 2025], 'scr: column 2 holds -12'],
  [[[[25, 12, 5]], [[0.01, 0.02]], 2025], 'maturity 2, and the run-off lasts 3 years, which is 1 more'],
  [[25, 0.02, 2025, 'coc=6'], 'coc: it holds 6'],
  [[25, 0.02, 2025, 'coc', null], 'coc: its cell holds nothing'],
])('refusal %#', (args, sentence) => {
  expect(refusal('ACT.RM.MARGIN', ...args)).toMatch(sentence);
});
