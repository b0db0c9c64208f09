import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { read, utils } from '@e965/xlsx';
import { strFromU8, unzipSync } from 'fflate';
import { runBook, saveBook } from '../../host/cli/books';
import { emptyBook, emptySheet } from '../../workbook/book';
import { newXlsx } from '../../workbook/xlsx/read';
import { enterStudy } from '../savings/smallStudy';
import { newPage, screenshot, useBrowser } from '../support/browser';
import { dataPath, describeWithData } from '../support/data';
import {
  convertInLibreOffice,
  halley,
  hasLibreOffice,
  ROOT,
  scratch,
  seenInLibreOffice,
  TRIANGLE_CSV,
} from '../support/files';
import { chooseFile, insertAs } from '../support/pane';

useBrowser();
let server, address, page, faults;

beforeAll(async () => {
  server = spawn(process.execPath, [join(ROOT, 'bin', 'halley.js'), 'serve', '--port', '0']);
  address = await new Promise((resolve) => server.stdout.once('data', (line) => resolve(/http\S+/.exec(line)[0])));
});
afterAll(() => server.kill());

beforeEach(async () => {
  ({ page, faults } = await newPage({ width: 1440, height: 860 }, (url) => url.startsWith(address)));
  await page.goto(address);
  await page.getByText('Drop a file here').waitFor();
});

afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});

async function select(cell) {
  const nameBox = page.locator('[data-u-comp="defined-name"] input');
  await nameBox.click();
  await nameBox.fill(cell);
  await nameBox.press('Enter');
  await page.waitForTimeout(300);
}

/** Types into cells as a person does. The pause lets the list of suggestions close, which would take the Enter. */
async function type(cells) {
  for (const [cell, text] of Object.entries(cells)) {
    await select(cell);
    await page.keyboard.type(text, { delay: 20 });
    await page.waitForTimeout(800);
    await page.keyboard.press('Enter');
    await page.waitForTimeout(300);
  }
}

async function save(name) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Save' }).click();
  await (await download).saveAs(scratch(name));
  return scratch(name);
}

const savedRows = (path, sheet) => utils.sheet_to_json(read(readFileSync(path)).Sheets[sheet], { header: 1, range: 0 });
const status = (text) => page.locator('footer[aria-live]').filter({ hasText: text }).waitFor();

describeWithData('a first closing in the workbench', () => {
  test('three files go in through the pane, typed formulas answer, and the saved workbook agrees elsewhere', async () => {
    await chooseFile(page, dataPath('eiopa/EIOPA_RFR_20251130.zip'));
    await insertAs(page, 'Curve');
    await chooseFile(page, dataPath('mortality/TH-TF-00-02.xls'));
    await page.getByLabel('Table', { exact: true }).selectOption('TH 00-02 décès');
    await insertAs(page, 'Men');
    await chooseFile(page, dataPath('triangles/raa.csv'));
    await insertAs(page, 'Paid');
    await type({
      A1: '=ACT.CURVE.SPOT(Curve,10)',
      A2: '=ACT.LIFE.QX(Men,60)',
      A6: '=ACT.RESERVE.MACK(Paid)',
      A3: '=ACT.PICK(A6#,"Total","Reserve")',
      A4: '=ACT.PICK(A6#,"Total","Std error")',
    });
    await status('No cell is in error');
    await screenshot(page, 'workbench');

    const path = await save('first.xlsx');
    expect(halley('calc', path, '--out', 'again.xlsx')).toMatchObject({ status: 0, stderr: '' });
    const views = [
      savedRows(path, 'Sheet1'),
      savedRows(scratch('again.xlsx'), 'Sheet1'),
      ...(hasLibreOffice ? [seenInLibreOffice(path, 'Sheet1')] : []),
    ];
    for (const rows of views) {
      expect([rows[0][0], rows[1][0]]).toBeWithin([0.02686, 0.011456896], 5e-10);
      expect([rows[2][0], rows[3][0], rows[16][5], rows[16][6]]).toBeWithin(
        [52135.23, 26909.01, 52135.23, 26909.01],
        0.005,
      );
    }
    expect(views[1]).toEqual(views[0]);
    expect(
      savedRows(path, 'Halley register')
        .slice(4)
        .map((row) => row.slice(0, 2)),
    ).toEqual(['Curve', 'Men', 'Paid'].map((name) => [name, 'unchanged']));
  });
});

test("a cell's sentence and a circular reference are shown, and go when mended", async () => {
  await type({ A1: '3', B1: '=ACT.CURVE.DF(A1,1)' });
  await status('B1  #VALUE!  curve: it holds 3.');
  await type({ A1: '=B1+0' });
  await status('Circular reference');
  await type({ A1: '1' });
  await status('No cell is in error');
  expect(savedRows(await save('mended.xlsx'), 'Sheet1')).toEqual([[1, 0.5]]);
});

