import { readFileSync } from 'node:fs';
import { REGISTER_SHEET } from '../../workbook/audit/register';
import { usePane } from '../support/addin';
import { screenshot } from '../support/browser';
import { dataPath, describeWithData } from '../support/data';
import { TRIANGLE_CSV } from '../support/files';
import { chooseFile, insertAs } from '../support/pane';

const csv = (name, text = TRIANGLE_CSV) => ({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

const openPane = usePane();
let excel, page, look;
beforeEach(async () => ({ excel, page, look } = await openPane()));

const valueOf = async (formula) => {
  await excel.book.write('Sheet1', { row: 0, column: 0, cells: [[{ formula }]] });
  return (await excel.book.read('Sheet1'))[0][0];
};

test('the functions are registered in the page', async () => {
  await look('empty');
  expect(await page.evaluate(() => window.associated['CURVE.DF']([[1]], [[2]], [], {}))).toEqual([[0.25]]);
});

test('a dropped triangle is charted, inserted and listed, and its name stays text', async () => {
  const name = '<img src=x onerror=alert(1)>.csv';
  const dataTransfer = await page.evaluateHandle(
    ([fileName, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], fileName));
      return transfer;
    },
    [name, TRIANGLE_CSV],
  );
  await page.getByText('Drop a file here').dispatchEvent('drop', { dataTransfer });
  const chart = page.getByRole('img', { name: /Development of each origin/ });
  expect(
    await chart.evaluate((canvas) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean),
    ),
  ).toBe(true);
  await insertAs(page, 'Paid');
  await page.getByRole('listitem').filter({ hasText: name }).waitFor();
  await look('triangle');
  expect(await valueOf('=ACT.PICK(ACT.RESERVE.MACK(Paid),"Total","Reserve")')).toBeNear(5938.21050637643);

  await page.getByRole('button', { name: 'Open the register' }).click();
  while (excel.engine.book.getActiveSheet().getSheetName() !== REGISTER_SHEET) await page.waitForTimeout(20);
});

test('a file that misses the drop zone does not replace the page', async () => {
  expect(
    await page.evaluate(() => document.body.dispatchEvent(new Event('drop', { bubbles: true, cancelable: true }))),
  ).toBe(false);
});

test('a name that Excel would misread is refused, and one that exists is repointed after a warning', async () => {
  await chooseFile(page, csv('paid.csv'));
  await page.getByLabel('Name in formulas').fill('TGH05');
  await page.getByText('Try TGH_05.').waitFor();
  await page.getByLabel('Name in formulas').press('Enter');
  await insertAs(page, 'Paid');
  await chooseFile(page, csv('later.csv'));
  await page.getByLabel('Name in formulas').fill('Paid');
  await page.getByText('Paid exists.').waitFor();
  await page.getByRole('button', { name: 'Insert and repoint' }).click();
  await page.getByText('on the sheet Paid_2').waitFor();
  expect(await excel.book.sheetNames()).toEqual(['Sheet1', 'Paid', REGISTER_SHEET, 'Paid_2']);
});

test('a bad file and a failed write each get their sentence, and change nothing', async () => {
  await page.getByLabel('File to import').setInputFiles(csv('bad.csv', TRIANGLE_CSV.replace('3758', 'oops')));
  expect(await page.getByRole('alert').innerText()).toMatch('bad.csv: origin 2021 at age 24 holds the text "oops"');
  await screenshot(page, 'pane-refusal');

  excel.protectedSheets.add(REGISTER_SHEET);
  await chooseFile(page, csv('paid.csv'));
  await page.getByRole('button', { name: 'Insert' }).click();
  expect(await page.getByRole('alert').innerText()).toMatch(/protected sheet. Nothing was changed/);
  expect([await excel.book.sheetNames(), await excel.book.names()]).toEqual([['Sheet1'], []]);
});

test('a doubtful decimal mark is asked about, and the answer is registered', async () => {
  await page
    .getByLabel('File to import')
    .setInputFiles(csv('paid.csv', TRIANGLE_CSV.replaceAll(',', ';').replace('1804', '1.804')));
  await page.getByRole('button', { name: /Decimal comma/ }).click();
  await insertAs(page, 'Paid');
  expect(await valueOf('=INDEX(Paid,2,3)')).toBe(1804);
  expect((await excel.book.read(REGISTER_SHEET)).at(-1)).toContain('table=paid; decimal=comma');
});

