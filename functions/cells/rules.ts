import { regimeAt, type Regime } from '../../src/solvency/regime';
import { datesIn } from './dates';
import type { Argument, Input } from './input';
import { isCalendarYear, numberIn } from './numbers';

const WANTED = 'a valuation date, or a year such as 2026 for its 31 December';

/** The regime so many years after the valuation date. */
export interface DatedRules {
  after(years: number): Regime;
}

function readRules(input: Input): DatedRules {
  const cell = input.single(WANTED);
  const value = numberIn(cell);
  const dates = isCalendarYear(value) ? [`${value}-12-31`] : datesIn(value ?? cell);
  if (dates.length === 0) input.reject(cell, 'it', WANTED);

  function after(years: number): Regime {
    const later = dates.map((date) => `${Number(date.slice(0, 4)) + years}${date.slice(4)}`);
    const [regime, other = regime] = later.map((date) => regimeAt(date, input.call.note));
    if (other !== regime)
      input.refuse(`"${cell}" may be ${dates.join(' or ')}, under different rules. Write it as one of those.`);
    return regime;
  }
  return { after };
}

export const rules: Argument<Regime> = {
  help: 'The valuation date, which selects the regime: the revised rules apply from 30 January 2027',
  accepts: WANTED,
  read: (input) => readRules(input).after(0),
};

export const datedRules: Argument<DatedRules> = { ...rules, read: readRules };
