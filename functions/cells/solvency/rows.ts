import type { CreditQuality, SolvencyRatio } from '../../../src/solvency/creditQuality';
import { isBlank, isBlankOrZero, isError, type Cell } from '../cell';
import { creditStepIn, STEP_HEADINGS } from '../creditStep';
import { Input } from '../input';
import { mapValues } from '../labelledValues';
import { isNamed, isTotalLabel, listed, type Names } from '../labels';
import type { Bounds } from '../numbers';
import { booleanIn, oneOf } from '../option';
import { readRecords, type Columns, type RecordRow, type Records } from '../records';
import type { Vocabulary } from './vocabulary';

/** A row of any list that has these columns, among others. */
export type RowWith<Key extends string> = Pick<
  RecordRow<Key>,
  'cell' | 'place' | 'number' | 'amount' | 'override' | 'rowNumber'
>;

/** How far down a title may push the header. */
export const HEADER_DEPTH = 30;

/** Lists often have Rating beside Step, or Type beside Kind. The heading that comes first among its names is read. */
function withOneHeading<Key extends string>(input: Input, columns: Columns<Key>, keys: readonly Key[]): Columns<Key> {
  const top = input.cells.slice(0, HEADER_DEPTH);
  return mapValues(columns, (names, key): Names => {
    const present = (row: readonly Cell[]): string[] =>
      names.filter((name) => row.some((cell) => isNamed(cell, [name])));
    const [chosen, ...others] = (keys.includes(key) && top.map(present).find(({ length }) => length > 1)) || [];
    if (chosen === undefined) return names;
    input.call.note(`${input.name}: the column ${chosen} is read, and not ${listed(others)}.`);
    return [chosen];
  });
}

/**
 * Records in which "Total" may be the name of a company. A row of totals has nothing under the `marks`, such as Kind.
 * One that has is kept, and its name is shown in quotes.
 */
export function readNamedRecords<Key extends string>(
  input: Input,
  allColumns: Columns<Key>,
  required: readonly (readonly NoInfer<Key>[])[],
  marks: readonly NoInfer<Key>[],
): Records<Key> {
  const columns = withOneHeading(input, allColumns, marks);
  const records = readRecords(input, columns, required);
  const positions = marks.map(records.position).filter((position) => position >= 0);
  const isCompany = (cells: readonly Cell[]): boolean =>
    positions.some((position) => !isBlankOrZero(cells[position]) && !isTotalLabel(cells[position])) &&
    isTotalLabel(cells.find((cell) => !isBlankOrZero(cell)));
  // Only the rows that were passed over are looked at.
  let next = 0;
  const hasCompany = records.grid.some((cells, line) => {
    if (records.lines[next] !== line) return isCompany(cells);
    next++;
    return false;
  });
  if (!hasCompany) return records;
  const quoted = records.grid.map((cells) =>
    isCompany(cells) ? cells.map((cell) => (isTotalLabel(cell) ? `"${cell}"` : cell)) : cells,
  );
  return readRecords(new Input(input.name, quoted, input.call), columns, required);
}

/** Reads a column of words, looking each different cell up once. A caller that has the cell may pass it. */
export function wordReader<Key extends string, T>(
  input: Input,
  key: Key,
  words: Vocabulary<T>,
): (row: RowWith<Key>, cell?: Cell) => T {
  const seen = new Map<Cell, T>();
  function lookUp(row: RowWith<Key>, cell: Cell): T {
    const found = words.read(input, cell, () => row.place(key));
    seen.set(cell, found);
    return found;
  }
  return (row, cell = row.cell(key)) => seen.get(cell) ?? lookUp(row, cell);
}

export function flagIn<Key extends string>(input: Input, row: RowWith<Key>, key: Key): boolean {
  const cell = row.cell(key);
  return isBlank(cell) ? false : (booleanIn(cell) ?? input.reject(cell, row.place(key), 'yes or no'));
}

/** The text of a name; empty where there is none. */
export function nameIn<Key extends string>(input: Input, row: RowWith<Key>, key: Key, cell = row.cell(key)): string {
  if (typeof cell === 'string' && cell[0] === '#' && isError(cell)) input.reject(cell, row.place(key), 'a name');
  return isBlankOrZero(cell) ? '' : String(cell);
}

export const CREDIT_COLUMNS = {
  step: STEP_HEADINGS,
  solvencyRatio: ['Solvency ratio', 'Ratio de solvabilité'],
} as const;

type CreditRow = RowWith<keyof typeof CREDIT_COLUMNS>;

const RATIO: Bounds = {
  wanted: 'a ratio above 0 and up to 20, such as 1.5 or 150%, or the words MCR breach',
  allows: (ratio) => ratio > 0 && ratio <= 20,
};

export function solvencyRatioIn(row: CreditRow): SolvencyRatio | undefined {
  const isBreach = isNamed(row.cell('solvencyRatio'), ['MCR breach', 'Breach', 'MCR non couvert']);
  return isBreach ? 'MCR breach' : row.override('solvencyRatio', RATIO);
}

/** Reads the column Step, looking each different cell up once. Beside a solvency ratio, an empty step is unrated. */
export function qualityReader(input: Input): (row: CreditRow, cell?: Cell) => CreditQuality {
  const seen = new Map<Cell, CreditQuality>();
  function lookUp(row: CreditRow, cell: Cell): CreditQuality {
    const quality = creditStepIn(input, cell, () => row.place('step'));
    seen.set(cell, quality);
    return quality;
  }
  return (row, cell = row.cell('step')) => {
    if (isBlankOrZero(cell) && !isBlankOrZero(row.cell('solvencyRatio'))) {
      if (cell === 0)
        input.call.note('beside a Solvency ratio, a Step of 0 counts as blank. Write AAA if it is meant.');
      return 'unrated';
    }
    return seen.get(cell) ?? lookUp(row, cell);
  };
}

/** Adds each item to the list of its key. */
export function groupBy<Item, Key>(items: readonly Item[], keyOfItem: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOfItem(item);
    if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
  }
  return groups;
}

/** Something that several rows share may be given on any of them. */
export function agreed<Key extends string, Row extends RowWith<Key>, T>(
  input: Input,
  rows: readonly Row[],
  key: Key,
  shared: string,
  read: (row: Row) => T | undefined,
): T | undefined {
  const given = rows.filter((row) => read(row) !== undefined);
  const rival = given.find((row) => read(row) !== read(given[0]));
  if (rival)
    input.refuse(
      `${rival.place(key)} differs from that in row ${given[0].rowNumber}, for the same ${shared}. Give one value.`,
    );
  return given.length > 0 ? read(given[0]) : undefined;
}

const MOST_DETAIL = 1000;

export const detailOption = oneOf(
  'Whether the result has a row for each line of the list; by default it has, up to 1,000 of them',
  ['yes', 'no'],
  undefined,
);

export type Detail = typeof detailOption.fallback;

export const showsDetail = (detail: Detail, count: number): boolean =>
  detail === undefined ? count <= MOST_DETAIL : detail === 'yes';
