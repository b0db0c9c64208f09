import { InputError, type Note } from '../errors';
import { sum, sumOf } from '../numerics/vector';
import type { ProjectedOrigin, Projection } from './chainLadder';
import { WEIGHT_POWER } from './factors';
import { developmentRisks, type SigmaChoices } from './sigma';
import { cellName } from './triangle';

export interface PredictionError {
  process: number;
  parameter: number;
  total: number;
}

export interface MackErrors {
  byOrigin: PredictionError[];
  total: PredictionError;
}

function checkModelApplies({ triangle, steps }: Projection): void {
  triangle.rows.forEach((row, origin) => {
    const age = row.findIndex((amount) => amount !== undefined && amount < 0);
    if (age < 0) return;
    throw new InputError(
      `triangle: ${cellName(triangle, origin, age)} has a cumulative amount of ${row[age]}, and Mack's variance needs ` +
        'amounts of 0 or more. Correct it, or use RESERVE.CHAINLADDER for the reserve alone.',
    );
  });
  if (steps.length >= triangle.ages.length) {
    throw new InputError(
      `factors: there are ${steps.length} for the triangle's ${triangle.ages.length - 1} steps, and Mack's error needs ` +
        'data behind each. Give the later development in the option tail.',
    );
  }
}

/** Mack (1993), in the recursive form of Mack (1999): the standard error of each origin's reserve, and of their total. */
export function mackErrors(projection: Projection, choices: SigmaChoices, note: Note): MackErrors {
  const { average, chosen = [] } = projection.development;
  if (average === 'geometric') {
    throw new InputError("average: Mack's error is not defined for geometric. Use volume, simple or regression.");
  }
  checkModelApplies(projection);
  if (chosen.some((factor) => factor !== undefined)) {
    note('sigmas and factor errors come from the link ratios, not from the selected factors.');
  }
  const power = WEIGHT_POWER[average];
  const risks = developmentRisks(projection, power, choices, note);
  const factors = [...projection.steps.map(({ factor }) => factor), projection.tail];

  /** Origins develop independently but share their factors: process variances add up, and so do the amounts at risk. */
  function errorOf(origins: readonly ProjectedOrigin[]): PredictionError {
    let process = 0;
    let parameter = 0;
    risks.forEach(({ sigma, factorError }, step) => {
      const amounts = origins
        .filter(({ age, latest }) => age <= step && latest > 0)
        .map(({ age, path }) => path[step - age]);
      process = factors[step] ** 2 * process + sigma ** 2 * sumOf(amounts, (amount) => amount ** (2 - power));
      parameter = factors[step] ** 2 * parameter + (factorError * sum(amounts)) ** 2;
    });
    return { process: Math.sqrt(process), parameter: Math.sqrt(parameter), total: Math.sqrt(process + parameter) };
  }

  return { byOrigin: projection.origins.map((origin) => errorOf([origin])), total: errorOf(projection.origins) };
}
