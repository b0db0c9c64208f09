import type { Note } from '../../src/errors';
import { firstAtLeast, sequence } from '../../src/numerics/vector';
import { cellName, MOST_PERIODS, type Label, type Triangle } from '../../src/reserving/triangle';
import { isBlank, type Cell } from './cell';
import { candidateDiagonals, type Diagonal } from './diagonal';
import type { Input } from './input';
import { isCalendarYear, isWords, numberIn } from './numbers';
import { periodIn } from './period';
import type { RecordRow, Records } from './records';
import { noteIfAstray, noteIfMostlyFalling } from './triangle';
import { numberInLabel } from './triangleLabels';

export const AGED_COLUMNS = {
  origin: [
    'Origin',
    'Accident year',
    'Accident date',
    'Underwriting year',
    'Origin year',
    'Origin period',
    'Loss date',
    'Origine',
    'Survenance',
    'Année de survenance',
    'Date de survenance',
  ],
  age: ['Age', 'Lag', 'Development', 'Development lag', 'Dev', 'Développement', 'Recul'],
  amount: ['Amount', 'Montant'],
} as const;

type Key = keyof typeof AGED_COLUMNS;

/** A list of amounts by origin and age. */
export interface Listing {
  input: Input;
  records: Pick<Records<Key>, 'grid' | 'lines' | 'position'> & {
    rowAt(line: number): Pick<RecordRow<Key>, 'place' | 'amount'>;
  };
  /** `undefined` where the user has not said. The amounts are then taken as cumulative. */
  isIncremental: boolean | undefined;
}

/** Some of a list's records: where in its `lines` each run of them starts and ends, one after the other. */
export type Runs = readonly number[];

function insert<Item>(items: Item[], at: number, item: Item): void {
  if (at === items.length) items.push(item);
  else items.splice(at, 0, item);
}

/** The distinct origins or ages of some records, in the order of their numbers and never of their text. */
class Axis {
  readonly keys: number[] = [];
  readonly labels: Label[] = [];
  private cursor = 0;

  /** `makeRoom` is told where a new one has been put among the others. */
  constructor(
    private readonly listing: Listing,
    private readonly column: 'origin' | 'age',
    private readonly makeRoom: (at: number) => void,
  ) {}

  /** Where an origin or age is among those met so far. Records mostly come in order. */
  place(cell: Cell, line: number): number {
    const { keys, cursor } = this;
    const key = typeof cell === 'number' && cell >= 0 ? cell : this.keyIn(cell, line);
    if (cursor < keys.length && keys[cursor] === key) return cursor;
    if (cursor + 1 < keys.length && keys[cursor + 1] === key) return ++this.cursor;
    const at = (this.cursor = firstAtLeast(keys, key));
    if (at === keys.length || keys[at] !== key) this.add(at, key, cell);
    return at;
  }

  private add(at: number, key: number, cell: Cell): void {
    if (this.keys.length === MOST_PERIODS)
      this.listing.input.refuse(`it has more than ${MOST_PERIODS} different ${this.column}s. Group them into periods.`);
    insert(this.keys, at, key);
    insert(this.labels, at, numberIn(cell) ?? String(cell).trim());
    this.makeRoom(at);
  }

  private keyIn(cell: Cell, line: number): number {
    const { input, records } = this.listing;
    const isOrigin = this.column === 'origin';
    const period = isOrigin && isWords(cell) ? periodIn(cell) : undefined;
    const key = period ? period.start / 12 : isWords(cell) ? numberInLabel(String(cell)) : numberIn(cell);
    if (key !== undefined && key >= 0) return key;
    const wanted = isOrigin ? 'a year, a number, or a period such as 2024Q3' : 'a number of 0 or more';
    return input.reject(cell, records.rowAt(line).place(this.column), wanted);
  }
}

interface Pivot {
  origins: Axis;
  ages: Axis;
  /** `undefined` where there is no record, and `null` where its amount is blank. */
  cells: (number | null | undefined)[][];
}

