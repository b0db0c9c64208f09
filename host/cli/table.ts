import type { Cell, Grid } from '../../functions/cells/cell';
import { isNoteLabel } from '../../functions/cells/labels';

/** Ten digits are for reading. --json has them all. */
export function shown(cell: Cell): string {
  if (typeof cell === 'number') return String(Number(Math.abs(cell) >= 1e8 ? cell.toFixed(2) : cell.toPrecision(10)));
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : (cell ?? '');
}

/** Columns of figures are aligned on the right. Notes take no part in the columns' widths. */
export function formatTable(grid: Grid): string {
  const body = grid.filter(([label]) => !isNoteLabel(label));
  const columns = (grid[0] ?? []).map((_, column) => ({
    width: body.reduce((widest, row) => Math.max(widest, shown(row[column]).length), 0),
    isFigures:
      body.some((row) => typeof row[column] === 'number') &&
      (column > 0 || body.every((row) => typeof row[0] === 'number')),
  }));
  const line = (row: readonly Cell[]): string =>
    row
      .map((cell, column) => shown(cell)[columns[column].isFigures ? 'padStart' : 'padEnd'](columns[column].width))
      .join('  ');
  return grid.map((row) => line(row).trimEnd()).join('\n');
}