test('what was detected can be overruled, and the register records it', async () => {
  await page.getByLabel('File to import').setInputFiles(csv('table.csv', 'Age,qx\n60,11.4\n61,12.3\n62,13.5'));
  expect(await page.getByRole('alert').innerText()).toMatch('nothing says on what scale');
  await screenshot(page, 'pane-doubt');
  await page.getByLabel('Scale', { exact: true }).selectOption('Per 1,000');
  await page.getByText('per 1,000 in the file').waitFor();
  await page.getByLabel('Closing age').fill('64');
  await page.getByLabel('Closing age').press('Enter');
  await page.getByText('64, where q = 1 by choice').waitFor();
  await page.getByLabel('Age basis').selectOption('Last birthday');
  await page.getByText('age last birthday').waitFor();
  await insertAs(page, 'Mortality');
  expect(await valueOf('=ACT.LIFE.ANNUITY(Mortality,63,0)')).toBeNear(2 - 0.0135);
  expect((await excel.book.read(REGISTER_SHEET)).at(-1)).toContain('table=table; scale=1000; close=64; basis=last');
});

test('records are shown by their first rows, and their dates are written as dates', async () => {
  await page
    .getByLabel('File to import')
    .setInputFiles(csv('flows.csv', 'Date;Montant\n01/07/2026;1 000,50\n01/01/2027;250'));
  await page.getByLabel('Dates').selectOption('Day first');
  await page.getByRole('cell', { name: '2026-07-01' }).waitFor();
  await insertAs(page, 'Flows');
  await look('records');
  expect(await valueOf('=ACT.CURVE.PV(Flows,0.1,"dated","valuation=2026-01-01")')).toBeNear(
    1000.5 / 1.1 ** (181 / 365) + 250 / 1.1,
  );
});

describeWithData("publishers' files in the pane", () => {
  const shared = (path) => ({
    name: path.split('/')[1],
    mimeType: 'application/octet-stream',
    buffer: readFileSync(dataPath(path)),
  });

  test("a country and the VA are picked from EIOPA's zip", async () => {
    await chooseFile(page, shared('eiopa/EIOPA_RFR_20251130.zip'));
    await page.getByLabel('Volatility adjustment').selectOption('With');
    await page.getByLabel('Country').selectOption('France');
    expect(await page.getByLabel('Name in formulas').inputValue()).toBe('RFR_France_VA');
    await screenshot(page, 'pane-curve');
    await insertAs(page, 'Curve');
    expect(await valueOf('=ACT.CURVE.SPOT(Curve,10)')).toBe(0.02836);
  });

  test('several curves go in at once, with their parameters, and the file is read in a worker', async () => {
    const workers = [];
    page.on('worker', (worker) => workers.push(worker.url()));
    await chooseFile(page, shared('eiopa/EIOPA_RFR_20251130.zip'));
    expect(workers).toEqual([expect.stringMatching('/importer')]);
    await page.getByLabel('Several at once').check();
    for (const name of ['Sweden', 'Up', 'Parameters']) await page.getByRole('checkbox', { name, exact: true }).check();
    await page.getByRole('button', { name: 'Insert 6 sheets' }).click();
    await page.getByText('with 5 more').waitFor();
    await look('several');
    expect(await valueOf('=ACT.CURVE.SPOT(RFR_Euro_Up,10)')).toBe(0.03814);
    expect(await valueOf('=ACT.PICK(RFR_Sweden_Parameters,"LLP")')).toBe(10);
  });

  test("a year and a sex are picked from INSEE's workbook", async () => {
    await chooseFile(page, shared('mortality/fe_t68.xlsx'));
    await page.getByLabel('Year').selectOption('2019');
    await page.getByLabel('Sex').selectOption('Female');
    expect(await page.getByLabel('Scale', { exact: true }).inputValue()).toBe('100000');
    await page.setViewportSize({ width: 320, height: 1000 });
    await look('detected');
    await insertAs(page, 'Insee');
    expect(await valueOf('=ACT.LIFE.QX(Insee,65)')).toBe(0.00623);
  });

  test('a generational table is picked', async () => {
    await chooseFile(page, shared('mortality/TGF05-TGH05.xls'));
    await page.getByLabel('Table', { exact: true }).selectOption('TGH05');
    await insertAs(page, 'TGH_05');
    await screenshot(page, 'pane-mortality');
    expect(await valueOf('=ACT.LIFE.QX(TGH_05,65,"born=1960")')).toBeWithin(0.004382167, 5e-10);
    expect((await excel.book.read(REGISTER_SHEET)).at(-1)[1]).toBe('unchanged');
  });
});
