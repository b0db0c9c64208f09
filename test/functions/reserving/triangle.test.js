import fc from 'fast-check';
import { BLANKS, call, columnOf, notesOf, pick, range, refusal, selected, sum, withCell } from '../../support/cells';
import { QUARG_MACK } from '../../support/figures';
import { amountsOf, QUARTERLY, rowsOf, total, triangles, withLabels, AUTOMOBILE } from '../../support/triangles';

const HEADER = ['Origin', 'Date', 'Amount'];
const triangle = (name, ...args) => call(`ACT.TRIANGLE.${name}`, ...args);
const fromRecords = (records, ...options) => triangle('FROMRECORDS', [HEADER, ...records], ...options);
const withoutNotes = (table) => table.filter(([label]) => !/^Note/.test(label));
const reserve = (...args) => pick(call('ACT.RESERVE.CHAINLADDER', ...args), 'Total', 'Reserve');
const serial = (month, day = 15) => Date.UTC(2022, month, day) / 864e5 + 25569;

describe('from dated records', () => {
  const payments = [
    ['2023-02-10', '2023-05-01', 100],
    ['2023-11-20', '2024-02-14', 40],
    ['2023-02-10', '2025-06-30', 10],
    ['2025-05-02', '2025-06-01', 120],
  ];

  test('a year without claims is a row of zeros, and a late start of the last period is noted', () => {
    const table = fromRecords(payments);
    expect(withoutNotes(table)).toEqual([
      ['Origin', 12, 24, 36],
      [2023, 100, 140, 150],
      [2024, 0, 0, ''],
      [2025, 120, '', ''],
    ]);
    expect(notesOf(table)).toMatch(
      'the latest record is of 2025-06, and the triangle is taken to run to the end of 2025-12',
    );
  });

  test('ages are counted back from the valuation, after which records are left out', () => {
    expect(fromRecords(payments, 'valuation=2025-06-30')).toEqual([
      ['Origin', 6, 18, 30],
      [2023, 100, 140, 150],
      [2024, 0, 0, ''],
      [2025, 120, '', ''],
    ]);
    const earlier = fromRecords(payments, 'valuation=2024');
    expect(amountsOf(earlier)).toEqual([[100, 140]]);
    expect(notesOf(earlier)).toMatch('left out: 2');
  });

  test.each([
    ['2024Q3', 'T1 2025', ['Origin', 3, 6, 9], '2024Q3'],
    ['2024-11', 202501, ['Origin', 1, 2, 3], '2024-11'],
    ['2024H1', '2025 S1', ['Origin', 6, 12, 18], '2024H1'],
    [2022, 2024, ['Origin', 12, 24, 36], 2022],
    [1, 3, ['Origin', 12, 24, 36], 1],
  ])('periods such as %s keep their own length', (origin, date, header, label) => {
    expect(fromRecords([[origin, date, 5]])).toEqual([header, [label, 0, 0, 5]]);
  });

  test('another column may be added up, the rows counted, or one segment taken', () => {
    const records = [
      ['Segment', 'Date de survenance', 'Date de paiement', 'Paid'],
      ...payments.map((row) => ['Motor', ...row]),
      ['Fire', '2025-01-01', '2025-01-01', 7],
    ];
    const rows = (options) => amountsOf(triangle('FROMRECORDS', records, options));
    expect(rows('amount=Paid; segment=motor')).toEqual([[100, 140, 150], [0, 0], [120]]);
    expect(rows('amount=count')).toEqual([[1, 2, 3], [0, 0], [2]]);
    expect(refusal('ACT.TRIANGLE.FROMRECORDS', records, 'amount=Paid; segment=Moter')).toMatch('Did you mean "Motor"?');
  });

  test("a segment runs to the whole list's latest date, though it has not moved lately", () => {
    const records = [
      ['Segment', ...HEADER],
      ['A', 2023, 2023, 5],
      ['B', 2023, 2025, 7],
    ];
    expect(amountsOf(triangle('FROMRECORDS', records, 'segment=A'))).toEqual([[5, 5, 5]]);
  });

  test('amounts that look cumulative are asked about', () => {
    const records = QUARG_MACK.flatMap((row, origin) =>
      row.map((amount, age) => [2001 + origin, 2001 + origin + age, amount]),
    );
    expect(refusal('ACT.TRIANGLE.FROMRECORDS', [HEADER, ...records])).toMatch(
      'Add incremental=true or incremental=false',
    );
    expect(amountsOf(fromRecords(records, 'incremental=false'))).toEqual(QUARG_MACK);
  });

  test.each([
    [[['2024-03-10', '2024-03-09', 1]], '', 'Date in row 2 is before its origin'],
    [[['2024-03-10', 'soon', 1]], '', 'Date in row 2 holds the text "soon"'],
    [[['2024-03-10', '01/02/2025', 1]], '', 'Date in row 2 holds the text "01/02/2025"'],
    [[['2024-03-10', 0, 1]], '', 'Date in row 2 holds 0'],
    [[[20241, 20242, 1]], '', 'could be a quarter or a date'],
    [[[2024, 12, 1]], '', 'head the column Age'],
    [[[2024, 2025, 1]], 'ages=quarter', 'Date in row 2 is a period of 12 months'],
    [payments, 'origins=quarter; ages=year', 'cannot be longer than an origin period'],
    [payments, 'valuation=2025-06-15', 'valuation: 2025-06-15 is not the last day of a month'],
    [payments, 'valuation=2020', 'every record is after the valuation'],
    [payments, 'incremental=false', 'Date in row 2 is not at the end of a development period'],
    [[['1901-01-01', '2025-01-01', 1]], 'origins=month', 'it spans more than 1200'],
  ])('refusal %#', (records, options, sentence) => {
    expect(refusal('ACT.TRIANGLE.FROMRECORDS', [HEADER, ...records], options)).toMatch(sentence);
  });
});

