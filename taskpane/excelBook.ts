// Reads a whole workbook out of Excel.
import { isError, type Cell } from '../functions/cells/cell';
import { positionsIn, type Area } from '../workbook/address';
import { cellKey, emptySheet, positionOf, type Book, type BookName, type BookSheet } from '../workbook/book';
import { isSameName } from '../workbook/workbook';

/** On the web a request or an answer holds 5 MB, which a long list of records would pass. */
export const CELLS_AT_ONCE = 50_000;
const SPILLS_AT_ONCE = 1000;

export const EXTENT = 'rowIndex,columnIndex,rowCount,columnCount';

export function rangeOn(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function areaOfRange({ rowIndex, columnIndex, rowCount, columnCount }: Excel.Range): Area {
  return { row: rowIndex, column: columnIndex, rows: rowCount, columns: columnCount };
}

async function readCells(sheet: Excel.Worksheet, used: Area, { cells }: BookSheet): Promise<void> {
  const rowsAtOnce = Math.ceil(CELLS_AT_ONCE / 2 / used.columns);
  for (let top = used.row; top < used.row + used.rows; top += rowsAtOnce) {
    const rows = Math.min(rowsAtOnce, used.row + used.rows - top);
    const strip = rangeOn(sheet, { ...used, row: top, rows }).load('formulas,values');
    await sheet.context.sync();
    const [entries, values]: Cell[][][] = [strip.formulas, strip.values];
    values.forEach((line, down) =>
      line.forEach((value, across) => {
        const entry = entries[down][across];
        // Text that starts with = is its own entry.
        const formula = typeof entry === 'string' && entry.startsWith('=') && entry !== value ? entry : undefined;
        if (value === '' && !formula) return;
        const key = cellKey({ row: top + down, column: used.column + across });
        cells.set(key, { value, ...(formula && { formula }), ...(isError(value) && { isError: true }) });
      }),
    );
  }
}

/** Excel is asked only about the formulas that have a value beside or below them. */
async function readSpills(sheet: Excel.Worksheet, { cells }: BookSheet): Promise<void> {
  const isValue = (key: number): boolean => cells.has(key) && !cells.get(key)?.formula;
  const below = cellKey({ row: 1, column: 0 });
  const anchors = [...cells].filter(
    ([key, { formula }]) => formula && [1, 2, below, 2 * below].some((step) => isValue(key + step)),
  );
  for (let first = 0; first < anchors.length; first += SPILLS_AT_ONCE) {
    const asked = anchors.slice(first, first + SPILLS_AT_ONCE).map(([key, cell]) => {
      const range = rangeOn(sheet, { ...positionOf(key), rows: 1, columns: 1 });
      return { key, cell, filled: range.getSpillingToRangeOrNullObject().load(EXTENT) };
    });
    await sheet.context.sync();
    for (const { key, cell, filled } of asked.filter((each) => !each.filled.isNullObject)) {
      cell.spill = areaOfRange(filled);
      for (const other of [...positionsIn(cell.spill)].map(cellKey))
        if (other !== key) cells.set(other, { value: '', ...cells.get(other), isSpilled: true });
    }
  }
}

function namesIn({ items }: Excel.NamedItemCollection, sheetId?: string): BookName[] {
  return items
    .filter(({ name }) => !/^(_xl|_FilterDatabase$|Print_(Area|Titles)$)/i.test(name))
    .map(({ name, formula }) => ({ name, refersTo: String(formula).replace(/^=/, ''), ...(sheetId && { sheetId }) }));
}

/** A sheet's id is its name. Tables are left out. */
export async function readBook(context: Excel.RequestContext, only?: readonly string[]): Promise<Book> {
  const { worksheets, names } = context.workbook;
  worksheets.load('items/name');
  names.load('items/name,items/formula');
  await context.sync();
  const book: Book = { sheets: [], names: namesIn(names), tables: [] };
  for (const { name } of worksheets.items.filter(
    (sheet) => only?.some((each) => isSameName(each, sheet.name)) ?? true,
  )) {
    const [sheet, read] = [worksheets.getItem(name), emptySheet(name, name)];
    const used = sheet.getUsedRangeOrNullObject(true).load(EXTENT);
    const own = sheet.names.load('items/name,items/formula');
    await context.sync();
    if (!used.isNullObject) await readCells(sheet, areaOfRange(used), read);
    await readSpills(sheet, read);
    book.sheets.push(read);
    book.names.push(...namesIn(own, name));
  }
  return book;
}
