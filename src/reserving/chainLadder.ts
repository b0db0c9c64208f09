import type { Note } from '../errors';
import { selectFactors, type FactorSelection, type Step } from './factors';
import { fitTail, type TailCurve, type TailSettings } from './tail';
import { latestAge, latestAmount, refuse, stepName, type Label, type Triangle } from './triangle';

export interface Development extends FactorSelection {
  tail: number | TailCurve;
  tailSettings?: TailSettings;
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
  /** The factor of each step, then the tail. */
  factors: readonly number[];
  origins: readonly ProjectedOrigin[];
}

function projectOrigin(triangle: Triangle, origin: number, all: readonly number[]): ProjectedOrigin {
  const age = latestAge(triangle, origin);
  const latest = latestAmount(triangle, origin);
  const factors = all.slice(age);
  const path = new Array<number>(factors.length + 1);
  let ultimate = (path[0] = latest);
  let toUltimate = 1;
  for (let ahead = 0; ahead < factors.length; ahead++) {
    path[ahead + 1] = ultimate *= factors[ahead];
    toUltimate *= factors[ahead];
  }
  const label = triangle.origins[origin];
  return { label, age, latest, factors, path, toUltimate, ultimate, reserve: ultimate - latest };
}

/** The selected factors, and every origin taken through them. Other methods start from it for its pattern. */
export function develop(triangle: Triangle, development: Development, note: Note): Projection {
  const { tail: given, tailSettings, prefix = '' } = development;
  const steps = selectFactors(triangle, development, note);
  const factors = steps.map(({ factor }) => factor);
  const tail =
    typeof given === 'number' ? given : fitTail([...factors], given, note, tailSettings, `${prefix}tail`).tail;
  factors.push(tail);
  const origins = triangle.rows.map((_, origin) => projectOrigin(triangle, origin, factors));
  if (tail === 1 && origins.every(({ age }) => age === steps.length)) {
    note('every origin has reached the last age, so nothing is left to develop. If that is not so, check the range.');
  }
  return { triangle, development, steps, tail, factors, origins };
}

export function chainLadder(triangle: Triangle, development: Development, note: Note): Projection {
  const projection = develop(triangle, development, note);
  let empty = '';
  for (const { label, latest, toUltimate } of projection.origins) {
    if (latest === 0 && toUltimate !== 1) empty += empty ? `, ${label}` : label;
  }
  if (empty) note(`chain ladder gives no reserve where the latest amount is 0: origin ${empty}.`);
  return projection;
}

/** The product of the factors from a step on, the tail included. */
export function toUltimateFrom({ factors }: Projection, step: number): number {
  return factors.slice(step).reduce((product, factor) => product * factor, 1);
}

/**
 * For a method that needs the factor of every step from `first` on. Chain ladder shows 1 for a step without a link
 * ratio when only origins at 0 have yet to pass it.
 */
export function checkFactorsKnown({ triangle, steps, development }: Projection, first: number): void {
  const { chosen, prefix = '' } = development;
  const step = steps.findIndex(
    ({ estimate, isSettled }, index) => index >= first && !isSettled && (chosen?.[index] ?? estimate) === undefined,
  );
  if (step < 0) return;
  refuse(
    triangle,
    `there is no link ratio ${stepName(triangle, step)}, and this method needs its factor. ` +
      `Give it in the option ${prefix}factors.`,
  );
}
