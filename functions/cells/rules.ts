import { regimeAt, type Regime } from '../../src/solvency/regime';
import { calendarDate, serialToDate } from './dates';
import type { Argument, Input } from './input';
import { isCalendarYear, numberIn } from './numbers';

const WANTED = 'a valuation date, or a year such as 2026 for its 31 December';

/** 31 December 2300. */
const LAST_SERIAL = 146_463;

/** Text such as 01/02/2027 has two readings. */
function datesInText(text: string): string[] {
  const parts = /^(\d{1,4})[-/.](\d{1,2})[-/.](\d{1,4})(?:[T ][\d:.]+Z?)?$/.exec(text.trim());
  if (!parts) return [];
  const [a, b, c] = parts.slice(1).map(Number);
  const readings = a > 31 ? [calendarDate(a, b, c)] : [calendarDate(c, b, a), calendarDate(c, a, b)];
  return readings.filter((date) => date !== undefined);
}

function readRules(input: Input): Regime {
  const cell = input.single(WANTED);
  const value = numberIn(cell);
  let dates = typeof cell === 'string' ? datesInText(cell) : [];
  if (isCalendarYear(value)) dates = [`${value}-12-31`];
  else if (value !== undefined && value > 2300 && value <= LAST_SERIAL) dates = [serialToDate(value)];
  if (dates.length === 0) input.reject(cell, 'it', WANTED);

  const [regime, other = regime] = dates.map((date) => regimeAt(date, input.call.note));
  if (other !== regime)
    input.refuse(`"${cell}" may be ${dates.join(' or ')}, under different rules. Write it as one of those.`);
  return regime;
}

export const rules: Argument<Regime> = {
  help: 'The valuation date, which selects the regime: the revised rules apply from 30 January 2027',
  accepts: WANTED,
  read: readRules,
};
