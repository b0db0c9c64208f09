import { cellOf, frameOf, startOfPeriod, type Grain } from '../../src/reserving/grain';
import { cellName, MOST_PERIODS, type Triangle } from '../../src/reserving/triangle';
import { isBlankOrZero, type Cell } from './cell';
import type { Input } from './input';
import { isOnCalendar, periodIn, periodLabel, type Period } from './period';
import type { RecordRow } from './records';

type Row = Pick<RecordRow<'origin' | 'date' | 'amount'>, 'cell' | 'place' | 'amount' | 'rowNumber'>;

export interface DatedChoices {
  /** In months; by default, a year or the length of the periods that label the origins. */
  origins: number | undefined;
  ages: number | undefined;
  valuation: Input | undefined;
  /** The rows to add up, by their numbers. The others still show how late the list runs. */
  chosen: ReadonlySet<number> | undefined;
  isCounted: boolean;
  isIncremental: boolean | undefined;
}

interface Entry {
  row: Row;
  origin: Period;
  date: Period;
  amount: number;
}

const WHEN = 'a date, a year, or a period such as 2024Q3 or 2024-07';
const endOf = ({ start, months }: Period): number => start + months;

function entriesOf(input: Input, rows: readonly Row[], isCounted: boolean): Entry[] {
  // As days, such codes would all fall in the 1950s.
  if (rows.every((row) => /^(19[89]|20[0-4])\d[1-4]$/.test(String(row.cell('origin')))))
    input.refuse(
      `${rows[0].place('origin')} could be a quarter or a date. Write quarters as 2024Q3, and dates as text.`,
    );
  // The same few thousand days come again and again.
  const periods = new Map<Cell, Period | undefined>();
  let isCalendar: boolean | undefined;
  function periodAt(row: Row, key: 'origin' | 'date'): Period {
    const cell = row.cell(key);
    if (!periods.has(cell)) periods.set(cell, periodIn(cell));
    const period = periods.get(cell) ?? input.reject(cell, row.place(key), WHEN);
    if ((isCalendar ??= isOnCalendar(period)) === isOnCalendar(period)) return period;
    const remedy = key === 'date' && cell !== 0 ? ', or head the column Age if it counts from the origin' : '';
    return input.reject(cell, row.place(key), `${isCalendar ? WHEN : 'a period number, as in the first row'}${remedy}`);
  }
  return rows.map((row) => {
    const [origin, date] = [periodAt(row, 'origin'), periodAt(row, 'date')];
    if (endOf(date) <= origin.start || (origin.date && date.date && date.date < origin.date))
      input.refuse(`${row.place('date')} is before its origin. Correct one of the two.`);
    return { row, origin, date, amount: isCounted ? 1 : row.amount('amount') };
  });
}

function grainOf(input: Input, entries: readonly Entry[], choices: DatedChoices): Grain {
  const longest = (key: 'origin' | 'date'): Entry => entries.reduce((a, b) => (b[key].months > a[key].months ? b : a));
  const [{ origin }, { date }] = [longest('origin'), longest('date')];
  const origins = choices.origins ?? Math.max(origin.date ? 12 : origin.months, date.months, choices.ages ?? 1);
  const grain = { origins, ages: choices.ages ?? origins };
  if (grain.ages > origins)
    input.refuse('a development period cannot be longer than an origin period. Shorten the option ages.');
  for (const [key, option] of [
    ['origin', 'origins'],
    ['date', 'ages'],
  ] as const) {
    const entry = longest(key);
    if (entry[key].months <= grain[option]) continue;
    input.refuse(
      `${entry.row.place(key)} is a period of ${entry[key].months} months, which cannot be split. Lengthen the option ${option}.`,
    );
  }
  return grain;
}

function givenValuation(valuation: Input, { date }: Entry): number | undefined {
  const cell = valuation.single(WHEN);
  if (isBlankOrZero(cell)) return undefined;
  const period = periodIn(cell);
  if (!period || isOnCalendar(period) !== isOnCalendar(date)) return valuation.reject(cell, 'it', WHEN);
  const isMonthEnd = !period.date || new Date(Date.parse(period.date) + 86_400_000).getUTCDate() === 1;
  if (!isMonthEnd) valuation.refuse(`${period.date} is not the last day of a month. Give a month's end.`);
  if (endOf(period) % date.months !== 0)
    valuation.refuse(`it falls inside one of the records' periods of ${date.months} months. Give the end of one.`);
  return endOf(period);
}

