import { readFileSync } from 'node:fs';
import { areaAt } from '../../workbook/address';
import { REGISTER_SHEET } from '../../workbook/audit/register';
import { SEALS_SHEET } from '../../workbook/audit/seal/chain';
import { readXlsx } from '../../workbook/xlsx/read';
import { usePane } from '../support/addin';
import { dataPath, describeWithData } from '../support/data';
import { chooseFile, insertAs } from '../support/pane';

const openPane = usePane();

const MARKUP = '<img src=x onerror=alert(1)>';

/** 100 and 200 at the ends of two years are worth 208 at 25%, and 100 at 100%. */
async function openAudit(settings) {
  const pane = await openPane({ height: 1000, ...settings });
  const { page, excel, put, show } = pane;
  await put('A1', [
    ['Rate', 0.25],
    ['Flows', 100, 200],
    ['Value', '=ACT.CURVE.PV(B2:C2,B1,"end")'],
  ]);
  await excel.book.setName('Rate', 'Sheet1!$B$1');
  await excel.book.setName('Value', 'Sheet1!$B$3');
  await show('Audit');
  async function step(name) {
    const section = page.getByRole('region', { name, exact: true });
    await section.getByRole('button', { expanded: false }).press('Enter');
    return section;
  }
  return {
    ...pane,
    step,
    listed: (name) => page.getByRole('region', { name, exact: true }).getByRole('listitem').allInnerTexts(),
  };
}

async function until(page, holds) {
  for (let tries = 0; tries < 200 && !holds(); tries++) await page.waitForTimeout(50);
  expect(holds()).toBe(true);
}

test('a closing is sealed, verified, changed and compared, and each cell listed is a link', async () => {
  const { page, excel, step, listed, press, see, look, put } = await openAudit();
  await look('audit');
  const sealing = await step('Seal');
  await sealing.getByLabel('Your name').fill('=1+1');
  await sealing.getByLabel('Reason').fill(MARKUP);
  await press('Seal the workbook');
  const digest = await page.getByLabel('Keep this digest').inputValue();
  await look('audit-seal');
  expect((await excel.book.read(SEALS_SHEET)).at(-1)).toEqual(expect.arrayContaining(['=1+1', MARKUP, digest]));
  const sealed = Buffer.from(await excel.file());

  await step('Verify');
  await page.getByLabel('The digest that was kept').fill(digest);
  await press('Verify the workbook');
  await see('The workbook agrees with seal 1, made by =1+1');
  await put('B1', [[1]]);
  await press('Verify the workbook');
  await see('does not agree with seal 1');
  await look('audit-verify');
  const moved = ['Value\n208 → 100\n-108 (-51.9%)'];
  expect([await listed('Named results'), await page.locator('img').count()]).toEqual([moved, 0]);
  await press('Sheet1!B3');
  await until(page, () => excel.selected.area.row === 2);

  await step('Compare');
  await press('Compare with this seal');
  await see('What has changed since seal 1');
  expect(await listed('Named results')).toEqual(moved);
  const file = (name, buffer) =>
    page.getByLabel('Compare with a file').setInputFiles({ name, mimeType: 'text/plain', buffer });
  await file('notes.xlsx', Buffer.from('notes'));
  await see('notes.xlsx: it is not an .xlsx workbook');
  await file('November.xlsx', sealed);
  await see('What has changed since November.xlsx');
  expect([await listed('Named results'), await listed('Inputs')]).toEqual([moved, ['Sheet1!B1 Rate\n0.25 → 1']]);
});

test('an adjustment is registered, turns to modified, and is found by the check, in French and in the dark', async () => {
  const { page, excel, step, press, see, look, put, select } = await openAudit({ language: 'fr-CA', isDark: true });
  select('B2:C2');
  const form = await step('Inscrire');
  await see('Sheet1!B2:C2');
  await form.getByLabel('Nom des cellules').fill('Rate');
  await form.getByLabel('Nature').selectOption('expert adjustment');
  await form.getByLabel('Votre nom').fill('Actuariat');
  await form.getByLabel('Motif').fill('Sinistre grave');
  await press('Inscrire ces cellules');
  await see('The name Rate is already taken');
  await form.getByLabel('Nom des cellules').fill('Flux');
  await press('Inscrire ces cellules');
  await see('unchanged');
  expect((await excel.book.read(REGISTER_SHEET)).at(-1)).toEqual(
    expect.arrayContaining(['Flux', 'expert adjustment', 'Actuariat']),
  );
  await look('audit-register');
  await put('C2', [[300]]);
  await put('B5', [['=ACT.CURVE.DF(3,1)']]);
  await see(/^modified$/);
  await look('audit-modified');

  await step('Contrôler');
  await press('Contrôler le classeur');
  await see('curve: it holds 3');
  await see('Hypothèses modifiées (1)');
  await look('audit-check');
  await press('Sheet1!B5');
  await until(page, () => excel.selected.area.row === 4);
});

test('the selected formula is explained on a new sheet, and a cell without one is refused', async () => {
  const { page, excel, step, press, see, look, select } = await openAudit();
  await step('Explain');
  await press('Explain the selected cell');
  await page.getByRole('alert').waitFor();
  select('B3');
  await press('Explain the selected cell');
  await see('are on the sheet');
  await look('audit-explain');
  expect((await excel.book.read('Explain CURVE.PV')).flat()).toEqual(expect.arrayContaining(['OK', 0.8]));
});

test('a frozen copy opens with values, and the workbook keeps its formulas', async () => {
  const { page, excel, step, press, see } = await openAudit();
  await step('Freeze');
  await press('Make a frozen copy');
  await see('1 formula became its value.');
  const valueIn = ({ sheets }) => [...sheets[0].cells.values()].at(-1);
  const frozen = valueIn(readXlsx(new Uint8Array(excel.opened[0])).book);
  expect(frozen.value).toBeNear(208);
  expect([frozen.formula, valueIn(await excel.book.snapshot()).formula]).toEqual([
    undefined,
    expect.stringMatching('CURVE.PV'),
  ]);
  expect(await page.evaluate(() => window.openFiles)).toBe(0);
});

describeWithData("EIOPA's files", () => {
  const eiopa = (name) => ({ name, mimeType: 'application/zip', buffer: readFileSync(dataPath(`eiopa/${name}`)) });

  test('a curve is rolled to another month, and the old one is kept', async () => {
    const { page, excel, step, show, see, look, put } = await openAudit();
    await show('Assumptions');
    await chooseFile(page, eiopa('EIOPA_RFR_20241231_Term_Structures.xlsx'));
    await insertAs(page, 'Curve');
    await show('Audit');
    await step('Roll');
    await page.getByLabel("Choose the month's EIOPA file").setInputFiles(eiopa('EIOPA_RFR_20251130.zip'));
    await see('The old figures are now Curve_');
    await look('audit-roll');
    await put('E1', [['=ACT.CURVE.SPOT(Curve,10)']]);
    expect((await excel.book.read('Sheet1'))[0][areaAt('E1').column]).toBe(0.02686);
  });
});
