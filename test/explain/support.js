import { cellAddress, reference } from '../../workbook/address';
import { VERDICT } from '../../workbook/audit/explain';
import { cellKey, positionOf, sheetNamed } from '../../workbook/book';

export const ANSWER = { row: 3, column: 1 };

export const valueAt = (book, sheet, position) => sheetNamed(book, sheet).cells.get(cellKey(position))?.value;

/** The verdict of a sheet or, where it fails, what fails. */
export function verdictOf(book, name) {
  const { cells } = sheetNamed(book, name);
  const faults = [...cells].filter(([, { value, isError }]) => isError || value === 'FAILED');
  if (faults.length === 0) return valueAt(book, name, VERDICT);
  const show = ([key, { value, formula }]) => `${cellAddress(positionOf(key))} ${value} ${formula}`;
  return faults.slice(1, 4).map(show).join(' | ');
}

/** Enters each call on the sheet Calls, side by side, and its grids on a sheet whose name needs quotes. */
export async function enterCases(workbook, cases) {
  const sheet = "Year's data";
  await workbook.addSheet(sheet, { widths: [] });
  await workbook.addSheet('Calls', { widths: [] });
  const [inputs, formulas] = [[], []];
  for (const [index, [name, args]] of cases.entries()) {
    const texts = args.map((arg) => {
      if (!Array.isArray(arg)) return JSON.stringify(arg);
      const area = { row: inputs.length, column: 0, rows: arg.length, columns: arg[0].length };
      inputs.push(...arg);
      return reference(sheet, area);
    });
    formulas[index * 30] = [{ formula: `=ACT.${name}(${texts.join(',')})` }];
  }
  await workbook.write(sheet, { row: 0, column: 0, cells: inputs });
  await workbook.write('Calls', { row: 0, column: 0, cells: Array.from(formulas, (row = []) => row) });
  return {
    sheet,
    cells: cases.map((_, index) => ({ sheet: 'Calls', area: { row: index * 30, column: 0, rows: 1, columns: 1 } })),
  };
}

/** Where many cells are explained and no input changes, one reading of the workbook serves them all. */
export function unchanging(workbook, book) {
  return Object.assign(Object.create(workbook), {
    recalculate: async () => {},
    isCalculating: async () => false,
    snapshot: async (sheets) => (sheets ? workbook.recalculate().then(() => workbook.snapshot(sheets)) : book),
  });
}
