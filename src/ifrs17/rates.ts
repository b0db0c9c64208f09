import { accretion, type Curve } from '../curves/curve';

/**
 * A curve seen from the dates of a roll-forward. Date 0 is the opening, and period p runs from date p to date p + 1.
 * At a later date than its own, a curve gives the rates that its forward rates imply.
 */
export interface Rates {
  /** To the curve's own date, from a time in years after the opening. */
  discount(time: number): number;
  /** The interest that one unit earns in a period. */
  accretion(period: number): number;
}

/** `origin` is the curve's own date, in years after the opening: negative for rates that were locked in earlier. */
export function ratesOf(curve: Curve, origin: number, periodsPerYear: number): Rates {
  const since = (time: number): number => Math.max(0, time - origin);
  return {
    discount: (time) => curve.discount(since(time)),
    accretion: (period) => accretion(curve, since(period / periodsPerYear), since((period + 1) / periodsPerYear)),
  };
}

/** A nil balance needs no rate, so its period may lie past the end of the curve. */
export function interestOn(balance: number, rates: Rates, period: number): number {
  return balance === 0 ? 0 : balance * rates.accretion(period);
}
