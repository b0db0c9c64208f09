import { zipSync } from 'fflate';
import { choosePart } from '../../workbook/import/choose';
import { readSourceFile } from '../../workbook/import/file';
import { call, pick } from '../support/cells';
import { describeWithData } from '../support/data';
import { QUARG_MACK } from '../support/figures';
import { bytesOf, TRIANGLE_CSV } from '../support/files';
import { cellsOf, workbookOf } from '../support/imports';

describeWithData('published triangles', () => {
  test('RAA', () => {
    expect(pick(call('ACT.RESERVE.MACK', cellsOf('triangles/raa.csv')), 'Total', 'Reserve')).toBeNear(52135.2282612102);
  });
});

describe('a triangle as people save it', () => {
  const cellsIn = (bytes, decimal) =>
    choosePart(readSourceFile('t.csv', typeof bytes === 'string' ? bytesOf(bytes) : bytes, decimal && { decimal }), {})
      .cells;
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
    ['some words\nand more', 'no curve, mortality table, triangle or list was found'],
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
