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

/** A charge that discretionary benefits do not lower. */
export function unabsorbed(charge: number): Charge {
  return { gross: charge, net: charge };
}

/** For each risk, the sum of Corr(i, j) x charge(j) over all risks. */
function covariances(lower: Correlations<string>['lower'], charges: readonly number[]): number[] {
  return charges.map((_, i) => {
    let total = 0;
    for (let j = 0; j < charges.length; j++) total += (j <= i ? lower[i][j] : lower[j][i]) * charges[j];
    return total;
  });
}

/** The sum of Corr(i, j) x charge(i) x charge(j) over all pairs of risks. */
export function varianceOf(lower: Correlations<string>['lower'], charges: readonly number[]): number {
  let variance = 0;
  for (let i = 0; i < lower.length; i++) {
    for (let j = 0; j <= i; j++) variance += (i === j ? 1 : 2) * lower[i][j] * charges[i] * charges[j];
  }
  return variance;
}

export function aggregate<Risk extends string>(matrix: Correlations<Risk>, chargeOf: (risk: Risk) => number): number {
  return Math.sqrt(varianceOf(matrix.lower, matrix.risks.map(chargeOf)));
}

export function rootSumOfSquares(charges: readonly number[]): number {
  return Math.sqrt(sumOf(charges, (charge) => charge * charge));
}

/** The matrix of two risks. */
export function pairOf<Risk extends string>(first: Risk, second: Risk, correlation: number): Correlations<Risk> {
  return { risks: [first, second], lower: [[1], [correlation, 1]] };
}

/** Euler's principle: the share of each risk in the aggregate, charge x its marginal effect. The shares add up to 1. */
export function eulerShares(lower: Correlations<string>['lower'], charges: readonly number[]): number[] {
  const variance = varianceOf(lower, charges);
  return covariances(lower, charges).map((covariance, i) => (variance > 0 ? (charges[i] * covariance) / variance : 0));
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
  charges: Readonly<Record<NoInfer<Risk>, Charge>>,
): Aggregation {
  const total = onBothBases((basis) => aggregate(matrix, (risk) => charges[risk][basis]));
  const undiversified = onBothBases((basis) => sumOf(matrix.risks, (risk) => charges[risk][basis]));
  return { total, diversification: onBothBases((basis) => total[basis] - undiversified[basis]) };
}

/**
 * Art. 142(7), 165(2) and their like: the scenario with the largest net charge binds, even where another has a larger
 * gross one. The law is silent on ties: we take the larger gross charge, then the first of `scenarios`.
 */
export function bindingScenario<Scenario extends string>(
  scenarios: readonly Scenario[],
  chargeOf: (scenario: Scenario) => Charge,
): Scenario {
  return scenarios.reduce((worst, scenario) => {
    const [held, rival] = [chargeOf(worst), chargeOf(scenario)];
    return rival.net > held.net || (rival.net === held.net && rival.gross > held.gross) ? scenario : worst;
  });
}
