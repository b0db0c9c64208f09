import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, pick, range, refusal, selected, sum } from '../support/cells';

const initial = (...args) => ['CSM', 'Loss component'].map((label) => pick(call('ACT.IFRS17.INITIAL', ...args), label));
const roll = (...args) => call('ACT.IFRS17.CSM', ...args);
const group = (premium, claims) => [
  ['Time', 'Premiums', 'Claims'],
  [0, premium, null],
  ...range(3, 1).map((time) => [time, null, claims]),
];

describe('IFRS 17 Illustrative Examples', () => {
  const [csm] = initial(group(900, 200), 0.05, 120);

  test.each(BLANKS)('1A and 1B, with blanks as %j', (blank) => {
    expect(initial(selected(group(900, 200), blank, 3, 2), 0.05, 120)).toBeWithin([235.35, 0], 0.01);
    expect(initial(selected(group(900, 400), blank, 3, 2), 0.05, 120)).toBeWithin([0, 309.3], 0.01);
  });

  test('7, with acquisition cash flows and French headings', () => {
    const flows = [
      ['Sinistres', "Frais d'acquisition", 'temps', 'PRIMES'],
      [0, 90, 0, 900],
      [200, 0, 1],
      [200, 0, 2],
      [200, 0, 3],
    ];
    expect(initial(flows, 0, 15)).toEqual([195, 0]);
  });

  test('2A: a favourable change', () => {
    const table = roll(csm, 0.05, [[1, 1, 1]], 'changes', [[0, -60 / 1.05 - 10]]);
    expect(columnOf(table, 'Interest')).toBeWithin([11.77, 8.24, 6], 0.01);
    expect(columnOf(table, 'Future service')).toBeWithin([0, 67.14, 0], 0.01);
    expect(columnOf(table, 'Release')).toBeWithin([82.37, 120.06, 126.07], 0.01);
    expect(columnOf(table, 'Closing')).toBeWithin([164.75, 120.06, 0], 0.01);
  });

  test('2B: the group turns onerous, and its loss component runs off', () => {
    const changes = [
      'changes',
      [
        ['Period', 'Changes'],
        [2, 250 / 1.05 + 48],
      ],
    ];
    const table = roll(csm, 0.05, [[1, 1, 1]], ...changes);
    expect(
      ['Future service', 'Release', 'Closing', 'Loss', 'Loss component'].map((label) => pick(table, 2, label)),
    ).toBeWithin([-172.98, 0, 0, 113.11, 113.11], 0.01);
    expect(notesOf(table)).toMatch('a loss component remains');
    const runOff = roll(csm, 0.05, [[1, 1, 1]], ...changes, 'allocated', [[0, 0, 113.11]], 'decimals=2');
    expect([pick(runOff, 3, 'Loss component'), notesOf(runOff)]).toEqual([0, '']);
  });

  test('8: a reversal, with and without units in its own year', () => {
    const reversal = (units) => roll(0, 0.05, [units], 'loss', 183.54, 'changes', -300 / 1.05);
    expect(['Loss', 'Closing', 'Loss component'].map((label) => pick(reversal([0, 1]), 1, label))).toBeWithin(
      [-183.54, 102.17, 0],
      0.01,
    );
    expect(columnOf(reversal([0, 1]), 'Release')).toBeWithin([0, 107.28], 0.01);
    expect(pick(reversal([1, 1]), 1, 'Release')).toBeWithin(51.09, 0.01);
  });

  test('6: units that fall with deaths', () => {
    const table = roll(374.68, 0.04, [[200, 198, 196]], 'changes', [[0, 55.89]]);
    expect([...columnOf(table, 'Release').slice(0, 2), ...columnOf(table, 'Closing').slice(0, 2)]).toBeWithin(
      [131.2, 106.99, 258.46, 105.91],
      0.01,
    );
  });
});

test('a term-life group on a negative rate, with and without a mortality shock', () => {
  const year = (...options) =>
    ['Interest', 'Release', 'Closing'].map((label) =>
      pick(roll(3798306, -0.00253, [Array(20).fill(1)], ...options), 1, label),
    );
  expect(year()).toBeWithin([-9610, 189435, 3599261], 1);
  expect(year('changes', 3162073)).toBeWithin([-9610, 31331, 595292], 1);
});

test('interest follows the locked-in forward rates, from the time elapsed', () => {
  const curve = [[0.01, 0.02, 0.03]];
  expect(pick(roll(100, curve, 1, 'elapsed=2'), 1, 'Interest')).toBeNear(100 * (1.03 ** 3 / 1.02 ** 2 - 1));
  expect(pick(roll(100, 0.04, [[0, 0, 0, 1]], 'period=quarter'), 4, 'Release')).toBeNear(104);
  expect(pick(roll(100, 0.04, [[1, 1]], 'period=month'), 1, 'Interest')).toBeNear(100 * (1.04 ** (1 / 12) - 1));
});

