import { dropPadding, isBlankOrZero, isError, transpose, type Cell, type Grid } from './cell';
import type { Input } from './input';
import { editsBetween, isNamed, isNoteLabel, isTotalLabel, keyOf, listed, type Names } from './labels';
import { anyNumber, isWords, type Bounds } from './numbers';

export type Columns<Key extends string> = Readonly<Record<Key, Names>>;

/** One row of a list with a header. A column that the list lacks is blank in every row. */
export class RecordRow<Key extends string> {
  constructor(
    private readonly list: RecordList<Key>,
    readonly cells: readonly Cell[],
    /** Counted from 1 in the range that the user selected. */
    readonly rowNumber: number,
  ) {}

  /** An error is never a name. `#N/A` is left to the caller, for which it may mean that there is none. */
  cell(key: Key): Cell {
    const cell = this.given(key);
    return cell !== '#N/A' && isError(cell) ? this.list.input.reject(cell, this.place(key), 'its value') : cell;
  }

  private given(key: Key): Cell {
    const position = this.list.positions.get(key);
    return position === undefined ? null : this.cells[position];
  }

  place(key: Key): string {
    return `${this.list.columns[key][0]} in row ${this.rowNumber}`;
  }

  number(key: Key, bounds: Bounds = anyNumber): number {
    const cell = this.given(key);
    return typeof cell === 'number' && bounds.allows(cell) ? cell : this.converted('number', key, bounds);
  }

  amount(key: Key, bounds: Bounds = anyNumber): number {
    const cell = this.given(key);
    return typeof cell === 'number' && bounds.allows(cell) ? cell : this.converted('amount', key, bounds);
  }

  /** Kept apart, so that reading a plain number makes no closure. */
  private converted(kind: 'number' | 'amount', key: Key, bounds: Bounds): number {
    return this.list.input[kind](this.given(key), () => this.place(key), bounds);
  }

  /** For a figure that cannot be 0, where 0 can only be a blank cell. */
  override(key: Key, bounds: Bounds): number | undefined {
    return isBlankOrZero(this.given(key)) ? undefined : this.number(key, bounds);
  }
}

interface RecordList<Key extends string> {
  input: Input;
  columns: Columns<Key>;
  positions: ReadonlyMap<Key, number>;
}

export interface Records<Key extends string> {
  readonly rows: RecordRow<Key>[];
  /** For a loop over very many records, which can do without `rows`: the cells, and the lines of them that are records. */
  grid: Grid;
  lines: Int32Array;
  rowAt(line: number): RecordRow<Key>;
  has(key: Key): boolean;
  /** Where a column is in `grid`; -1 if the list lacks it. */
  position(key: Key): number;
  /** The headings of the columns of figures that were skipped. */
  readonly skipped: Cell[];
}

/** How far down a title may push the header. */
const HEADER_DEPTH = 30;
const HEADER_WIDTH = 200;

export function keysOf<Key extends string>(record: Readonly<Record<Key, unknown>>): Key[] {
  return Object.keys(record).filter((key): key is Key => key in record);
}

/** The row that has the most of the known headings, and how many it has. */
function findHeader<Key extends string>(grid: Grid, columns: Columns<Key>): { at: number; score: number } {
  const names = new Set(keysOf(columns).flatMap((key) => columns[key].map(keyOf)));
  const scores = grid
    .slice(0, HEADER_DEPTH)
    .map(
      (row) => row.slice(0, HEADER_WIDTH).filter((cell) => typeof cell === 'string' && names.has(keyOf(cell))).length,
    );
  const score = Math.max(0, ...scores);
  return { at: scores.indexOf(score), score };
}

/** A misspelt heading would be skipped as an extra column, and its figures lost without a word. */
function checkSpelling(input: Input, unknown: readonly Cell[], absent: readonly Names[]): void {
  for (const heading of unknown) {
    const key = keyOf(heading);
    const meant = absent.find((names) =>
      names.some((name) => keyOf(name).length > 4 && editsBetween(heading, name) <= (key.length > 7 ? 2 : 1)),
    );
    if (meant)
      input.refuse(
        `the column "${heading}" is not known. Did you mean "${meant[0]}"? If not, give it a name less like it.`,
      );
  }
}

const [G, N, T] = [...'gnt'].map((letter) => letter.charCodeAt(0));

