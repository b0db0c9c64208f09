export const DAY_COUNTS = ['act365', 'actact', '30e360'] as const;
export type DayCount = (typeof DAY_COUNTS)[number];

const DAY = 86_400_000;

/** A date as a count of years, so that the difference of two is the time between them. */
function inYears(date: Date, dayCount: Exclude<DayCount, 'act365'>): number {
  const year = date.getUTCFullYear();
  if (dayCount === '30e360') return year + (30 * date.getUTCMonth() + Math.min(30, date.getUTCDate())) / 360;
  const [start, end] = [Date.UTC(year, 0, 0), Date.UTC(year + 1, 0, 0)];
  return year + (date.getTime() - start) / (end - start);
}

/** Dates are YYYY-MM-DD, and stand for the end of their day: under actact, two year-ends are whole years apart. */
export function yearsBetween(from: string, to: string, dayCount: DayCount): number {
  const [start, end] = [new Date(from), new Date(to)];
  if (dayCount === 'act365') return (end.getTime() - start.getTime()) / (365 * DAY);
  return inYears(end, dayCount) - inYears(start, dayCount);
}
