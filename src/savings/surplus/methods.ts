import { InputError } from '../../errors';
import { sum } from '../../numerics/vector';

export const SURPLUS_METHODS = ['stochastic', 'simplified', 'flat'] as const;
export type SurplusMethod = (typeof SURPLUS_METHODS)[number];

/** Article A132-16 of the Code des assurances: the PPB is credited within eight years. */
export const DEADLINE = 8;

/** The ACPR's flat rate, which it allowed for the 2019 closing only. */
export const FLAT_RATE = 0.7;

export interface Commitments {
  /** The vintage that has reached its deadline. */
  maturing: number;
  /** Profit sharing already promised for 1 January. */
  promised: number;
  /** What backs the yearly rate guarantees of Article A132-3. */
  guaranteed: number;
}

/** Negative where the commitments exceed the PPB. */
export function eligibleAmount(total: number, { maturing, promised, guaranteed }: Commitments): number {
  return total - maturing - promised - guaranteed;
}

/** The expected with-profit benefits of a year, or of a bucket of years that ends with it. Undiscounted. */
export interface Benefit {
  year: number;
  amount: number;
}

export interface SurplusFlow extends Benefit {
  /** Its share of the benefits from the starting year on. */
  pattern: number;
  flow: number;
  discount: number;
  value: number;
}

/** The ACPR's second method: the eligible amount reaches the accounts in the starting year, and is paid as the benefits are. */
export function simplifiedFlows(
  eligible: number,
  benefits: readonly Benefit[],
  discountAt: (year: number) => number,
  start = DEADLINE,
): SurplusFlow[] {
  const later = benefits.filter(({ year }) => year >= start);
  const total = sum(later.map(({ amount }) => amount));
  if (!(total > 0))
    throw new InputError(
      `benefits: there are none from year ${start} on, so they give no pattern of payment. Project them further.`,
    );
  return later.map(({ year, amount }) => {
    const pattern = amount / total;
    const discount = discountAt(year);
    return { year, amount, pattern, flow: eligible * pattern, discount, value: eligible * pattern * discount };
  });
}

export function flatSurplus(eligible: number, rate = FLAT_RATE): number {
  return rate * eligible;
}
