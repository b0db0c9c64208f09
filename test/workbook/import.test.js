import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { InputError } from '../../src/errors';
import { choosePart } from '../../workbook/import/choose';
import { readSourceFile } from '../../workbook/import/file';
import { call, one, pick } from '../support/cells';
import { dataBytes, describeWithData } from '../support/data';
import { QUARG_MACK } from '../support/figures';
import { bytesOf, TRIANGLE_CSV } from '../support/files';

const opened = new Map();
const open = (path) => opened.get(path) ?? opened.set(path, readSourceFile('renamed', dataBytes(path))).get(path);
const cellsOf = (path, choices = {}) => choosePart(open(path), choices).cells;
const factsOf = (path, choices = {}) => Object.fromEntries(choosePart(open(path), choices).facts);

function workbookOf(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

describeWithData("EIOPA's files, under any name", () => {
  const month = (date) =>
    `eiopa/EIOPA_RFR_${date.replaceAll('-', '')}${date === '2025-11-30' ? '.zip' : '_Term_Structures.xlsx'}`;

  test.each([
    ['2015-06-30', 53, {}, 1, -0.00022],
    ['2015-06-30', 53, { country: 'US' }, 10, 0.02439],
    ['2016-12-31', 53, {}, 150, 0.0368],
    ['2016-12-31', 53, { country: 'UK' }, 10, 0.01079],
    ['2020-12-31', 53, {}, 10, -0.00367],
    ['2022-12-31', 53, { va: 'yes' }, 10, 0.03282],
    ['2023-05-31', 53, { country: 'EUR' }, 20, 0.02722],
    ['2023-05-31', 53, { country: 'GB' }, 10, 0.04044],
    ['2024-12-31', 52, { country: 'mexico' }, 10, 0.0975],
    ['2025-11-30', 41, {}, 10, 0.02686],
    ['2025-11-30', 41, { va: 'yes' }, 10, 0.02836],
    ['2025-11-30', 41, { country: 'BG' }, 10, 0.02635],
    ['2025-12-31', 41, {}, 150, 0.03305],
    ['2026-06-30', 41, { country: 'Czech Republic' }, 10, 0.04137],
  ])('%s has %i curves, and %j at %i years is %d', (date, count, choices, maturity, rate) => {
    expect(open(month(date)).parts).toHaveLength(2 * count);
    expect(choosePart(open(month(date)), choices).referenceDate).toBe(date);
    expect(one('ACT.CURVE.SPOT', cellsOf(month(date), choices), maturity)).toBe(rate);
  });

  test('every published curve is accepted as it stands, those that touch 0 included', () => {
    for (const date of ['2015-06-30', '2016-12-31', '2020-12-31']) {
      for (const { cells } of open(month(date)).parts) {
        expect(
          call(
            'ACT.CURVE.SPOT',
            cells,
            cells.slice(1).map(([maturity]) => [maturity]),
          ),
        ).toEqual(cells.slice(1).map(([, rate]) => [rate + 0]));
      }
    }
  });

  test('parameters come without their binary noise', () => {
    expect(factsOf(month('2015-06-30'))).toMatchObject({ UFR: '4.2%', Alpha: '0.130976', VA: 'none' });
    expect(factsOf(month('2020-12-31'), { va: 'yes' }).VA).toBe('7 bp');
    expect(factsOf(month('2024-12-31'), { country: 'Mexico', va: 'yes' }).VA).toBe('none');
  });

  test('a wrong choice, the wrong workbook and a cut download are named for what they are', () => {
    expect(() => cellsOf(month('2025-11-30'), { country: 'Frnace' })).toThrow(
      'it has no country "Frnace". Did you mean "France"?',
    );
    expect(() => cellsOf(month('2025-11-30'), { table: 'x' })).toThrow('its choices are country and va');
    expect(() => open('eiopa/EIOPA_RFR_20251231_Qb_SW.xlsx')).toThrow(
      'Smith-Wilson parameters (Qb_SW), which holds no curve',
    );
    expect(() => readSourceFile('a.zip', dataBytes(month('2025-11-30')).slice(0, 2e6))).toThrow(
      'a.zip: it is damaged or cut short',
    );
  });
});

describeWithData('the French tables', () => {
  const period = 'mortality/TH-TF-00-02.xls';
  const generational = 'mortality/TGF05-TGH05.xls';

  test.each([
    [period, { table: 'TH 00-02 décès' }, 60, 0.011456896],
    [period, { table: 'th deces' }, 110, 1],
    [period, { table: 'décès', sex: 'M' }, 60, 0.011456896],
    [period, { table: 'TH vie' }, 60, 0.007153139],
    [generational, { sex: 'male' }, 65, 0.004382167],
    [generational, { table: 'TGF05' }, 65, 0.003194119],
    ['mortality/TH00-02_D.xls', {}, 65, 0.017190902],
  ])('%s with %j gives at %i a q of %d', (path, choices, age, rate) => {
    expect(one('ACT.LIFE.QX', cellsOf(path, choices), age, 'born=1960')).toBeWithin(rate, 5e-10);
  });

  test("without interest, an annuity in arrears is the publisher's life expectancy", () => {
    expect(one('ACT.LIFE.ANNUITY', cellsOf('mortality/TH00-02_D.xls'), 0, 0, 'timing=end')).toBeWithin(75.00752, 1e-9);
  });

  test('an age before a table starts has no rate', () => {
    expect(() => one('ACT.LIFE.QX', cellsOf(period, { table: 'TH vie' }), 15)).toThrow(
      'the ages with a rate are 16 to 112',
    );
    expect(() => one('ACT.LIFE.QX', cellsOf(generational, { table: 'TGH05' }), 35, 'born=1960')).toThrow(
      'no death rate at age 35',
    );
  });

  test('an ambiguous choice lists what fits', () => {
    expect(() => cellsOf(period, { sex: 'female' })).toThrow(
      '2 of its parts fit. Choose "table=TF 00-02 décès; sex=female" or "table=TF 00-02 vie; sex=female".',
    );
    expect(choosePart(open(generational), { table: 'TGH05' }).suggestedName).toBe('TGH_05');
  });
});

describeWithData('triangles, and files that are not read', () => {
  test('RAA', () => {
    expect(pick(call('ACT.RESERVE.MACK', cellsOf('triangles/raa.csv')), 'Total', 'Reserve')).toBeNear(52135.2282612102);
  });

  test.each([
    'triangles/clrd.csv',
    'mortality/t1152.csv',
    'mortality/t17.csv',
    'mortality/fe_t69qmort.xlsx',
    'mortality/Germany_Annuities_DAV2004R_AV.csv',
    'natcat/zone-correlations/hail_BE.csv',
  ])('%s passes for nothing else', (path) =>
    expect(() => open(path)).toThrow('no curve, mortality table or triangle was found'),
  );
});

describe('a triangle as people save it', () => {
  const cellsIn = (bytes, decimal) =>
    choosePart(readSourceFile('t.csv', typeof bytes === 'string' ? bytesOf(bytes) : bytes, decimal), {}).cells;
  const clean = [
    ['Origin', 12, 24, 36, 48, 60, 72, 84],
    ...QUARG_MACK.map((row, index) => [2019 + index, ...row, ...Array(index).fill(null)]),
  ];
  const written = (delimiter, amount) =>
    clean
      .map((row, line) =>
        row.map((cell, at) => (cell === null ? '' : line && at ? amount(cell) : cell)).join(delimiter),
      )
      .join('\n');
  const grouped =
    (locale, digits = 0) =>
    (amount) =>
      amount.toLocaleString(locale, { minimumFractionDigits: digits, useGrouping: 'always' });

  test.each(
    Object.entries({
      'with ragged rows': TRIANGLE_CSV,
      'with a byte-order mark and Windows line ends': `\ufeff${TRIANGLE_CSV.replaceAll('\n', '\r\n')}\r\n`,
      'in UTF-16, with tabs': new Uint8Array(Buffer.from(`\ufeff${written('\t', String)}`, 'utf16le')),
      'in Windows-1252, with a French title': new Uint8Array(
        Buffer.from(`Règlements cumulés, en euros\n\n${written(';', String).replace('Origin', 'Année')}`, 'latin1'),
      ),
      'with French numbers': written(';', grouped('fr', 2)),
      'with German numbers': written(';', grouped('de', 2)),
      'with quoted English numbers': written(',', (amount) => `"${grouped('en', 2)(amount)}"`),
      'with a sep line': `sep=|\n${written('|', String)}`,
      "with R's NA": written(',', String).replace(/,(?=,|$)/gm, ',NA'),
      'with zeros for the future': written(',', String).replace(/,(?=,|$)/gm, ',0'),
      'with a total and a footnote': `${TRIANGLE_CSV}\nTotal,10494\n\nSource: ledger`,
      'in a workbook': workbookOf({ Notes: [['nothing']], Paid: clean }),
      'in an old workbook': workbookOf({ Paid: clean }, 'xls'),
    }),
  )('%s', (_, file) => {
    expect(cellsIn(file)).toEqual(clean);
  });

  test.each([
    [',', 'en'],
    [';', 'de'],
  ])('takes the mark for thousands where 1,970 stands beside 576 (%s)', (delimiter, locale) => {
    expect(cellsIn(written(delimiter, (amount) => `"${grouped(locale)(amount)}"`))).toEqual(clean);
  });

  test('asks whether 1.804 is more than a thousand', () => {
    const text = written(';', (amount) => (amount === 1804 ? '1.804' : amount));
    expect(() => cellsIn(text)).toThrow('"1.804" in line 2 may have a decimal mark or a thousands separator');
    expect(cellsIn(text, 'comma')).toEqual(clean);
    expect(cellsIn(text, 'point')[1][2]).toBe(1.804);
  });

  test.each([
    ['', 't.csv: it is empty.'],
    ['a,b\n1,2\n3,4', 'no curve, mortality table or triangle was found'],
    [TRIANGLE_CSV.replace('3758', 'oops'), 't.csv: origin 2021 at age 24 holds the text "oops"'],
    [TRIANGLE_CSV.replace('3758', '"3758'), 'line 4 has a quotation mark that is not closed'],
    [TRIANGLE_CSV.replace('3758', '3758.5').replace('866', '"866,5"'), 'it mixes decimal marks'],
    ['<html><table></table></html>', 'it is XML or a web page'],
    [new Uint8Array([1, 0, 0, 0, 2]), 'neither text nor an Excel workbook'],
    [zipSync({ 'a.csv': bytesOf(TRIANGLE_CSV) }), 'Unpack it'],
    [new Uint8Array(51 * 2 ** 20), 'it is 51 MB, and the limit is 50 MB'],
  ])('refusal %#', (file, sentence) => {
    expect(() => cellsIn(file)).toThrow(sentence);
  });

  test('a damaged file is read or refused, and never breaks the reader', () => {
    const samples = [bytesOf(TRIANGLE_CSV), bytesOf('Age;lx;qx\n60;1000;0,1\n61;900;1'), workbookOf({ Paid: clean })];
    const bytes = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf(',;\n"0-. ')));
    fc.assert(
      fc.property(
        fc.constantFrom(...samples),
        fc.array(fc.tuple(fc.nat(), bytes), { minLength: 1, maxLength: 8 }),
        (sample, changes) => {
          const damaged = sample.slice();
          for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
          try {
            expect(readSourceFile('t', damaged).parts.length).toBeGreaterThan(0);
          } catch (error) {
            expect(error).toBeInstanceOf(InputError);
          }
        },
      ),
      { numRuns: 600 },
    );
  });
});

