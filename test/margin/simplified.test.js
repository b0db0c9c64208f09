import fc from 'fast-check';
import { call, column, columnOf, notesOf, pick, refusal, sum } from '../support/cells';
import { CURVE, FLOWS, OPTIONS, records } from './insurer';

const RATES = [[-0.0062, -0.0062, -0.0061, -0.0059]];
const total = (name, ...args) => pick(call(name, ...args), 'Total');

test('method 3 on year-end flows of 38, 21 and 15, beside method 2', () => {
  const flows = [[38, 21, 15, 0]];
  const result = call('RM.DURATION', 25, flows, RATES, 2020, 'timing=end');
  expect(['Best estimate', 'Duration', 'Risk margin'].map((row) => pick(result, row))).toBeWithin(
    [74.7778, 1.693, 2.5712],
    1e-4,
  );
  expect(pick(call('RM.DURATION', 25, flows, RATES, 2020, 'timing=end; method=macaulay'), 'Risk margin')).toBeWithin(
    2.5553,
    1e-4,
  );
  expect(total('RM.PROPORTIONAL', 25, call('CURVE.RUNOFF', flows, RATES, 'end'), RATES, 2020)).toBeWithin(2.5552, 1e-4);
});

test('on a flat curve, with year-end flows, methods 2 and 3 agree under both regimes', () => {
  const amounts = fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: 2, maxLength: 40 });
  fc.assert(
    fc.property(amounts, fc.integer({ min: -10, max: 80 }), fc.constantFrom(2025, 2027), (flows, rate, rules) => {
      const [curve, series] = [rate / 1000, column(flows)];
      expect(
        pick(call('RM.DURATION', 25, series, curve, rules, 'timing=end; method=macaulay'), 'Risk margin'),
      ).toBeNear(total('RM.PROPORTIONAL', 25, call('CURVE.RUNOFF', series, curve, 'end'), curve, rules));
    }),
  );
  expect(notesOf(call('RM.DURATION', 25, [[1, 2]], 0.02, 2027))).toMatch('has no weights');
});

test('method 2 is linear in the opening SCR, as three published margins of one insurer are', () => {
  // The run-off is not published. At zero rates, any whose sum is 7.6922 opening values gives the first margin.
  const provisions = [[1, 1, 1, 1, 1, 1, 1, 34435426.87 / 74611116 / 0.06 - 7]];
  expect([25841285, 86673127].map((scr) => total('RM.PROPORTIONAL', scr, provisions, 0, 2020))).toBeWithin(
    [11926583, 40002432],
    5,
  );
});

describe('method 1', () => {
  const drivers = [
    ['Year', 'Best estimate', 'Life', 'Life lapse'],
    [0, 1000, 400, 50],
    [1, 600, 300, 10],
    [2, 100, 100, 0],
  ];

  test('each charge follows the nearest driver, and the standard formula aggregates them', () => {
    const charges = [
      ['Life lapse', 80],
      ['Life expense', 40],
      ['Default', 10],
      ['Operational', 20],
      ['Adjustment TP', -30],
    ];
    const life = pick(
      call(
        'SCR.LIFE',
        [
          ['Lapse', 16],
          ['Expense', 30],
        ],
        2025,
      ),
      'SCR',
    );
    const year1 = call(
      'SCR.TOTAL',
      [
        ['Life', life],
        ['Default', 6],
        ['Operational', 12],
        ['Adjustment TP', -18],
      ],
      2025,
    );
    expect(pick(call('RM.DRIVERS', charges, drivers, 0.02, 2025), 1, 'SCR')).toBeNear(pick(year1, 'SCR'));
  });

  test('with one driver it is method 2', () => {
    const charges = [
      ['Non-life premium and reserve', 70],
      ['SLT revision', 9],
      ['Type 1', 12],
      ['Market', 5],
      ['Operational', 8],
    ];
    const result = call('RM.DRIVERS', charges, drivers, CURVE, 2027);
    expect(pick(result, 'Total')).toBeNear(total('RM.PROPORTIONAL', pick(result, 0, 'SCR'), drivers, CURVE, 2027));
    expect(notesOf(result)).toMatch('no charge follows Life or Life lapse');
  });

  test.each([
    [
      [
        ['Life', 5],
        ['Life lapse', 8],
        ['Operational', 1],
      ],
      drivers,
      'it has Life and Life lapse',
    ],
    [[['Life', 5]], drivers, 'Operational is required'],
    [
      [
        ['Health', 5],
        ['Operational', 1],
      ],
      [
        ['Year', 'Life'],
        [0, 5],
        [1, 2],
      ],
      'no column "Health"',
    ],
    [
      [
        ['Life', 5],
        ['Operational', 1],
      ],
      [
        ['Year', 'BE'],
        [0, 5],
        [1, -2],
      ],
      'drivers: BE is -2 in year 1',
    ],
    [
      [
        ['Life', 5],
        ['Operational', 1],
      ],
      [
        ['Year', 'BE'],
        [1, 5],
        [2, 2],
      ],
      'it starts at year 1',
    ],
  ])('refusal %#', (charges, given, sentence) => {
    expect(refusal('RM.DRIVERS', charges, given, 0.02, 2025)).toMatch(sentence);
  });
});

