// Looking a global up is slow inside a sandbox, such as a test runner's.
const { max, min } = Math;

/** The floor on the credited rate that a guarantee gives when the loading is still to come off it. */
export function netOfLoading(grossRate: number, loading: number): number {
  return (1 + grossRate) * (1 - loading) - 1;
}

export function grossOfLoading(netRate: number, loading: number): number {
  return (1 + netRate) / (1 - loading) - 1;
}

/**
 * The profit sharing that is aimed at, on top of the guarantee. The credited rate follows `market`, which is the
 * reference rate less the loading and the offset, but moves from `previous` by no more than `up` or `down`.
 */
export function targetRate(market: number, previous: number, guarantee: number, up: number, down: number): number {
  const rate = market > previous + up ? previous + up : market < previous - down ? previous - down : market;
  return rate > guarantee ? rate - guarantee : 0;
}

/** Code des assurances, Art. A132-11: the policyholders' least share of each result. */
export const LEGAL_SHARES = { financial: 0.85, technical: 0.9 };

/** They bear the whole of a technical loss. */
export function technicalShare(technical: number): number {
  return technical > 0 ? LEGAL_SHARES.technical * technical : technical;
}

/** Guaranteed interest included. It is negative where a technical loss outweighs the financial result. */
export function minimumProfitSharing(financial: number, technical: number): number {
  return LEGAL_SHARES.financial * max(0, financial) + technicalShare(technical);
}

/** The greater of the contractual share and the legal minimum. */
export function owedToPolicyholders(financial: number, technical: number, contractualShare: number): number {
  return max(contractualShare * max(0, financial), minimumProfitSharing(financial, technical));
}

/** The least financial result at which they are owed `amount`. */
export function financialResultFor(amount: number, technical: number, contractualShare: number): number {
  return min(amount / contractualShare, (amount - technicalShare(technical)) / LEGAL_SHARES.financial);
}
