import fc from 'fast-check';
import { call, columnOf, notesOf, one, pick, range, refusal, sum } from '../support/cells';
import { be, CLAIMS, CURVE, HALVES, inflated, PAID, PAYMENTS, refused, SMALL, total } from './manual';

const triangles = fc
  .integer({ min: 2, max: 7 })
  .chain((size) =>
    fc
      .tuple(
        ...range(size).map((origin) =>
          fc.array(fc.integer({ min: 1, max: 1000 }), { minLength: size - origin, maxLength: size - origin }),
        ),
      )
      .map((rows) => [
        ['Origin', ...range(size, 1).map((age) => 12 * age)],
        ...rows.map((row, origin) => [2010 + origin, ...row.map((_, age) => sum(row.slice(0, age + 1)))]),
      ]),
  );

describe('patterns', () => {
  test('a tail takes one more year, and half-years are added up by year', () => {
    expect(columnOf(be('PATTERN', SMALL, 'tail=1.25'), 'Pattern')).toBeNear(
      [100, 50, 15, 41.25].map((paid) => paid / 206.25),
    );
    expect(columnOf(be('PATTERN', HALVES), 'Pattern')).toBeNear([0.4, 0.6]);
  });

  test('chain-ladder reserves spread along the chain-ladder pattern are the chain-ladder payments', () => {
    fc.assert(
      fc.property(triangles, fc.constantFrom(1, 1.1), (paid, tail) => {
        const [reserves, pattern, payments] = ['RESERVE.CHAINLADDER', 'BE.PATTERN', 'RESERVE.PAYMENTS'].map((name) =>
          call(`ACT.${name}`, paid, 'tail', tail),
        );
        expect(columnOf(be('SPREAD', reserves, pattern), 'Payments')).toBeNear(columnOf(payments, 'Payments'), 1e-9);
      }),
    );
  });

  test('the two patterns are not taken for each other', () => {
    expect(refused('SPREAD', call('ACT.RESERVE.CHAINLADDER', PAID), PAYMENTS)).toMatch('need a development pattern');
    expect(refused('PREMIUM', 100, 0, 0.7, be('SPREAD', 100, PAYMENTS), 0)).toMatch(
      'pattern: it has no column "Pattern"',
    );
    expect(refused('SPREAD', 100, [[0.5, 0.8, 1]])).toMatch('not the cumulative one');
    expect(refused('SPREAD', 100, [[50, 30, 20]])).toMatch('pattern: its shares add up to 100');
  });

  test('peak claims start in their own year, and an origin past the pattern is paid at once', () => {
    const peaks = [
      ['Reserve', 'Start'],
      [100, 3],
      [10, null],
    ];
    expect(columnOf(be('SPREAD', peaks, [[0.6, 0.4]]), 'Payments')).toBeNear([6, 4, 60, 40]);
    const old = be(
      'SPREAD',
      [
        ['Origin', 'Reserve'],
        [2020, 7],
        [2024, 30],
      ],
      [[0.5, 0.3, 0.2]],
      'valuation=2025',
    );
    expect(columnOf(old, 'Payments')).toBeNear([37]);
    expect(notesOf(old)).toMatch('run out for origin 2020');
  });
});

