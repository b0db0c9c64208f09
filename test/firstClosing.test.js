// Follows docs/first-closing.md as it is written.
import { readFileSync, writeFileSync } from 'node:fs';
import { readXlsx } from '../workbook/xlsx/read';
import { pick } from './support/cells';
import { describeWithData } from './support/data';
import { text, wordsOf } from './support/docs';
import { openBook } from './support/engine';
import { halley, scratch } from './support/files';
import { cellsOf } from './support/imports';

const PAGE = text('docs/first-closing.md');
const FILES = [...PAGE.matchAll(/`(\w+\.csv)`[^`]*```csv\n([^`]+)```/g)].map(([, name, rows]) => [name, rows]);
const STEPS = [...PAGE.matchAll(/^\$ halley (.+)\n((?:(?!\$ |```).*\n)*)/gm)].map(([, line, shown]) => [line, shown]);

const linesOf = (output) => output.split('\n').flatMap((line) => line.trim().replace(/\s+/g, ' ') || []);

beforeAll(() => FILES.forEach(([name, rows]) => writeFileSync(scratch(name), rows)));

// Each step works on the files that those before it wrote. A line that ends in "..." is shown in part.
test.each(STEPS)('halley %s', (line, shown) => {
  const { status, stdout, stderr } = halley(...wordsOf(line));
  expect([status, stderr]).toEqual([shown.includes('does not agree') ? 1 : 0, '']);
  for (const wanted of linesOf(shown))
    expect(linesOf(stdout)).toContainEqual(
      wanted.endsWith('...') ? expect.stringContaining(wanted.slice(0, -4)) : wanted,
    );
});

test('the formulas, typed into the workbook of the two imports, give the figures beside them', async () => {
  const rows = [...PAGE.matchAll(/^\| ([A-Z])(\d+) +\| (.+?) +\| (.*?) *\|$/gm)].map(
    ([, column, row, entries, gives]) => {
      const cells = entries.match(/(?<=`)(?!, `)[^`]+(?=`)/g).map((entry) => (entry === '0' ? 0 : entry));
      const last = String.fromCharCode(column.charCodeAt(0) + cells.length - 1) + row;
      return { first: column + row, last, cells, gives };
    },
  );
  const book = openBook(readXlsx(new Uint8Array(readFileSync(scratch('fire.xlsx')))).book);
  await book.workbook.addSheet('Work', { widths: [] });
  await book.enter(Object.fromEntries(rows.map(({ first, cells }) => [`Work!${first}`, [cells]])));
  expect(await book.problems()).toEqual({});
  const quoted = rows.filter(({ gives }) => /^[\d,]+$/.test(gives));
  const found = await book.values(...quoted.map(({ last }) => `Work!${last}`));
  expect(quoted).toHaveLength(6);
  expect(found.map((value) => Math.round(value).toLocaleString('en-US'))).toEqual(quoted.map(({ gives }) => gives));
});

describeWithData('the curve of the first closing', () => {
  test("is EIOPA's", () => {
    const published = cellsOf('eiopa/EIOPA_RFR_20251231_Term_Structures.xlsx');
    const points = linesOf(FILES[0][1])
      .slice(1)
      .map((line) => line.split(',').map(Number));
    expect(points).toEqual(points.map(([maturity]) => [maturity, pick(published, maturity)]));
  });
});
