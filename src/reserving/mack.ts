import { InputError, type Note } from '../errors';
import type { ProjectedOrigin, Projection } from './chainLadder';
import { raised, WEIGHT_POWER } from './factors';
import { stepRisks, tailRisk, type SigmaChoices, type StepRisk } from './sigma';
import { checkNotNegative } from './triangle';

export interface PredictionError {
  process: number;
  parameter: number;
  total: number;
}

export function fromVariances(process: number, parameter: number): PredictionError {
  return { process: Math.sqrt(process), parameter: Math.sqrt(parameter), total: Math.sqrt(process + parameter) };
}

export interface MackChoices extends SigmaChoices {
  /** Keeps the product of the factors' variances, which Mack's formula drops (Murphy; Buchwalder et al.). */
  hasCrossTerm?: boolean;
}

export interface MackModel {
  projection: Projection;
  /** The variance of a link ratio is sigma squared over its opening amount to this power. */
  power: number;
  /** One for each step, then one for the tail. */
  risks: readonly StepRisk[];
  hasCrossTerm: boolean;
}

export function checkDataBehindFactors({ triangle, steps, development }: Projection): void {
  const { prefix = '' } = development;
  if (steps.length < triangle.ages.length) return;
  throw new InputError(
    `${prefix}factors: there are ${steps.length} for the triangle's ${triangle.ages.length - 1} steps, and this ` +
      `method needs data behind each. Give the later development in the option ${prefix}tail.`,
  );
}

export function weightPowerOf({ development: { average } }: Projection): number {
  if (average !== 'geometric') return WEIGHT_POWER[average];
  throw new InputError("average: Mack's error is not defined for geometric. Use volume, simple or regression.");
}

export function mackModel(projection: Projection, choices: MackChoices, note: Note): MackModel {
  const { triangle, steps, development } = projection;
  const power = weightPowerOf(projection);
  checkNotNegative(triangle, "Mack's variance");
  checkDataBehindFactors(projection);
  if (development.chosen?.some((factor) => factor !== undefined)) {
    note('sigmas and factor errors come from the link ratios, not from the selected factors.');
  }
  const risks = stepRisks(triangle, steps, power, choices.sigma, note);
  risks.push(tailRisk(projection, risks, choices, note));
  return { projection, power, risks, hasCrossTerm: choices.hasCrossTerm ?? false };
}

/**
 * Mack (1993), in the recursive form of Mack (1999): the standard error of the joint reserve of some origins. They
 * develop independently but share their factors, so process variances add up, and so do the amounts at risk. With
 * `elapsed`, it covers only what is still to come after that many more diagonals.
 */
export function predictionError(model: MackModel, origins: readonly ProjectedOrigin[], elapsed = 0): PredictionError {
  const { projection, power, risks, hasCrossTerm } = model;
  let process = 0;
  let parameter = 0;
  for (let step = 0; step < risks.length; step++) {
    let atRisk = 0;
    let dispersion = 0;
    for (const { age, latest, path } of origins) {
      if (age + elapsed > step || latest === 0) continue;
      atRisk += path[step - age];
      dispersion += raised(path[step - age], 2 - power);
    }
    const { sigma, factorError } = risks[step];
    const growth = projection.factors[step] * projection.factors[step];
    const factorVariance = factorError * factorError;
    process = growth * process + sigma * sigma * dispersion;
    parameter = (hasCrossTerm ? growth + factorVariance : growth) * parameter + factorVariance * atRisk * atRisk;
  }
  return fromVariances(process, parameter);
}
