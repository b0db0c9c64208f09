import { ifrs17Close } from '../../workbook/templates/ifrs17Close';
import { general } from '../../workbook/templates/ifrs17Close/data';
import { insertTemplate, PASSED } from '../../workbook/templates/template';
import { sum } from '../support/cells';
import { openBook } from '../support/engine';
import { closesOf } from './tables';

jest.setTimeout(120_000);

async function open(blank) {
  const book = openBook(undefined, blank);
  await insertTemplate(book.workbook, ifrs17Close);
  return book;
}

async function expectSound(book) {
  expect(await book.problems()).toEqual({});
  const rows = await book.workbook.read('IFRS 17 close');
  expect(rows.slice(21).map(([, result]) => result)).toEqual(new Array(9).fill(PASSED));
}

/** Term 2023 by paragraph 44, from the template's inputs. */
function continuingCsm() {
  const [before, after] = [general.flows, general.revised].map((table) =>
    closesOf(table).filter(({ Group }) => Group === 'Term 2023'),
  );
  const value = (rows, from) =>
    sum(
      rows.slice(from).map((row, year) => ((year > 0 ? row.Claims : 0) + row.Expenses - row.Premiums) / 1.02 ** year),
    );
  const change =
    value(after, 0) -
    value(before, 1) +
    after[0]['Risk adjustment'] -
    before[1]['Risk adjustment'] +
    (900_000 - 896_400);
  return (480_000 * 1.02 - change) * (1 - 1000 / (1000 + 900 + 810 + 729));
}

test.each([null, 0])(
  'the close passes its checks and gives the figures of its inputs, with blanks as %j',
  async (blank) => {
    const book = await open(blank);
    await expectSound(book);
    const rows = (await book.workbook.read('Measurement')).slice(4);
    const closes = closesOf(rows).filter(({ Period }) => Period === 1);
    const of = (name) => closes.find(({ Group }) => Group === name);
    expect(closes.map(({ Model }) => Model)).toEqual(['GMM', 'GMM', 'GMM', 'VFA', 'VFA', 'PAA', 'GMM held']);
    expect(of('Term 2023').CSM).toBeWithin(continuingCsm(), 0.02);
    expect(of('Motor').Revenue).toBe(0.75 * 3_300_000);
    expect(of('Quota share 2024')['Loss component']).toBeWithin(-0.3 * of('Term 2024')['Loss component'], 0.02);
    const issued = closes.slice(0, -1);
    expect(await book.values(...['B5', 'B11', 'B16'].map((cell) => `IFRS 17 close!${cell}`))).toBeWithin(
      [
        sum(issued.map(({ Revenue }) => Revenue)),
        540_000 + sum(closes.map(({ Profit }) => Profit)),
        sum(issued.map(({ CSM }) => CSM)),
      ],
      1e-6,
    );
  },
);

test('without the OCI option, the same total goes to profit', async () => {
  const book = await open(null);
  const performance = () => book.values('IFRS 17 close!B11', 'IFRS 17 close!B12');
  const [profit, oci] = await performance();
  await book.enter({ 'Company!B8': false });
  await expectSound(book);
  expect(oci).not.toBe(0);
  expect(await performance()).toBeWithin([profit + oci, 0], 1e-6);
});