test('from ages: 120 comes after 24, and an age at which nothing moved is filled in', () => {
  const records = [
    ['Origin', 'Age', 'Amount'],
    [2015, '120', 9],
    [2015, '24', 5],
    [2015, '12', 2],
  ];
  expect(triangle('FROMRECORDS', records)).toEqual([
    ['Origin', 12, 24, 120],
    [2015, 2, 5, 9],
  ]);
  expect(amountsOf(triangle('FROMRECORDS', records, 'incremental=true'))).toEqual([[2, 7, 7, 7, 7, 7, 7, 7, 7, 16]]);
});

test.each([
  [
    [2021, 2022, 2023],
    [1, 3],
    [1, 2, 3],
  ],
  [
    [1, 2, 3],
    [0, 2],
    [0, 1, 2],
  ],
  [
    [2021, 2022, 2023],
    [12, 36],
    [12, 24, 36],
  ],
  [
    [2021, 2022, 2023],
    [6, 30],
    [6, 18, 30],
  ],
  [
    ['2024Q4', '2025Q1', '2025Q2'],
    [3, 9],
    [3, 6, 9],
  ],
])('sparse increments of %j at the ages %j keep their periods', ([first, second, third], [young, old], ages) => {
  const records = [
    ['Origin', 'Age', 'Amount'],
    [first, young, 5],
    [first, old, 4],
    [second, young, 3],
    [third, young, 2],
  ];
  expect(withoutNotes(triangle('FROMRECORDS', records, 'incremental=true'))).toEqual([
    ['Origin', ...ages],
    [first, 5, 5, 9],
    [second, 3, 3, ''],
    [third, 2, '', ''],
  ]);
});

describe('grains', () => {
  const claims = fc.array(fc.tuple(fc.nat(35), fc.nat(20), fc.integer({ min: 1, max: 999 })), {
    minLength: 5,
    maxLength: 60,
  });
  const grains = fc.constantFrom(
    ['year', 'year'],
    ['year', 'quarter'],
    ['year', 'month'],
    ['quarter', 'quarter'],
    ['quarter', 'month'],
    ['half', 'quarter'],
  );
  const recordsOf = (list) =>
    [[0, 0, 1], [35, 0, 1], ...list].map(([month, delay, amount]) => [serial(month, 2), serial(month + delay), amount]);

  test('grouping a finer triangle gives the one that the records do, at any month end', () => {
    fc.assert(
      fc.property(
        claims,
        grains,
        fc.integer({ min: 36, max: 47 }),
        fc.constantFrom(...BLANKS),
        (list, [origins, ages], month, blank) => {
          const run = (...options) =>
            fromRecords(recordsOf(list), 'incremental=true', 'valuation', serial(month, 0), ...options);
          const grouped = triangle('REGRAIN', selected(run('origins=month'), blank, 2, 2), origins, ages);
          expect(withoutNotes(grouped)).toEqual(withoutNotes(run('origins', origins, 'ages', ages)));
        },
      ),
    );
  });

  test('every grain holds every payment, and is read by the next function with its period', () => {
    fc.assert(
      fc.property(claims, grains, (list, [origins, ages]) => {
        const records = recordsOf(list);
        const table = fromRecords(records, 'incremental=true', 'origins', origins, 'ages', ages);
        expect(total(triangle('DIAGONAL', table), 'Amount')).toEqual([sum(records.map((record) => record[2]))]);
        expect(withoutNotes(triangle('REGRAIN', table, origins, ages))).toEqual(withoutNotes(table));
      }),
    );
  });

  test('quarterly ages become yearly ones back from the latest diagonal', () => {
    expect(withoutNotes(triangle('REGRAIN', QUARTERLY, 'year'))).toEqual([
      ['Origin', 3, 15, 27],
      [1, 10, 95, 115],
      [2, 12, 108, ''],
      [3, 11, '', ''],
    ]);
  });

  test('a quarter that is missing from the origins leaves the others in their places', () => {
    const rows = [
      ['Origin', 3, 6, 9, 12],
      ['2024Q1', 10, 20, 30, 40],
      ['2024Q3', 11, 22],
      ['2024Q4', 13],
    ];
    expect(triangle('REGRAIN', rows, 'year', 'quarter')[1]).toEqual([2024, 10, 20, 41, 75]);
  });

  test('periods cannot be split', () => {
    expect(refusal('ACT.TRIANGLE.REGRAIN', withLabels(QUARG_MACK), 'year', 'quarter')).toMatch(
      "ages: the triangle's periods of 12 months",
    );
  });
});