/** Without a column of amounts, each record counts as 1. */
function pivot(listing: Listing, runs: Runs): Pivot {
  const { input, records, isIncremental } = listing;
  const [originAt, ageAt, amountAt] = [records.position('origin'), records.position('age'), records.position('amount')];
  const cells: Pivot['cells'] = [];
  const origins = new Axis(listing, 'origin', (at) => insert(cells, at, []));
  const ages = new Axis(listing, 'age', (at) => {
    for (const row of cells) if (row.length > at) insert(row, at, undefined);
  });
  const { grid, lines } = records;
  for (let run = 0; run < runs.length; run += 2) {
    for (let index = runs[run]; index < runs[run + 1]; index++) {
      const line = lines[index];
      const record = grid[line];
      const origin = origins.place(record[originAt], line);
      const age = ages.place(record[ageAt], line);
      const cell = amountAt < 0 ? 1 : record[amountAt];
      const amount = typeof cell === 'number' ? cell : isBlank(cell) ? null : records.rowAt(line).amount('amount');
      const row = cells[origin];
      while (row.length < age) row.push(undefined);
      if (age === row.length) row.push(amount);
      else if (row[age] === undefined) row[age] = amount;
      else if (isIncremental !== undefined) row[age] = (row[age] ?? 0) + (amount ?? 0);
      else {
        input.refuse(
          `origin ${origins.labels[origin]} at age ${ages.labels[age]} comes again in row ${line + 1}. Remove it or, ` +
            'to add such rows up, say what they are with incremental=true or incremental=false.',
        );
      }
    }
  }
  return { origins, ages, cells };
}

const leastGap = (keys: readonly number[]): number =>
  keys.length < 2 ? 1 : Math.min(...keys.slice(1).map((key, index) => key - keys[index]));

/** Ages that step by 3, 6 or 12 are months. Other whole ones count periods, however few of those have a record. */
function ageGap({ origins, ages: { keys } }: Pivot): number {
  if (!keys.every(Number.isInteger)) return leastGap(keys);
  const stepsBy = (months: number): boolean => keys.every((key) => (key - keys[0]) % months === 0);
  const first = periodIn(origins.labels[0]);
  const longest = first && !first.date ? first.months : 12;
  return (keys[0] % 3 === 0 ? [12, 6, 3] : [12]).find((months) => months <= longest && stepsBy(months)) ?? 1;
}

/** The diagonal that no row passes, and each row's last column on it. */
function endsOnDiagonal(table: Pivot, ends: readonly number[]): number[] {
  const { origins, ages } = table;
  const first = periodIn(origins.labels[0]);
  const isCounted = origins.labels.every((label) => typeof label === 'string' || label <= 2300);
  const gap = first && !first.date && isCounted ? first.months / 12 : leastGap(origins.keys);
  const positions = origins.keys.map((key) => Math.round((key - origins.keys[0]) / gap));
  // Sparse records show little of their shape, but ages in months tell the step.
  const months = ages.keys.length > 1 ? ageGap(table) : 1;
  const known = isCalendarYear(numberIn(origins.labels[0])) && months >= 3 ? 12 / months : undefined;
  const encloses = ({ overruns }: Diagonal): boolean => overruns === 0;
  const step = known ?? candidateDiagonals(ends, positions).find(encloses)?.step ?? 1;
  const reach = Math.max(...ends.map((end, row) => (end < 0 ? -1 : end + step * positions[row])));
  return positions.map((position) => Math.min(Math.max(...ends), reach - step * position));
}

/** A list that covers every age of every origin holds the future too, as blanks or zeros. */
function dropFuture(table: Pivot, note: Note): void {
  const { cells, ages } = table;
  if (cells.length < 2 || cells.some((row) => row.length < ages.keys.length)) return;
  const filled = cells.map((row) => row.findLastIndex((amount) => amount));
  endsOnDiagonal(table, filled).forEach((end, origin) => (cells[origin].length = Math.max(1, end + 1)));
  if (cells.some((row) => row.length < ages.keys.length))
    note('the blanks and zeros after the latest diagonal with an amount are taken to be the future.');
}