/** "Grand total", "Note", "Total", or a space before one of them. */
function mayStartTotalOrNote(code: number): boolean {
  const lower = code | 32;
  return code <= 32 || code >= 127 || lower === G || lower === N || lower === T;
}

/** A total, or a footnote. A row that has figures is no footnote, though it be a holding named "Note 2031". */
function isTotalOrFootnote(cells: readonly Cell[], label: string): boolean {
  return isTotalLabel(label) || (isNoteLabel(label) && !cells.some((cell) => typeof cell === 'number' && cell !== 0));
}

/** The rows from `first` on that hold a record. */
function recordLines(grid: Grid, first: number, used: readonly number[]): Int32Array {
  const lines = new Int32Array(grid.length - first);
  let count = 0;
  let ordinaryLabel = '';
  for (let row = first; row < grid.length; row++) {
    const cells = grid[row];
    let empty = 0;
    while (empty < used.length && isBlankOrZero(cells[used[empty]])) empty++;
    if (empty === used.length) continue;
    let lead = 0;
    while (isBlankOrZero(cells[lead])) lead++;
    const label = cells[lead];
    // Most labels are cleared by their first letter, and the others come in runs.
    if (typeof label === 'string' && mayStartTotalOrNote(label.charCodeAt(0)) && label !== ordinaryLabel) {
      if (isTotalOrFootnote(cells, label)) continue;
      ordinaryLabel = label;
    }
    lines[count++] = row;
  }
  return lines.subarray(0, count);
}

/** `required` lists the columns that must be there; where it lists several together, one of them is enough. */
export function readRecords<Key extends string>(
  input: Input,
  columns: Columns<Key>,
  required: readonly (readonly NoInfer<Key>[])[],
): Records<Key> {
  input.checkNotError();
  let grid = input.cells;
  let { at, score } = findHeader(grid, columns);
  const isHeaded = (keys: readonly Key[]): boolean =>
    grid[at].some((cell) => keys.some((key) => isNamed(cell, columns[key])));
  const mayLieAcross = score === 1 || (score > 1 && !required.every(isHeaded));
  if (mayLieAcross && findHeader(transpose(grid.slice(0, HEADER_WIDTH)), columns).score > score) {
    grid = transpose(dropPadding(grid));
    ({ at, score } = findHeader(grid, columns));
  }
  const wanted = (keys: readonly Key[]): string => listed(keys.map((key) => columns[key][0]));
  if (score === 0) input.refuse(`it has no header row. Select a header with ${required.map(wanted).join('; ')}.`);

  const header = grid[at];
  const positions = new Map<Key, number>();
  header.forEach((heading, position) => {
    const key = keysOf(columns).find((candidate) => isNamed(heading, columns[candidate]));
    if (key === undefined) return;
    if (positions.has(key))
      input.refuse(`two columns stand for ${columns[key][0]}, the second being "${heading}". Keep one.`);
    positions.set(key, position);
  });
  const used = [...positions.values()];
  const unknown = header.filter((heading, position) => isWords(heading) && !used.includes(position));
  const absent = keysOf(columns).filter((key) => !positions.has(key));
  checkSpelling(
    input,
    unknown,
    absent.map((key) => columns[key]),
  );
  const lacking = required.find((keys) => !keys.some((key) => positions.has(key)));
  if (lacking)
    input.refuse(
      `it has no column ${wanted(lacking)}; its header holds ${listed(header.filter(isWords), 'and')}. Add one.`,
    );

  const lines = recordLines(grid, at + 1, used);
  if (lines.length === 0) input.missing('it has a header and no rows. Select the rows too.');
  const list = { input, columns, positions };
  const rowAt = (line: number): RecordRow<Key> => new RecordRow(list, grid[line], line + 1);
  const hasFigures = (position: number): boolean =>
    lines.some((line) => typeof grid[line][position] === 'number' && grid[line][position] !== 0);
  let rows: RecordRow<Key>[] | undefined;
  return {
    get rows() {
      if (rows) return rows;
      rows = new Array<RecordRow<Key>>(lines.length);
      for (let index = 0; index < lines.length; index++) rows[index] = rowAt(lines[index]);
      return rows;
    },
    grid,
    lines,
    rowAt,
    has: (key) => positions.has(key),
    position: (key) => positions.get(key) ?? -1,
    get skipped() {
      return header.filter((heading, position) => unknown.includes(heading) && hasFigures(position));
    },
  };
}
