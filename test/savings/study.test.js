import { runJob } from '../../src/numerics/job';
import { ExcelWorkbook } from '../../taskpane/excelWorkbook';
import { areaAt } from '../../workbook/address';
import { planStudy } from '../../workbook/orsa/inputs';
import { studiesIn } from '../../workbook/orsa/names';
import { statusOf, writeResults } from '../../workbook/orsa/results';
import { call } from '../support/cells';
import { openBook } from '../support/engine';
import { FakeExcel } from '../support/fakeExcel';
import { officeContext } from '../support/officeLayer';
import { ARGUMENTS, enterStudy, FORMULA } from './smallStudy';

let excel;
beforeAll(() => (globalThis.Excel = officeContext(() => excel).Excel));
afterEach(() => excel?.engine.dispose());

describe.each([
  ['the embedded engine', () => openBook().workbook],
  ["Excel.run, through Microsoft's API layer", () => ((excel = new FakeExcel()), new ExcelWorkbook())],
])('a study over %s', (_, create) => {
  let workbook, names;
  const put = (sheet, address, content) => workbook.write(sheet, { ...areaAt(address), cells: [[content]] });
  const status = () => workbook.recalculate('changed').then(() => statusOf(workbook, names));
  async function run(meanwhile) {
    const { job, fingerprint } = await planStudy(workbook, names);
    const table = runJob(job);
    await meanwhile?.();
    return { table, sheet: await writeResults(workbook, names, { table, fingerprint, finishedAt: new Date(0) }) };
  }

  beforeEach(async () => {
    workbook = create();
    await enterStudy(workbook);
    [names] = await studiesIn(workbook);
  });

  test('is that of the formula, and goes from not run to current, stale and modified', async () => {
    expect(await status()).toBe('not run');
    const { table, sheet } = await run();
    expect(table).toEqual(call('ACT.ORSA.STUDY', ...ARGUMENTS));
    expect((await workbook.read(sheet))[10][3]).toBe(table[2][3]);
    expect(await status()).toBe('current');

    await put('Sheet1', 'A1', 0.02);
    expect(await status()).toBe('stale');
    await put('Sheet1', 'A1', 'nonsense');
    expect(await status()).toBe('stale');
    await put('Sheet1', 'A1', 0.01);
    expect(await status()).toBe('current');
    await put(sheet, 'D11', 1.5);
    expect(await status()).toBe('modified');
  });

  test('is stale at once if an input changes while it runs', async () => {
    await run(() => put('Sheet1', 'A1', 0.02));
    expect(await status()).toBe('stale');
  });

  test("replaces its last results, and never a user's cells", async () => {
    const first = await run();
    await put(first.sheet, 'A18', 'My remark');
    await put('Sheet1', 'A2', 2);
    expect((await run()).sheet).toBe(first.sheet);
    await put('Sheet1', 'A2', 3);
    expect((await run()).sheet).toBe('ORSA results_2');
    expect((await workbook.read(first.sheet))[17][0]).toBe('My remark');
    expect(await status()).toBe('current');
    await put('Sheet1', 'A2', 2);
    const { table, sheet } = await run();
    expect(await workbook.read(sheet)).toHaveLength(8 + table.length);
  });

  test.each([
    ['=1+1', 'OrsaInputs is not a cell that holds =ACT.ORSA.FINGERPRINT(...)'],
    [FORMULA.replace('$A$1', 'A1+0'), 'A1+0 is not a range, a name or a constant'],
    [FORMULA.replace('2020', '2001'), 'rules: 2001-12-31 is before Solvency II'],
  ])('refuses %#', async (formula, message) => {
    await put('Sheet1', 'A3', { formula });
    await expect(planStudy(workbook, names)).rejects.toThrow(message);
  });
});
