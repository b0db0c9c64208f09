import type Decimal from 'decimal.js';
import { InputError } from '../errors';
import { apportion, booked, Money, moneySum } from '../numerics/money';

/** A line of the ledger. */
export interface Cost {
  nature: string;
  amount: number;
  /**
   * A direct cost has the index of its function, and an indirect one its key: a share for each function. A one-off cost
   * has neither, and follows the other costs.
   */
  route: number | readonly number[] | undefined;
}

export interface FunctionCosts {
  direct: Decimal;
  allocated: Decimal;
  oneOff: Decimal;
  cost: Decimal;
  /** What the best estimate projects. */
  base: Decimal;
}

export interface Allocation {
  /** For each line of the ledger, its part in each function. */
  parts: Decimal[][];
  functions: FunctionCosts[];
}

export interface AllocationBasis {
  /** For each function, the share of its recurring costs that the best estimate bears. */
  included: readonly number[];
  keepsOneOffs: boolean;
  decimals?: number;
}

/** Shares a one-off amount by the other costs. */
export function spreadOneOff(amount: Decimal, otherCosts: readonly number[], decimals?: number): Decimal[] {
  const weights = otherCosts.map((cost) => Math.max(0, cost));
  if (weights.some(Boolean)) return apportion(amount, weights, decimals);
  if (amount.isZero()) return weights.map(() => amount);
  throw new InputError(
    'oneoff: a one-off cost is shared by the recurring costs in the base, and there are none. Add them.',
  );
}

/** Each line is shared on its own, so that with `decimals` every row and every column foots. */
export function allocateLedger(
  ledger: readonly Cost[],
  { included, keepsOneOffs, decimals }: AllocationBasis,
): Allocation {
  const nil = new Money(0);
  const recurring = ledger.map(({ amount, route }) => {
    if (typeof route === 'object') return apportion(booked(amount, decimals), route, decimals);
    return included.map((_, index) => (index === route ? booked(amount, decimals) : nil));
  });
  const totals = (parts: readonly Decimal[][], kind: 'number' | 'object' | 'undefined'): Decimal[] => {
    const own = parts.filter((_, line) => typeof ledger[line].route === kind);
    return included.map((_, index) => moneySum(own.map((part) => part[index])));
  };
  const [direct, allocated] = [totals(recurring, 'number'), totals(recurring, 'object')];
  const bases = included.map((share, index) => {
    const base = direct[index].plus(allocated[index]).times(share);
    return decimals === undefined ? base : base.toDecimalPlaces(decimals);
  });
  const parts = ledger.map(({ amount, route }, line) =>
    route === undefined ? spreadOneOff(booked(amount, decimals), bases.map(Number), decimals) : recurring[line],
  );
  return {
    parts,
    functions: totals(parts, 'undefined').map((oneOff, index) => ({
      direct: direct[index],
      allocated: allocated[index],
      oneOff,
      cost: direct[index].plus(allocated[index]).plus(oneOff),
      base: keepsOneOffs ? bases[index].plus(oneOff) : bases[index],
    })),
  };
}
