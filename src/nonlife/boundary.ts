import { yearsBetween, type DayCount } from '../curves/dayCount';
import { InputError } from '../errors';

/** Dates are YYYY-MM-DD, and the valuation is at the end of its day. */
export interface Contract {
  /** The first day of any one of its terms. */
  renewal: string;
  /** The first day of its first term, where that is known. */
  start?: string;
  signed?: string;
  /** In months. */
  term: number;
  notice: number;
  isTacit: boolean;
  /** For one whole term. */
  premium: number;
  /** Instalments of the running term that are not yet billed. */
  unbilled: number;
}

export interface Boundary {
  /** The first day of the next term. */
  renewal: string;
  /** When the insurer becomes bound to that term, if it does. */
  bound?: string;
  isInside: boolean;
  /** The last day of cover that counts; none if the contract is not recognised, or has ended. */
  lastDay?: string;
  unearned: number;
  future: number;
}

const DAY = 86_400_000;

const textOf = (time: number): string => new Date(time).toISOString().slice(0, 10);
const addDays = (date: string, days: number): string => textOf(Date.parse(date) + days * DAY);
const daysIn = (year: number, month: number): number => new Date(Date.UTC(year, month, 0)).getUTCDate();
const partsOf = (date: string): number[] => date.split('-').map(Number);

/** A day that the month lacks becomes its last, as in Excel's EDATE. */
export function addMonths(date: string, months: number): string {
  const [year, month, day] = partsOf(date);
  return textOf(Date.UTC(year, month - 1 + months, Math.min(day, daysIn(year, month + months))));
}

/**
 * Art. 17 and 18 of Regulation 2015/35. A contract counts once it is signed or has started, and up to the first date on
 * which the insurer can leave it: a tacit renewal is inside as soon as it is too late to give notice.
 */
export function contractBoundary(contract: Contract, valuation: string, count: DayCount): Boundary {
  const { start, signed, term, notice, isTacit, premium, unbilled } = contract;
  const termStart = (index: number): string => addMonths(contract.renewal, index * term);
  const isWaiting = start !== undefined && start > valuation;
  const isRecognised = !isWaiting || (signed !== undefined && signed <= valuation);
  if (!isRecognised) return { renewal: start, bound: signed, isInside: false, unearned: 0, future: 0 };

  let next = 0;
  if (isTacit) {
    next = Math.max(0, Math.floor((12 * yearsBetween(contract.renewal, valuation, '30e360')) / term) - 1);
    while (termStart(next) <= valuation) next++;
  }
  const renewal = termStart(next);
  if (renewal <= valuation) return { renewal, isInside: false, unearned: 0, future: 0 };

  let bound = 0;
  while (isTacit && addMonths(termStart(next + bound), -notice) <= valuation) bound++;
  const lastDay = addDays(termStart(next + bound), -1);
  if (isWaiting)
    return { renewal: start, bound: signed, isInside: true, lastDay, unearned: 0, future: premium * (1 + bound) };

  const isFirstTerm = next === 0 && start !== undefined && (!isTacit || start > termStart(-1));
  const opened = isFirstTerm ? start : termStart(next - 1);
  if (opened > valuation) {
    throw new InputError(
      `contracts: the renewal on ${renewal} is more than a term of ${term} months away, so that contract has not ` +
        'started. Give its Term, or its Start and when it was Signed.',
    );
  }
  const unexpired = yearsBetween(addDays(valuation, 1), renewal, count) / yearsBetween(opened, renewal, count);
  return {
    renewal,
    bound: isTacit ? addMonths(renewal, -notice) : undefined,
    isInside: bound > 0,
    lastDay,
    // What is not billed is a future premium, and would count twice if it stayed in the unearned premium.
    unearned: premium * unexpired - unbilled,
    future: premium * bound + unbilled,
  };
}
