import type { Costs, InsuredLife, ModelPoint } from './modelPoint';
import type { Steps } from './steps';

// Points of one shape differ only in their number, sum insured and premium. Their flows are linear in those, and their
// variance quadratic, so one pass through the steps serves them all.

function isSameLife(a: InsuredLife | undefined, b: InsuredLife | undefined): boolean {
  return a && b ? a.age === b.age && a.table === b.table && a.factor === b.factor && a.born === b.born : a === b;
}

function isSameCosts(a: Costs, b: Costs): boolean {
  return (
    a === b ||
    (a.commission === b.commission &&
      a.initialCommission === b.initialCommission &&
      a.renewalCommission === b.renewalCommission &&
      a.premiumExpense === b.premiumExpense &&
      a.expense === b.expense &&
      a.paidUpExpense === b.paidUpExpense &&
      a.acquisition === b.acquisition &&
      a.acquisitionRate === b.acquisitionRate)
  );
}

export function isSameShape(a: ModelPoint, b: ModelPoint, steps: Steps): boolean {
  return (
    a.term === b.term &&
    a.elapsed === b.elapsed &&
    a.premiumTerm === b.premiumTerm &&
    a.loanRate === b.loanRate &&
    isSameLife(a.first, b.first) &&
    isSameLife(a.second, b.second) &&
    isSameCosts(a.costs, b.costs) &&
    steps.commissionShare(a) === steps.commissionShare(b)
  );
}

const SLOT_BITS = 14;

/** How many shapes are remembered at most. A new one takes the place of whichever has its slot. */
export const SLOTS = 2 ** SLOT_BITS;

const mix = (hash: number, whole: number): number => Math.imul((hash ^ (hash >>> 15)) + whole, 0x9e3779b1);

function mixLife(hash: number, { age, born = 0, factor, tableName }: InsuredLife): number {
  return mix(mix(hash, age + 256 * born), ((1e4 * factor) | 0) * 16 + tableName.length + tableName.charCodeAt(0));
}

/** Shapes that share a slot only cost time. `salt` sets those of different groups apart. */
export function slotOf(point: ModelPoint, salt = 0): number {
  const { first, second, term, premiumTerm, elapsed, loanRate = -1, costs } = point;
  let hash = mix(mixLife(salt, first), term + 2048 * premiumTerm);
  hash = mix(mix(hash, elapsed), (1e4 * loanRate + 1e3 * costs.commission + 100 * costs.expense) | 0);
  return (second ? mixLife(hash, second) : hash) >>> (32 - SLOT_BITS);
}

/** The sums over the policies of one shape of 1, the sum insured C and the premium P, and of their products. */
export class Volumes {
  policies = 0;
  cover = 0;
  premium = 0;
  coverSquared = 0;
  coverByPremium = 0;
  premiumSquared = 0;

  add({ policies, sumInsured, premium }: ModelPoint): this {
    this.policies += policies;
    this.cover += policies * sumInsured;
    this.premium += policies * premium;
    this.coverSquared += policies * sumInsured * sumInsured;
    this.coverByPremium += policies * sumInsured * premium;
    this.premiumSquared += policies * premium * premium;
    return this;
  }
}