describe('the comparison', () => {
  test('each row is what its own function gives', () => {
    const exact = call('RM.EXACT', FLOWS, CURVE, 2027, ...OPTIONS);
    const methods = call('RM.COMPARE', FLOWS, CURVE, 2027, ...OPTIONS, 'percent=8%; original=9000');
    const [scr, bestEstimate] = ['SCR', 'Best estimate'].map((label) => pick(exact, 0, label));
    expect(
      ['Exact', 'Proportional', 'Percentage', 'Proportional from the original SCR'].map((row) => pick(methods, row)),
    ).toBeNear([
      pick(exact, 'Total'),
      total('RM.PROPORTIONAL', scr, exact, CURVE, 2027),
      pick(call('RM.PERCENT', bestEstimate, 0.08, 2027), 'Risk margin'),
      total('RM.PROPORTIONAL', 9000, exact, CURVE, 2027),
    ]);
    for (const row of records(methods)) expect(row.Value - row.Gap).toBeNear(pick(exact, 'Total'));
  });

  test('on claims alone, methods 1 and 3 are those of RM.DRIVERS and RM.DURATION', () => {
    const flows = [
      ['Segment', 'Year', 'Claims'],
      ['NL1', 1, 50],
      ['NL1', 2, 40],
      ['NL1', 3, 30],
      ['NL8', 1, 80],
      ['H1', 1, 30],
      ['H1', 2, 5],
    ];
    const [exact, methods] = ['RM.EXACT', 'RM.COMPARE'].map((name) => call(name, flows, 0, 2025));
    const charges = ['Non-life', 'Health', 'Operational'].map((label) => [label, pick(exact, 0, label)]);
    const drivers = [
      ['Year', 'Non-life', 'Health', 'Best estimate'],
      [0, 200, 35, 235],
      [1, 70, 5, 75],
      [2, 30, 0, 30],
    ];
    expect(pick(methods, 'By drivers')).toBeNear(total('RM.DRIVERS', charges, drivers, 0, 2025));
    expect(pick(methods, 'Duration')).toBeNear(
      pick(call('RM.DURATION', pick(exact, 0, 'SCR'), [[160, 45, 30]], 0, 2025), 'Risk margin'),
    );
  });

  test('a method that does not apply says why, and the exact figure stands', () => {
    const flows = [
      ['Segment', 'Year', 'Future claims', 'Premiums', 'Earned'],
      ['NL2', 1, 60, 100, 100],
    ];
    const methods = call('RM.COMPARE', flows, 0, 2025);
    expect(pick(methods, 'Exact')).toBeNear(0.06 * 3 * 0.08 * 100);
    expect(pick(methods, 'Proportional', 'Note')).toMatch('the net best estimate is -40 in year 0');
    expect(pick(methods, 'Duration', 'Note')).toMatch('best estimate is -40');
  });
});

test("a given margin is shared by the lines' own costs", () => {
  const result = call(
    'RM.ALLOCATE',
    [
      ['Year', 'Motor', 'Fire'],
      [0, 60, 50],
      [1, 40, 0],
    ],
    0,
    2025,
    'margin=9',
  );
  expect([...columnOf(result, 'Value'), sum(columnOf(result, 'Share'))]).toBeNear([6, 3, 1]);
});

test.each([
  ['RM.PROPORTIONAL', [25, [[0, 36, 15]], 0.02, 2025], 'provisions: the best estimate is 0 in year 0'],
  ['RM.PROPORTIONAL', [25, [[74, -3.5, 15]], 0.02, 2025], 'provisions: the best estimate is -3.5 in year 1'],
  ['RM.PROPORTIONAL', [25, 0, 0.02, 2025], 'is 0 in year 0'],
  ['RM.PROPORTIONAL', [25, [[9, 8, 7, 6, 5, 4]], RATES, 2025], 'lasts 6 years, which is 2 more'],
  ['RM.DURATION', [25, [[10, -30]], 0, 2025], 'their best estimate is -20'],
  ['RM.PERCENT', [-5, 0.08, 2025], 'provisions: it is -5'],
  ['RM.PERCENT', [100, 8, 2025], 'percent: it holds 8'],
])('%s refusal %#', (name, args, sentence) => {
  expect(refusal(name, ...args)).toMatch(sentence);
});