test('the template opens, takes an edit and an import, and keeps its other sheets as they were', async () => {
  halley('template', 'closing', '--out', 'closing.xlsx');
  await page.getByLabel('Workbook to open').setInputFiles(scratch('closing.xlsx'));
  await page.getByText('IFRS 17', { exact: true }).waitFor();
  await status('No cell is in error');
  await screenshot(page, 'template');
  await chooseFile(page, { name: 'paid.csv', mimeType: 'text/csv', buffer: Buffer.from(TRIANGLE_CSV) });
  await insertAs(page, 'Paid');
  await page.getByText('Inputs', { exact: true }).click();
  await type({ B6: '1.1' });

  await page.mouse.click(20, 260, { button: 'right' });
  await page.getByText(/Delete selected row/i).click();
  await status('cannot be rearranged here');

  const path = await save('edited.xlsx');
  const { names } = halley('calc', path, '--json').json()[0];
  // The latest diagonal adds up to 25,525.
  expect([names.Reserve, savedRows(path, 'Closing')[4][1]]).toBeNear(Array(2).fill(1.1 * 5938.21050637643 + 2552.5));
  const part = (file) => strFromU8(unzipSync(readFileSync(file))['xl/worksheets/sheet3.xml']);
  expect(part(path)).toBe(part(scratch('closing.xlsx')));
});

test('a file that is no workbook is refused, and the open one stays', async () => {
  await type({ A1: '7' });
  await page
    .getByLabel('Workbook to open')
    .setInputFiles({ name: 'notes.xlsx', mimeType: 'text/plain', buffer: Buffer.from('notes') });
  await status('notes.xlsx: it is not an .xlsx workbook');
  expect(savedRows(await save('kept.xlsx'), 'Sheet1')).toEqual([[7]]);
});

test("an ORSA study runs in the workbench's workers, and its status follows what is typed", async () => {
  const { toSave } = await runBook({ ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] }, (workbook) =>
    enterStudy(workbook),
  );
  saveBook(scratch('study.xlsx'), newXlsx(), toSave, undefined);
  await page.getByLabel('Workbook to open').setInputFiles(scratch('study.xlsx'));
  await page.getByText('study.xlsx').waitFor();
  await page.getByRole('tab', { name: 'ORSA', exact: true }).click();
  await page.getByRole('button', { name: 'Run the study' }).click();
  await page.getByText('current', { exact: true }).waitFor();
  expect(page.workers()).not.toEqual([]);
  await type({ A1: '0.02' });
  await page.getByText('stale', { exact: true }).waitFor();
  await page.getByRole('button', { name: 'ORSA results' }).click();
  await page.waitForTimeout(500);
  await screenshot(page, 'workbench-orsa');
});

test('a template is inserted, charted and shocked, and the saved file has the pictures and the table', async () => {
  const show = (name) => page.getByRole('tab', { name, exact: true }).click();
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await show('Templates');
  await press('Insert A first closing');
  await page.getByText('Start on the sheet').waitFor();
  await page.getByText('Capital', { exact: true }).click();
  await select('E6');
  await show('Chart');
  await page.getByRole('img', { name: 'SCR tree' }).waitFor();
  await screenshot(page, 'workbench-chart');
  await press('Place in the workbook');
  await page.getByText('Its picture is on the sheet').waitFor();
  await screenshot(page, 'workbench-picture');

  await show('Sensitivities');
  for (const [field, name] of [
    ['Input to add', 'Handling'],
    ['Result to add', 'BestEstimate'],
  ]) {
    await page.getByLabel(field).fill(name);
    await page.getByLabel(field).press('Enter');
    await page.getByRole('button', { name: `Remove ${name}` }).waitFor();
  }
  await press('Run');
  await press('Place in the workbook');
  await page.getByText('The table and its charts').waitFor();
  await screenshot(page, 'workbench-sensitivities');

  const path = await save('charted.xlsx');
  const pictures = (file) => Object.keys(unzipSync(readFileSync(file))).filter((part) => part.endsWith('.png'));
  expect(pictures(path)).toHaveLength(2);
  if (hasLibreOffice)
    expect(pictures(convertInLibreOffice(path, 'ods')).filter((part) => part.startsWith('Pictures/'))).toHaveLength(2);
  const [{ cases }] = halley(
    'sensitivity',
    path,
    '--input',
    'Handling=+-10%',
    '--result',
    'BestEstimate',
    '--json',
  ).json();
  expect(
    savedRows(path, 'Sensitivities')
      .slice(5)
      .map((row) => row[4]),
  ).toBeNear(cases.map(({ results }) => results.BestEstimate));

  await show('Audit');
  await page.getByRole('button', { name: /^Freeze/ }).click();
  const download = page.waitForEvent('download');
  await press('Make a frozen copy');
  await (await download).saveAs(scratch('frozen.xlsx'));
  expect(savedRows(scratch('frozen.xlsx'), 'Closing')).toEqual(savedRows(path, 'Closing'));
  expect(pictures(scratch('frozen.xlsx'))).toHaveLength(2);
});
