import { CholeskyDecomposition, Matrix } from 'ml-matrix';

/** A function's value at a point, with its first and second derivatives there. */
export interface Smooth {
  value: number;
  gradient: number[];
  hessian: number[][];
}

export interface Maximum {
  point: number[];
  /** The inverse of minus the Hessian: for a log-likelihood, the covariance of the estimates. */
  covariance: number[][];
}

const MOST_STEPS = 500;
const TOLERANCE = 1e-9;

/** The inverse of minus the Hessian with its diagonal stiffened; `undefined` where that is not positive definite. */
function inverseCurvature({ hessian }: Smooth, damping: number): Matrix | undefined {
  const stiffness = damping * Math.max(...hessian.flat().map(Math.abs));
  const curvature = new Matrix(
    hessian.map((line, row) =>
      line.map((bend, column) => (row === column ? stiffness - bend : -(bend + hessian[column][row]) / 2)),
    ),
  );
  if (!curvature.to1DArray().every(Number.isFinite)) return undefined;
  const cholesky = new CholeskyDecomposition(curvature);
  return cholesky.isPositiveDefinite() ? cholesky.solve(Matrix.eye(hessian.length)) : undefined;
}

/**
 * Newton's method, damped as by Levenberg wherever a full step fails to climb. The parameters should be of about unit
 * size. It gives `undefined` unless it comes to rest on a strict maximum, and never a point that it merely stopped at.
 */
export function maximise(
  evaluate: (point: readonly number[]) => Smooth,
  start: readonly number[],
): Maximum | undefined {
  let point = [...start];
  let here = evaluate(point);
  let damping = 0;
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const inverse = inverseCurvature(here, damping);
    if (inverse) {
      const move = inverse.mmul(Matrix.columnVector(here.gradient)).to1DArray();
      const next = point.map((coordinate, at) => coordinate + move[at]);
      if (damping === 0 && move.every((length) => Math.abs(length) < TOLERANCE))
        return { point: next, covariance: inverse.to2DArray() };
      const there = evaluate(next);
      // Near the top, the climb is smaller than the rounding of the value.
      if (Number.isFinite(there.value) && there.value >= here.value - 1e-13 * Math.abs(here.value)) {
        [point, here] = [next, there];
        damping = damping > 1e-6 ? damping / 10 : 0;
        continue;
      }
    }
    damping = Math.max(1e-6, 10 * damping);
  }
  return undefined;
}
