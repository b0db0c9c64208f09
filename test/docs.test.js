import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { exampleFormula, referencePages } from '../functions/reference';
import { AREAS, findFunction, FUNCTIONS } from '../functions/registry';
import { TEMPLATES } from '../workbook/templates';
import { namesFor } from './support/docNames';
import { commandsIn, formulasIn, namesIn, PAGES, text, wordsOf } from './support/docs';
import { openBook } from './support/engine';
import { halley, ROOT } from './support/files';

const WRITTEN = PAGES.filter((page) => !page.startsWith('docs/functions'));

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

/** The five-minute check and the first closing say what their formulas give, and have their own tests. */
const SHOWN = WRITTEN.filter((page) => page !== 'docs/first-closing.md')
  .map((page) => [page, formulasIn(text(page).replace(/^## A five-minute check[^]*?(?=^## |$(?![^]))/m, ''))])
  .filter(([, formulas]) => formulas.length > 0);

test.each(SHOWN)('the formulas of %s calculate, on the names in support/docNames.js', async (page, formulas) => {
  const [book, inputs] = [openBook(), namesFor(page)];
  const names = [...new Set(formulas.flatMap(namesIn))];
  expect(names.filter((name) => !(name in inputs))).toEqual([]);
  // The first is in B2, which the others may refer to.
  const rowOf = (index) => 2 + 300 * index;
  for (const name of names) {
    const { resultOf } = inputs[name];
    if (resultOf) {
      const index = formulas.findIndex((formula) => formula.startsWith(resultOf));
      await book.workbook.setName(name, `Sheet1!$B$${rowOf(index)}#`);
    } else {
      const cells = Array.isArray(inputs[name]) ? inputs[name] : [[inputs[name]]];
      await book.workbook.addSheet(`In${name}`, { widths: [] });
      await book.enter({ [`In${name}!A1`]: cells });
      const lastColumn = String.fromCharCode(64 + Math.max(...cells.map(({ length }) => length)));
      await book.workbook.setName(name, `In${name}!$A$1:$${lastColumn}$${cells.length}`);
    }
  }
  const cells = formulas.map((_, index) => `B${rowOf(index)}`);
  await book.enter(Object.fromEntries(cells.map((cell, index) => [cell, formulas[index]])));
  expect(await book.problems()).toEqual({});
  expect(await book.values(...cells)).not.toContain(null);
});

/** The architecture shows how to add it. */
const TO_ADD = 'CURVE.PERPETUITY';

test('every function that a page names exists', () => {
  const named = new RegExp(`\\b(?:${Object.keys(AREAS).join('|')})\\.[A-Z][A-Z\\d]+\\b`, 'g');
  const unknown = WRITTEN.flatMap((page) =>
    (text(page).match(named) ?? []).flatMap((name) =>
      findFunction(name) || name === TO_ADD ? [] : `${page}: ${name}`,
    ),
  );
  expect(unknown).toEqual([]);
});

test('every command line has a real command, and only its flags', () => {
  const helps = {};
  const listed = (pattern, ...command) => (helps[command] ??= halley(...command, '--help').stdout).match(pattern) ?? [];
  const commands = listed(/(?<=^ {2})[a-z]+/gm);
  const lines = WRITTEN.flatMap((page) => commandsIn(text(page)).map((line) => [page, line]));
  const faults = lines.flatMap(([page, line]) => {
    const words = wordsOf(line).map((word) => word.replace(/^\[|[\].]+$/g, ''));
    const command = words[0].startsWith('--') ? [] : [words[0]];
    const flags = listed(/(?<=^ {2}(?:-\w, )?)--[a-z-]+/gm, ...command);
    const wrong = [
      ...command.filter((name) => !commands.includes(name)),
      ...words.filter((word) => word.startsWith('--') && !flags.includes(word)),
      ...(words[0] === 'template' && /^[a-z]/.test(words[1] ?? '') && !TEMPLATES.some(({ name }) => name === words[1])
        ? [words[1]]
        : []),
    ];
    return wrong.map((word) => `${page}: ${word} in "halley ${line}"`);
  });
  expect(lines.length).toBeGreaterThan(30);
  expect(faults).toEqual([]);
});

test('every link between pages leads to a file', () => {
  const targets = PAGES.flatMap((page) =>
    [...text(page).matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, link]) => join(ROOT, dirname(page), link)),
  );
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
