import type { Restatement } from '../../../src/nonlife/inflation';
import type { Label } from '../../../src/reserving/triangle';
import { rowsOfOrigins } from '../byOrigin';
import { isBlankOrZero } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed, type Names } from '../labels';
import { columnNamed, describeColumns, readList } from '../list';
import { anyNumber, positive, type Bounds } from '../numbers';
import * as option from '../option';
import { readSeries } from '../series';
import { INFLATION_RATE, quietly, withoutHeading } from './yearly';

export const ORIGIN: Names = ['Origin', 'Accident year', 'Underwriting year', 'Survenance', 'Année de survenance'];

/** Under one of these, a figure is never taken for another. */
const RESULT_COLUMNS = ['Latest', 'Ultimate', 'Reserve'];

/**
 * An amount for each of `origins`: in their order, beside their labels, or in a column of a result table. Unlike a
 * premium, it may well be 0, and one figure never stands for all.
 */
export function amountsByOrigin(
  given: Input,
  origins: readonly Label[],
  column: Names,
  bounds: Bounds = anyNumber,
): number[] {
  const input = withoutHeading(given, column);
  const list = readList(input);
  const place = (origin: Label): string => `origin ${origin}`;
  if (list.width <= 1) {
    const room = Math.max(given.cells.length, given.cells[0].length) - (list.header ? 1 : 0);
    if (list.rows.length > origins.length || room < origins.length) {
      input.refuse(
        `it has ${Math.max(1, list.rows.length)} amounts for the ${origins.length} origins from ${origins[0]} to ` +
          `${origins.at(-1)}. Give one for each, or put the origins beside them.`,
      );
    }
    if (list.rows.length < origins.length)
      input.call.note(`${input.name}: from origin ${origins[list.rows.length]} on, it is blank or 0.`);
    return origins.map((origin, row) => input.number(list.rows[row]?.[0] || 0, place(origin), bounds));
  }

  const isPair = list.width === 2 && !isNamed(list.header?.[1], RESULT_COLUMNS);
  const at = isPair ? 1 : columnNamed(list, column);
  if (at < 1) input.refuse(`${describeColumns(list)}. Give origins beside amounts, or a table with ${column[0]}.`);
  const rows = list.rows.filter((row) => !row.every(isBlankOrZero));
  const used = rowsOfOrigins(input, rows, origins);
  const unused = rows.filter((row) => !used.includes(row) && !isBlankOrZero(row[at])).map(([label]) => label);
  if (unused.length > 0) input.call.note(`${input.name}: origin ${unused.join(', ')} is not used.`);
  return used.map((row, origin) => input.number(row[at] || 0, place(origins[origin]), bounds));
}

/** Past prices, once the valuation year is known, if it is. */
export type PastPrices = (valuationYear?: number) => Restatement;

/** Yearly rates all lie below this, and the levels of an index do not. */
const LEAST_INDEX = 0.5;

const INDEX: Names = ['Index', 'Indice', 'Price index'];

function readPastPrices(given: Input): PastPrices {
  const input = withoutHeading(given, INDEX);
  const { values, calendarYear } = readSeries(quietly(input), { column: INDEX });
  if (values.length <= 1 && calendarYear === undefined) {
    const rate = input.number(values[0] ?? input.cells[0][0], 'it', INFLATION_RATE);
    return () => (yearsBack) => (1 + rate) ** yearsBack;
  }
  if (values.every((level) => level < LEAST_INDEX))
    input.refuse('it holds rates, by the look of them. Give the level of the index in each year, or one flat rate.');

  return (valuationYear) => {
    const isMatched = calendarYear !== undefined && valuationYear !== undefined;
    if (!isMatched) input.call.note(`${input.name}: its last level is taken as that of the latest year.`);
    const latest = isMatched ? valuationYear - calendarYear : values.length - 1;
    const levelAt = (yearsBack: number): number => {
      const year = valuationYear === undefined ? `year N-${yearsBack}` : `${valuationYear - yearsBack}`;
      return input.number(values[latest - yearsBack] || null, `the level of ${year}`, positive);
    };
    return (yearsBack) => levelAt(0) / levelAt(yearsBack);
  };
}

export function pastPrices(help: string): Argument<PastPrices> {
  return { help, accepts: 'index levels by calendar year, or one flat yearly rate', read: readPastPrices };
}

export const offset = option.number(
  'The years from the date of the latest index to the payments of year 1: 1 for a yearly average, 0.5 for a year-end level',
  { wanted: 'a time in years above 0 and at most 2', allows: (years) => years > 0 && years <= 2 },
  1,
);
