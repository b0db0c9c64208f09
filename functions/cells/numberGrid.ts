import { dropPadding, isBlank, isBlankOrZero, type Cell, type Grid } from './cell';
import type { Argument, Input } from './input';
import type { Bounds } from './numbers';

/** Numbers in the shape that the user gave them. A blank inside the range is `undefined`. */
export type NumberGrid = readonly (readonly (number | undefined)[])[];

export function placeIn(cells: Grid, row: number, column: number): string {
  if (cells[0].length === 1) return cells.length === 1 ? 'it' : `row ${row + 1}`;
  return cells.length === 1 ? `column ${column + 1}` : `row ${row + 1}, column ${column + 1}`;
}

/** Time 0 and age 0 are common. Closing zeros are padding only where nothing shows them to be meant. */
function withoutPadding(input: Input): Grid {
  const { cells, call } = input;
  const filled = dropPadding(cells);
  if (call.zeros === 'blank') return filled;
  const spare = cells.length - Math.max(1, filled.length) + cells[0].length - (filled[0]?.length ?? 1);
  if (call.zeros !== 'data' && !input.hasRealBlank && spare > 1 && filled.length > 0) return filled;
  const outline = dropPadding(cells.map((row) => row.map((cell) => (isBlank(cell) ? null : true))));
  return outline.map((row, index) => cells[index].slice(0, row.length));
}

export function numberGrid(help: string, bounds: Bounds): Argument<NumberGrid> {
  function read(input: Input): NumberGrid {
    const cells = withoutPadding(input);
    if (cells.length === 0) input.reject(null, 'it', bounds.wanted);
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
  return grid.map((line, row) =>
    line.map((value, column) => (value === undefined ? '' : calculate(value, row, column))),
  );
}

/** Reads an option that has one value for all the cells of `grid`, or a value for each. */
export function valueForEach(
  input: Input | undefined,
  grid: NumberGrid,
  bounds: Bounds,
): (row: number, column: number) => number | undefined {
  if (!input) return () => undefined;
  const { cells, call } = input;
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
  return (row, column) => {
    const cell = isOne ? cells[0][0] : cells[row][column];
    const place = (): string => (isOne ? 'it' : placeIn(cells, row, column));
    if (isBlankOrZero(cell) && !input.isTyped && call.zeros === 'blank') return undefined;
    // One result of 0 is seen. One among many that are added up is not.
    if (cell === 0 && !isOne && bounds.allows(0)) input.isZeroData(place);
    return input.number(cell, place, bounds);
  };
}
