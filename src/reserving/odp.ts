import { Matrix, inverse } from 'ml-matrix';
import type { Note } from '../errors';
import { sumOf } from '../numerics/vector';
import type { Projection } from './chainLadder';
import { averageOf } from './factors';
import { linksAt } from './links';
import { cellName, refuse, stepName } from './triangle';

// The over-dispersed Poisson model, whose best fit is the volume-weighted chain ladder. A
// link that is left out cuts its row in two, and each stretch gets a level of its own, which keeps that true.

export interface OdpCell {
  origin: number;
  age: number;
  /** Whether a stretch starts here. If so the figures are cumulative, and otherwise increments. */
  opens: boolean;
  actual: number;
  fitted: number;
}

export interface OdpResidual extends OdpCell {
  /** Pearson's, unscaled. */
  residual: number;
}

export interface OdpFit {
  /** Origin by origin, each row in order of age and up to its latest. */
  cells: readonly OdpCell[];
  /** The volume-weighted factor of each step, where it has one. */
  estimates: readonly (number | undefined)[];
  /** Those of the cells whose fitted amount is not 0. */
  residuals: readonly OdpResidual[];
  parameters: number;
  /** The variance of an increment over its mean. */
  scale: number;
}

function fitCells(projection: Projection, estimates: OdpFit['estimates']): OdpCell[] {
  const { triangle, steps, development } = projection;
  // A link from 0 to 0 leaves a factor as it is, but its cells are observations like any other.
  const linked = steps.map(({ links }, step) => {
    const silent = linksAt(triangle, step, development, true).filter(({ from, to }) => from === 0 && to === 0);
    return new Set([...links, ...silent].map(({ origin }) => origin));
  });
  return triangle.rows.flatMap((row, origin) => {
    const cells: OdpCell[] = [];
    let fitted: number | undefined;
    for (let age = row.length - 1; age >= 0; age--) {
      const amount = row[age] ?? 0;
      const factor = linked[age - 1]?.has(origin) ? estimates[age - 1] : undefined;
      if (factor === undefined && fitted === undefined && age < row.length - 1) continue;
      const closing: number = fitted ?? amount;
      fitted = factor === undefined ? undefined : closing / factor;
      const actual = factor === undefined ? amount : amount - (row[age - 1] ?? 0);
      cells.unshift({ origin, age, opens: factor === undefined, actual, fitted: closing - (fitted ?? 0) });
    }
    return cells;
  });
}

export function fitOdp(projection: Projection, note: Note): OdpFit {
  const { triangle, steps } = projection;
  const estimates = steps.map(({ links }) => averageOf(links, 'volume'));
  const vanishing = estimates.indexOf(0);
  if (vanishing >= 0) {
    refuse(
      triangle,
      `its amounts add up to 0 after the step ${stepName(triangle, vanishing)}, so no earlier ones can be fitted. ` +
        'Exclude those link ratios, or leave out the later ages.',
    );
  }
  const cells = fitCells(projection, estimates);
  const unexplained = cells.find(({ actual, fitted }) => fitted === 0 && actual !== 0);
  if (unexplained) {
    const place = cellName(triangle, unexplained.origin, unexplained.age);
    note(`${place} moves where the model expects 0. Such cells have no residual, so the spread may be understated.`);
  }
  const residuals = cells
    .filter(({ fitted }) => fitted !== 0)
    .map((cell) => ({ ...cell, residual: (cell.actual - cell.fitted) / Math.sqrt(Math.abs(cell.fitted)) }));
  const parameters = residuals.filter(({ opens }) => opens).length + movingAges(residuals).length;
  if (residuals.length <= parameters) {
    refuse(
      triangle,
      `it has ${residuals.length} cells for the ${parameters} parameters of the model, which leaves nothing to ` +
        'measure their spread by. Give more origins and ages, or exclude fewer ratios.',
    );
  }
  const scale = sumOf(residuals, ({ residual }) => residual * residual) / (residuals.length - parameters);
  return { cells, estimates, residuals, parameters, scale };
}

/** The ages that have a parameter. */
function movingAges(residuals: readonly OdpResidual[]): number[] {
  return [...new Set(residuals.filter(({ opens }) => !opens).map(({ age }) => age))];
}

/**
 * The diagonal of the hat matrix. In logarithms, a cell's mean is its stretch's level plus the factors up to its age,
 * and for an increment the excess of the last factor over 1. The levels are swept out, stretch by stretch, so that
 * only a matrix of steps by steps is inverted.
 */
function leverages({ residuals, estimates }: OdpFit): number[] {
  const ages = movingAges(residuals);
  const slopesOf = ({ age, opens }: OdpCell): number[] =>
    ages.map((other) => {
      const factor = estimates[other - 1] ?? 1;
      return other > age ? 0 : other === age && !opens ? factor / (factor - 1) : 1;
    });
  const stretches: OdpCell[][] = [];
  for (const cell of residuals)
    (cell.opens ? (stretches[stretches.length] = []) : stretches[stretches.length - 1]).push(cell);

  const swept = stretches.flatMap((cells) => {
    const weights = cells.map(({ fitted }) => Math.abs(fitted));
    const shares = weights.map((weight) => weight / sumOf(weights, (each) => each));
    const slopes = new Matrix(cells.map(slopesOf));
    slopes.subRowVector(Matrix.rowVector(shares).mmul(slopes)).mulColumnVector(weights.map(Math.sqrt));
    return shares.map((share, at) => ({ share, slopes: slopes.getRow(at) }));
  });
  const design = new Matrix(swept.map(({ slopes }) => slopes));
  const ofSteps = design
    .mmul(inverse(design.transpose().mmul(design)))
    .mul(design)
    .sum('row');
  return swept.map(({ share }, at) => share + ofSteps[at]);
}

export const RESIDUAL_ADJUSTMENTS = ['scaled', 'hat'] as const;
export type ResidualAdjustment = (typeof RESIDUAL_ADJUSTMENTS)[number];

/**
 * The residuals to draw from, widened for the parameters that were fitted. `scaled` widens all alike, as R's ChainLadder does.
 * `hat` widens each by its leverage, drops those that are 0 by construction, and centres the rest (Shapland 2016).
 */
export function residualPool(fit: OdpFit, adjustment: ResidualAdjustment): number[] {
  const { residuals, parameters } = fit;
  if (adjustment === 'scaled') {
    const widening = Math.sqrt(residuals.length / (residuals.length - parameters));
    return residuals.map(({ residual }) => residual * widening);
  }
  const widened = leverages(fit).flatMap((leverage, at) =>
    leverage > 1 - 1e-9 ? [] : residuals[at].residual / Math.sqrt(1 - leverage),
  );
  const mean = sumOf(widened, (residual) => residual) / widened.length;
  return widened.map((residual) => residual - mean);
}

/** The residuals in standard deviations. A triangle that the model fits to its last digits has none. */
export function standardised({ residuals, scale }: OdpFit): OdpResidual[] {
  const isExact = residuals.every(({ actual, fitted }) => Math.abs(actual - fitted) <= 1e-12 * Math.abs(fitted));
  return isExact ? [] : residuals.map((cell) => ({ ...cell, residual: cell.residual / Math.sqrt(scale) }));
}
