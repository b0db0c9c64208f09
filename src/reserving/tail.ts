import { InputError, type Note } from '../errors';
import { fitLine, valueAt, type Line, type Point } from '../numerics/line';
import { sequence } from '../numerics/vector';

export const TAIL_CURVES = ['exponential', 'inversepower', 'weibull', 'bondy'] as const;
export type TailCurve = (typeof TAIL_CURVES)[number];

/** An inverse power converges slowly, so the number of fitted steps is part of the answer. */
const FITTED_STEPS = 100;

/** A factor this close to 1 would dominate a fit on ln(f - 1). */
const LEAST_FITTED_FACTOR = 1.00001;

/** Each curve is a straight line once the step k, counted from 1, and the factor f are transformed. */
interface Shape {
  x(step: number): number;
  y(factor: number): number;
  factor(y: number): number;
  decays(slope: number): boolean;
}

const logExcess = {
  y: (factor: number): number => Math.log(factor - 1),
  factor: (y: number): number => 1 + Math.exp(y),
  decays: (slope: number): boolean => slope < 0,
};

const SHAPES: Readonly<Record<Exclude<TailCurve, 'bondy'>, Shape>> = {
  exponential: { ...logExcess, x: (step) => step },
  inversepower: { ...logExcess, x: Math.log },
  weibull: {
    x: Math.log,
    y: (factor) => Math.log(Math.log(factor / (factor - 1))),
    factor: (y) => 1 / -Math.expm1(-Math.exp(y)),
    decays: (slope) => slope > 0,
  },
};

function fitShape(factors: readonly number[], shape: Shape): Line | undefined {
  const points = factors.flatMap((factor, index): Point[] =>
    factor > LEAST_FITTED_FACTOR ? [[shape.x(index + 1), shape.y(factor)]] : [],
  );
  const line = fitLine(points);
  return line && shape.decays(line.slope) ? line : undefined;
}

/** The development still to come after the last of `factors`. */
export function fitTail(factors: readonly number[], curve: TailCurve, note: Note): number {
  if (curve === 'bondy') {
    const last = factors.at(-1);
    if (last === undefined) throw new InputError("tail: Bondy's tail repeats the last factor, and there is none.");
    note(`the tail of ${last.toFixed(6)} repeats the last factor (Bondy).`);
    return last;
  }
  const shape = SHAPES[curve];
  const line = fitShape(factors, shape);
  if (!line) {
    throw new InputError(
      `tail: the ${curve} curve needs two or more factors above 1 that decay towards it, and these do not. ` +
        'Give the tail as a number.',
    );
  }
  const fitted = sequence(FITTED_STEPS, factors.length + 1).map((step) => shape.factor(valueAt(line, shape.x(step))));
  const tail = fitted.reduce((product, factor) => product * factor);
  note(`the tail of ${tail.toFixed(6)} is ${FITTED_STEPS} steps of the ${curve} curve through the factors above 1.`);
  if (curve === 'inversepower' && line.slope >= -1) note('this tail does not converge: more steps would raise it.');
  return tail;
}

/** The step, counted from 1, at which the exponential curve through `factors` equals the tail (Mack 1999). */
export function tailPosition(factors: readonly number[], tail: number): number | undefined {
  const line = fitShape(factors, SHAPES.exponential);
  return line && tail > 1 ? (Math.log(tail - 1) - line.intercept) / line.slope : undefined;
}
