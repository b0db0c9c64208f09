// Which cell each figure was read from. The functions' own readers decide that: cells are changed by a trifle and read
// again, and a figure that follows a cell is that cell. So every layout that a function accepts is linked rightly.
import { dropPadding, isBlank, type Cell, type Grid } from '../../../functions/cells/cell';
import { dateIn, dateToSerial } from '../../../functions/cells/dates';
import { numberIn } from '../../../functions/cells/numbers';
import { InputError } from '../../../src/errors';
import { positionsIn, type Position } from '../../address';

export interface Kind {
  valueIn(cell: Cell): number | undefined;
  /** A value close by, and another for each `turn`. */
  nudged(value: number, turn: number): number;
}

const TRIFLE = 2 ** -44;

export const FIGURES: Kind = {
  valueIn: (cell) => (isBlank(cell) ? 0 : numberIn(cell)),
  nudged: (value, turn) => (value === 0 ? turn * TRIFLE : value * (1 - turn * TRIFLE)),
};

export const DATES: Kind = {
  valueIn(cell) {
    const date = dateIn(cell);
    return date ? dateToSerial(date) : undefined;
  },
  nudged: (serial, turn) => serial + turn,
};

export interface Change extends Position {
  to: number;
}

/** What is read once some cells are changed; nothing, if the reader then refuses them. */
export function readChanged<T>(cells: Grid, changes: readonly Change[], read: (cells: Grid) => T): T | undefined {
  const changed = cells.map((row) => [...row]);
  for (const { row, column, to } of changes) changed[row][column] = to;
  try {
    return read(changed);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** In a larger range, blanks are looked at only next to the data. */
const SMALL_RANGE = 400;

function positionsToTry(cells: Grid): Position[] {
  const [rows, columns] = [cells.length, cells[0].length];
  const filled = rows * columns <= SMALL_RANGE ? cells : dropPadding(cells);
  const size = { rows: Math.min(rows, filled.length + 1), columns: Math.min(columns, (filled[0]?.length ?? 0) + 1) };
  return [...positionsIn({ row: 0, column: 0, ...size })];
}

/** The position of each figure that `read` gives. A default, or a figure that is worked out, has none. */
export function trace(cells: Grid, read: (cells: Grid) => readonly number[], kind = FIGURES): (Position | undefined)[] {
  const figures = read(cells);
  const wanted = new Set(figures);
  const found = figures.map((): Position | undefined => undefined);
  const candidates = positionsToTry(cells).flatMap((position) => {
    const from = kind.valueIn(cells[position.row][position.column]);
    return from !== undefined && wanted.has(from) ? [{ ...position, from }] : [];
  });

  /** Whether the figures stay as they were, but for those that follow a changed cell. */
  function follows(group: typeof candidates, sign: number): boolean {
    const changes = group.map((each, index) => ({ ...each, to: kind.nudged(each.from, sign * (index + 1)) }));
    const byMove = new Map(changes.map(({ from, to, row, column }) => [`${from} ${to}`, { row, column }]));
    const after = readChanged(cells, changes, read);
    const sources = figures.map((figure, index) => byMove.get(`${figure} ${after?.[index]}`));
    if (!after || figures.some((figure, index) => !sources[index] && after[index] !== figure)) return false;
    sources.forEach((position, index) => (found[index] ??= position));
    return true;
  }

  // A label among the changed cells upsets the reading, and is set apart by halving.
  function search(group: typeof candidates): void {
    if (group.length === 0 || follows(group, 1)) return;
    if (group.length === 1) return void follows(group, -1);
    search(group.slice(0, group.length >> 1));
    search(group.slice(group.length >> 1));
  }

  search(candidates.filter(({ from }) => from !== 0));
  if (figures.some((figure, index) => figure === 0 && !found[index]))
    search(candidates.filter(({ from }) => from === 0));
  return found;
}
