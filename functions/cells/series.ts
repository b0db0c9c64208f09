import { sequence } from '../../src/numerics/vector';
import { isBlankOrZero, type Cell } from './cell';
import { datesIn } from './dates';
import type { Argument, Input, Option } from './input';
import { isNamed, listed, type Names } from './labels';
import { checkCount } from './limits';
import { columnNamed, readList, type List } from './list';
import { isCalendarYear, isWords, numberIn, wholeNumber, type Bounds } from './numbers';

export interface Series {
  input: Input;
  /** The year or period of the first value. Calendar years are counted from the argument's first year. */
  start: number;
  values: readonly number[];
  /** The calendar year of the first value, where the labels are such. */
  calendarYear?: number;
  /** Whether the rows had to be put in the order of their labels. */
  isReordered?: boolean;
}

export interface SeriesRules {
  /** The column that is taken from a result table. */
  column: Names;
  /** Where a series without labels starts. */
  firstYear?: number;
  bounds?: Bounds;
  /** How many values it may have, where that is not the usual limit. */
  longest?: number;
}

export const YEAR_HEADINGS: Names = [
  'Year',
  'Years',
  'Period',
  'Time',
  't',
  'Année',
  'Période',
  'Exercice',
  'Month',
  'Mois',
  'Quarter',
];
const OTHER_LABELS = ['Origin', 'Age', 'Maturity', 'Segment'];

/** A thousand years, month by month. */
const LONGEST_SERIES = 12_000;

function countsUp(values: readonly number[]): boolean {
  const [first] = values;
  return (
    values.length > 1 &&
    (first === 0 || first === 1 || isCalendarYear(first)) &&
    values.every((value, index) => value === first + index)
  );
}

function readUnlabelled(input: Input, list: List, { firstYear = 1, bounds }: SeriesRules): Series {
  const values = list.rows.map(([cell], row) => input.amount(cell, () => list.place(row), bounds));
  if (isNamed(list.header?.[0], YEAR_HEADINGS)) input.refuse('it holds years but no amounts. Select the amounts too.');
  // Years beside amounts that are all 0 look just like amounts beside padding.
  const neighbour = list.isAcross ? input.cells[1]?.[0] : input.cells[0][1];
  if (!list.header && neighbour === 0 && countsUp(values) && input.isZeroData('each cell beside these years')) {
    return { input, start: firstYear, values: values.map(() => 0) };
  }
  return { input, start: firstYear, values };
}

function amountColumn(input: Input, list: List, { column }: SeriesRules): number {
  const named = columnNamed(list, column);
  const [corner, ...headings] = list.header ?? [];
  if (isNamed(corner, OTHER_LABELS)) input.refuse(`it is listed by ${corner}. Give amounts by year.`);
  if (named > 0) return named;
  if (list.width === 2) return 1;
  return input.refuse(
    list.header
      ? `it has no column "${column[0]}" among ${listed(headings.filter(isWords), 'and')}. Take one with ACT.PICK(table, "*", column).`
      : `it has ${list.rows.length} by ${list.width} cells. Give one row, one column, or years beside amounts.`,
  );
}

function yearIn(input: Input, cell: Cell, place: () => string): number {
  const digits = isWords(cell) ? /^\p{L}+\s*(\d+)$/u.exec(String(cell).trim())?.[1] : undefined;
  const hint = datesIn(cell).length > 0 ? ', unless the timing is dated' : '';
  const wanted = `a whole year, since of two columns the first holds the years${hint}`;
  return input.number(digits ?? cell, place, { ...wholeNumber(0, LONGEST_SERIES), wanted });
}