test('changes labelled by calendar year line up with the units', () => {
  const table = roll(
    100,
    0,
    [
      [2026, 1],
      [2027, 1],
      [2028, 1],
    ],
    'changes',
    [
      ['Year', 'Changes'],
      [2027, 10],
    ],
  );
  expect(columnOf(table, 'Future service')).toEqual([0, -10, 0]);
});

test('with no units left, all is released', () => {
  expect(pick(roll(100, 0.05, 0), 1, 'Release')).toBeNear(105);
});

test('rounds halves away from zero, as Excel does', () => {
  expect(pick(roll(1.005, 0, 1, 'decimals=2'), 1, 'Opening')).toBe(1.01);
});

describe('identities', () => {
  const groups = fc.record({
    opening: fc.nat(1e8).map((cents) => cents / 100),
    rate: fc.integer({ min: -10, max: 80 }).map((points) => points / 1000),
    periods: fc.array(fc.tuple(fc.integer({ min: 1, max: 500 }), fc.integer({ min: -4e7, max: 4e7 })), {
      minLength: 1,
      maxLength: 12,
    }),
  });
  const run = ({ opening, rate, periods }, ...options) =>
    roll(
      opening,
      rate,
      periods.map(([units]) => [units]),
      'changes',
      periods.map(([, cents]) => [cents / 100]),
      ...options,
    );

  test('with decimals=2 every period foots to the cent, and the CSM is fully released when cover ends', () => {
    fc.assert(
      fc.property(groups, (given) => {
        const table = run(given, 'decimals=2');
        const [opening, interest, future, release, closing, loss] = [
          'Opening',
          'Interest',
          'Future service',
          'Release',
          'Closing',
          'Loss',
        ].map((label) =>
          columnOf(table, label).map((amount) => {
            expect(amount).toBe(Number(amount.toFixed(2)));
            return Math.round(amount * 100);
          }),
        );
        expect(closing).toEqual(
          opening.map((amount, period) => amount + interest[period] + future[period] - release[period]),
        );
        expect([...opening.slice(1), 0]).toEqual(closing);
        expect(sum(loss) - sum(future)).toBe(sum(given.periods.map(([, cents]) => cents)));
      }),
    );
  });

  test('CSM and loss component never coexist, and neither is negative', () => {
    fc.assert(
      fc.property(groups, (given) => {
        const table = run(given);
        const losses = columnOf(table, 'Loss component');
        expect(columnOf(table, 'Closing').map((csm, period) => Math.min(csm, losses[period]))).toEqual(
          losses.map(() => 0),
        );
      }),
    );
  });
});

test.each([
  [
    'INITIAL',
    [
      [
        ['Time', 'Claims'],
        [1, -200],
      ],
      0.05,
      0,
    ],
    'Claims in row 2 holds -200. Enter a positive amount',
  ],
  [
    'INITIAL',
    [
      [
        ['Time', 'Premiums', 'Clams'],
        [1, 5, 200],
      ],
      0.05,
      0,
    ],
    'Did you mean "Claims"?',
  ],
  [
    'INITIAL',
    [
      [
        ['Premiums', 'Claims'],
        [1, 2],
      ],
      0.05,
      0,
    ],
    'it has no column Time',
  ],
  [
    'INITIAL',
    [
      [
        ['Time', 'Claims'],
        [null, 2],
      ],
      0.05,
      0,
    ],
    'Time in row 2 holds nothing',
  ],
  ['INITIAL', [group(900, 200), 0.05, -1], 'riskadjustment: it holds -1'],
  ['CSM', [100, 0.05, [[1, 1]], 'loss=5'], 'cannot have both'],
  ['CSM', [-100, 0.05, [[1, 1]]], 'a loss goes in the option loss'],
  ['CSM', [100, 0.05, [[1, -1]]], 'units: column 2 holds -1'],
  ['CSM', [100, 0.05, [[1, 1]], 'changes', [[0, 0, 5]]], 'changes: period 3 holds 5, but units ends with period 2'],
  ['CSM', [0, 0.05, [[1, 1]], 'loss=5', 'allocated', 6], 'takes 6 out of a loss component of 5'],
])('%s refusal %#', (name, args, sentence) => {
  expect(refusal(`ACT.IFRS17.${name}`, ...args)).toMatch(sentence);
});

test('says which columns of figures it did not read', () => {
  expect(
    notesOf(
      call(
        'ACT.IFRS17.INITIAL',
        [
          ['Time', 'Premiums', 'Commission'],
          [0, 900, 90],
        ],
        0.05,
        0,
      ),
    ),
  ).toMatch('nothing is read from Commission');
});

test('the roll-forward opens from the result of IFRS17.INITIAL, profitable or onerous', () => {
  const first = (claims, label) =>
    pick(roll(call('ACT.IFRS17.INITIAL', group(900, claims), 0.05, 120), 0.05, [[1, 1, 1]]), 1, label);
  expect([first(200, 'Release'), first(400, 'Loss component')]).toBeWithin([82.37, 309.3], 0.01);
});
