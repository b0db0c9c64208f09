import { regimeAt, type Regime } from '../../src/solvency/regime';
import { datesIn } from './dates';
import type { Argument, Input } from './input';
import { isCalendarYear, numberIn } from './numbers';

const WANTED = 'a valuation date, or a year such as 2026 for its 31 December';

function readRules(input: Input): Regime {
  const cell = input.single(WANTED);
  const value = numberIn(cell);
  const dates = isCalendarYear(value) ? [`${value}-12-31`] : datesIn(value ?? cell);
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
