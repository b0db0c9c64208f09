import { chainLadder, type ProjectedOrigin, type Projection } from '../../src/reserving/chainLadder';
import type { Note } from '../../src/errors';
import type { MackChoices, PredictionError } from '../../src/reserving/mack';
import { SIGMA_RULES } from '../../src/reserving/sigma';
import { developmentOf, type DevelopmentValues } from '../cells/development';
import type { ValuesOf } from '../cells/input';
import { notNegative } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, withTotal, type Column } from '../cells/result';
import { triangle as triangleArgument, type TriangleRange } from '../cells/triangle';

export const triangle = triangleArgument('Cumulative claims, origins down and ages across');

export function project(range: TriangleRange, options: DevelopmentValues, note: Note): Projection {
  return chainLadder(range, developmentOf(range, options), note);
}

export const sigmaOptions = {
  sigma: option.wordOrNumber(
    'The sigma of a step with a single link ratio: the rule that extrapolates it, or its value',
    SIGMA_RULES,
    notNegative,
    'mack',
  ),
  tailsigma: option.number("The tail's sigma; by default, extrapolated from the other steps", notNegative, undefined),
  tailerror: option.number(
    'The standard error of the tail factor; by default, extrapolated likewise',
    notNegative,
    undefined,
  ),
};

export const mackOptions = {
  ...sigmaOptions,
  crossterm: option.flag("Whether the parameter error keeps the products of the factors' variances, as Murphy's does"),
};

export function mackChoices(options: ValuesOf<typeof sigmaOptions> & { crossterm?: boolean }): MackChoices {
  const { sigma, tailsigma, tailerror, crossterm } = options;
  return { sigma, tailSigma: tailsigma, tailError: tailerror, hasCrossTerm: crossterm };
}

export const reserveColumns = {
  Origin: ({ label }: ProjectedOrigin) => label,
  Latest: summed<ProjectedOrigin>(({ latest }) => latest),
  'Next factor': ({ factors }: ProjectedOrigin) => factors[0],
  'To ultimate': ({ toUltimate }: ProjectedOrigin) => toUltimate,
  Ultimate: summed<ProjectedOrigin>(({ ultimate }) => ultimate),
  Reserve: summed<ProjectedOrigin>(({ reserve }) => reserve),
};

export function errorColumns(
  byOrigin: readonly PredictionError[],
  total: PredictionError,
): Record<string, Column<unknown>> {
  return {
    'Std error': withTotal((_, origin) => byOrigin[origin].total, total.total),
    'Process error': withTotal((_, origin) => byOrigin[origin].process, total.process),
    'Parameter error': withTotal((_, origin) => byOrigin[origin].parameter, total.parameter),
  };
}