describe('completion from ultimates', () => {
  test('a tail is spread as asked', () => {
    const table = be(
      'COMPLETE',
      [
        ['Origin', 12, 24],
        [2024, 50, 100],
        [2025, 100],
      ],
      [[120, 240]],
      'spread',
      [[0.75, 0.25]],
    );
    expect(columnOf(table, 'Payments')).toBeNear([15 + 100, 5 + 30, 10]);
  });

  test('every origin ends on its ultimate, whatever was chosen', () => {
    fc.assert(
      fc.property(
        triangles,
        fc.array(fc.integer({ min: 1, max: 9000 }), { minLength: 7, maxLength: 7 }),
        (paid, amounts) => {
          const ultimates = paid.slice(1).map(([origin], index) => [origin, amounts[index]]);
          const given = [['Origin', 'Ultimate'], ...ultimates.toReversed()];
          const rows = be('COMPLETE', paid, given, 'show=cumulative').slice(1, paid.length);
          expect(rows.map((row) => [row[0], row.at(-1)])).toBeNear(ultimates);
          const reserve = sum(ultimates.map(([, ultimate], origin) => ultimate - paid[origin + 1].at(-1)));
          expect(total(be('COMPLETE', paid, given), 'Payments')).toBeWithin(reserve, 1e-6);
        },
      ),
    );
  });

  test('half-years, and several origins at the last age', () => {
    expect(columnOf(be('COMPLETE', HALVES, [[100, 200]]), 'Payments')).toBeNear([120]);
    const wide = [
      ['Origin', 12, 24],
      [2023, 50, 100],
      [2024, 50, 100],
      [2025, 50],
    ];
    expect(columnOf(be('COMPLETE', wide, [[105, 110, 110]]), 'Payments')).toBeNear([5 + 10 + 50, 10]);
  });

  test('warns of uneven ultimates, and refuses missing ones and an empty diagonal', () => {
    expect(notesOf(be('COMPLETE', SMALL, [[165, 600, 450]]))).toMatch('the factor from age 12 to 24 is 0.7500');
    expect(notesOf(be('COMPLETE', SMALL, [[165, 450, 480]]))).toMatch('from age 24 to 36 is 1.5000, well above');
    expect(refused('COMPLETE', SMALL, [[165, 330]])).toMatch('ultimates: it has 2 amounts for the 3 origins');
    expect(
      refused('COMPLETE', SMALL, [
        ['Origin', 'Reserve'],
        [2023, 1],
        [2024, 30],
        [2025, 200],
      ]),
    ).toMatch('a table with Ultimate');
    expect(refused('COMPLETE', SMALL, [[165, 330, null]])).toMatch('ultimates: origin 2025 holds');
    expect(refused('COMPLETE', [...SMALL.slice(0, 3), [2025, 0]], [[165, 330, 400]])).toMatch(
      'origin 2025 at age 12 is 0',
    );
  });
});

