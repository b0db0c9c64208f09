import type { Note } from '../errors';
import { selectFactors, type FactorSelection, type Step } from './factors';
import { fitTail, type TailCurve } from './tail';
import { latestAge, latestAmount, type Label, type Triangle } from './triangle';

export interface Development extends FactorSelection {
  tail: number | TailCurve;
}

export interface ProjectedOrigin {
  label: Label;
  /** The index of the latest age. */
  age: number;
  latest: number;
  /** The factors still to come, the tail last. */
  factors: readonly number[];
  /** The cumulative amount at the latest age, then after each of those factors. */
  path: readonly number[];
  toUltimate: number;
  ultimate: number;
  reserve: number;
}

export interface Projection {
  triangle: Triangle;
  development: Development;
  steps: readonly Step[];
  tail: number;
  origins: readonly ProjectedOrigin[];
}

export function chainLadder(triangle: Triangle, development: Development, note: Note): Projection {
  const steps = selectFactors(triangle, development, note);
  const selected = steps.map(({ factor }) => factor);
  const tail = typeof development.tail === 'number' ? development.tail : fitTail(selected, development.tail, note);

  const origins = triangle.origins.map((label, origin): ProjectedOrigin => {
    const age = latestAge(triangle, origin);
    const latest = latestAmount(triangle, origin);
    const factors = [...selected.slice(age), tail];
    const path = [latest];
    for (const factor of factors) path.push(path[path.length - 1] * factor);
    const ultimate = path[path.length - 1];
    const toUltimate = factors.reduce((product, factor) => product * factor);
    return { label, age, latest, factors, path, toUltimate, ultimate, reserve: ultimate - latest };
  });

  const empty = origins.filter(({ latest, toUltimate }) => latest === 0 && toUltimate !== 1).map(({ label }) => label);
  if (empty.length > 0) note(`chain ladder gives no reserve where the latest amount is 0: origin ${empty.join(', ')}.`);
  if (tail === 1 && origins.every(({ age }) => age === steps.length)) {
    note('every origin has reached the last age, so nothing is left to develop. If that is not so, check the range.');
  }
  return { triangle, development, steps, tail, origins };
}
