import { isBlankOrZero, type Cell } from './cell';
import type { Argument, Input } from './input';
import { firstRepeated, isNamed, suggestAmong } from './labels';
import { checkCount } from './limits';
import { readList } from './list';
import { anyNumber, isCalendarYear, numberIn, type Bounds } from './numbers';
import { readSeries, valuesFrom, YEAR_HEADINGS } from './series';

/** Years down the first column, and any number of series beside them under names of the user's choice. */
export interface YearTable {
  input: Input;
  names: readonly string[];
  /** The calendar year of its first row, where the labels are such. */
  calendarYear?: number;
  /** The heading that is one of `names`. */
  find(names: readonly string[]): string | undefined;
  /** From the first year on. Every column has as many values. */
  column(name: Cell, bounds?: Bounds): number[];
}

const MOST_NAMES = 1000;

export function readYearTable(input: Input, firstYear: number): YearTable {
  const { header = [], rows } = readList(input);
  if (!isNamed(header[0], YEAR_HEADINGS) || rows.length === 0)
    input.refuse('it does not start with a column headed Year. Select a header, and years beside named columns.');
  const unnamed = header.findIndex((cell, at) => isBlankOrZero(cell) && rows.some((row) => !isBlankOrZero(row[at])));
  if (unnamed >= 0) input.refuse(`column ${unnamed + 1} has figures and no heading. Name it, or leave it out.`);
  const names = header.slice(1).flatMap((cell) => (isBlankOrZero(cell) ? [] : String(cell)));
  if (names.length === 0) input.refuse('it holds years and nothing else. Select the figures too.');
  checkCount(input, names.length, MOST_NAMES, 'named columns');
  const twice = firstRepeated(names);
  if (twice) input.refuse(`two columns are headed "${twice}". Keep one.`);

  const find = (wanted: readonly string[]): string | undefined => names.find((name) => isNamed(name, wanted));
  function column(wanted: Cell, bounds = anyNumber): number[] {
    const name = find([String(wanted)]) ?? input.refuse(`it has no column "${wanted}". ${suggestAmong(wanted, names)}`);
    const series = readSeries(input, { column: [name], firstYear, bounds });
    if (series.start > firstYear)
      input.missing(`it starts at year ${series.start}. Give every year from ${firstYear}.`);
    return valuesFrom(series, firstYear);
  }
  const earliest = rows.reduce((least, [cell]) => Math.min(least, numberIn(cell) || Infinity), Infinity);
  return { input, names, calendarYear: isCalendarYear(earliest) ? earliest : undefined, find, column };
}

/** `columns` completes "and beside it ...". */
export function yearTable(help: string, firstYear: number, columns: string): Argument<YearTable> {
  const accepts = `a table with Year, from ${firstYear}, and beside it ${columns}`;
  return { help, accepts, read: (input) => readYearTable(input, firstYear) };
}
