import type { Label } from '../../../src/reserving/triangle';
import { rowsOfOrigins } from '../byOrigin';
import { isBlankOrZero, type Grid } from '../cell';
import { Input } from '../input';
import { isNamed, type Names } from '../labels';
import { columnNamed, describeColumns, readList } from '../list';
import { anyNumber, isCalendarYear, numberIn, type Bounds } from '../numbers';
import { withoutHeading } from './yearly';

export const ORIGIN: Names = ['Origin', 'Accident year', 'Underwriting year', 'Survenance', 'Année de survenance'];

/** Under one of these, a figure is never taken for another. */
const RESULT_COLUMNS = ['Latest', 'Ultimate', 'Reserve'];

/** Ages or quantiles in a result's header hide it from the reader of lists, so the one column is taken out first. */
function besideOrigins(input: Input, column: Names): Input {
  const [header] = input.cells;
  const at = columnNamed({ header }, column);
  if (at < 2 || !isNamed(header[0], ORIGIN)) return input;
  return new Input(
    input.name,
    input.cells.map((row) => [row[0], row[at]]),
    input.call,
  );
}

/** A triangle without labels numbers its origins, and as many years in rising order can only be those. */
function isInOrderOf(origins: readonly Label[], rows: Grid): boolean {
  const years = rows.map(([label]) => numberIn(label) ?? 0);
  const isNext = (year: number, row: number): boolean => isCalendarYear(year) && year === years[0] + row;
  return rows.length === origins.length && origins.every((origin, row) => origin === row + 1) && years.every(isNext);
}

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
  const input = withoutHeading(besideOrigins(given, column), column);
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
  const used = isInOrderOf(origins, rows) ? rows : rowsOfOrigins(input, rows, origins);
  const unused = rows.filter((row) => !used.includes(row) && !isBlankOrZero(row[at])).map(([label]) => label);
  if (unused.length > 0) input.call.note(`${input.name}: origin ${unused.join(', ')} is not used.`);
  return used.map((row, origin) => input.number(row[at] || 0, place(origins[origin]), bounds));
}
