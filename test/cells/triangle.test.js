import fc from 'fast-check';
import { answer } from '../../functions/answer';
import { findFunction } from '../../functions/registry';
import { BLANKS, call, columnOf, notesOf, pick, range, refusal, selected, withCell } from '../support/cells';
import { QUARG_MACK } from '../support/figures';

const ladder = (...args) => call('ACT.RESERVE.CHAINLADDER', ...args);
const reserve = (...args) => pick(ladder(...args), 'Total', 'Reserve');
const EXPECTED = 5938.21050637643;

const YEARS = range(7, 2019);
const MONTHS = range(7, 1).map((year) => 12 * year);
const withOrigins = (origins, rows = QUARG_MACK) => rows.map((row, index) => [origins[index], ...row]);
const labelled = (corner, origins, ages, rows) => [[corner, ...ages], ...withOrigins(origins, rows)];

describe('labels', () => {
  const forms = {
    none: QUARG_MACK,
    'years and months': labelled('Origin', YEARS, MONTHS),
    'a blank corner': labelled(null, YEARS, MONTHS),
    'both counted from 1': labelled(null, range(7, 1), range(7, 1)),
    'both counted from 0': labelled(null, range(7), range(7)),
    'words on both sides': labelled(
      null,
      YEARS.map((year) => `AY ${year}`),
      MONTHS.map((age) => `${age}m`),
    ),
    'numbers as text': labelled(
      'Survenance',
      YEARS.map(String),
      MONTHS.map(String),
      QUARG_MACK.map((row) => row.map(String)),
    ),
    dates: labelled(
      null,
      YEARS.map((year) => Date.UTC(year, 11, 31) / 864e5 + 25569),
      MONTHS,
    ),
    'uneven ages': labelled('Origin', YEARS, [6, 12, 24, 36, 48, 60, 84]),
    'numbered origins, and ages from 24': labelled(
      null,
      range(7, 1),
      MONTHS.map((age) => age + 12),
    ),
    'origins only, from 0': withOrigins(range(7)),
    'origins only': withOrigins(YEARS),
    'numbered origins only': withOrigins(range(7, 1)),
    'ages only': [MONTHS, ...QUARG_MACK],
    'ages only, from 0': [range(7), ...QUARG_MACK],
    'ages only, in words': [range(7, 1).map((age) => `Dev ${age}`), ...QUARG_MACK],
    'titles, a total and a footnote': [
      ['Paid claims'],
      ['Valued in', 2025],
      [],
      [null, 'Age in months'],
      ...labelled('Origin', YEARS, MONTHS),
      ['Total', 10494],
      ['Source: ledger'],
    ],
    'a footnote alone': [...labelled('Origin', YEARS, MONTHS), [], ['Source: ledger']],
    'a margin': [[], ...labelled('Origin', YEARS, MONTHS).map((row) => [null, ...row])],
    'spare labels': [...labelled('Origin', YEARS, [...MONTHS, 96, 108]), [2026], [2027]],
  };

  test.each(Object.keys(forms).flatMap((form) => BLANKS.map((blank) => [form, blank])))(
    '%s, with blanks as %j',
    (form, blank) => {
      for (const spare of [0, 3]) {
        const table = ladder(selected(forms[form], blank, spare, spare));
        expect(pick(table, 'Total', 'Reserve')).toBeNear(EXPECTED);
        expect(columnOf(table, 'Latest')).toEqual(QUARG_MACK.map((row) => row.at(-1)));
      }
    },
  );

  test('round amounts are not taken for ages, nor amounts near 2000 for years', () => {
    expect(reserve([[100, 200, 300], [100, 200], [100]])).toBeNear(300);
    expect(reserve([[2000, 4000, 4000, 4000], [2000, 4000, 4000], [2000, 4000], [2000]])).toBeNear(2000);
    expect(reserve([[1, 2, 3], [2, 4], [3]])).toBeNear(8);
    expect(reserve([[2000, 4000], [2001]])).toBeNear(2001);
  });

  test('can be overruled, and are asked about where they are doubtful', () => {
    const doubtful = [[12, 24, 36], [10, 20], [11]];
    expect(refusal('ACT.RESERVE.CHAINLADDER', doubtful)).toMatch('row 1 could hold ages or amounts');
    expect(reserve(doubtful, 'labels=no')).toBeNear(10 + 22);
    expect(reserve(labelled(7, [3, 50, 700, 801, 802, 900, 901], [5, 6, 9, 20, 21, 22, 50]), 'labels', true)).toBeNear(
      EXPECTED,
    );
  });

  test.each([
    [labelled('Origin', YEARS, YEARS), 'headed by calendar years'],
    [labelled('Origin', YEARS, [108, 12, 120, 24, 36, 48, 60]), 'age 12 follows age 108'],
    [[['Origin', ...MONTHS], ...withOrigins(YEARS).reverse()], 'List the oldest first'],
    [[...labelled('Origin', YEARS, MONTHS), ['Factors', 2.4, 1.1]], '"Factors" does not look like an origin'],
    [labelled('Origin', YEARS, [...MONTHS, 'Premium']), '"Premium" does not look like an age'],
    [labelled(null, range(7, 1), [6, 12, 24, 36, 48, 60, 84]), 'row 1 could hold ages or amounts'],
    [QUARG_MACK.toReversed(), 'List the oldest origin first'],
    [
      labelled('Origin', YEARS, MONTHS, withCell(QUARG_MACK, 3, 2, 'n/a')),
      'triangle: origin 2022 at age 36 holds the text "n/a". Enter a number, or leave the cell empty.',
    ],
    [withCell(QUARG_MACK, 0, 2, 'n/a'), 'origin 1 at age 3 holds the text "n/a"'],
    [withCell(QUARG_MACK, 0, 0, 'n/a'), 'holds the text "n/a"'],
    [withCell(QUARG_MACK, 2, 2, '#REF!'), 'holds the error #REF!'],
    [withCell(QUARG_MACK, 2, 2, true), 'holds TRUE'],
  ])('refusal %#', (rows, sentence) => {
    expect(refusal('ACT.RESERVE.CHAINLADDER', rows)).toMatch(sentence);
  });

  test('exclusions may be selected with or without them', () => {
    const marks = withCell(selected([[]], null, 6, 7), 1, 0, 'x');
    const expected = reserve(QUARG_MACK, 'factors', (20590 - 1948) / (8450 - 866));
    expect(reserve(labelled('Origin', YEARS, MONTHS), 'exclude', marks)).toBeNear(expected);
    expect(reserve(labelled('Origin', YEARS, MONTHS), 'exclude', labelled('Origin', YEARS, MONTHS, marks))).toBeNear(
      expected,
    );
  });
});

