/** Paragraph 16(a), (b) and (c). */
export type Profitability = 'Onerous' | 'Profitable' | 'Remaining';

/** At initial recognition, with outgo positive. */
export interface Contract {
  fulfilmentCashFlows: number;
  /** The same after the changes in assumptions that paragraph 19 asks about. */
  stressed?: number;
  /** The least margin that makes a loss remote. */
  safeMargin?: number;
}

/** Premiums that just pay for the outgo leave a rounding error, which is no loss. */
const NIL = 1e-7;

/** Paragraphs 16, 19 and 47. A contract is Profitable if it has a test of its margin, and passes every one that it has. */
export function profitabilityOf({ fulfilmentCashFlows, stressed, safeMargin }: Contract): Profitability {
  if (fulfilmentCashFlows > NIL) return 'Onerous';
  const isTested = stressed !== undefined || safeMargin !== undefined;
  const holds = (stressed ?? 0) <= NIL && (safeMargin === undefined || -fulfilmentCashFlows >= safeMargin);
  return isTested && holds ? 'Profitable' : 'Remaining';
}

/**
 * Paragraph 22: the first month of the cohort of `length` months that holds `month`, where years end with the month
 * `yearEnd`, from 1 to 12. Months are counted from January of the year 0.
 */
export function cohortStart(month: number, length: number, yearEnd: number): number {
  return month - ((month - yearEnd + 12) % length);
}
