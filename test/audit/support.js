import { ExcelWorkbook } from '../../taskpane/excelWorkbook';
import { areaAt } from '../../workbook/address';
import { openBook } from '../support/engine';
import { FakeExcel } from '../support/fakeExcel';
import { officeContext } from '../support/officeLayer';

let excel;
beforeAll(() => (globalThis.Excel = officeContext(() => excel).Excel));
afterEach(() => excel?.close());

/** Excel's lag is cut short, which changes nothing but the waiting. */
export function openExcel(lag = 5) {
  excel = new FakeExcel();
  return { excel, workbook: new ExcelWorkbook(lag) };
}

export const HOSTS = [
  ['the embedded engine', () => openBook().workbook],
  ["Microsoft's API layer", () => openExcel().workbook],
];

export const NOW = new Date('2026-01-05T09:30:00.123Z');
export const SIGNATURE = { by: 'Actuarial function', reason: 'Year-end closing' };

/** Text that starts with = is a formula, unless it is wrapped in `text`. */
export async function enter(workbook, cells) {
  for (const [address, value] of Object.entries(cells)) {
    const [sheet, cell] = address.includes('!') ? address.split('!') : ['Sheet1', address];
    const rows = (Array.isArray(value) ? value : [[value]]).map((row) =>
      row.map((each) => each?.text ?? (/^=/.test(each) ? { formula: each } : each)),
    );
    await workbook.write(sheet, { ...areaAt(cell), cells: rows });
  }
}

/** A rate, three payments, their run-off as a spill, and a result that rests on it. */
export async function smallClosing(workbook) {
  await enter(workbook, {
    A1: [['Rate', 0.25]],
    A3: [[125], [625], [250]],
    D1: '=ACT.CURVE.RUNOFF(Flows,Rate,"end")',
    B7: '=ACT.PICK(D1#,1,"Opening")',
    B8: '=B7*2',
  });
  for (const [name, cells] of Object.entries({ Rate: '$B$1', Flows: '$A$3:$A$5', Value: '$B$7' }))
    await workbook.setName(name, `Sheet1!${cells}`);
  return workbook;
}

export const plain = (value) => JSON.parse(JSON.stringify(value));
