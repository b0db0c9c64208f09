import { InputError } from '../../src/errors';
import type { Cell, Grid } from './cell';

function isCell(value: unknown): value is Cell {
  return typeof value === 'number'
    ? Number.isFinite(value)
    : value === null || typeof value === 'string' || typeof value === 'boolean';
}

function toCell(value: unknown, name: string, row: number, column: number): Cell {
  if (isCell(value)) return value;
  if (value === undefined) return null;
  // Excel hands over an error cell as an object that holds its code.
  if (typeof value === 'object' && 'code' in value && typeof value.code === 'string') return value.code;
  const found =
    typeof value === 'number' ? String(value) : value instanceof Date ? 'a Date' : `a value of type ${typeof value}`;
  throw new InputError(
    `${name}: row ${row + 1}, column ${column + 1} holds ${found}. Give a finite number, text, a boolean or null.`,
  );
}

/** Well past what a sheet can hand over. */
const [MOST_ROWS, MOST_CELLS] = [5_000_000, 50_000_000];

const fits = (height: number, width: number): boolean => height <= MOST_ROWS && height * width <= MOST_CELLS;

export function isOversized(value: unknown): boolean {
  return Array.isArray(value) && Array.isArray(value[0]) && !fits(value.length, value[0].length);
}

function checkSize(name: string, height: number, width: number): void {
  if (fits(height, width)) return;
  throw new InputError(
    `${name}: it has ${height} by ${width} cells. Select at most ${MOST_ROWS} rows and ${MOST_CELLS} cells, and not whole columns.`,
  );
}

function isRectangle(lines: unknown): lines is Grid {
  if (!Array.isArray(lines)) return false;
  const width = Array.isArray(lines[0]) ? lines[0].length : 0;
  for (let row = 0; row < lines.length; row++) {
    const cells = lines[row];
    if (!Array.isArray(cells) || cells.length !== width) return false;
    for (let column = 0; column < width; column++) {
      // Once this has met rows with text, V8 boxes the numbers of each row that it indexes, which a long column feels.
      if (!isCell(width === 1 ? cells.at(0) : cells[column])) return false;
    }
  }
  return width > 0;
}

/**
 * The one way in: whatever a door was handed for an argument, as a rectangle. Short rows end in blanks. What is one
 * already is not copied, since nothing writes to a grid.
 */
export function toGrid(value: unknown, name: string): Grid {
  if (Array.isArray(value) && Array.isArray(value[0])) checkSize(name, value.length, value[0].length);
  if (isRectangle(value)) return value;
  if (!Array.isArray(value)) return [[toCell(value, name, 0, 0)]];
  const lines: unknown[] = value.some(Array.isArray) ? value : [value];
  const rows = [...lines].map((line): unknown[] => (Array.isArray(line) ? line : [line]));
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  checkSize(name, rows.length, width);
  return rows.map((row, index) => {
    const cells = new Array<Cell>(width);
    for (let column = 0; column < width; column++)
      cells[column] = column < row.length ? toCell(row[column], name, index, column) : null;
    return cells;
  });
}
