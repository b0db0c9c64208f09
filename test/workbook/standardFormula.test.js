import { areaAt } from '../../workbook/address';
import { standardFormula } from '../../workbook/templates/standardFormula';
import { insertTemplate, PASSED } from '../../workbook/templates/template';
import { openBook } from '../support/engine';

jest.setTimeout(60_000);

async function open(blank = null) {
  const book = openBook(undefined, blank);
  await insertTemplate(book.workbook, standardFormula);
  return book;
}

const RESULTS = ['Solvency!B7', 'Solvency!B8', 'Solvency!B10'];
const [summary] = standardFormula.sheets;

/** The rows of the summary under a label, as far as the first empty one. */
async function block(book, label) {
  const rows = await book.workbook.read('Solvency');
  const rest = rows.slice(rows.findIndex(([first]) => first === label) + 1);
  return rest.slice(
    0,
    rest.findIndex(([first]) => !first),
  );
}

/** Each table ends on the row that is styled as its last, and its notes fall in the rows that are made tall for them. */
async function expectLayoutToFit(book) {
  for (const sheet of standardFormula.sheets.filter(({ cells }) => /^=ACT/.test(cells.A4?.[1]?.[0]))) {
    const rows = await book.workbook.read(sheet.name);
    const within = (addresses = '') =>
      addresses
        .split(' ')
        .filter(Boolean)
        .map(areaAt)
        .flatMap(({ row, rows }) => Array.from({ length: rows }, (_, down) => row + down));
    const isNote = (row) => /^Note/.test(row?.[0]);
    const ends = rows.flatMap((row, at) =>
      at > 2 && row[0] && !isNote(row) && (!rows[at + 1]?.[0] || isNote(rows[at + 1])) ? [at] : [],
    );
    const ruled = sheet.styles.filter(([, style]) => style.ruleAbove).flatMap(([addresses]) => within(addresses));
    expect([sheet.name, ends]).toEqual([sheet.name, ruled]);
    expect([sheet.name, within(sheet.notes)]).toEqual([
      sheet.name,
      expect.arrayContaining(rows.flatMap((row, at) => (isNote(row) ? [at] : []))),
    ]);
  }
}

test('the named results and the input Rules are where the tests read them', () => {
  expect(summary.names).toMatchObject({ Rules: 'B4', SCR: 'B7', MCR: 'B8', Coverage: 'B10' });
});

test('one cell switches the whole workbook between the two columns that it compares', async () => {
  const book = await open();
  const compared = Object.fromEntries(
    (await block(book, 'The two regimes, on the same inputs')).map(([label, ...values]) => [label, values]),
  );
  for (const [rules, column] of [
    [46416, 0],
    [46417, 1],
  ]) {
    await book.enter({ 'Solvency!B4': rules });
    expect(await book.problems()).toEqual({});
    expect(await book.values(...RESULTS)).toEqual(
      ['SCR', 'MCR', 'SCR coverage'].map((label) => compared[label][column]),
    );
    expect((await block(book, 'Checks')).map(([, result]) => result)).toEqual(new Array(7).fill(PASSED));
    await expectLayoutToFit(book);
  }
  const changed = Object.keys(compared).filter((label) => compared[label][2] !== 0);
  expect(changed).toEqual(expect.arrayContaining(['Market', 'Non-life', 'SCR', 'MCR', 'Risk margin']));
  expect(changed).not.toContain('Life');

  // Annex IV of the Directive, and Art. 103, from the modules that the summary shows.
  const [market, counterparty, life, health, nonLife, , , ...added] = Object.values(compared).map(([before]) => before);
  const pairs =
    market * (counterparty + life + health + nonLife) + counterparty * (life + health + 2 * nonLife) + life * health;
  const bscr = Math.sqrt(market ** 2 + counterparty ** 2 + life ** 2 + health ** 2 + nonLife ** 2 + 0.5 * pairs);
  expect(compared.SCR[0]).toBeNear(bscr + added[0] + added[1] + added[2]);
});

test('gives the same where blank cells arrive as 0, and a holding in a spare row counts', async () => {
  const [web, desktop] = [await open(), await open(0)];
  const before = await web.values(...RESULTS);
  expect([await desktop.problems(), await desktop.values(...RESULTS)]).toEqual([{}, before]);
  await desktop.enter({ 'Holdings!A30': [['More shares', 'Osprey', 'type 2 equity', 400000, 'USD', null, 'unrated']] });
  expect(await desktop.problems()).toEqual({});
  expect((await desktop.values(RESULTS[0]))[0]).toBeGreaterThan(before[0] + 100000);
});

test('a check turns red when the inputs disagree', async () => {
  const book = await open();
  await book.enter({ 'Business!E6': 99000 });
  expect(await block(book, 'Checks')).toContainEqual(
    expect.arrayContaining(['The provisions of the MCR add up to the net best estimate', 'FAILED']),
  );
});

test('a liability under another name is no asset, and a mortgage must be among the counterparties too', async () => {
  const book = await open();
  const before = await book.values(...RESULTS);
  await book.enter({ 'Holdings!C29': 'passif' });
  expect(await book.values(...RESULTS)).toEqual(before);
  await book.enter({ 'Holdings!A30': [['Home loans', null, 'mortgage', 5000, 'EUR', 6]] });
  expect(await block(book, 'Checks')).toContainEqual(
    expect.arrayContaining(['The counterparties are those of the balance sheet', 'FAILED']),
  );
});
