// Hull and White (1990), written as r(t) = x(t) + a function of time that fits today's curve: Brigo and Mercurio (2006),
// Interest Rate Models, sections 3.3 and 4.2.

export interface HullWhite {
  /** Their a, and their absolute sigma. */
  meanReversion: number;
  rateVolatility: number;
}

/** B(u): how much the logarithm of a zero-coupon price of term u falls when the short rate rises by 1. */
export function sensitivity(reversion: number, term: number): number {
  return reversion === 0 ? term : -Math.expm1(-reversion * term) / reversion;
}

/** V(u): the variance of the integral of x over u years. */
export function integratedVariance(reversion: number, volatility: number, term: number): number {
  const z = reversion * term;
  // The closed form loses all its digits as the reversion tends to 0.
  const unit =
    z < 0.01
      ? term ** 3 * (1 / 3 - z * (1 / 4 - z * (7 / 60 - z * (1 / 24 - (z * 31) / 2520))))
      : (term - 2 * sensitivity(reversion, term) + sensitivity(2 * reversion, term)) / reversion ** 2;
  return volatility ** 2 * unit;
}
