import type { Note } from '../errors';
import { sequence, sumOf } from '../numerics/vector';
import type { ProjectedOrigin, Projection } from './chainLadder';
import { raised } from './factors';
import { predictionError, type MackModel } from './mack';
import type { StepRisk } from './sigma';
import { refuse } from './triangle';

// Merz and Wüthrich (2008), carried on to the later years. In their linearised form, the variance of a year's
// claims development result is what Mack's error loses in that year: some steps are passed, and each new link ratio
// sharpens its factor. So the years add up to Mack's error, whatever the shape, the weights or the tail.

/** The model once `elapsed` more diagonals have come in as projected. */
function modelAfter(model: MackModel, elapsed: number): MackModel {
  const { projection, power } = model;
  const risks = model.risks.map(({ sigma, factorError }, step): StepRisk => {
    const passed = projection.origins.filter(({ age, latest }) => latest > 0 && age <= step && step < age + elapsed);
    const newWeight = sumOf(passed, ({ age, path }) => raised(path[step - age], power));
    if (newWeight === 0 || factorError === 0) return { sigma, factorError };
    return { sigma, factorError: sigma / Math.sqrt((sigma / factorError) ** 2 + newWeight) };
  });
  return { ...model, risks };
}

export interface RunOffYear {
  /** The reserve, and Mack's error, that are expected at the start of the year. */
  reserve: number;
  remainingError: number;
  /** The standard error of the year's claims development result. */
  error: number;
}

/** Returns what a future year, counted from 1, holds for any group of origins. */
export function runOffYear(
  model: MackModel,
  year: number,
  periodsPerYear: number,
): (origins: readonly ProjectedOrigin[]) => RunOffYear {
  const [start, end] = [(year - 1) * periodsPerYear, year * periodsPerYear];
  const [opening, closing] = [modelAfter(model, start), modelAfter(model, end)];
  return (origins) => {
    const before = predictionError(opening, origins, start).total;
    const after = predictionError(closing, origins, end).total;
    return {
      reserve: sumOf(origins, ({ path, ultimate }) => ultimate - (path[start] ?? ultimate)),
      remainingError: before,
      error: Math.sqrt(Math.max(0, (before - after) * (before + after))),
    };
  };
}

/** Each year goes through the whole triangle. */
const LONGEST_RUN_OFF = 200;

/** Every year until the last origin is settled, for all origins together. */
export function runOff(model: MackModel, periodsPerYear: number): RunOffYear[] {
  const { origins, tail, triangle } = model.projection;
  const { sigma, factorError } = model.risks[model.risks.length - 1];
  const hasTail = tail !== 1 || sigma > 0 || factorError > 0;
  const periods = Math.max(1, ...origins.map(({ factors }) => factors.length - (hasTail ? 0 : 1)));
  const years = Math.ceil(periods / periodsPerYear);
  if (years > LONGEST_RUN_OFF)
    refuse(
      triangle,
      `its run-off lasts ${years} years, and at most ${LONGEST_RUN_OFF} are listed. Check the option period.`,
    );
  return sequence(years, 1).map((year) => runOffYear(model, year, periodsPerYear)(origins));
}

/** Says how a one-year view treats the choices that the papers do not cover. */
export function noteOneYearChoices({ development, tail }: Projection, note: Note): void {
  const { last, high, low, chosen } = development;
  if (last !== undefined || high || low)
    note('future link ratios are added to those now in use: last, high and low are not applied again.');
  if (chosen?.some((factor) => factor !== undefined))
    note('a selected factor is taken to move as much as the average of its link ratios does.');
  if (tail !== 1) note('the tail is one more step, which an origin takes in the period after the last age.');
}