function readLabelled(input: Input, list: List, rules: SeriesRules): Series {
  const { firstYear = 1, bounds } = rules;
  const column = amountColumn(input, list, rules);
  const isYearZero = (row: number): boolean => firstYear === 0 && row === 0 && numberIn(list.rows[1]?.[0]) === 1;
  const isEmpty = (row: number): boolean => isBlankOrZero(list.rows[row][0]) && isBlankOrZero(list.rows[row][column]);
  const rows = sequence(list.rows.length).filter((row) => !isEmpty(row) || isYearZero(row));
  if (rows.length === 0) return { input, start: firstYear, values: [] };
  if (rows.length === 1 && !list.header)
    input.refuse('it has one row of figures and empty ones. Select the figures alone.');

  const entries = rows.map((row) => {
    const year = isEmpty(row) ? 0 : yearIn(input, list.rows[row][0], () => list.place(row));
    return { row, year, value: input.amount(list.rows[row][column], `year ${year}`, bounds) };
  });
  const sorted = entries.toSorted((a, b) => a.year - b.year);
  sorted.slice(1).forEach(({ row, year }, index) => {
    const before = sorted[index].year;
    if (year === before) input.refuse(`year ${year} comes twice, again in ${list.place(row)}. Give each year once.`);
    if (year > before + 1) {
      input.refuse(
        `there is a gap between years ${before} and ${year}. Add year ${before + 1}, with 0 if it has no amount.`,
      );
    }
  });

  const series = {
    input,
    values: sorted.map(({ value }) => value),
    isReordered: sorted.some((entry, index) => entry !== entries[index]),
  };
  const [{ year }] = sorted;
  if (!isCalendarYear(year)) return { ...series, start: year };
  input.call.note(`${input.name}: ${year} is taken as year ${firstYear}.`);
  return { ...series, start: firstYear, calendarYear: year };
}

export function readSeries(input: Input, rules: SeriesRules): Series {
  const { longest = LONGEST_SERIES, firstYear = 1 } = rules;
  const list = readList(input);
  if (list.width <= 1) checkCount(input, list.rows.length + firstYear - 1, longest, 'periods');
  return list.width > 1 ? readLabelled(input, list, rules) : readUnlabelled(input, list, rules);
}

/** The values from `firstYear` on, with 0 for the years before the series starts. */
export function valuesFrom({ input, start, values }: Series, firstYear: number): number[] {
  if (start < firstYear)
    input.refuse(`it starts at ${start}, and the first year or period is ${firstYear}. Renumber it.`);
  return [...new Array<number>(start - firstYear).fill(0), ...values];
}

/** Keeps one value at least, so that a table of them has a line. */
export function withoutTrailingZeros(values: readonly number[]): number[] {
  const length = values.findLastIndex((value) => value !== 0) + 1;
  return length === 0 ? [0] : values.slice(0, length);
}

/** The values of `series`, one for each period of `base`. */
export function alignedWith(base: Series, series: Series | undefined): number[] {
  if (!series) return [];
  const { input, calendarYear } = series;
  if (calendarYear !== undefined && base.calendarYear === undefined) {
    input.refuse(`it is labelled by calendar year and ${base.input.name} is not. Label both alike.`);
  }
  const start = series.start + (calendarYear === undefined ? 0 : calendarYear - (base.calendarYear ?? calendarYear));
  const values = valuesFrom({ ...series, start }, 1);
  const periods = Math.max(1, base.start + base.values.length - 1);
  const beyond = values.findIndex((value, index) => index >= periods && value !== 0);
  if (beyond >= 0) {
    input.refuse(
      `period ${beyond + 1} holds ${values[beyond]}, but ${base.input.name} ends with period ${periods}. Give both for the same periods.`,
    );
  }
  return values;
}

export function series(help: string, rules: SeriesRules): Argument<Series> {
  const { column, firstYear = 1 } = rules;
  return {
    help,
    accepts: `a row or column from year ${firstYear}, years beside amounts, or a table with the column ${column[0]}`,
    // Each value becomes a row of working.
    weight: 4,
    read(input) {
      const read = readSeries(input, rules);
      const hasFigures = input.cells.some((row) => row.some((cell) => numberIn(cell) !== undefined));
      return hasFigures ? read : input.missing(`it holds no figure. Give the amounts by year, or 0 if there are none.`);
    },
  };
}

export function seriesOption(help: string, rules: SeriesRules): Option<Series | undefined> {
  const accepts = 'a row or column from period 1, or periods beside amounts';
  return { help, accepts, fallback: undefined, read: (input) => readSeries(input, rules) };
}
