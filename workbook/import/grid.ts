import { isBlank, type Cell, type Grid } from '../../functions/cells/cell';
import type { Table } from '../../functions/cells/result';
import { toGrid } from '../../functions/cells/toGrid';
import { InputError } from '../../src/errors';

const MOST_CELLS = 20_000_000;
export const MOST_ROWS = 1_048_000;
const MOST_COLUMNS = 16_384;

/** Rows of any lengths as a rectangle, unless a sheet could not hold it. */
export function rectangle(rows: readonly (readonly Cell[])[]): Grid {
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 0);
  if (rows.length > MOST_ROWS || width > MOST_COLUMNS || rows.length * width > MOST_CELLS) {
    throw new InputError(
      `it spans ${rows.length > MOST_ROWS ? `over ${MOST_ROWS}` : rows.length} rows by ${width} columns, more than a sheet's rows or columns or ${MOST_CELLS / 1e6} million cells. Split it, or clear its stray cells.`,
    );
  }
  return toGrid(rows, 'the file');
}

export const filledIn = (cells: readonly Cell[]): Cell[] => cells.filter((cell) => !isBlank(cell));

export const numbersIn = (cells: readonly Cell[]): number[] => cells.filter((cell) => typeof cell === 'number');

/** A result as it is stored, with real blanks. */
export function asCells({ header, rows }: Table): Grid {
  return [header, ...rows.map((row) => row.map((cell) => (cell === '' ? null : cell)))];
}

/** Text on one line. */
export const tidy = (cell: Cell | undefined): string =>
  String(cell ?? '')
    .replace(/\s+/g, ' ')
    .trim();

/** Dividing 1342 by 100,000 gives the very number that typing 0.01342 does. */
export function unscaled(cell: Cell, scale: number): Cell {
  return typeof cell === 'number' && scale !== 1 ? Number((cell / scale).toPrecision(15)) : cell;
}

/** How R, pandas, databases and accountants write a cell that has no value. */
const NO_VALUE = /^(NA|NaN|NULL|None|[-–—.])$/i;

export const orBlank = (cell: Cell): Cell => (typeof cell === 'string' && NO_VALUE.test(cell) ? null : cell);