/** The month after the latest diagonal. */
function valuationOf(input: Input, entries: readonly Entry[], grain: Grain, choices: DatedChoices): number {
  const latest = entries.reduce((a, b) => (endOf(b.date) > endOf(a.date) ? b : a));
  const given = choices.valuation && givenValuation(choices.valuation, latest);
  if (given !== undefined) return given;
  const valuation = startOfPeriod(latest.date.start, grain.ages) + grain.ages;
  if (endOf(latest.date) < valuation) {
    input.call.note(
      `the latest record is of ${periodLabel(latest.date.start, latest.date.months)}, and the triangle is taken to run to ` +
        `the end of ${periodLabel(valuation - 1, 1)}. If the books closed earlier, give the option valuation.`,
    );
  }
  return valuation;
}

/** One record a cell, and amounts that hardly ever fall, are the marks of amounts to date. */
function lookCumulative(cells: readonly (readonly (number | undefined)[])[], count: number): boolean {
  const rows = cells.map((row) => row.flatMap((amount) => amount ?? []));
  const rises = rows.flatMap((row) => row.slice(1).map((amount, age) => amount >= row[age]));
  return rows.flat().length === count && rises.length > 2 && 3 * rises.filter(Boolean).length > 2 * rises.length;
}

/** The triangle of records that say when something was paid, or what had been paid by then. */
export function triangleOfDates(input: Input, rows: readonly Row[], choices: DatedChoices): Triangle {
  const { note } = input.call;
  const listed = entriesOf(input, rows, choices.isCounted);
  const all = listed.filter(({ row }) => choices.chosen?.has(row.rowNumber) ?? true);
  const grain = grainOf(input, all, choices);
  const valuation = valuationOf(input, listed, grain, choices);
  const entries = all.filter(({ origin, date }) => endOf(date) <= valuation && origin.start < valuation);
  if (entries.length === 0) input.missing('every record is after the valuation. Give a later one.');
  if (entries.length < all.length) note(`records after the valuation are left out: ${all.length - entries.length}.`);

  const first = entries.reduce((earliest, { origin }) => Math.min(earliest, origin.start), Infinity);
  if (valuation - first > MOST_PERIODS * grain.ages)
    input.refuse(`it spans more than ${MOST_PERIODS} development periods. Check its earliest and latest dates.`);
  const last = entries.reduce((latest, { origin }) => Math.max(latest, origin.start), 0);
  const frame = frameOf(first, last, valuation, grain);
  const names = { origins: frame.starts.map((start) => periodLabel(start, grain.origins)), ages: frame.ages };
  const cells = frame.lengths.map((length) => new Array<number | undefined>(length).fill(undefined));
  for (const { row, origin, date, amount } of entries) {
    const [at, age] = cellOf(frame, grain, origin.start, date.start);
    if (choices.isIncremental === false && endOf(date) !== frame.starts[at] + frame.ages[age]) {
      input.refuse(
        `${row.place('date')} is not at the end of a development period, as an amount to date must be. ` +
          'Shorten the option ages, and group the result with TRIANGLE.REGRAIN.',
      );
    }
    cells[at][age] = (cells[at][age] ?? 0) + amount;
  }

  if (choices.isIncremental === false) {
    const short = cells.findIndex((row) => row.at(-1) === undefined && row.some((amount) => amount !== undefined));
    if (short >= 0)
      input.missing(
        `${cellName(names, short, cells[short].length - 1)} is on the latest diagonal and has no record. Add its amount to date.`,
      );
    return { ...names, rows: cells.map((row) => (row.at(-1) === undefined ? row.fill(0) : row)) };
  }
  if (choices.isIncremental === undefined && lookCumulative(cells, entries.length))
    input.refuse('its amounts could be movements or amounts to date. Add incremental=true or incremental=false.');
  const cumulate = (row: readonly (number | undefined)[], total = 0): number[] =>
    row.map((amount) => (total += amount ?? 0));
  return { ...names, rows: cells.map((row) => cumulate(row)) };
}