describe('zeros and blanks', () => {
  const rows = [[100, 200, 300, 330], [100, 200, 0], [100, 200], [100]];

  test('future cells may be #N/A, or zeros beside real blanks', () => {
    expect(reserve(selected(QUARG_MACK, '#N/A'))).toBeNear(EXPECTED);
    expect(reserve(selected(selected(QUARG_MACK, 0), null, 2, 2))).toBeNear(EXPECTED);
  });

  test('a cumulative that falls to 0 is data beside a real blank, and otherwise asked about', () => {
    const asData = 200 * (0.75 * 1.1 - 1) + 100 * (2 * 0.75 * 1.1 - 1);
    const asBlank = 2 * 200 * (1.5 * 1.1 - 1) + 100 * (2 * 1.5 * 1.1 - 1);
    expect(reserve(rows)).toBeNear(asData);
    for (const blank of [0, ''])
      expect(refusal('ACT.RESERVE.CHAINLADDER', selected(rows, blank))).toMatch(
        /origin 2 at age 3 is 0.*zeros=data or zeros=blank/,
      );
    for (const blank of BLANKS) {
      expect(reserve(selected(rows, blank, 2, 2), 'zeros=data')).toBeNear(asData);
      expect(reserve(selected(rows, blank, 2, 2), 'zeros=blank')).toBeNear(asBlank);
    }
    expect(notesOf(ladder(withCell(rows, 1, 2, null)))).toMatch('origin 2 does not end on the latest diagonal');
  });

  test.each(BLANKS)('increments of 0 up to the diagonal are data, with blanks as %j', (blank) => {
    const increments = [[100, 100, 100, 30], [100, 100, 0], [100, 100], [100]];
    expect(reserve(selected(increments, blank, 2, 2), 'incremental=true')).toBeNear(
      reserve([[100, 200, 300, 330], [100, 200, 200], [100, 200], [100]]),
    );
  });

  test('a range in which nothing is left to develop gets a note', () => {
    expect(notesOf(ladder([[100], [200]]))).toMatch('nothing is left to develop');
  });

  test('increments given as cumulative amounts get a note', () => {
    expect(notesOf(ladder([[100, 50, 20, 5], [100, 50, 20], [100, 50], [100]]))).toMatch('incremental=true');
  });

  test('a sheet never gives two different figures on desktop Excel and on the web', () => {
    const cell = fc.oneof({ weight: 8, arbitrary: fc.integer({ min: 50, max: 999 }) }, fc.constantFrom(0, null));
    const sheets = fc.tuple(fc.integer({ min: 3, max: 7 }), fc.integer({ min: 0, max: 2 })).chain(([size, cut]) =>
      fc.tuple(
        ...range(size).map((origin) =>
          fc.array(cell, {
            minLength: Math.min(size - cut, size - origin),
            maxLength: Math.min(size - cut, size - origin),
          }),
        ),
      ),
    );
    const options = fc.subarray(['incremental=true', 'last=2']);
    fc.assert(
      fc.property(
        sheets,
        fc.boolean(),
        fc.nat(2),
        options,
        fc.constantFrom('', 'zeros=data', 'zeros=blank'),
        (amounts, hasLabels, spare, chosen, zeros) => {
          const sheet = hasLabels ? labelled('Origin', YEARS, MONTHS.slice(0, amounts[0].length), amounts) : amounts;
          const figures = [null, 0].flatMap((blank) => {
            const { value } = answer(findFunction('RESERVE.CHAINLADDER'), [
              selected(sheet, blank, spare, spare),
              ...chosen,
              zeros,
            ]);
            return value ? [pick(value, 'Total', 'Reserve')] : [];
          });
          expect(new Set(figures).size).toBeLessThan(2);
        },
      ),
      { numRuns: 3000 },
    );
  });
});

