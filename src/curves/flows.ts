import { sumOf } from '../numerics/vector';
import type { Curve } from './curve';

export interface Flow {
  time: number;
  amount: number;
}

export const TIMINGS = ['start', 'mid', 'end'] as const;
export type Timing = (typeof TIMINGS)[number];

/** How much of the year has gone by when its flow is paid. */
export const SHARE_OF_YEAR: Readonly<Record<Timing, number>> = { start: 0, mid: 0.5, end: 1 };

/** Year 1 begins at the valuation date. */
export function paymentTime(year: number, timing: Timing): number {
  return year - 1 + SHARE_OF_YEAR[timing];
}

/** A nil flow needs no rate, so it may lie past the end of the curve. */
export function presentValue(flows: readonly Flow[], curve: Curve): number {
  return sumOf(flows, ({ time, amount }) => (amount === 0 ? 0 : amount * curve.discount(time)));
}

export const PERIODS_PER_YEAR = { year: 1, half: 2, quarter: 4, month: 12 } as const;
export const PERIODS = ['year', 'half', 'quarter', 'month'] as const;
