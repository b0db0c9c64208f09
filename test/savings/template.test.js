import { savings } from '../../workbook/templates/savings';
import { insertTemplate } from '../../workbook/templates/template';
import { range } from '../support/cells';
import { describeWithData } from '../support/data';
import { openBook } from '../support/engine';
import { cellsOf } from '../support/imports';
import { alm, byLabel } from './company';

const CHECKS = range(5, 24).map((row) => `Savings!B${row}`);
const NAMED = ['BestEstimate', 'DeterministicBE', 'Leakage', 'SurplusFunds', 'SCR'];
const addressOf = (name) =>
  savings.sheets.flatMap((sheet) => (sheet.names?.[name] ? `${sheet.name}!${sheet.names[name]}` : []))[0];

/** With few scenarios, for speed. */
async function open(blank) {
  const book = openBook(undefined, blank);
  const fewer = (rows) => rows.map((row) => (row[0] === 'Scenarios' ? [row[0], 40, row[2]] : row));
  const sheets = savings.sheets.map((sheet) => ({
    ...sheet,
    cells: Object.fromEntries(Object.entries(sheet.cells).map(([at, rows]) => [at, fewer(rows)])),
  }));
  await insertTemplate(book.workbook, { ...savings, sheets });
  return book;
}

test.each([null, 0])('its named results follow its named inputs, with blanks as %j', async (blank) => {
  const book = await open(blank);
  await book.enter({ [addressOf('Scenarios')]: 60, [addressOf('Seed')]: 7, [addressOf('StructuralLapse')]: 0.08 });
  expect(await book.problems()).toEqual({});
  expect(await book.values(...CHECKS)).toEqual(new Array(5).fill('OK'));
  expect((await book.values('Savings!A4'))[0]).toMatch('Makeham');
  const mortality = (await book.workbook.read('Market')).slice(3).map((row) => row.slice(7, 9));
  const changes = {
    table: mortality,
    assumptions: { 'Structural lapse': 0.08 },
    scenarios: { Scenarios: 60, Seed: 7 },
  };
  const [value, solvency] = [byLabel(alm('BE', changes)), byLabel(alm('SCR', changes, -0.0008, 2020))];
  const { Value, Deterministic } = value['Best estimate'];
  expect(await book.values(...NAMED.map(addressOf))).toBeNear(
    [Value, Deterministic, value.Leakage.Value, value['Surplus funds'].Value, solvency.SCR.Value],
    1e-9,
  );
});

test('it takes the revised rules and costs for each policy, and turns red when it does not balance', async () => {
  const book = await open(null);
  await book.enter({ [addressOf('Rules')]: 2027, 'Assumptions!C50': 20, [addressOf('ShownScenario')]: 3 });
  expect(await book.problems()).toEqual({});
  expect(await book.values('Assumptions!A50', ...CHECKS.slice(0, 4))).toEqual([
    'Administration',
    'OK',
    'OK',
    'OK',
    'OK',
  ]);
  await book.enter({ 'Liabilities!B18': 1 });
  expect((await book.problems())["'Best estimate'!A4"]).toMatch('does not balance');
  expect(await book.values(...CHECKS)).toEqual(new Array(5).fill('FAILED'));
});

describeWithData('with TH 00-02 under the name Mortality', () => {
  test('it gives the reference best estimate, and no longer speaks of Makeham', async () => {
    const book = await open(null);
    const table = cellsOf('mortality/t1580.xml');
    await book.enter({ A1: table });
    await book.workbook.setName('Mortality', `Sheet1!$A$1:$B$${table.length}`);
    const [sentence, deterministic] = await book.values('Savings!A4', addressOf('DeterministicBE'));
    expect(sentence).not.toMatch('Makeham');
    expect(deterministic).toBeCloseTo(143_364_072.65, 2);
  });
});
