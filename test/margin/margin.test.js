import { BLANKS, call, notesOf, pick, refusal, selected } from '../support/cells';
import { EURO_2020 } from '../support/figures';
import { PROJECTED_SCR as SCR } from './study';

const margin = (...args) => pick(call('ACT.RM.MARGIN', ...args), 'Total');

test.each(BLANKS)('Art. 37 under both regimes, with blanks as %j', (blank) => {
  const scr = selected(SCR, blank, 20, 1);
  expect([margin(scr, EURO_2020, 2020), margin(scr, EURO_2020, 2027)]).toBeWithin([8896446, 5212168], 2);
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
