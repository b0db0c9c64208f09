import { emptyBook, emptySheet } from '../../workbook/book';
import { EngineWorkbook } from '../../host/engine/engineWorkbook';
import { openHeadless } from '../../host/engine/headless';
import { problemsIn } from '../../host/engine/problems';
import { areaAt } from '../../workbook/address';

const open = [];
afterEach(() => open.splice(0).forEach((engine) => engine.dispose()));

/** A workbook in the embedded engine, with shorthands for tests. Text that starts with = is entered as a formula. */
export function openBook(book = { ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] }, blank = null) {
  const engine = openHeadless(book, blank);
  const workbook = new EngineWorkbook(engine);
  open.push(engine);
  const split = (address) => (address.includes('!') ? address.split('!') : ['Sheet1', address]);
  return {
    engine,
    workbook,
    async enter(cells) {
      for (const [address, value] of Object.entries(cells)) {
        const [sheet, cell] = split(address);
        const rows = (Array.isArray(value) ? value : [[value]]).map((row) =>
          row.map((each) => (/^=/.test(each) ? { formula: each } : each)),
        );
        await workbook.write(sheet, { ...areaAt(cell), cells: rows });
      }
    },
    async values(...addresses) {
      const sheets = {};
      for (const [sheet] of addresses.map(split)) sheets[sheet] ??= await workbook.read(sheet);
      return addresses
        .map(split)
        .map(([sheet, cell]) => sheets[sheet][areaAt(cell).row]?.[areaAt(cell).column] ?? null);
    },
    async problems() {
      await engine.calculate();
      return Object.fromEntries(
        problemsIn(engine, engine.snapshot()).map(({ cell, error, message }) => [
          cell.replace('Sheet1!', ''),
          `${error} ${message}`,
        ]),
      );
    },
  };
}
