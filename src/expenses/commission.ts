import { sumOf } from '../numerics/vector';

/** Trail commission, paid at the year's end. With a `beta` of 0 it is the usual scheme, on reserves alone. */
export interface CommissionScheme {
  /** On the policy reserves. */
  alpha: number;
  /** On the buffers. */
  beta: number;
}

/** Unrealised gains on equity and property, and the profit-sharing provision. A loss on one comes off the other. */
export function buffers(unrealisedGains: number, profitSharingProvision: number): number {
  return Math.max(0, unrealisedGains + profitSharingProvision);
}

/** From year-end values. */
export function trailCommission({ alpha, beta }: CommissionScheme, reserves: number, buffersHeld: number): number {
  return alpha * reserves + beta * buffersHeld;
}

export interface CommissionYear {
  reserves: number;
  buffers: number;
  discountFactor: number;
}

/** The beta that keeps the present value as it was under `previousAlpha` alone, before any effect on profit sharing. */
export function neutralBeta(years: readonly CommissionYear[], previousAlpha: number, alpha: number): number {
  const valueOf = (base: 'reserves' | 'buffers'): number => sumOf(years, (year) => year[base] * year.discountFactor);
  return ((previousAlpha - alpha) * valueOf('reserves')) / valueOf('buffers');
}
