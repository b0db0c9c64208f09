import { InputError, type Note } from '../errors';
import { fitLine, valueAt, type Line, type Point } from '../numerics/line';
import { sequence } from '../numerics/vector';

export const TAIL_CURVES = ['exponential', 'inversepower', 'weibull', 'bondy'] as const;
export type TailCurve = (typeof TAIL_CURVES)[number];

export interface TailSettings {
  /** The first and the last step that the curve is fitted to, counted from 1. */
  from: number;
  to: number;
  /** Only factors above it are fitted: one that is very close to 1 would dominate a fit on ln(f - 1). */
  threshold: number;
  /** How far the curve is run on. An inverse power converges slowly, so this is part of the answer. */
  steps: number;
  /** Bondy's B: each further factor is the one before to this power. */
  bondy: number;
}

export const TAIL_DEFAULTS: TailSettings = { from: 1, to: Infinity, threshold: 1.00001, steps: 100, bondy: 0.5 };

/** Each curve is a straight line once the step k, counted from 1, and the factor f are transformed. */
interface Shape {
  x(step: number): number;
  y(factor: number): number;
  factor(y: number): number;
  decays(slope: number): boolean;
}

/** Equal factors leave a slope of rounding errors, of either sign. */
const LEVEL = 1e-9;

const logExcess = {
  y: (factor: number): number => Math.log(factor - 1),
  factor: (y: number): number => 1 + Math.exp(y),
  decays: (slope: number): boolean => slope < -LEVEL,
};

const SHAPES: Readonly<Record<Exclude<TailCurve, 'bondy'>, Shape>> = {
  exponential: { ...logExcess, x: (step) => step },
  inversepower: { ...logExcess, x: Math.log },
  weibull: {
    x: Math.log,
    y: (factor) => Math.log(Math.log(factor / (factor - 1))),
    factor: (y) => 1 / -Math.expm1(-Math.exp(y)),
    decays: (slope) => slope > LEVEL,
  },
};

export interface FittedTail {
  tail: number;
  /** The steps, counted from 1, whose factors were used. */
  used: readonly number[];
  /** The curve's factor at a step. */
  factorAt(step: number): number | undefined;
}

function stepsToFit(factors: readonly number[], { from, to, threshold }: TailSettings): number[] {
  return sequence(factors.length, 1).filter((step) => step >= from && step <= to && factors[step - 1] > threshold);
}

function fitShape(factors: readonly number[], used: readonly number[], shape: Shape): Line | undefined {
  const line = fitLine(used.map((step): Point => [shape.x(step), shape.y(factors[step - 1])]));
  return line && shape.decays(line.slope) ? line : undefined;
}

function bondyTail(factors: readonly number[], bondy: number, note: Note, option: string): FittedTail {
  const last = factors.at(-1);
  if (last === undefined || last <= 0) {
    throw new InputError(
      `${option}: Bondy's tail goes on from the last factor, and there is none above 0. Give the tail as a number.`,
    );
  }
  const power = bondy / (1 - bondy);
  const tail = last ** power;
  const how = power === 1 ? 'repeats the last factor' : `is the last factor to the power ${power.toPrecision(6)}`;
  note(`the tail of ${tail.toFixed(6)} ${how} (Bondy).`);
  const end = factors.length;
  return { tail, used: [end], factorAt: (step) => (step < end ? undefined : last ** (bondy ** (step - end))) };
}

/** R's ChainLadder drops a fitted tail above this. Here it stands, with a warning. */
const DOUBTFUL_TAIL = 2;

/** The development still to come after the last of `factors`. */
export function fitTail(
  factors: readonly number[],
  curve: TailCurve,
  note: Note,
  settings = TAIL_DEFAULTS,
  option = 'tail',
): FittedTail {
  if (curve === 'bondy') return bondyTail(factors, settings.bondy, note, option);
  const shape = SHAPES[curve];
  const used = stepsToFit(factors, settings);
  const line = fitShape(factors, used, shape);
  if (!line) {
    const found =
      used.length < 2
        ? `${used.length === 0 ? 'no step' : `only step ${used[0]}`} in its range has one above ${settings.threshold}`
        : `those of steps ${used.join(', ')} do not`;
    throw new InputError(
      `${option}: the ${curve} curve needs two or more factors above 1 that decay towards it, and ${found}. ` +
        'Fit other steps with tailfrom and tailto, or give the tail as a number.',
    );
  }
  const factorAt = (step: number): number => shape.factor(valueAt(line, shape.x(step)));
  const tail = sequence(settings.steps, factors.length + 1).reduce((product, step) => product * factorAt(step), 1);
  note(
    `the tail of ${tail.toFixed(6)} is ${settings.steps} steps of the ${curve} curve fitted to steps ${used.join(', ')}.`,
  );
  if (curve === 'inversepower' && line.slope >= -1) note('this tail does not converge: more steps would raise it.');
  if (tail > DOUBTFUL_TAIL) note('the tail more than doubles the claims. Check its fit with RESERVE.TAIL.');
  return { tail, used, factorAt };
}

/** The step, counted from 1, at which the exponential curve through `factors` equals the tail (Mack 1999). */
export function tailPosition(factors: readonly number[], tail: number, settings = TAIL_DEFAULTS): number | undefined {
  const line = fitShape(factors, stepsToFit(factors, settings), SHAPES.exponential);
  return line && tail > 1 ? (Math.log(tail - 1) - line.intercept) / line.slope : undefined;
}
