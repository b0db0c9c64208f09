import { describe, dropPadding, isBlank, isBlankOrZero, isError, type Cell, type Grid } from './cell';
import type { Input } from './input';
import { isNamed, isNoteLabel, isTotalOrNote, keyOf, listed, suggestAmong } from './labels';
import { isWords, numberIn } from './numbers';

function isSameLabel(a: Cell, b: Cell): boolean {
  const [x, y] = [numberIn(a), numberIn(b)];
  if (x !== undefined && y !== undefined) return Math.abs(x - y) <= 1e-12 * Math.max(1, Math.abs(x));
  return x === undefined && y === undefined && !isBlank(a) && keyOf(a) === keyOf(b);
}

function positionOf(wanted: Input, label: Cell, labels: readonly Cell[]): number {
  const all = labels.flatMap((other, position) => (isSameLabel(label, other) ? [position] : []));
  // Labels that differ only in punctuation, such as "Rate +1%" and "Rate -1%", are told apart by their exact text.
  const exact = all.filter((position) => labels[position] === label);
  const found = exact.length > 0 && typeof label === 'string' ? exact : all;
  if (found.length === 1) return found[0];
  if (found.length > 1)
    wanted.refuse(`the table has ${found.length} that are labelled ${label}. Give them different labels.`);
  const known = labels.filter((other) => !isBlank(other) && !isNoteLabel(other)).map(String);
  const hint = isWords(label) ? suggestAmong(label, known) : `Its labels are ${listed(known, 'and')}.`;
  return wanted.missing(`the table has no ${wanted.name} "${label}". ${hint}`);
}

function defaultColumn(column: Input, header: readonly Cell[], rows: Grid): number {
  const value = header.findIndex((heading) => isNamed(heading, ['Value']));
  if (value > 0) return value;
  const hasFigures = (position: number): boolean =>
    rows.some((row) => numberIn(row[position]) !== undefined || isError(row[position]));
  const figures = header.flatMap((_, position) => (position > 0 && hasFigures(position) ? [position] : []));
  if (figures.length === 1) return figures[0];
  const headings = figures.map((position) => header[position]);
  return column.refuse(
    figures.length === 0
      ? 'the table has no column of figures. Name a column.'
      : `the table has several columns of figures. Name one: ${listed(headings)}.`,
  );
}

/** The cell of a table at two labels, or for the row "*" a whole column. */
export function pick(table: Input, row: Input, column: Input): Grid {
  table.checkNotError();
  const rowLabel = row.single('a label');
  const columnLabel = column.single('a label');
  if (isBlank(rowLabel) || isError(rowLabel)) row.reject(rowLabel, 'it', 'a label, or "*" for a whole column');
  if (isError(columnLabel)) column.reject(columnLabel, 'it', 'a label');

  const filled = dropPadding(table.cells);
  if (table.cells[0].length < 2 || filled.length === 0) {
    table.refuse(
      `it starts with ${describe(table.cells[0][0])} and is no table. Give the whole spilled range, such as B2#.`,
    );
  }
  const grid = filled[0].length < 2 ? table.cells.slice(0, filled.length).map((cells) => cells.slice(0, 2)) : filled;
  const isUnnamed = isBlank(columnLabel) || (columnLabel === 0 && !grid[0].includes(0, 1));
  const isHeaderless = isUnnamed && grid[0].length === 2 && !isWords(grid[0][1]);
  const rows = grid.slice(isHeaderless ? 0 : 1).filter((cells, index) => index === 0 || !cells.every(isBlankOrZero));
  const position = isUnnamed ? defaultColumn(column, grid[0], rows) : positionOf(column, columnLabel, grid[0]);

  function valueIn(cells: readonly Cell[]): Cell {
    if (isError(cells[position])) table.reject(cells[position], `row ${cells[0]}`, 'a value');
    return cells[position] ?? '';
  }

  if (rowLabel === '*') {
    const body = rows.filter(([label]) => !isTotalOrNote(label));
    return body.length > 0 ? body.map((cells) => [valueIn(cells)]) : table.missing('it has a header and no rows.');
  }
  const value = valueIn(
    rows[
      positionOf(
        row,
        rowLabel,
        rows.map(([label]) => label),
      )
    ],
  );
  if (isBlank(value))
    table.missing(`row ${rowLabel} has nothing under ${grid[0][position]}. Pick another row or column.`);
  return [[value]];
}
