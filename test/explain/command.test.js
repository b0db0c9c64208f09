import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { sheetNamed } from '../../workbook/book';
import { newXlsx, readXlsx } from '../../workbook/xlsx/read';
import { writeXlsx } from '../../workbook/xlsx/write';
import { openBook } from '../support/engine';
import { halley, scratch } from '../support/files';
import { ANSWER, valueAt, verdictOf } from './support';

beforeAll(async () => {
  const { engine, workbook, enter } = openBook();
  await workbook.addSheet('My figures', { widths: [] });
  await enter({ A1: [[105, '=ACT.CURVE.PV(A1,0.05,"end")']], 'My figures!A1': '=ACT.CURVE.DF(0.25,1)' });
  await workbook.setName('Worth', 'Sheet1!$B$1');
  await engine.calculate();
  writeFileSync(scratch('book.xlsx'), writeXlsx(newXlsx(), engine.snapshot()));
});

test.each([
  ['B1', 'Explain CURVE.PV', 100],
  ['worth', 'Explain CURVE.PV', 100],
  ['My figures!A1', 'Explain CURVE.DF', 0.8],
])('halley explain takes the cell %s, and leaves the workbook itself alone', (cell, sheet, expected) => {
  const before = readFileSync(scratch('book.xlsx'));
  const { status, stdout } = halley('explain', 'book.xlsx', cell, '--out', 'out.xlsx');
  expect([status, stdout]).toEqual([0, expect.stringContaining('agrees with the add-in')]);
  const { book } = readXlsx(new Uint8Array(readFileSync(scratch('out.xlsx'))));
  expect([valueAt(book, sheet, ANSWER), verdictOf(book, sheet)]).toEqual([expect.closeTo(expected, 9), 'OK']);
  expect(sheetNamed(book, 'Sheet1')).toBeDefined();
  expect(readFileSync(scratch('book.xlsx'))).toEqual(before);
});

test.each([
  ['A1', 1, 'holds no formula'],
  ['Wroth', 2, 'neither a cell'],
  ['Sheet2!A1', 2, 'no sheet Sheet2'],
])('the cell %s gives status %d and no file', (cell, expected, sentence) => {
  const { status, stderr } = halley('explain', 'book.xlsx', cell, '--out', 'none.xlsx');
  expect([status, stderr, existsSync(scratch('none.xlsx'))]).toEqual([
    expected,
    expect.stringContaining(sentence),
    false,
  ]);
});
