import { OLDEST_AGE } from '../../../src/mortality/table';
import { isBlankOrZero, trimmed, type Cell } from '../cell';
import type { Input } from '../input';
import { isNamed, isNoteLabel } from '../labels';
import type { List } from '../list';
import { CALENDAR_YEAR, isCalendarYear, isWords, numberIn, wholeNumber } from '../numbers';

export const AGE = wholeNumber(0, OLDEST_AGE);
export const AGE_HEADINGS = ['Age', 'Ages', 'x', 'Issue age', 'Age x', 'Alter'];
export const ULTIMATE_HEADINGS = ['Ultimate', 'Ult', 'Ultime'];

/** The rows of a table, one for each age from `firstAge` on. */
export interface AgeRows {
  input: Input;
  firstAge: number;
  rows: readonly (readonly Cell[])[];
}

export function ageRows(input: Input, list: Pick<List, 'rows' | 'place'>, ageAt: number): AgeRows {
  const entries = list.rows.flatMap((cells, row) => {
    if (cells.every(isBlankOrZero) || isNoteLabel(cells[0])) return [];
    // The last age is often written as an open group, such as 110+.
    const cell = typeof cells[ageAt] === 'string' ? cells[ageAt].replace(/\+\s*$/, '') : cells[ageAt];
    return [{ cells, age: input.number(cell, () => `the age in ${list.place(row)}`, AGE) }];
  });
  if (entries.length === 0) input.missing('it has no ages. Select ages beside qx or lx.');
  entries.sort((a, b) => a.age - b.age);
  const firstAge = entries[0].age;
  const stray = entries.findIndex(({ age }, index) => age !== firstAge + index);
  if (stray >= 0)
    input.refuse(`age ${entries[stray].age} follows age ${entries[stray - 1].age}. Give one row for each year of age.`);
  return { input, firstAge, rows: entries.map(({ cells }) => cells) };
}

/** A grid's header holds numbers, so it is looked for before the range is read as a plain list. */
export function findGrid(input: Input): { header: readonly Cell[]; ages: AgeRows } | undefined {
  const isGridHeader = (row: readonly Cell[]): boolean =>
    row.slice(2).some((cell) => isNamed(cell, ULTIMATE_HEADINGS)) ||
    (isCalendarYear(numberIn(row[1])) &&
      (isWords(row[0]) || (isBlankOrZero(row[0]) && isCalendarYear(numberIn(row[2])))));
  const at = input.cells.slice(0, 10).findIndex(isGridHeader);
  if (at < 0) return undefined;
  const header = trimmed(input.cells[at]);
  const ages = ageRows(input, { rows: input.cells.slice(at + 1), place: (row) => `row ${at + row + 2}` }, 0);
  return { header, ages };
}

/** What `read` makes of each column of a grid, by the year that heads it. */
export function byYear<T>(
  input: Input,
  header: readonly Cell[],
  read: (column: number, year: number) => T,
): Map<number, T> {
  const columns = new Map<number, T>();
  for (let column = 1; column < header.length; column++) {
    const year = input.number(header[column], `the heading of column ${column + 1}`, CALENDAR_YEAR);
    if (columns.has(year)) input.refuse(`the year ${year} heads two columns. Give it once.`);
    columns.set(year, read(column, year));
  }
  return columns;
}
