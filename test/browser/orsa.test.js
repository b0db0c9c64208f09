import { areaAt } from '../../workbook/address';
import { relabelled } from '../savings/company';
import { ARGUMENTS, enterStudy } from '../savings/smallStudy';
import { usePane } from '../support/addin';
import { call } from '../support/cells';

const openPane = usePane();
let excel, page, look;
beforeEach(async () => ({ excel, page, look } = await openPane({ height: 560 })));

const show = (name) => page.getByRole('tab', { name }).click();
const press = (name) => page.getByRole('button', { name }).click();
const badge = (text) => page.getByText(text, { exact: true }).waitFor();

async function put(address, value) {
  await excel.book.write('Sheet1', { ...areaAt(address), cells: [[value]] });
  excel.touch();
}

test('a study runs in a worker while another tab is shown, and its results go stale', async () => {
  await enterStudy(excel.book, 800);
  await show('ORSA');
  await badge('not run');
  await press('Run the study');
  await show('Assumptions');
  while (!(await excel.book.names()).some(({ name }) => name === 'OrsaResults')) await page.waitForTimeout(100);
  await show('ORSA');
  await badge('current');
  await look('orsa-done');
  expect(page.workers()).not.toEqual([]);

  // Chromium's Math.exp may differ from Node's in its last bit.
  const expected = call('ACT.ORSA.STUDY', ...ARGUMENTS.with(6, relabelled(ARGUMENTS[6], { Scenarios: 800 })));
  const ratios = (rows) => rows.slice(1, 7).map((row) => row[3]);
  expect(ratios((await excel.book.read('ORSA results')).slice(8))).toBeNear(ratios(expected));

  await put('A1', 0.02);
  await badge('stale');
  await look('orsa-stale');
});

test('it shows its progress, and writes nothing once it is cancelled', async () => {
  await enterStudy(excel.book, 100_000);
  await show('ORSA');
  await press('Run the study');
  await page.getByText(/^\d+%, about \d+ (s|min) left$/).waitFor();
  expect(Number(await page.getByRole('progressbar').getAttribute('aria-valuenow'))).toBeGreaterThan(0);
  await look('orsa-running');
  await press('Cancel');
  await page.getByText('Cancelled. Nothing was written.').waitFor();
  await badge('not run');
  expect(await excel.book.sheetNames()).not.toContain('ORSA results');
});

test('bad input gets its sentence, and results that could not be written are kept', async () => {
  await enterStudy(excel.book);
  await put('A1', 5);
  await show('ORSA');
  await press('Run the study');
  await page.getByRole('alert').filter({ hasText: 'adjustment: it holds 5' }).waitFor();

  await put('A1', 0.01);
  excel.protectedSheets.add('ORSA results');
  await press('Run the study');
  await page.getByRole('alert').filter({ hasText: 'protected sheet' }).waitFor();
  await look('orsa-refusal');
  excel.protectedSheets.clear();
  await press('Try writing again');
  await page.getByText('under the name OrsaResults').waitFor();
});

test('a workbook without a study is offered the template', async () => {
  await show('ORSA');
  await page.getByText('This workbook has none.').waitFor();
  await look('orsa-empty');
  await press('Add the ORSA template');
  await badge('not run');
  expect(await excel.book.sheetNames()).toContain('Comparison');
});
