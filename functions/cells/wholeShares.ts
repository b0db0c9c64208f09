import { sum } from '../../src/numerics/vector';
import type { Input } from './input';

/** Thirds and sevenths, as a formula gives them or as they are typed to seven places, pass. */
const TOLERANCE = 1e-6;

/** Shares that must add up to 1, freed of their rounding. `whose` completes "... add up to". */
export function wholeShares(input: Input, shares: readonly number[], whose: string): number[] {
  const total = sum(shares);
  if (Math.abs(total - 1) <= TOLERANCE) return shares.map((share) => share / total);
  const [shown, gap] = [total, Math.abs(total - 1)].map((figure) => Number(figure.toFixed(7)));
  return input.refuse(
    `${whose} add up to ${shown}, which is ${gap} ${total > 1 ? 'above' : 'short of'} 1. Correct them.`,
  );
}
