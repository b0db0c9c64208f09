import type { Charge } from '../../src/solvency/aggregation';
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
import { editsBetween, isNamed, isTotalOrNote, listed, suggest, type Names } from './labels';
import { isWords, type Bounds } from './numbers';
import { keysOf } from './records';

export interface Item {
  names: Names;
  /** The article that a result cites beside it. */
  source: string;
  /** Set for an item that is not a capital charge, and so has no net value of its own. */
  bounds?: Bounds;
  required?: true;
}

export interface Charges<Key extends string> {
  of: Readonly<Record<Key, Charge>>;
  hasNet: boolean;
}

const CHARGE: Bounds = {
  wanted: 'a charge of 0 or more: a loss is positive, and a gain counts as 0',
  allows: (charge) => charge >= 0,
};
const GROSS = ['Gross', 'Brut', 'Brute', 'Value', 'Valeur'];
const NET = ['Net', 'Nette'];

interface Layout {
  rows: Grid;
  grossAt: number;
  netAt: number | undefined;
}

function layoutOf(input: Input, names: readonly string[]): Layout {
  input.checkNotError();
  let grid = dropPadding(input.cells);
  if (grid.length === 0) input.missing('it is empty. Select labels beside their values.');
  if (input.cells.length === 1 && input.cells[0].every((cell) => isNamed(cell, names)))
    input.refuse('it holds only labels. Select labels beside their values.');
  const known = (cells: readonly Cell[]): number => cells.filter((cell) => isNamed(cell, names)).length;
  if (Math.max(...grid.slice(0, 3).map(known)) > 1) grid = transpose(grid);
  else if (input.cells[0].length === 1 && input.cells.length !== 2)
    input.refuse('it is one column. Select labels beside their values.');
  else if (input.cells[0].length === 1) grid = transpose(input.cells);
  // Values that are all 0 went with the padding.
  else if (grid[0].length === 1) grid = input.cells.slice(0, grid.length).map((row) => row.slice(0, 2));

  const margin = firstFilledColumn(grid);
  grid = grid.map((row) => row.slice(margin));
  const isHeading = (row: readonly Cell[]): boolean =>
    !names.some((name) => editsBetween(row[0], name) <= (name.length > 5 ? 2 : 0)) &&
    row.slice(1).every((cell) => isWords(cell) || isBlankOrZero(cell));
  const start = grid.findIndex((row) => !isHeading(row));
  const header = grid.slice(0, start < 0 ? 0 : start).findLast((row) => row.slice(1).some(isWords)) ?? [];
  const rows = grid.slice(Math.max(0, start));

  const [grossAt, netAt] = [GROSS, NET].map((headings) =>
    header.findIndex((cell, column) => column > 0 && isNamed(cell, headings)),
  );
  if (grossAt > 0) return { rows, grossAt, netAt: netAt > 0 ? netAt : undefined };
  const hasMoreFigures = rows.some((row) => row.slice(2).some((cell) => !isBlankOrZero(cell) && !isWords(cell)));
  if (hasMoreFigures || netAt > 0) input.refuse('give one column of values, or two that are headed Gross and Net.');
  return { rows, grossAt: 1, netAt: undefined };
}

function netOf(input: Input, cell: Cell, gross: number, label: string): number {
  const place = `the Net value of ${label}`;
  if (isBlank(cell)) return input.call.zeros === 'data' ? 0 : gross;
  if (cell === 0 && gross > 0 && !input.isZeroData(place)) return gross;
  const net = input.number(cell, place, CHARGE);
  if (net > gross)
    input.call.note(`${label} is larger net than gross. Check that the columns are the right way round.`);
  return net;
}

function readCharges<Key extends string>(input: Input, items: Readonly<Record<Key, Item>>): Charges<Key> {
  const keys = keysOf(items);
  const { rows, grossAt, netAt } = layoutOf(
    input,
    keys.flatMap((key) => items[key].names),
  );
  const given = new Map<Key, Charge>();
  for (const row of rows) {
    const [label] = row;
    if (row.every(isBlankOrZero) || isTotalOrNote(label)) continue;
    const key = keys.find((candidate) => isNamed(label, items[candidate].names));
    if (key === undefined) {
      if (!isWords(label))
        input.reject(
          label === 0 ? null : label,
          `the label beside ${describe(row[grossAt])}`,
          listed(keys.map((each) => items[each].names[0])),
        );
      input.refuse(
        `there is no label "${label}". ${suggest(
          label,
          keys.map((each) => items[each].names),
        )}`,
      );
    }
    const {
      names: [shown],
      bounds,
      required,
    } = items[key];
    if (given.has(key)) input.refuse(`${shown} comes twice. Give it once.`);
    const gross = required
      ? input.number(row[grossAt], shown, bounds)
      : input.amount(row[grossAt], shown, bounds ?? CHARGE);
    given.set(key, { gross, net: netAt === undefined || bounds ? gross : netOf(input, row[netAt], gross, shown) });
  }
  const lacking = keys.find((key) => items[key].required && !given.has(key));
  if (lacking) input.refuse(`${items[lacking].names[0]} is required. Add that label with its value, even if it is 0.`);

  const of = Object.fromEntries(keys.map((key) => [key, given.get(key) ?? { gross: 0, net: 0 }])) as Record<
    Key,
    Charge
  >;
  return { of, hasNet: netAt !== undefined };
}

export function charges<Key extends string>(help: string, items: Readonly<Record<Key, Item>>): Argument<Charges<Key>> {
  const labels = Object.values<Item>(items).map(({ names }) => names[0]);
  const accepts = `labels beside values, or beside Gross and Net columns: ${listed(labels, 'and')}`;
  return { help, accepts, read: (input) => readCharges(input, items) };
}
