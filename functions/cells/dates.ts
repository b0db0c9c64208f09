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
