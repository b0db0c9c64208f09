import type { Cell, Grid } from './cell';
import type { Input } from './input';

const KEPT = 4;
const MOST_CELLS = 5000;

interface Read<T> {
  key: string;
  width: number;
  /** A copy, since a program may change its array between calls. */
  cells: Cell[];
  value: T;
}

function holds({ width, cells }: Read<unknown>, grid: Grid): boolean {
  if (grid[0].length !== width || grid.length * width !== cells.length) return false;
  for (let row = 0, at = 0; row < grid.length; row++) {
    const line = grid[row];
    for (let column = 0; column < width; column++) if (line[column] !== cells[at++]) return false;
  }
  return true;
}

/**
 * A column of formulas hands over the same range thousands of times, and reading it costs more than using it. This gives the
 * value read from equal cells a moment ago. `read` must make no note, and depend on nothing but the input and `choices`.
 */
export function recentReads<T>(): (input: Input, choices: string, read: () => T) => T {
  let reads: Read<T>[] = [];
  return ({ name, cells, call, isTyped }, choices, read) => {
    const size = cells.length * cells[0].length;
    if (size === 1 || size > MOST_CELLS) return read();
    const key = `${name} ${call.zeros} ${isTyped} ${choices}`;
    const known = reads.find((each) => each.key === key && holds(each, cells));
    if (known) return known.value;
    const value = read();
    const copy: Cell[] = [];
    for (const line of cells) for (const cell of line) copy.push(cell);
    reads = [{ key, width: cells[0].length, cells: copy, value }, ...reads.slice(0, KEPT - 1)];
    return value;
  };
}
