import {
  describe,
  dropPadding,
  firstFilledColumn,
  isBlank,
  isBlankOrZero,
  transpose,
  type Cell,
  type Grid,
} from './cell';
import type { Argument, Input } from './input';
import { editsBetween, isNamed, isTotalOrNote, keyOf, listed, suggest, type Names } from './labels';
import { isWords, type Bounds } from './numbers';
import { keysOf } from './records';

export interface Label {
  names: Names;
  /** What its value must be; by default, any number. */
  bounds?: Bounds;
  /** Any other label counts as 0 where it is left out or its value is blank. */
  required?: true;
}

export type Labels<Key extends string> = Readonly<Record<Key, Label>>;

export interface LabelledLayout {
  /** Whether a column Net may stand beside the values. */
  allowsNet?: boolean;
  /** Rows of working that are passed over, so that a result table can be given as it stands. */
  skipped?: readonly string[];
}

/** The cells beside one label. `net` is absent where there is no such column. */
export interface LabelledCells {
  value: Cell;
  net?: Cell;
}

export interface LabelledValues<Key extends string> {
  input: Input;
  of: Readonly<Record<Key, number>>;
  /** Whether the label is there with a value that is not blank. Desktop Excel may hand over a blank as 0. */
  has(key: Key): boolean;
}

const VALUE = ['Gross', 'Brut', 'Brute', 'Value', 'Valeur'];
const NET = ['Net', 'Nette'];

export function mapValues<Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  convert: (value: From, key: Key) => To,
): Record<Key, To>;
export function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From, key: string) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));
}

/** The range with its labels down the first column. */
function upright(input: Input, names: readonly string[]): Grid {
  input.checkNotError();
  let grid = dropPadding(input.cells);
  if (grid.length === 0) input.missing('it is empty. Select labels beside their values.');
  if (input.cells.length === 1 && input.cells[0].every((cell) => isNamed(cell, names)))
    input.refuse('it holds only labels. Select labels beside their values.');
  const known = (cells: readonly Cell[]): number =>
    new Set(cells.filter((cell) => isNamed(cell, names)).map(keyOf)).size;
  if (Math.max(...grid.slice(0, 3).map(known)) > 1) grid = transpose(grid);
  else if (input.cells[0].length === 1 && input.cells.length !== 2)
    input.refuse('it is one column. Select labels beside their values.');
  else if (input.cells[0].length === 1) grid = transpose(input.cells);
  // Values that are all 0 went with the padding.
  else if (grid[0].length === 1) grid = input.cells.slice(0, grid.length).map((row) => row.slice(0, 2));
  const margin = firstFilledColumn(grid);
  return grid.map((row) => row.slice(margin));
}

interface Columns {
  rows: Grid;
  valueAt: number;
  /** -1 where there is none. */
  netAt: number;
}

function layoutOf(input: Input, names: readonly string[], allowsNet: boolean): Columns {
  const grid = upright(input, names);
  const isHeading = (row: readonly Cell[]): boolean =>
    !names.some((name) => editsBetween(row[0], name) <= (name.length > 5 ? 2 : 0)) &&
    row.slice(1).every((cell) => isWords(cell) || isBlankOrZero(cell));
  const start = grid.findIndex((row) => !isHeading(row));
  const header = grid.slice(0, start < 0 ? 0 : start).findLast((row) => row.slice(1).some(isWords)) ?? [];
  const rows = grid.slice(Math.max(0, start));

  const [valueAt, netAt] = [VALUE, NET].map((headings) =>
    header.findIndex((cell, column) => column > 0 && isNamed(cell, headings)),
  );
  if (valueAt > 0 && (allowsNet || netAt < 0)) return { rows, valueAt, netAt };
  const hasMoreFigures = rows.some((row) => row.slice(2).some((cell) => !isBlankOrZero(cell) && !isWords(cell)));
  if (hasMoreFigures || (netAt > 0 && (allowsNet || valueAt > 0)))
    input.refuse(`give one column of values${allowsNet ? ', or two that are headed Gross and Net' : ''}.`);
  return { rows, valueAt: 1, netAt: -1 };
}

/** The cells beside each label that is there, for values that are not all numbers. */
export function readLabelledCells<Key extends string>(
  input: Input,
  labels: Labels<Key>,
  { allowsNet = false, skipped = [] }: LabelledLayout = {},
): Map<Key, LabelledCells> {
  const keys = keysOf(labels);
  const known = keys.map((key) => labels[key].names);
  const { rows, valueAt, netAt } = layoutOf(input, [...known.flat(), ...skipped], allowsNet);
  const given = new Map<Key, LabelledCells>();
  for (const row of rows) {
    const [label] = row;
    if (row.every(isBlankOrZero) || isTotalOrNote(label) || isNamed(label, skipped)) continue;
    const key = keys.find((candidate) => isNamed(label, labels[candidate].names));
    if (key === undefined) {
      if (isWords(label)) input.refuse(`there is no label "${label}". ${suggest(label, known)}`);
      const wanted = listed(known.map(([shown]) => shown));
      input.reject(label === 0 ? null : label, `the label beside ${describe(row[valueAt])}`, wanted);
    }
    if (given.has(key)) input.refuse(`${labels[key].names[0]} comes twice. Give it once.`);
    given.set(key, { value: row[valueAt] ?? null, net: netAt > 0 ? row[netAt] : undefined });
  }
  const lacking = keys.find((key) => labels[key].required && !given.has(key));
  if (lacking) input.refuse(`${labels[lacking].names[0]} is required. Add that label with its value, even if it is 0.`);
  return given;
}

export function valueBeside(input: Input, { names: [shown], bounds, required }: Label, cell: Cell = null): number {
  return required ? input.number(cell, shown, bounds) : input.amount(cell, shown, bounds);
}

export function readLabelledValues<Key extends string>(
  input: Input,
  labels: Labels<Key>,
  layout?: LabelledLayout,
): LabelledValues<Key> {
  const given = readLabelledCells(input, labels, layout);
  return {
    input,
    of: mapValues(labels, (label, key) => valueBeside(input, label, given.get(key)?.value)),
    has: (key) => !isBlank(given.get(key)?.value),
  };
}

export function listedLabels(labels: Labels<string>): string {
  return Object.values(labels)
    .map(({ names }) => names[0])
    .join(', ')
    .replace(/, (?!.*, )/, ' and ');
}

export function labelledValues<Key extends string>(
  help: string,
  labels: Labels<Key>,
  layout?: LabelledLayout,
): Argument<LabelledValues<Key>> {
  const accepts = `labels beside values: ${listedLabels(labels)}`;
  return { help, accepts, read: (input) => readLabelledValues(input, labels, layout) };
}
