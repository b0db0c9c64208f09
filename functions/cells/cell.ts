/** A blank cell is `null`. An error cell is its code as text, such as `#N/A`. */
export type Cell = number | string | boolean | null;

/** Rows of equal length. */
export type Grid = readonly (readonly Cell[])[];

const ERROR_CODE = /^#(N\/A|(VALUE|REF|NUM|NULL|DIV\/0|SPILL|CALC|BUSY|FIELD|BLOCKED|CONNECT)!|NAME\?|GETTING_DATA)$/;

export function isError(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && cell[0] === '#' && ERROR_CODE.test(cell);
}

export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string') return cell === null || cell === undefined;
  // Most text starts with a visible ASCII character, which settles it at a fraction of the cost of trimming.
  const first = cell.length > 0 ? cell.charCodeAt(0) : 0;
  return !(first > 32 && first < 127) && cell.trim() === '';
}

/** Desktop Excel may hand over a blank cell as 0, so whatever is decided from blanks must be decided from this. */
export function isBlankOrZero(cell: Cell | undefined): boolean {
  return cell === 0 || isBlank(cell);
}

/** What a cell holds, for use in a sentence. */
export function describe(cell: Cell | undefined): string {
  if (isBlank(cell)) return 'nothing';
  if (isError(cell)) return `the error ${cell}`;
  if (typeof cell === 'string') return `the text "${cell.length > 60 ? `${cell.slice(0, 60)}…` : cell}"`;
  return String(cell).toUpperCase();
}

export function transpose(grid: Grid): Grid {
  return (grid[0] ?? []).map((_, column) => grid.map((row) => row[column]));
}

/** -1 if every cell is blank or 0. */
export function firstFilledColumn(grid: Grid): number {
  return grid[0].findIndex((_, column) => grid.some((row) => !isBlankOrZero(row[column])));
}

/** A line of cells without its closing blanks and zeros. */
export function trimmed(cells: readonly Cell[]): readonly Cell[] {
  return cells.slice(0, cells.findLastIndex((cell) => !isBlankOrZero(cell)) + 1);
}

/** Drops the rows and columns after the last cell that is neither blank nor 0. */
export function dropPadding(grid: Grid): Grid {
  let height = 0;
  let width = 0;
  for (let row = grid.length - 1; row >= 0 && width < grid[row].length; row--) {
    const cells = grid[row];
    let length = cells.length;
    while (length > width && isBlankOrZero(cells[length - 1])) length--;
    if (length > 0 && height === 0) height = row + 1;
    width = length;
  }
  const rows = height === grid.length ? grid : grid.slice(0, height);
  return width === grid[0]?.length ? rows : rows.map((row) => row.slice(0, width));
}
