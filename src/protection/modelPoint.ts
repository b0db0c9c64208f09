import type { MortalityTable } from '../mortality/table';

export interface InsuredLife {
  table: MortalityTable;
  /** What a message calls the table. */
  tableName: string;
  /** At entry, which is also the age at selection. */
  age: number;
  born: number | undefined;
  /** On the table's yearly death rates. */
  factor: number;
}

/** All of them add up. Shares are of the premium, and amounts are for one policy. */
export interface Costs {
  /** A share of every premium. */
  commission: number;
  /** A share of the premiums of the first policy year. It is an acquisition cash flow. */
  initialCommission: number;
  /** A share of the premiums of the later years. */
  renewalCommission: number;
  /** A share of every premium. */
  premiumExpense: number;
  /** A yearly amount at today's prices, for as long as premiums are due. */
  expense: number;
  /** The same, from then until the cover ends. */
  paidUpExpense: number;
  /** An amount at issue. */
  acquisition: number;
  /** At issue, a share of the yearly premium for each year of the term. */
  acquisitionRate: number;
}

/** Like policies on one life, or on two until the first death. Lengths of time are counted in steps of the projection. */
export interface ModelPoint {
  policies: number;
  first: InsuredLife;
  second: InsuredLife | undefined;
  /** At issue. */
  sumInsured: number;
  /** The cover follows the balance of a loan at this rate. Level cover has none. */
  loanRate: number | undefined;
  term: number;
  premiumTerm: number;
  /** Since issue. */
  elapsed: number;
  /** Yearly, for one policy. */
  premium: number;
  costs: Costs;
}

/** In years. Level premiums on decreasing cover stop early, or the last ones would far exceed the risk that is left. */
export function shortenedPremiumTerm(term: number): number {
  return term >= 16 ? term - 5 : Math.max(Math.min(term, 1), Math.floor((2 * term) / 3));
}
