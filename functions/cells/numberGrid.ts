import { InputError, MissingDataError } from '../../src/errors';
import { dropPadding, isBlank, isBlankOrZero, type Cell, type Grid } from './cell';
import type { Argument, Input } from './input';
import { checkResultSize } from './limits';
import type { Bounds } from './numbers';

/** Numbers in the shape that the user gave them. A blank inside the range is `undefined`. */
export type NumberGrid = readonly (readonly (number | undefined)[])[];

export function placeIn(cells: readonly (readonly unknown[])[], row: number, column: number): string {
  if (cells[0].length === 1) return cells.length === 1 ? 'it' : `row ${row + 1}`;
  return cells.length === 1 ? `column ${column + 1}` : `row ${row + 1}, column ${column + 1}`;
}

/** Time 0 and age 0 are common. Closing zeros are padding only where nothing shows them to be meant. */
function withoutPadding(input: Input): Grid {
  const { cells, call } = input;
  const filled = dropPadding(cells);
  if (call.zeros === 'blank' || filled === cells) return filled;
  const spare = cells.length - Math.max(1, filled.length) + cells[0].length - (filled[0]?.length ?? 1);
  if (call.zeros !== 'data' && !input.hasRealBlank && spare > 1 && filled.length > 0) return filled;
  const outline = dropPadding(cells.map((row) => row.map((cell) => (isBlank(cell) ? null : true))));
  return outline.map((row, index) => cells[index].slice(0, row.length));
}

/** A portfolio's column of ages is used as it stands, since copying it would cost more than valuing it. */
function isClean(cells: Grid, bounds: Bounds, isZeroBlank: boolean): cells is readonly (readonly number[])[] {
  for (const line of cells) {
    for (let column = 0; column < line.length; column++) {
      const cell = line.at(column);
      if (typeof cell !== 'number' || !bounds.allows(cell) || (isZeroBlank && cell === 0)) return false;
    }
  }
  return true;
}

export function numberGrid(help: string, bounds: Bounds): Argument<NumberGrid> {
  function read(input: Input): NumberGrid {
    const cells = withoutPadding(input);
    if (cells.length === 0) input.reject(null, 'it', bounds.wanted);
    checkResultSize(input.name, cells.length, cells[0].length);
    if (isClean(cells, bounds, input.call.zeros === 'blank')) return cells;
    const isEmpty = input.call.zeros === 'blank' ? isBlankOrZero : isBlank;
    return cells.map((line, row) =>
      line.map((cell, column) =>
        isEmpty(cell) ? undefined : input.number(cell, () => placeIn(cells, row, column), bounds),
      ),
    );
  }
  return { help, accepts: `${bounds.wanted}, or a range of them`, read };
}

export function mapNumbers(
  grid: NumberGrid,
  calculate: (value: number, row: number, column: number) => number,
): Cell[][] {
  const at = (value: number | undefined, row: number, column: number): Cell =>
    value === undefined ? '' : calculate(value, row, column);
  return grid.map((line, row) =>
    line.length === 1 ? [at(line.at(0), row, 0)] : line.map((value, column) => at(value, row, column)),
  );
}

/** Reads an option that has one value for all the cells of `grid`, or a value for each. `isBlankZero` where both mean none. */
export function valueForEach(
  input: Input | undefined,
  grid: NumberGrid,
  bounds: Bounds,
  isBlankZero = false,
): (row: number, column: number) => number | undefined {
  if (!input) return () => undefined;
  const { cells, call, isTyped } = input;
  const filled = dropPadding(cells);
  const isOne = cells.length * cells[0].length === 1;
  if (
    !isOne &&
    (cells.length < grid.length ||
      cells[0].length < grid[0].length ||
      filled.length > grid.length ||
      filled[0]?.length > grid[0].length)
  ) {
    input.refuse(
      `it has ${cells.length} by ${cells[0].length} cells. Give one value, or one for each of the ${grid.length} by ${grid[0].length} ages.`,
    );
  }
  const unusualAt = (row: number, column: number): number | undefined => {
    const cell = cells[row][column];
    const place = (): string => placeIn(cells, row, column);
    if (isBlankOrZero(cell) && !isTyped && call.zeros === 'blank') return undefined;
    // One result of 0 is seen. One among many that are added up is not.
    if (cell === 0 && !isOne && bounds.allows(0) && !isBlankZero) input.isZeroData(place);
    return isBlankZero ? input.amount(cell, place, bounds) : input.number(cell, place, bounds);
  };
  function valueAt(row: number, column: number): number | undefined {
    const cell = cells[row][column];
    return typeof cell === 'number' && cell !== 0 && bounds.allows(cell) ? cell : unusualAt(row, column);
  }
  if (!isOne) return valueAt;
  const value = valueAt(0, 0);
  return () => value;
}

/** Calculates on two ranges of one shape, or on a range and one number. */
export function mapPairs(
  first: NumberGrid,
  second: NumberGrid,
  name: string,
  calculate: (first: number, second: number, row: number, column: number) => number,
): Cell[][] {
  const isOne = (grid: NumberGrid): boolean => grid.length * grid[0].length === 1;
  const shapeOf = (grid: NumberGrid): string => `${grid.length} by ${grid[0].length}`;
  if (!isOne(first) && !isOne(second) && shapeOf(first) !== shapeOf(second))
    throw new InputError(
      `${name}: it has ${shapeOf(second)} values. Give one, or one for each of the ${shapeOf(first)} ages.`,
    );
  return mapNumbers(isOne(first) ? second : first, (value, row, column) => {
    const other = isOne(first) ? first[0][0] : isOne(second) ? second[0][0] : second[row][column];
    if (other === undefined)
      throw new MissingDataError(`${name}: ${placeIn(first, row, column)} holds nothing. Enter a number.`);
    return isOne(first) ? calculate(other, value, 0, 0) : calculate(value, other, row, column);
  });
}
