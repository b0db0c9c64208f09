import { BLANKS, call, pick, refusal, selected } from '../support/cells';

const table = [
  ['Origin', 'Std error', '99.5%', '95%'],
  [2024, 1, 2, 3],
  ['Année 2025', 4, 5, 6],
  ['Total', '', 7, 9],
  ['Note: invented', '', '', ''],
];

test.each(BLANKS)('finds a cell or a column, with blanks as %j', (blank) => {
  const range = selected(table, blank, 2, 2);
  expect([pick(range, '2024', 'STD. ERROR'), pick(range, 'annee-2025', 0.995), pick(range, 'total', '95 %')]).toEqual([
    1, 5, 9,
  ]);
  expect(call('ACT.PICK', range, '*', 0.995)).toEqual([[2], [5]]);
  expect(call('ACT.PICK', range, '*', 'Origin')).toEqual([[2024], ['Année 2025']]);
});

test.each([undefined, ...BLANKS])('with %j for a column, takes Value or the only column of figures', (blank) => {
  expect(
    pick(
      [
        ['Item', 'Net', 'Value'],
        ['SCR', 1, 2],
      ],
      'SCR',
      blank,
    ),
  ).toBe(2);
  expect(
    pick(
      [
        ['Item', 'Source', 'Amount'],
        ['SCR', 'Art. 87', 2],
      ],
      'SCR',
      blank,
    ),
  ).toBe(2);
  expect(
    pick(
      [
        ['SCR', 2],
        ['MCR', 1],
      ],
      'SCR',
      blank,
    ),
  ).toBe(2);
});

test('tells apart labels that differ only in a sign', () => {
  expect(
    pick(
      [
        ['Shock', 'Value'],
        ['Rate +1', 5],
        ['Rate -1', 6],
      ],
      'Rate -1',
    ),
  ).toBe(6);
});

test.each([
  [[table, 'Totl', '95%'], '#N/A row: the table has no row "Totl". Did you mean "Total"?'],
  [[table, 2024, 995], '#N/A column: the table has no column "995"'],
  [[table, 2024], '#VALUE! column: the table has several columns of figures. Name one: Std error, 99.5% or 95%.'],
  [[table, 'Total', 'Std error'], '#N/A table: row Total has nothing under Std error'],
  [
    [
      [
        ['Item', 'Value'],
        ['a', 1],
        ['A', 2],
        ['a', 3],
      ],
      'a',
    ],
    'the table has 2 that are labelled a',
  ],
  [['Origin', 'Total'], 'Give the whole spilled range, such as B2#'],
  [['#VALUE!', 'Total'], 'table: it holds the error #VALUE!'],
  [[table, 2024, '95%', 'x=1'], 'PICK takes at most 3 arguments'],
])('refusal %#', (args, sentence) => {
  expect(refusal('ACT.PICK', ...args)).toMatch(sentence);
});
