import { sumOf } from '../numerics/vector';

/** A symmetric correlation matrix over named risks, held as its lower triangle. */
export interface Correlations<Risk extends string> {
  risks: readonly Risk[];
  lower: readonly (readonly number[])[];
}

/** A charge before and after the loss-absorbing effect of future discretionary benefits (Art. 206). */
export interface Charge {
  gross: number;
  net: number;
}

/** The square root of the sum of Corr(i, j) x charge(i) x charge(j) over all pairs of risks. */
export function aggregate<Risk extends string>(matrix: Correlations<Risk>, chargeOf: (risk: Risk) => number): number {
  const charges = matrix.risks.map(chargeOf);
  let variance = 0;
  matrix.lower.forEach((row, i) =>
    row.forEach((correlation, j) => (variance += (i === j ? 1 : 2) * correlation * charges[i] * charges[j])),
  );
  return Math.sqrt(variance);
}

/** Runs one calculation on gross charges, then on net ones. */
export function onBothBases(calculate: (basis: keyof Charge) => number): Charge {
  return { gross: calculate('gross'), net: calculate('net') };
}

export interface Aggregation {
  /** What the correlations save against a plain sum; never positive. */
  diversification: Charge;
  total: Charge;
}

export function aggregateCharges<Risk extends string>(
  matrix: Correlations<Risk>,
  charges: Readonly<Record<Risk, Charge>>,
): Aggregation {
  const total = onBothBases((basis) => aggregate(matrix, (risk) => charges[risk][basis]));
  const undiversified = onBothBases((basis) => sumOf(matrix.risks, (risk) => charges[risk][basis]));
  return { total, diversification: onBothBases((basis) => total[basis] - undiversified[basis]) };
}
