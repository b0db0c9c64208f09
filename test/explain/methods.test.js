import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { call } from '../../functions';
import { EngineWorkbook } from '../../host/engine/engineWorkbook';
import { openHeadless } from '../../host/engine/headless';
import { explainCell, VERDICT } from '../../workbook/audit/explain';
import { METHODS } from '../../workbook/audit/explain/methods';
import { cellKey, emptyBook, emptySheet, sheetNamed } from '../../workbook/book';
import { newXlsx, readXlsx } from '../../workbook/xlsx/read';
import { writeXlsx } from '../../workbook/xlsx/write';
import { hasLibreOffice, scratch } from '../support/files';
import { AGGREGATIONS } from './aggregations';
import { CASES as FROM_INPUTS } from './cases';
import { ANSWER, enterCases, unchanging, valueAt, verdictOf } from './support';

const CASES = [...FROM_INPUTS, ...AGGREGATIONS];

const changed = (value) => (typeof value === 'number' && !Number.isInteger(value) ? value * 1.01 : value);
const same = (value) => value;
const resultOf = ([name, args], change) =>
  call(`ACT.${name}`, ...args.map((arg) => (Array.isArray(arg) ? arg.map((row) => row.map(change)) : arg)));

/** A sheet that starts from the charges of a result can only tell that the answer is older than they are. */
function shownBy(each, changeInput, changeResult) {
  const result = resultOf(each, changeResult);
  if (!AGGREGATIONS.includes(each)) return result;
  const answer = result.findLastIndex(([label]) => label === each[2][0]);
  return resultOf(each, changeInput).with(answer, result[answer]);
}

function expectAnswer(book, { sheet, each }, change) {
  const result = resultOf(each, change);
  const [[expected]] = each[2] ? call('ACT.PICK', result, ...each[2]) : result;
  expect(verdictOf(book, sheet)).toBe('OK');
  expect(Math.abs(valueAt(book, sheet, ANSWER) / expected - 1)).toBeLessThan(1e-10);
}

const runs = CASES.map((each, index) => ({ each, title: `${index + 1}: ${each[0]}` }));
let book;
let inputs;

beforeAll(async () => {
  const engine = openHeadless({ ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] });
  const workbook = new EngineWorkbook(engine);
  const { sheet, cells } = await enterCases(workbook, CASES);
  await engine.calculate();
  const still = unchanging(workbook, engine.snapshot());
  for (const [index, run] of runs.entries())
    Object.assign(run, { cell: cells[index] }, await explainCell(still, cells[index]).catch((error) => ({ error })));
  await engine.calculate();
  [book, inputs] = [engine.snapshot(), sheet];
  engine.dispose();
}, 180_000);

test('every method has a case', () => {
  const tried = new Set(CASES.map(([name]) => METHODS.get(name)));
  expect([...METHODS].filter(([, method]) => !tried.has(method))).toEqual([]);
});

test.each(runs)('in the embedded engine, case $title gives what call gives, by classic formulas', (run) => {
  if (run.error) throw run.error;
  expectAnswer(book, run, same);
  const cells = [...sheetNamed(book, run.sheet).cells.values()];
  expect(
    cells.filter(({ formula = '', isSpilled }) => isSpilled || /ACT\.|#|\b(LET|LAMBDA|XLOOKUP)\(/.test(formula)),
  ).toEqual([]);
});

(hasLibreOffice ? describe : describe.skip)('in LibreOffice', () => {
  /** LibreOffice has no add-in, so the results of `call` stand in its cells. No formula keeps a value. */
  function write(name, changeInput, changeResult) {
    const copy = structuredClone(book);
    for (const cell of sheetNamed(copy, inputs).cells.values()) cell.value = changeInput(cell.value);
    const results = runs.flatMap(({ each, cell: { area } }) =>
      shownBy(each, changeInput, changeResult).flatMap((line, row) =>
        line.map((value, column) => [cellKey({ row: area.row + row, column }), { value }]),
      ),
    );
    sheetNamed(copy, 'Calls').cells = new Map(results);
    const parts = unzipSync(writeXlsx(newXlsx(), copy));
    for (const path of Object.keys(parts).filter((each) => /worksheets\/[^/]+\.xml$/.test(each))) {
      const xml = strFromU8(parts[path])
        .replace(/<\/f><v>[^<]*<\/v>/g, '</f>')
        .replace(/ t="(str|e)"/g, '');
      expect(/<\/f>(?!<\/c>)/.test(xml)).toBe(false);
      expect(xml.match(/(?<=t="array"[^>]*>)[^<]*/)?.[0]).toBeUndefined();
      parts[path] = strToU8(xml);
    }
    writeFileSync(scratch(name), zipSync(parts, { level: 1 }));
    return name;
  }

  let asWritten, afterChange, againstOld;
  beforeAll(() => {
    const names = [
      write('same.xlsx', same, same),
      write('changed.xlsx', changed, changed),
      write('stale.xlsx', changed, same),
    ];
    const profile = `-env:UserInstallation=${pathToFileURL(scratch('profile'))}`;
    spawnSync('soffice', [
      profile,
      '--headless',
      '--convert-to',
      'xlsx',
      '--outdir',
      scratch('out'),
      ...names.map((name) => scratch(name)),
    ]);
    [asWritten, afterChange, againstOld] = names.map(
      (name) => readXlsx(new Uint8Array(readFileSync(scratch(`out/${name}`)))).book,
    );
  }, 300_000);

  test.each(runs)('case $title gives what call gives, follows its inputs, and fails against an old result', (run) => {
    expectAnswer(asWritten, run, same);
    expectAnswer(afterChange, run, changed);
    expect(valueAt(againstOld, run.sheet, VERDICT)).toBe('FAILED');
  });
});