describe('from payments to the best estimate', () => {
  test('each expense follows its own driver', () => {
    const table = be('CLAIMS', [[100, 60]], 0, 'handling=5%; driver=reserve; overheads=2%; investment=1%', 'expenses', [
      [0, 0, 7],
    ]);
    expect(columnOf(table, 'Handling')).toBeNear([0.05 * 110, 0.05 * 30, 0]);
    expect(columnOf(table, 'Overheads')).toBeNear([2, 1.2, 0]);
    expect(columnOf(table, 'Investment')).toBeNear([(0.01 * (167 + 61.5)) / 2, (0.01 * 61.5) / 2, 0]);
    expect(total(table)).toBeNear(160 + 7 + 3.2 + 1.45 + 7);
  });

  test('recoveries labelled by calendar year fall in that year', () => {
    const byYear = (...rows) => [['Year', 'Payments'], ...rows];
    const payments = byYear([2026, 100], [2027, 50]);
    expect(columnOf(be('CLAIMS', payments, 0, 'recoveries', byYear([2027, 9], [2028, 4])), 'Cash flow')).toEqual([
      100, 41, -4,
    ]);
    expect(notesOf(be('CLAIMS', payments, 0, 'recoveries', byYear([2027, 9], [2028, 4])))).toBe(
      'Note: payments: 2026 is taken as year 1.',
    );
    expect(refused('CLAIMS', payments, 0, 'recoveries', byYear([2025, 9], [2026, 4]))).toMatch(
      'before year 1, which is 2026',
    );
  });

  test('claims and expenses take their own inflation, from the valuation date to the payment', () => {
    const table = be('CLAIMS', [[100, 100]], 0, 'handling=10%; timing=0.25; expenseinflation=2%', 'inflation', [
      [0.1, 0.05],
    ]);
    expect(columnOf(table, 'Payments')).toBeNear([100 * 1.1 ** 0.25, 110 * 1.05 ** 0.25]);
    expect(columnOf(table, 'Handling')).toBeNear([10 * 1.02 ** 0.25, 10 * 1.02 ** 1.25]);
  });

  test('inflation at the discount rate leaves the sum of the payments', () => {
    expect(total(be('CLAIMS', PAYMENTS, 0.04, 'inflation=4%'))).toBeNear(total(PAYMENTS, 'Payments'));
  });

  test('a closing 0 among inflation rates is never guessed at', () => {
    const paid = (rates, ...options) =>
      columnOf(be('CLAIMS', [[100, 100]], 0, 'timing=end', 'inflation', rates, ...options), 'Payments');
    expect(refused('CLAIMS', [[100, 100]], 0, 'inflation', [[0.1, 0]])).toMatch(
      'inflation: the cell after its last rate is 0',
    );
    expect([paid([[0.1, 0, null]]), paid([[0.1, 0]], 'zeros=data')]).toBeNear([110, 110, 110, 110]);
    expect([paid([[0.1, null]]), paid([[0.1], [0]], 'zeros=blank')]).toBeNear([110, 121, 110, 121]);
    const holed = (hole) =>
      refused('CLAIMS', 100, 0, 'inflation', [
        ['Year', 'Inflation'],
        [1, 0.1],
        [2, hole],
      ]);
    expect(holed(null)).toMatch('inflation: row 3 holds nothing');
    expect(holed(0)).toMatch('inflation: row 3 is 0, which may be');
  });

  test('a negligible book takes the discount ratio of a similar one', () => {
    expect(pick(be('DISCOUNT', CLAIMS, CURVE, 'reserve=1000'), 'Best estimate')).toBeWithin(
      (1000 * 591547) / 604371,
      0.01,
    );
  });

  test('the modified duration is the slope of the present value', () => {
    const value = (shift) => one('ACT.CURVE.PV', CLAIMS, [CURVE[0].map((rate) => rate + shift)], 'end');
    expect(pick(be('DISCOUNT', CLAIMS, CURVE), 'Modified duration')).toBeNear(
      (value(-1e-6) - value(1e-6)) / 2e-6 / value(0),
      1e-7,
    );
  });

  test("a timing that contradicts the table's own is refused", () => {
    expect(refused('DISCOUNT', CLAIMS, CURVE, 'timing=mid')).toMatch('flows: its column Time starts at 1');
  });
});

describe('explicit inflation', () => {
  test('a steady rate, taken out and put back, changes nothing where origins develop alike', () => {
    expect(columnOf(inflated(SMALL, 0.07, 0.07), 'Payments')).toBeNear([180, 45]);
  });

  // At constant prices each origin pays 100, 50 and 20, and prices were 100, 110 and 132.
  const nominal = [
    ['Origin', 12, 24, 36],
    [2023, 100, 155, 181.4],
    [2024, 110, 176],
    [2025, 132],
  ];
  const index = [
    ['Year', 'Index'],
    [2022, 90],
    [2023, 100],
    [2024, 110],
    [2025, 132],
    [2026, 999],
  ];

  test('finds the real pattern under uneven prices, with years matched by their labels', () => {
    const future = [
      ['Year', 'Inflation'],
      [2025, 0.2],
      [2026, 0.03],
      [2027, 0.02],
    ];
    const table = inflated(nominal, index, future);
    expect(columnOf(table, 'Constant prices')).toBeNear([70 * 1.32, 20 * 1.32]);
    expect(columnOf(table, 'Index')).toBeNear([1.03, 1.03 * 1.02]);
    expect(columnOf(inflated(nominal, index, future, 'offset=0.5'), 'Index')).toBeNear([
      1.03 ** 0.5,
      1.03 * 1.02 ** 0.5,
    ]);
  });

  test('refuses a short index, and rates in its place', () => {
    expect(refusal('RESERVE.INFLATION', nominal, [index[0], ...index.slice(3)], 0.02)).toMatch(
      'index: the level of 2023 holds nothing',
    );
    expect(refusal('RESERVE.INFLATION', nominal, [[0.02, 0.1, 0.2]], 0.02)).toMatch('index: it holds rates');
  });
});