describe('views', () => {
  test('increments and amounts to date undo each other, and increments feed a method as they stand', () => {
    fc.assert(
      fc.property(triangles, fc.constantFrom(...BLANKS), (rows, blank) => {
        const increments = selected(triangle('INCREMENTAL', rows), blank, 2, 2);
        expect(amountsOf(triangle('CUMULATIVE', increments))).toEqual(rows);
        expect(reserve(increments)).toBe(reserve(rows));
      }),
    );
  });

  test('the increments beside a blank are unknown, and are not taken for 0', () => {
    const increments = triangle('INCREMENTAL', withCell(QUARG_MACK, 1, 2, null));
    expect(amountsOf(increments)[1]).toEqual([866, 1082, '#N/A', '#N/A', 52, 64]);
    expect(refusal('ACT.RESERVE.CHAINLADDER', increments)).toMatch('origin 2 at age 3 holds #N/A');
  });

  test('a link ratio is empty after a 0', () => {
    expect(triangle('LINKRATIOS', withLabels(rowsOf('100 150 165; 0 300; 300')))).toEqual([
      ['Origin', '12 to 24', '24 to 36'],
      [2001, 1.5, 1.1],
      [2002, '', ''],
      [2003, '', ''],
    ]);
  });

  test.each([
    [QUARG_MACK, 7],
    [QUARG_MACK.map((row) => row.slice(0, 4)), 7],
    [QUARTERLY, 9],
  ])("the diagonals' increments add up to the latest amounts (%#)", (rows, count) => {
    const increments = range(count).map((back) => pick(triangle('DIAGONAL', rows, 'back', back), 'Total', 'Increment'));
    expect(sum(increments)).toBe(sum(rows.map((row) => row.at(-1))));
    expect(refusal('ACT.TRIANGLE.DIAGONAL', rows, 'back', count)).toMatch('back: the triangle has no diagonal');
  });

  test('the diagonal before the latest', () => {
    expect(columnOf(triangle('DIAGONAL', QUARG_MACK, 'back=1'), 'Amount')).toEqual([
      2102, 2284, 4416, 5724, 3778, 1442,
    ]);
  });
});

describe.each(BLANKS)('Berquist and Sherman (1977), with blanks as %j', (blank) => {
  const generous = (rows) => selected(rows, blank, 2, 2);

  test('settlement rate on their automobile data, against chainladder-python 0.10.0', () => {
    const [paid, closed, reported] = AUTOMOBILE;
    const adjusted = triangle('SETTLEMENTRATE', ...[paid, closed, reported].map(generous));
    expect(amountsOf(adjusted)[0].slice(0, 3)).toBeNear([1432.93518268829, 4284.52646220194, 6481.61472176368]);
    expect(amountsOf(adjusted).map((row) => row.at(-1))).toEqual(paid.map((row) => row.at(-1)));
    expect(reserve(adjusted)).toBeNear(40929.2625715386);
  });

  test('case adequacy at 12 months of their malpractice data, against both peers', () => {
    const filled = (amount) => range(8).map((origin) => new Array(8 - origin).fill(amount));
    const paid = withCell(withCell(filled(500000), 0, 0, 125000), 7, 0, 209000);
    const incurred = withCell(filled(900000), 7, 0, 209000 + 15582000);
    const open = withCell(withCell(withCell(filled(300), 0, 0, 749), 7, 0, 1196), 0, 7, null);
    const table = triangle('CASEADEQUACY', ...[paid, incurred, open].map(generous), 0.15);
    expect(amountsOf(table)[0][0]).toBeNear(3793503.65058958);
    expect(amountsOf(table).map((row) => row.at(-1))).toEqual(incurred.map((row) => row.at(-1)));
    expect(notesOf(table)).toMatch('origin 1 at age 8 has no open claim');
  });
});
