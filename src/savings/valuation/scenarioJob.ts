import { Comoments } from '../../numerics/comoments';
import type { Job } from '../../numerics/job';
import type { Company } from '../company';
import type { Scenarios } from '../scenarios/path';

/** What is taken from each scenario. */
export interface Measure {
  /** How many figures have a standard error, and how many only a mean. */
  figures: number;
  totals: number;
  /** As `workOf` counts it. */
  work: number;
  /** Adds the scenario's own to both. */
  add(index: number, figures: Float64Array, totals: Float64Array): void;
}

export interface Sample {
  figures: Comoments;
  /** Their means. */
  totals: Float64Array;
}

/** A year's assets and decisions cost as much as this many model points. */
const OVERHEAD = 15;

/** Some tens of milliseconds. */
const WORK_OF_PIECE = 1_500_000;

/** Of one scenario, in years of one model point. */
export function workOf({ points, horizon, expenses }: Company): number {
  return (points.length + expenses.lines.length + OVERHEAD) * horizon;
}

/** Runs through the scenarios in pieces of whole antithetic pairs. Its memory does not grow with their number. */
export function scenarioJob({ count, group }: Pick<Scenarios, 'count' | 'group'>, measure: Measure): Job<Sample> {
  const perPiece = group * Math.ceil(WORK_OF_PIECE / (group * measure.work));
  const figures = new Comoments(measure.figures);
  const totals = new Float64Array(measure.totals);
  return {
    pieces: Math.ceil(count / perPiece),
    compute(piece) {
      const own = new Comoments(measure.figures);
      const result = new Float64Array(own.state.length + measure.totals);
      const sums = result.subarray(own.state.length);
      const draw = new Float64Array(measure.figures);
      for (let first = piece * perPiece; first < Math.min(count, (piece + 1) * perPiece); first += group) {
        draw.fill(0);
        for (let index = first; index < first + group; index++) measure.add(index, draw, sums);
        for (let at = 0; at < draw.length; at++) draw[at] /= group;
        own.add(draw);
      }
      result.set(own.state);
      return result;
    },
    absorb(result) {
      figures.merge(result);
      result.subarray(figures.state.length).forEach((total, at) => (totals[at] += total));
    },
    finish: () => ({ figures, totals: totals.map((total) => total / count) }),
  };
}
