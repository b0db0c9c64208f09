import { EigenvalueDecomposition } from 'ml-matrix';
import { InputError, type Note } from '../errors';
import { eulerShares, varianceOf, type Correlations } from './aggregation';

/** The square-root formula with the user's correlations, and Euler's share of the result for each charge. */
export function aggregateWith(
  lower: Correlations<string>['lower'],
  charges: readonly number[],
  note: Note,
): { total: number; shares: number[] } {
  const variance = varianceOf(lower, charges);
  const scale = charges.reduce((all, charge) => all + charge * charge, 0);
  if (variance < -1e-12 * scale)
    throw new InputError(
      'correlations: they give these charges a negative variance, so they cannot all hold. Raise the negative ones.',
    );
  const full = lower.map((_, i) => lower.map((__, j) => (j <= i ? lower[i][j] : lower[j][i])));
  const least = Math.min(...new EigenvalueDecomposition(full, { assumeSymmetric: true }).realEigenvalues);
  if (least < -1e-9) note(`the matrix is not positive semi-definite: its least eigenvalue is ${least.toPrecision(3)}.`);
  return { total: Math.sqrt(Math.max(0, variance)), shares: eulerShares(lower, charges) };
}
