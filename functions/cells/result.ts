import { OverflowError } from '../../src/errors';
import { sumOf } from '../../src/numerics/vector';
import type { Cell, Grid } from './cell';
import { fitsOnSheet, OversizedResult } from './limits';

/** A result with a header. It is the only kind that has room for notes. */
export interface Table {
  header: readonly (string | number)[];
  rows: Grid;
}

export type Result = number | string | Grid | Table;

export type OutputCell = number | string | boolean;

type Getter<Item> = (item: Item, index: number) => Cell;

interface TotalledColumn<Item> {
  of: Getter<Item>;
  total(items: readonly Item[]): Cell;
}

export type Column<Item> = Getter<Item> | TotalledColumn<Item>;

/** A column that is added up in the Total row. */
export function summed<Item>(of: (item: Item, index: number) => number): TotalledColumn<Item> {
  return { of, total: (items) => sumOf(items, of) };
}

/** A column whose entry in the Total row is not its sum. */
export function withTotal<Item>(of: Getter<Item>, total: Cell): TotalledColumn<Item> {
  return { of, total: () => total };
}

/** A row for each item under the columns' names, then a Total row if any column has a total. */
export function tabulate<Item>(
  items: readonly Item[],
  columns: Readonly<Record<string, Column<NoInfer<Item>>>>,
  totalLabel = 'Total',
): Table {
  const all = Object.values(columns);
  const rows = items.map((item, index) =>
    all.map((column) => (typeof column === 'function' ? column : column.of)(item, index)),
  );
  if (all.some((column) => typeof column !== 'function')) {
    rows.push(
      all.map((column, index) => (index === 0 ? totalLabel : typeof column === 'function' ? '' : column.total(items))),
    );
  }
  return { header: Object.keys(columns), rows };
}

/** Without what its first column has to tell apart, a table is labelled by its second, so that PICK finds its rows. */
export function bySecondColumn({ header, rows }: Table): Table {
  const swapped = <Item>([first, second, ...rest]: readonly Item[]): Item[] => [second, first, ...rest];
  return { header: swapped(header), rows: rows.map(swapped) };
}

const MOST_NOTES = 20;

function noteRows(notes: readonly string[], width: number): Cell[][] {
  const shown =
    notes.length > MOST_NOTES
      ? [...notes.slice(0, MOST_NOTES), `there are ${notes.length - MOST_NOTES} more notes.`]
      : notes;
  return shown.map((note) => [`Note: ${note}`, ...new Array<Cell>(width - 1).fill('')]);
}

/** Excel shows a null or a NaN inside an array as 0, so neither may leave. */
function outputCell(cell: Cell): OutputCell {
  if (typeof cell !== 'number') return cell ?? '';
  if (Number.isFinite(cell)) return cell === 0 ? 0 : cell;
  throw new OverflowError();
}

/** Figures that need no change, after a label or not, as each row of a portfolio's results is. Copying them is slow. */
function isReady(row: readonly Cell[]): row is OutputCell[] {
  for (let column = typeof row[0] === 'string' && row.length > 1 ? 1 : 0; column < row.length; column++) {
    const cell = row[column];
    if (typeof cell !== 'number' || !Number.isFinite(cell) || (cell === 0 && 1 / cell < 0)) return false;
  }
  return true;
}

/** The one way out: a rectangle of finite values. */
export function toOutput(result: Result, notes: readonly string[]): OutputCell[][] {
  if (typeof result !== 'object') return [[outputCell(result)]];
  const grid = 'header' in result ? [result.header, ...result.rows, ...noteRows(notes, result.header.length)] : result;
  if (!grid[0]?.length || grid.some((row) => row.length !== grid[0].length))
    throw new Error('a result is not a rectangle');
  if (!fitsOnSheet(grid.length, grid[0].length)) throw new OversizedResult(grid.length, grid[0].length);
  return grid.map((row) => (isReady(row) ? row : row.map(outputCell)));
}
