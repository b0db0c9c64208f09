import { sumOf } from '../numerics/vector';

/** Fisher's relation, from the one-year rates. */
export function impliedInflation(nominal: number, real: number): number {
  return (1 + nominal) / (1 + real) - 1;
}

/** The price level in each year from 1. Year 1 already carries a full year of inflation. */
export function priceIndex(rates: readonly number[]): number[] {
  let level = 1;
  return rates.map((rate) => (level *= 1 + rate));
}

/** One nature of cost, such as payroll. */
export interface PricedNature {
  /** Its share of today's costs. The shares add up to 1. */
  weight: number;
  /** By year from 1. Every nature has as many. */
  rates: readonly number[];
}

/** `frozen` weights stay as they are today. `drifting` ones follow the prices, as the costs themselves would. */
export const WEIGHTINGS = ['frozen', 'drifting'] as const;

export function blendedInflation(natures: readonly PricedNature[], weighting: (typeof WEIGHTINGS)[number]): number[] {
  let weights = natures.map(({ weight }) => weight);
  return natures[0].rates.map((_, year) => {
    const rate = sumOf(natures, ({ rates }, nature) => weights[nature] * rates[year]);
    if (weighting === 'drifting')
      weights = weights.map((weight, nature) => (weight * (1 + natures[nature].rates[year])) / (1 + rate));
    return rate;
  });
}

/** `years` rates: those that are known, then a straight line to the long-term rate in the year `reached`, then that rate. */
export function convergingTo(known: readonly number[], longTerm: number, reached: number, years: number): number[] {
  const last = known[known.length - 1];
  return Array.from({ length: years }, (_, index) => {
    if (index + 1 >= reached) return longTerm;
    return known[index] ?? last + ((longTerm - last) * (index + 1 - known.length)) / (reached - known.length);
  });
}
