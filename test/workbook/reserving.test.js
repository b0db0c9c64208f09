import { reserving } from '../../workbook/templates/reserving';
import { insertTemplate } from '../../workbook/templates/template';
import { range, sum } from '../support/cells';
import { openBook } from '../support/engine';

const CHECKS = range(5, 24).map((row) => `Reserves!B${row}`);
const ALL_PASS = new Array(5).fill('OK');

/** Chain ladder and the methods that blend it with premiums, straight from their definitions. */
function expectedReserves(sheet, isUsed, lastFactor, tail) {
  const paid = sheet.slice(5, 15).map((row) => row.slice(1).filter((amount) => amount !== null));
  const premiums = sheet.slice(18, 28).map((row) => row[1]);
  const factors = range(8).map((step) => {
    const rows = paid.filter((row, origin) => row.length > step + 1 && isUsed(origin, step));
    return sum(rows.map((row) => row[step + 1])) / sum(rows.map((row) => row[step]));
  });
  const origins = paid.map((row, origin) => {
    const toCome = 1 - 1 / [...factors, lastFactor].slice(row.length - 1).reduce((a, b) => a * b, tail);
    const bf = toCome * 0.68 * premiums[origin];
    return { ladder: row.at(-1) / (1 - toCome) - row.at(-1), bf, benktander: toCome * (row.at(-1) + bf) };
  });
  const ladder = origins.map((origin) => origin.ladder);
  return [sum(ladder), sum(ladder.slice(0, 8)) + origins[8].benktander + origins[9].bf];
}

test.each([null, 0])('it follows the selections, and its checks pass, with blanks as %j', async (blank) => {
  const book = openBook(undefined, blank);
  await insertTemplate(book.workbook, reserving);
  expect(await book.problems()).toEqual({});
  expect(await book.values(...CHECKS)).toEqual(ALL_PASS);
  const sheet = await book.workbook.read('Triangle');
  const [tail] = await book.values('Selection!K43');
  const reserves = () => book.values('Reserves!C15', 'Reserves!H15');
  expect(await reserves()).toBeNear(expectedReserves(sheet, (origin, step) => origin !== 3 || step !== 0, 1.009, tail));

  await book.enter({ 'Selection!B6': 4, 'Selection!B9': 1.05, 'Selection!B29': 0, 'Selection!J42': 1.02 });
  expect(await book.problems()).toEqual({});
  expect(await reserves()).toBeNear(expectedReserves(sheet, (origin, step) => origin + step > 4, 1.02, 1.05));
  expect(await book.values(...CHECKS)).toEqual(ALL_PASS);

  await book.enter({ 'Selection!B5': 'simple', 'Selection!B6': 9, 'Selection!B7': 1, 'Selection!B8': 1 });
  expect(await book.problems()).toEqual({});

  await book.enter({ 'Reserves!G14': 'Guess' });
  expect((await book.values(...CHECKS))[0]).toBe('FAILED');
});
