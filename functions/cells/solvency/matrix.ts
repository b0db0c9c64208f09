import { dropPadding, firstFilledColumn, isBlank, isBlankOrZero, type Cell, type Grid } from '../cell';
import type { Argument, Input } from '../input';
import { keyOf } from '../labels';
import { checkCount } from '../limits';
import { isWords, numberIn, type Bounds } from '../numbers';

export interface Matrix {
  input: Input;
  /** Those of the rows, where it has any. */
  labels: readonly Cell[] | undefined;
  lower: number[][];
}

export const CORRELATION: Bounds = {
  wanted: 'a correlation from -1 to 1, such as 0.25 or 25%',
  allows: (value) => Math.abs(value) <= 1,
};

/** The work of finding its eigenvalues grows as the cube of this. */
const MOST_RISKS = 500;

const TOLERANCE = 1e-9;

interface Square {
  body: Grid;
  labels: readonly Cell[] | undefined;
}

/** The diagonal holds 1, so the matrix ends at its last filled cell, and a corner that is no figure is a heading. */
function squareIn(input: Input): Square {
  input.checkNotError();
  const filled = dropPadding(input.cells);
  if (filled.length === 0) input.missing('it is empty. Select the correlations.');
  // Titles, labels and margins add a few rows, which are told apart once the range is known to be of a fair size.
  if (filled.length > 2 * MOST_RISKS) checkCount(input, filled.length, MOST_RISKS, 'rows of correlations');
  const margin = firstFilledColumn(filled);
  const isTitle = (row: readonly Cell[], index: number): boolean =>
    row.slice(1).every(isBlankOrZero) && numberIn(row[0]) !== 1 && filled.length - index > filled[0].length - margin;
  const trimmed = filled.map((row) => row.slice(margin));
  const grid = trimmed.slice(
    Math.max(
      0,
      trimmed.findIndex((row, index) => !isTitle(row, index)),
    ),
  );
  const [height, width] = [grid.length, grid[0].length];
  const corner = grid[0][0];
  const hasBoth = height === width && height > 1 && (isBlankOrZero(corner) || isWords(corner));
  const hasHeader = hasBoth || (height === width + 1 && grid[0].every(isWords));
  const hasLabels = hasBoth || (width === height + 1 && grid.every(([label]) => isWords(label)));
  if (height !== width && !hasHeader && !hasLabels)
    input.refuse(`it has ${height} by ${width} cells. Give a square matrix, with or without labels.`);

  const rows = grid.slice(hasHeader ? 1 : 0);
  const header = grid[0].slice(hasLabels ? 1 : 0);
  const stray = hasBoth ? rows.findIndex(([label], index) => keyOf(label) !== keyOf(header[index])) : -1;
  if (stray >= 0)
    input.refuse(
      `row ${stray + 1} is "${rows[stray][0]}" and column ${stray + 1} is "${header[stray]}". List both in one order.`,
    );
  const labels = hasLabels ? rows.map(([label]) => label) : hasHeader ? header : undefined;
  return { body: rows.map((row) => row.slice(hasLabels ? 1 : 0)), labels };
}

/** It is not checked for being positive semi-definite, as most of the Regulation's own zone matrices are not. */
export function readMatrix(input: Input): Matrix {
  const { body, labels } = squareIn(input);
  checkCount(input, body.length, MOST_RISKS, 'rows of correlations');
  const place = (row: number, column: number): string =>
    labels && isWords(labels[row])
      ? `row ${labels[row]}, column ${labels[column]}`
      : `row ${row + 1}, column ${column + 1}`;
  const at = (row: number, column: number): number =>
    input.amount(body[row][column], () => place(row, column), CORRELATION);

  // One triangle may be left empty, which only real blanks or the option zeros=blank can show.
  const isEmpty = input.call.zeros === 'blank' ? isBlankOrZero : isBlank;
  const isSideEmpty = (side: 1 | -1, empty = isEmpty): boolean =>
    body.every((row, i) => row.every((cell, j) => (j - i) * side <= 0 || empty(cell)));
  const [isUpperEmpty, isLowerEmpty] = [isSideEmpty(1), isSideEmpty(-1)];

  function correlation(row: number, column: number): number {
    const [below, above] = [at(row, column), at(column, row)];
    if (row === column && Math.abs(below - 1) > TOLERANCE)
      input.reject(body[row][row], place(row, row), '1, as it is on the diagonal');
    if (isUpperEmpty || isLowerEmpty) return isUpperEmpty ? below : above;
    if (Math.abs(below - above) <= TOLERANCE) return below;
    const isHalf = isSideEmpty(1, isBlankOrZero) || isSideEmpty(-1, isBlankOrZero);
    return input.refuse(
      `it is not symmetric: ${place(row, column)} holds ${below} and ${place(column, row)} holds ${above}. ` +
        `Enter ${below} or ${above} in both${isHalf ? ', or add zeros=blank if one triangle is left empty' : ''}.`,
    );
  }
  return {
    input,
    labels,
    lower: body.map((cells, row) => cells.slice(0, row + 1).map((_, column) => correlation(row, column))),
  };
}

export function matrix(help: string): Argument<Matrix> {
  return { help, accepts: 'a square matrix or one triangle of it, with or without labels', read: readMatrix };
}
