import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exampleFormula, referencePages } from '../functions/reference';
import { FUNCTIONS } from '../functions/registry';
import { openBook } from './support/engine';
import { ROOT } from './support/files';

const text = (path) => readFileSync(join(ROOT, path), 'utf8');

test('the reference is up to date; "npm run docs" rewrites it', () => {
  for (const [path, page] of Object.entries(referencePages())) expect(text(`docs/${path}`)).toBe(page);
});

test("the reference's formulas give what it says, typed as they stand", async () => {
  const book = openBook();
  await book.enter({ A1: FUNCTIONS.map((each) => [exampleFormula(each)]) });
  const rounded = (value, like) =>
    typeof value === 'number' ? Number(value.toFixed(String(like).split('.')[1]?.length ?? 9)) : value;
  const expected = FUNCTIONS.map(({ example }) => example.gives);
  expect((await book.workbook.read('Sheet1')).map(([value], index) => rounded(value, expected[index]))).toEqual(
    expected,
  );
});

test.each([null, 0])('the formulas of the five-minute check give what it expects, with blanks as %j', async (blank) => {
  const [discount, table, picked, refused, short] = text('docs/excel.md').match(/(?<=`)=ACT[^`]+/g);
  const book = openBook(undefined, blank);
  await book.enter({ A1: [[discount, picked, refused, short]], A3: table, K1: [[0.01], [0.02]] });
  expect(await book.values('A1', 'B1', 'C1', 'D1', 'H3', 'A6', 'A7')).toEqual([
    0.64,
    165,
    '#VALUE!',
    '#N/A',
    'Present value',
    'Total',
    null,
  ]);
});

test('every link between pages leads to a file', () => {
  const pages = [
    'README.md',
    ...readdirSync(join(ROOT, 'docs'), { recursive: true }).flatMap((name) =>
      name.endsWith('.md') ? `docs/${name}` : [],
    ),
  ];
  const targets = pages.flatMap((page) =>
    [...text(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, link]) => join(ROOT, dirname(page), link)),
  );
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
