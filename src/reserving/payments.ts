import type { Projection } from './chainLadder';

/**
 * The projected increments, added up by year after the latest diagonal. A tail is paid in one sum, one development
 * period after the last age.
 */
export function futurePayments({ origins, tail }: Projection, periodsPerYear: number): number[] {
  const payments = [0];
  for (const { path } of origins) {
    const periods = path.length - (tail === 1 ? 2 : 1);
    for (let period = 0; period < periods; period++) {
      const year = Math.floor(period / periodsPerYear);
      payments[year] = (payments[year] ?? 0) + (path[period + 1] - path[period]);
    }
  }
  return payments;
}
