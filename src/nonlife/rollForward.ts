import { InputError, type Note } from '../errors';
import { sum } from '../numerics/vector';
import { amountIn, scaled, type Yearly } from './years';

export interface Period {
  opening: number;
  paid: number;
  /** The yearly rate at which the provision accrues, and the years for which it does. */
  rate: number;
  elapsed: number;
  duration: number;
  /** How far interest rates have moved. */
  shift: number;
  exceptional: number;
  /** What is still to pay on the period's own claims, undiscounted, and its discounted share. */
  current: number;
  ratio: number;
}

export interface RollForward {
  unwind: number;
  rateChange: number;
  priorYears: number;
  currentPeriod: number;
  closing: number;
}

/** Institut des Actuaires (2016), section 6.3.2. Where interest accrues, payments fall in the middle of the period. */
export function rollForward(period: Period): RollForward {
  const { opening, paid, rate, elapsed } = period;
  const interestOver = (years: number): number => (1 + rate) ** years - 1;
  const unwind = opening * interestOver(elapsed) - paid * interestOver(elapsed / 2);
  const carried = opening + unwind - paid;
  const rateChange = -carried * period.duration * period.shift;
  const priorYears = carried + rateChange + period.exceptional;
  const currentPeriod = period.current * period.ratio;
  return { unwind, rateChange, priorYears, currentPeriod, closing: priorYears + currentPeriod };
}

export const KEPT = ['ultimate', 'flows'] as const;

export interface Experience {
  paid: number;
  /** The share of year 1's payments that was expected by now. */
  due: number;
  keep: (typeof KEPT)[number];
  /** The gap, as a share of the expected payments, up to which the remaining flows are left alone. */
  threshold: number;
}

export interface Revision {
  expected: number;
  /** Expected less paid: positive is favourable. */
  gap: number;
  remaining: number[];
}

/** Actual against expected. To keep the ultimate, the gap is shared among the remaining flows in proportion to them. */
export function reviseFlows(payments: Yearly, { paid, due, keep, threshold }: Experience, note: Note): Revision {
  const expected = due * amountIn(payments, 1);
  const gap = expected - paid;
  const remaining = [amountIn(payments, 1) - expected, ...payments.slice(1)];
  if (keep === 'flows' || gap === 0) return { expected, gap, remaining };
  if (Math.abs(gap) <= threshold * Math.abs(expected)) {
    note('the gap is within the threshold, so the remaining flows are kept.');
    return { expected, gap, remaining };
  }
  const left = sum(remaining);
  if (left === 0 || (left + gap) / left < 0) {
    throw new InputError(
      `paid: ${paid} leaves no flows that could keep the ultimate of ${sum(payments)}. Add keep=flows, or project again.`,
    );
  }
  return { expected, gap, remaining: scaled(remaining, (left + gap) / left) };
}