test('a table with a gap in its ages, or with rates per thousand, is refused before it is imported', () => {
  expect(() => readSourceFile('t.csv', bytesOf('Age,qx\n60,0.05\n65,0.08'))).toThrow('t.csv: age 65 follows age 60');
  expect(() => readSourceFile('t.csv', bytesOf('Age,qx\n60,11.4\n61,12.3'))).toThrow('age 60 holds 11.4');
  expect(() => readSourceFile('t.csv', bytesOf('Age,qx (‰)\n30,0.41\n31,0.43'))).toThrow('per thousand');
});

test('a row of units under the header is no age, and its scale is not lost', () => {
  const [{ cells }] = readSourceFile('t.csv', bytesOf('Age,lx\nyears,persons\n60,1000\n61,900')).parts;
  expect(cells).toEqual([
    ['Age', 'lx'],
    [60, 1000],
    [61, 900],
  ]);
  expect(() => readSourceFile('t.csv', bytesOf('Age,qx\nyears,%\n30,0.41\n31,0.43'))).toThrow('per hundred');
});

test('a last q of 1 closes the survivors, and a spacer column moves no generation', () => {
  const cellsIn = (text) => readSourceFile('t.csv', bytesOf(text)).parts[0].cells;
  expect(one('ACT.LIFE.ANNUITY', cellsIn('Age,lx,qx\n60,1000,0.1\n61,900,1'), 60, 0)).toBeNear(1.9);
  expect(one('ACT.LIFE.QX', cellsIn('Birth year\nAge,1960,,1961\n60,0.01,,0.02\n61,0.03,,0.04'), 60, 'born=1961')).toBe(
    0.02,
  );
});

test("figures that a workbook holds as text get the same care as a text file's", () => {
  const sheet = (amount) => ({
    Paid: [
      ['Origin', 12, 24],
      [2024, 800, amount],
      [2025, 900],
    ],
  });
  expect(readSourceFile('t.xlsx', workbookOf(sheet('1.200'))).parts[0].cells[1]).toEqual([2024, 800, 1200]);
  expect(() => readSourceFile('t.xlsx', workbookOf(sheet('1.204')))).toThrow(
    'may have a decimal mark or a thousands separator',
  );
});

test('text at age 0, and rates that contradict their survivors, are refused', () => {
  expect(() => readSourceFile('t.csv', bytesOf('Age,lx\n0,n/a\n1,900\n2,800'))).toThrow('holds the text "n/a"');
  expect(() => readSourceFile('t.csv', bytesOf('Age,lx,qx\n60,1000,0.2\n61,900,0.3\n62,800,1'))).toThrow(
    'do not follow from the survivors',
  );
});
