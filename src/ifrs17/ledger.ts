import { booked, Money, moneySum } from '../numerics/money';

/** The arithmetic of accounts. A figure is booked once; whatever follows from booked figures is added, never rounded. */
export interface Ledger {
  decimals?: number;
  book(amount: number): number;
  add(...amounts: number[]): number;
  total(amounts: readonly number[]): number;
}

/** What binary arithmetic leaves of a sum that is nil, relative to its largest term. */
const RESIDUE = 1e-13;

function binaryTotal(amounts: readonly number[]): number {
  let total = 0;
  let largest = 0;
  for (const amount of amounts) {
    total += amount;
    largest = Math.max(largest, Math.abs(amount));
  }
  return Math.abs(total) < RESIDUE * largest ? 0 : total;
}

function decimalTotal(amounts: readonly number[]): number {
  const terms = amounts.filter((amount) => amount !== 0);
  return terms.length < 2 ? (terms[0] ?? 0) : moneySum(terms.map((amount) => new Money(amount))).toNumber();
}

export function ledgerOf(decimals: number | undefined): Ledger {
  const total = decimals === undefined ? binaryTotal : decimalTotal;
  return {
    decimals,
    book: (amount) => (decimals === undefined || amount === 0 ? amount : booked(amount, decimals).toNumber()),
    add: (...amounts) => total(amounts),
    total,
  };
}
