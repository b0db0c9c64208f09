import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findFunction } from '../../functions/registry';
import { exampleFormula } from '../../functions/reference';
import { KEPT_SHEET, keepInputs } from '../../workbook/sensitivity/restore';
import { areaAt } from '../../workbook/address';
import { OFFICE_JS, ORIGIN, usePane } from '../support/addin';
import { FakeExcel } from '../support/fakeExcel';
import { QUARG_MACK } from '../support/figures';
import { ROOT } from '../support/files';

const openPane = usePane();

const MARKUP = '<img src=x onerror=alert(1)>';
const MODEL = [
  ['Rate', 0.25],
  [MARKUP, 100, 200],
  ['Value', '=ACT.CURVE.PV(B2:C2,B1,"end")'],
];

/** Tabs on until the focus is on the element. */
async function tabTo(page, locator) {
  for (let step = 0; step < 40; step++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error('The keyboard does not reach it.');
}

test('the policy lets office.js work and nothing else in, and no page asks another host for anything', async () => {
  const { page, requests } = await openPane();
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  const directives = Object.fromEntries(
    policy.split('; ').map((each) => [each.split(' ')[0], each.split(' ').slice(1)]),
  );
  expect(directives).toEqual({
    'default-src': ["'self'"],
    'script-src': ["'self'", 'https://appsforoffice.microsoft.com', 'https://ajax.aspnetcdn.com'],
    'style-src': ["'self'", "'unsafe-inline'"],
    'img-src': ["'self'", 'data:'],
    'object-src': ["'none'"],
    'base-uri': ["'none'"],
    'form-action': ["'none'"],
  });
  expect(readFileSync(join(ROOT, 'dist', 'addin', 'taskpane.html'), 'utf8')).toMatch(
    /Content-Security-Policy.*office\.js/s,
  );
  for (const tab of await page.getByRole('tab').all()) await tab.click();
  await page.getByText('A first closing').waitFor({ state: 'attached' });
  expect(requests.filter((url) => !url.startsWith(`${ORIGIN}/`))).toEqual([OFFICE_JS]);
});

test('by keyboard alone, a function is found, its help read and its example inserted', async () => {
  const { page, excel, see, look } = await openPane();
  const { keyboard } = page;
  for (const key of ['Tab', 'ArrowRight']) await keyboard.press(key);
  await look('functions');
  await tabTo(page, page.getByRole('searchbox'));
  await keyboard.type('chain lader');
  await look('search');
  await keyboard.press('Enter');
  await page.getByRole('heading', { name: 'RESERVE.CHAINLADDER' }).waitFor();
  await see(findFunction('RESERVE.CHAINLADDER').source);
  await tabTo(page, page.getByRole('button', { name: 'Insert the example' }));
  await keyboard.press('Enter');
  await see('It is on a new sheet');
  await look('help');
  const rows = await excel.book.read('RESERVE.CHAINLADDER');
  // 300 × 0.1 + 300 × (1.5 × 1.1 - 1)
  expect(rows.find(([label]) => label === 'Figure')[1]).toBeNear(225);
  expect(excel.selected.sheet).toBe('RESERVE.CHAINLADDER');
  await keyboard.press('Escape');
  expect(await page.evaluate(() => document.activeElement.value)).toBe('chain lader');
});

test('a template leaves a sheet and a name that are taken as they were', async () => {
  const { excel, show, press, see, look, put } = await openPane();
  await excel.book.addSheet('Reserves', { widths: [] });
  await put('A1', [['mine', 7]], 'Reserves');
  await excel.book.setName('SelectedReserve', 'Reserves!$B$1');
  await show('Templates');
  await press('Insert Reserving');
  await see('SelectedReserve_2');
  await look('templates');
  expect(await excel.book.read('Reserves')).toEqual([['mine', 7]]);
  expect(await excel.book.names()).toContainEqual({ name: 'SelectedReserve', refersTo: 'Reserves!$B$1' });
  const summary = (await excel.book.read('Reserves_2')).flat();
  expect([summary.includes('OK'), summary.includes('FAILED')]).toEqual([true, false]);
});

test('each kind of result is charted as it is selected, and one is placed in the workbook', async () => {
  const { page, excel, show, press, see, look, put, select } = await openPane({ height: 640 });
  await put('A1', [['Origin', 12, 24, 36, 48, 60, 72, 84], ...QUARG_MACK.map((row, index) => [2019 + index, ...row])]);
  const settings = exampleFormula(findFunction('ESG.SCENARIOS'))
    .match(/\{.*\}/)[0]
    .replace(/("Scenarios",)\d+/, '$1100');
  const results = [
    ['Curve by maturity: Spot', 'J1', '=ACT.CURVE.SMITHWILSON({1,0.02;5,0.023;10,0.027;20,0.031},0.033)'],
    ['Death rate by age', 'M1', '=ACT.LIFE.MAKEHAM(0.00022,0.0000027,1.124)'],
    ['Development of each origin', 'A1'],
    ['Residuals: Origin', 'P1', '=ACT.RESERVE.RESIDUALS(A1:H8)'],
    ['Distribution of the reserve', 'W1', '=ACT.RESERVE.BOOTSTRAP(A1:H8,600,1,"show=simulations")'],
    ['Quantiles of the total reserve', 'A50', '=ACT.RESERVE.BOOTSTRAP(A1:H8,600,1)'],
    ['Latest and reserve by origin', 'A65', '=ACT.RESERVE.CHAINLADDER(A1:H8)'],
    ['CSM waterfall: Period 1', 'Z1', '=ACT.IFRS17.CSM(1000,0.05,{1,1,1,1},"changes",{120,0,0,0})'],
    ['Scenario fan: Deflator', 'AM1', `=ACT.ESG.SCENARIOS(0.02,${settings},10,"terms=1")`],
    ['SCR tree', 'A12', '=ACT.SCR.TOTAL(A28:B31,2025)'],
  ];
  await put('A28', [
    ['Market', '=ACT.PICK(A35#,"SCR")'],
    ['Life', 25],
    ['Operational', 4],
    ['Adjustment DT', -10],
  ]);
  await put('A35', [['=ACT.SCR.MARKET({"Interest up",30;"Equity",40},2025)']]);
  for (const [, cell, formula] of results) if (formula) await put(cell, [[formula]]);
  select('A100');
  await show('Chart');
  await look('chart-none');
  for (const [title, cell] of results) {
    select(cell);
    const canvas = page.getByRole('img', { name: title });
    expect(
      await canvas.evaluate((it) => it.getContext('2d').getImageData(0, 0, it.width, it.height).data.some(Boolean)),
    ).toBe(true);
    await look(`chart-${cell}`);
  }
  expect(await page.getByRole('listitem').allTextContents()).toEqual(
    expect.arrayContaining(['Market 50', 'Equity 40']),
  );

  await press('Place in the workbook');
  await see('Its picture is on the sheet');
  const [{ png, ...placed }] = excel.pictures;
  expect(placed).toMatchObject({ sheet: 'Chart', Top: 45, Width: 480, AltTextDescription: 'SCR tree' });
  expect(Buffer.from(png, 'base64').subarray(1, 4).toString()).toBe('PNG');
});

test('sensitivities are set up by keyboard, wait for a late Excel, and keep a label as text', async () => {
  const { page, excel, show, press, see, look, put, select } = await openPane({ height: 1100 });
  const { keyboard } = page;
  await put('A1', MODEL);
  await excel.book.setName('Rate', 'Sheet1!$B$1');
  await show('Sensitivities');
  await look('sensitivities-empty');
  await tabTo(page, page.getByLabel('Input to add'));
  select('B3');
  await keyboard.press('Enter');
  await see('it is calculated by a formula');
  await keyboard.type('Rate\n');
  await page.getByLabel('Shocks of Rate').fill('+-5pt');
  await see('0.25 → 0.2; 0.3');
  select('B2:C2');
  await page.getByLabel('Input to add').press('Enter');
  await page.getByLabel(`Shocks of ${MARKUP}`).fill('+50%');
  await tabTo(page, page.getByLabel('Result to add'));
  await keyboard.type('Sheet1!B3\n');
  await see('Value (Sheet1!B3)');

  Object.assign(excel, {
    stateWhileLate: 'Done',
    beforeCalculating: () => new Promise((resolve) => setTimeout(resolve, 300)),
  });
  await tabTo(page, page.getByRole('button', { name: 'Run' }));
  await keyboard.press('Enter');
  await page.getByRole('img', { name: 'Tornado' }).waitFor();
  // 100 / 1.2 + 200 / 1.44, and likewise at 30%.
  expect(await page.getByRole('cell').allTextContents()).toEqual([
    '208',
    '',
    '222.2',
    '+14.22',
    '195.3',
    '-12.73',
    '312',
    '+104',
  ]);
  await press('Place in the workbook');
  await see('are on the sheet');
  await look('sensitivities');
  expect((await excel.book.read('Sensitivities'))[7][0]).toBe(`${MARKUP} (Sheet1!B2:C2)`);
  expect([excel.pictures.length, await page.locator('img').count()]).toEqual([1, 0]);

  await press('Run');
  while ((await excel.book.read('Sheet1'))[0][1] === 0.25) await page.waitForTimeout(50);
  await show('Templates');
  await press('Insert Reserving');
  await see('Halley is busy');
  await show('Sensitivities');
  await press('Cancel');
  await see('Cancelled. The inputs are as they were.');
  expect((await excel.book.read('Sheet1')).slice(0, 2).flat()).toEqual(['Rate', 0.25, null, MARKUP, 100, 200]);
  expect(await excel.book.sheetNames()).toEqual(['Sheet1', 'Sensitivities']);
});

test('a workbook that was closed half-way through a run is offered its inputs back', async () => {
  const excel = new FakeExcel();
  await excel.book.write('Sheet1', { ...areaAt('A1'), cells: [[0.3]] });
  await keepInputs(excel.book, [{ sheet: 'Sheet1', area: areaAt('A1'), cells: [[0.25]] }]);
  const { page, press, see, look } = await openPane({ excel, isDark: true });
  await see(KEPT_SHEET);
  await look('interrupted');
  await press('Put the inputs back');
  await page.getByText(KEPT_SHEET).waitFor({ state: 'detached' });
  expect([await excel.book.read('Sheet1'), await excel.book.sheetNames()]).toEqual([[[0.25]], ['Sheet1']]);
});

test("every page follows Office's language and theme", async () => {
  const { page, show, press, see, look, put, select } = await openPane({ language: 'fr-FR', isDark: true });
  await put('A1', [...MODEL, [], ['=ACT.IFRS17.CSM(1000,0.05,{1,1,1})']]);
  expect(await page.locator('html').getAttribute('lang')).toBe('fr');
  const background = () =>
    page.getByRole('main').evaluate((main) => getComputedStyle(main.parentElement).backgroundColor);
  expect(await background()).toBe('rgb(41, 41, 41)');
  await see('Déposez un fichier ici');
  await look('fr-assumptions');
  await show('Fonctions');
  await page.getByRole('searchbox').fill('marge de risque');
  await look('fr-search');
  await page.getByRole('button', { name: /^RM\.MARGIN/ }).click();
  await look('fr-help');
  await show('Modèles');
  await see('Provisionnement');
  await look('fr-templates');
  select('B6');
  await show('Graphique');
  await see('Cascade de la CSM');
  await look('fr-chart');
  await show('Sensibilités');
  await page.getByLabel('Entrée à ajouter').fill('Sheet1!B1');
  await press('Ajouter');
  await page.getByLabel('Chocs de Rate').fill('+0,05');
  await page.getByLabel('Résultat à ajouter').fill('Sheet1!B3');
  await press('Ajouter');
  await see('Value (Sheet1!B3)');
  await press('Calculer');
  await see('195,3');
  await look('fr-sensitivities');
  await show('ORSA');
  await see('Ajouter le modèle ORSA');
  await look('fr-orsa');

  await page.evaluate(() => {
    window.Office.context.officeTheme.bodyBackgroundColor = '#FFFFFF';
    window.dispatchEvent(new Event('focus'));
  });
  expect(await background()).toBe('rgb(255, 255, 255)');
});