/** An age at which nothing moved has no record, and neither has the rest of a row up to the diagonal. */
function fromIncrements(table: Pivot, note: Note): Pick<Triangle, 'ages' | 'rows'> {
  const { keys, labels } = table.ages;
  const gap = ageGap(table);
  const steps = keys.map((key) => (key - keys[0]) / gap);
  const isRegular = steps.every((step) => Number.isInteger(step) && step < MOST_PERIODS);
  const columns = isRegular ? steps : sequence(keys.length);
  const lastRecords = table.cells.map((row) => columns[row.length - 1]);
  const ends = endsOnDiagonal(table, lastRecords);
  if (ends.some((end, origin) => end > lastRecords[origin]))
    note('where there is no record, nothing moved, up to the latest diagonal that has one.');
  const recorded = sequence(Math.max(...ends) + 1).map((column) => columns.indexOf(column));
  const rows = table.cells.map((row, origin) => {
    let total = 0;
    return recorded.slice(0, ends[origin] + 1).map((age) => (total += row[age] ?? 0));
  });
  return { ages: recorded.map((age, column) => (age < 0 ? keys[0] + column * gap : labels[age])), rows };
}

/** Whether a row has an amount in every cell, and no 0 after the first that is not. */
function isFilled(cells: Pivot['cells'][number], mayStartAtZero: boolean): cells is number[] {
  let age = 0;
  while (mayStartAtZero && age < cells.length && cells[age] === 0) age++;
  while (age < cells.length && cells[age]) age++;
  return age === cells.length;
}

/** Settles the blanks and zeros that follow an amount. */
function fromCumulative(table: Pivot, { input }: Listing, note: Note): Triangle['rows'] {
  const names = { origins: table.origins.labels, ages: table.ages.labels };
  const { zeros } = input.call;
  return table.cells.map((cells, origin) => {
    if (isFilled(cells, zeros !== 'blank')) return cells;
    const row: (number | undefined)[] = [];
    const first = cells.findIndex((amount) => amount);
    for (const [age, amount] of cells.entries()) {
      if (amount) {
        row.push(amount);
        continue;
      }
      const isZero =
        amount !== undefined &&
        (first < 0 ||
          (zeros ? zeros === 'data' : age < first || (amount === 0 && input.isZeroData(cellName(names, origin, age)))));
      if (!isZero) note(`${cellName(names, origin, age)} has no amount, so no link ratio starts or ends there.`);
      row.push(isZero ? 0 : undefined);
    }
    while (row.length > 1 && row[row.length - 1] === undefined) row.pop();
    return row;
  });
}

function noteShortRows(table: Pivot, rows: Triangle['rows'], note: Note): void {
  const isStaircase = rows.every((row, origin) => origin === 0 || row.length === rows[origin - 1].length - 1);
  if (isStaircase) return;
  const ends = endsOnDiagonal(
    table,
    rows.map((row) => row.length - 1),
  );
  noteIfAstray(
    table.origins.labels.filter((_, origin) => rows[origin].length - 1 < ends[origin] && rows[origin].some(Boolean)),
    note,
  );
}

/** The triangle of some records. The notes are about them alone, so that a batch can keep each segment's apart. */
export function triangleOfAges(listing: Listing, runs: Runs, note: Note): Triangle {
  const { input, isIncremental } = listing;
  const table = pivot(listing, runs);
  if (!table.cells.some((row) => row.some((amount) => amount)))
    input.missing('it holds no amount other than 0, so there is nothing to develop.');
  if (isCalendarYear(table.ages.keys[0]))
    input.refuse(`its ages start at ${table.ages.keys[0]}, which is a calendar year. Give the time since the origin.`);
  dropFuture(table, note);
  const { name } = input;
  const origins = table.origins.labels;
  if (isIncremental) return { name, origins, ...fromIncrements(table, note) };
  const rows = fromCumulative(table, listing, note);
  if (isIncremental === undefined) noteIfMostlyFalling(rows, note);
  noteShortRows(table, rows, note);
  const width = rows.reduce((longest, row) => Math.max(longest, row.length), 0);
  return { name, origins, ages: table.ages.labels.slice(0, width), rows };
}