describe('quarterly increments that are 0 on the latest diagonal', () => {
  const rows = [
    [1300, -83, 0, 44, 53, 0, 76, 96, 40, 52, 2, 48, 18, 36, 23, 48],
    [1249, 662, -67, -31, 165, 146, 33, 0, 0, -10, 60, 0],
    [1483, -11, 128, 235, 0, 119, 29, 0],
  ];
  const filled = (blank) => rows.map((row) => range(16).map((age) => row[age] ?? blank));

  test.each(BLANKS)('follow their labels, with blanks as %p; a direct chain ladder gives 434.25', (blank) => {
    const ages = range(16, 1).map((quarter) => 3 * quarter);
    const sheet = [['Origin', ...ages], ...filled(blank).map((row, origin) => [2010 + origin, ...row])];
    expect(reserve(sheet, 'incremental=true; zeros=data')).toBeNear(434.2499698185943);
  });

  test.each(BLANKS)('are refused without labels, with blanks as %p', (blank) => {
    expect(refusal('ACT.RESERVE.CHAINLADDER', filled(blank), 'incremental=true')).toMatch(
      'columns behind the one before',
    );
  });
});

test('financial years such as 2001/02 are not taken for months', () => {
  const sheet = [
    ['Origin', 12, 24, 36],
    ['2001/02', 100, 50, 15],
    ['2002/03', 200, 100, null],
    ['2003/04', 300, null, null],
  ];
  expect(reserve(sheet, 'incremental=true')).toBeNear(300 * 0.1 + 300 * (1.5 * 1.1 - 1));
});
