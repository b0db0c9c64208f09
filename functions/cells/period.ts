import { PERIODS_PER_YEAR } from '../../src/curves/flows';
import type { Label } from '../../src/reserving/triangle';
import type { Cell } from './cell';
import { dateIn } from './dates';
import { isCalendarYear, numberIn } from './numbers';

/** A year, half, quarter or month of the calendar, or a day. */
export interface Period {
  /** Its first month, counted from January of the year 0. */
  start: number;
  /** A day counts as its month. */
  months: number;
  /** Of a day, as YYYY-MM-DD. */
  date?: string;
}

export const monthsIn = (period: keyof typeof PERIODS_PER_YEAR): number => 12 / PERIODS_PER_YEAR[period];

/** Half-year or semestre, quarter or trimestre, month. */
const MONTHS_BY_LETTER: Readonly<Record<string, number>> = { h: 6, s: 6, q: 3, t: 3, m: 1, '': 1 };
const YEAR_FIRST = /^(?<year>\d{4})(?:[\s/-]*(?<letter>[hsqtm])|[/-])(?<part>\d\d?)$/i;
const YEAR_LAST = /^(?<letter>[hsqtm]?)(?<part>\d\d?)[\s/-]+(?<year>\d{4})$/i;

function partOfYear(year: number, part: number, months: number): Period | undefined {
  const isValid = isCalendarYear(year) && part >= 1 && part * months <= 12;
  return isValid ? { start: 12 * year + (part - 1) * months, months } : undefined;
}

/** Reads 2024, "2024H1", "2024Q3", "T3 2024", "2024-07", 202407 or a date. A number below 1800 counts years. */
export function periodIn(cell: Cell): Period | undefined {
  const written = typeof cell === 'string' ? (YEAR_FIRST.exec(cell.trim()) ?? YEAR_LAST.exec(cell.trim())) : null;
  if (written?.groups) {
    const { year, letter = '', part } = written.groups;
    return partOfYear(Number(year), Number(part), MONTHS_BY_LETTER[letter.toLowerCase()]);
  }
  const value = numberIn(cell);
  if (value !== undefined && Number.isInteger(value)) {
    if (value >= 0 && value <= 2300) return { start: 12 * value, months: 12 };
    if (value >= 180_001 && value <= 230_012) return partOfYear(Math.floor(value / 100), value % 100, 1);
  }
  const date = dateIn(cell);
  if (date === undefined) return undefined;
  return { start: 12 * Number(date.slice(0, 4)) + Number(date.slice(5, 7)) - 1, months: 1, date };
}

export const isOnCalendar = ({ start }: Period): boolean => isCalendarYear(Math.floor(start / 12));

/** As 2024, "2024H2", "2024Q3" or "2024-07". */
export function periodLabel(start: number, months: number): Label {
  const [year, part] = [Math.floor(start / 12), Math.floor((start % 12) / months) + 1];
  if (months === 12) return year;
  return months === 1 ? `${year}-${String(part).padStart(2, '0')}` : `${year}${months === 3 ? 'Q' : 'H'}${part}`;
}
