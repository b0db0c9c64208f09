import type { Cell } from '../functions/cells/cell';
import { contains, positionsIn, SHEET_COLUMNS, type Area, type Position } from './address';
import type { Style } from './style';
import { isSameName, type Alarm, type DefinedName, type Picture } from './workbook';

/** A workbook as plain data. It is what passes between xlsx files, the engine and the audit trail. */
export interface Book {
  sheets: BookSheet[];
  names: BookName[];
  tables: BookTable[];
  /** The id of the sheet that is shown first. */
  activeSheet?: string;
}

export interface BookCell {
  value: Cell;
  isError?: boolean;
  /** As a user types it, from the = on. */
  formula?: string;
  /** The cells that an array formula fills, its own included. */
  spill?: Area;
  /** Whether the value belongs to another cell's formula. */
  isSpilled?: boolean;
  /** Whether a file stored the formula with the mark that lets it spill. */
  isDynamic?: boolean;
  /** Whether a file spelt its call of Halley's in a way that Excel would not bind to the add-in. */
  isUnbound?: boolean;
  /** Whether the value could not be recalculated here, and Excel is to do so. */
  isStale?: boolean;
  style?: Style;
}

export interface BookSheet {
  /** Stays the same when the sheet is renamed. */
  id: string;
  name: string;
  /** By `cellKey`. */
  cells: Map<number, BookCell>;
  /** In characters, by column. */
  widths: Map<number, number>;
  /** In points, by row. */
  heights: Map<number, number>;
  merges: Area[];
  alarms: Alarm[];
  /** Those added since the workbook was opened. A file's own are kept, but not read. */
  pictures?: readonly Picture[];
  frozenRows: number;
  hasGridlines: boolean;
  isHidden: boolean;
}

export interface BookName extends DefinedName {
  /** Set for a name that only one sheet sees. */
  sheetId?: string;
  isHidden?: boolean;
}

export interface BookTable {
  name: string;
  sheetId: string;
  /** The header and the data, without a totals row. */
  area: Area;
  hasHeader: boolean;
  columns: string[];
}

/** Keys sort in reading order. */
export function cellKey({ row, column }: Position): number {
  return row * SHEET_COLUMNS + column;
}

export function positionOf(key: number): Position {
  return { row: Math.floor(key / SHEET_COLUMNS), column: key % SHEET_COLUMNS };
}

export function emptySheet(id: string, name: string): BookSheet {
  return {
    id,
    name,
    cells: new Map(),
    widths: new Map(),
    heights: new Map(),
    merges: [],
    alarms: [],
    frozenRows: 0,
    hasGridlines: true,
    isHidden: false,
  };
}

export function emptyBook(): Book {
  return { sheets: [], names: [], tables: [] };
}

export function sheetNamed({ sheets }: Book, name: string): BookSheet | undefined {
  return sheets.find((sheet) => isSameName(sheet.name, name));
}

export function valuesIn({ cells }: BookSheet, { row, column, rows, columns }: Area): Cell[][] {
  return Array.from({ length: rows }, (_, down) =>
    Array.from(
      { length: columns },
      (_, across) => cells.get(cellKey({ row: row + down, column: column + across }))?.value ?? null,
    ),
  );
}

/** Visits the cells that the sheet has in an area. */
export function forEachIn({ cells }: BookSheet, area: Area, visit: (cell: BookCell, key: number) => void): void {
  // Going through a map in its own order is several times as quick as looking keys up in it.
  if (4 * area.rows * area.columns > cells.size)
    return cells.forEach((cell, key) => contains(area, positionOf(key)) && visit(cell, key));
  for (const key of Array.from(positionsIn(area), cellKey)) {
    const cell = cells.get(key);
    if (cell) visit(cell, key);
  }
}

/** The values from A1 to the last cell that has one. */
export function filledValues(sheet: BookSheet): Cell[][] {
  const filled: number[] = [];
  sheet.cells.forEach(({ value }, key) => (value ?? '') !== '' && filled.push(key));
  return valuesIn(sheet, extentOf(filled)).map((row) => row.map((cell) => (cell === '' ? null : cell)));
}

/** The area from A1 that holds all the given cells. */
export function extentOf(keys: Iterable<number>): Area {
  const area = { row: 0, column: 0, rows: 0, columns: 0 };
  for (const key of keys) {
    const { row, column } = positionOf(key);
    area.rows = Math.max(area.rows, row + 1);
    area.columns = Math.max(area.columns, column + 1);
  }
  return area;
}

/** The formulas of every cell and every name. */
export function formulasOf({ sheets, names }: Book): string[] {
  return [
    ...sheets.flatMap(({ cells }) => [...cells.values()].flatMap(({ formula }) => formula ?? [])),
    ...names.map(({ refersTo }) => refersTo),
  ];
}
