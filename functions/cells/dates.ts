import type { Cell } from './cell';
import { wordsOf } from './labels';
import { isCalendarYear } from './numbers';

/** Excel counts days from 30 December 1899. */
const EPOCH = Date.UTC(1899, 11, 30);
const DAY = 86_400_000;

export function serialToDate(serial: number): string {
  return new Date(EPOCH + Math.floor(serial) * DAY).toISOString().slice(0, 10);
}

export function dateToSerial(date: string): number {
  return (Date.parse(date) - EPOCH) / DAY;
}

/** The date as YYYY-MM-DD, if there is such a day. */
export function calendarDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  return isCalendarYear(year) && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.toISOString().slice(0, 10)
    : undefined;
}

/** How each month's name starts in English, French and German. */
const MONTHS = [
  /^jan/,
  /^fe[bv]/,
  /^(mar|maer|mrz)/,
  /^a[pv]r/,
  /^ma[yi]/,
  /^(jun|juin)/,
  /^(jul|juil)/,
  /^(aug|aou)/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^de[cz]/,
];
const TIME_OF_DAY = /(?:T|,?\s+)\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?\s*(?:[ap]m)?\s*(?:Z|UTC|[+-]\d\d:?\d\d)?$/i;

/** Excel's rule for a year of two digits. */
const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 30 ? 2000 : 1900);

/** The two ways to read a date. They differ only for text such as 01/02/2027, and one may be no date at all. */
export interface DateReadings {
  dayFirst: string | undefined;
  monthFirst: string | undefined;
}

const oneWay = (date: string | undefined): DateReadings => ({ dayFirst: date, monthFirst: date });

export function readingsOfDate(text: string): DateReadings {
  const day = text.trim().replace(TIME_OF_DAY, '');
  const [, a, mark, b, c] = /^(\d{1,4})([-/.]) ?(\d{1,2})\2 ?(\d{1,4})$/.exec(day) ?? [];
  if (a?.length === 4) return oneWay(calendarDate(Number(a), Number(b), Number(c)));
  if (c?.length === 2 || c?.length === 4) {
    const dayFirst = calendarDate(fullYear(c), Number(b), Number(a));
    // Nobody who writes the month first parts the fields with dots.
    return mark === '.' ? oneWay(dayFirst) : { dayFirst, monthFirst: calendarDate(fullYear(c), Number(a), Number(b)) };
  }
  const words = wordsOf(day).flatMap((word) => word.replace(/^(\d+)(st|nd|rd|th|er)$/, '$1').match(/\d+|\D+/g) ?? []);
  const numbers = words.filter((word) => /^\d+$/.test(word));
  const month = MONTHS.findIndex((start) => words.some((word) => word.length <= 9 && start.test(word))) + 1;
  if (words.length !== 3 || numbers.length !== 2 || month === 0) return oneWay(undefined);
  const [date, year] = numbers[0].length === 4 ? numbers.toReversed() : numbers;
  return oneWay(year.length % 2 === 0 ? calendarDate(fullYear(year), month, Number(date)) : undefined);
}

/** A smaller number is a year or a count, and the last is 31 December 2300. */
const [FIRST_SERIAL, LAST_SERIAL] = [2301, 146_463];

/** Each day that a cell may stand for, as YYYY-MM-DD: none, one, or two for text such as 01/02/2027. */
export function datesIn(cell: Cell | undefined): string[] {
  const serial = typeof cell === 'string' && /^\s*\d+\s*$/.test(cell) ? Number(cell) : cell;
  if (typeof serial === 'number') return serial >= FIRST_SERIAL && serial <= LAST_SERIAL ? [serialToDate(serial)] : [];
  if (typeof cell !== 'string') return [];
  const { dayFirst, monthFirst } = readingsOfDate(cell);
  return [...new Set([dayFirst, monthFirst])].filter((date) => date !== undefined);
}

/** The day in a cell, as YYYY-MM-DD, unless there is none or it could be either of two. */
export function dateIn(cell: Cell | undefined): string | undefined {
  const dates = datesIn(cell);
  return dates.length === 1 ? dates[0] : undefined;
}

/** Completes the sentence "Enter ...". */
export const DATE_WANTED = 'a date, or text that reads only one way, such as 2026-02-01';
