import type { Smooth } from '../numerics/maximise';

export const GROWTH_CURVES = ['loglogistic', 'weibull'] as const;
export type GrowthCurve = (typeof GROWTH_CURVES)[number];

/** The share still to come, and its two derivatives, in z = omega ln(age / theta). */
const SHAPES: Readonly<Record<GrowthCurve, (z: number) => [value: number, slope: number, bend: number]>> = {
  loglogistic(z) {
    const [left, grown] = [1 / (1 + Math.exp(z)), 1 / (1 + Math.exp(-z))];
    return [left, -left * grown, left * grown * (grown - left)];
  },
  weibull(z) {
    const hazard = Math.exp(Math.min(z, 700));
    const left = Math.exp(-hazard);
    return [left, -hazard * left, hazard * left * (hazard - 1)];
  },
};

export const constant = (value: number): Smooth => ({
  value,
  gradient: [0, 0],
  hessian: [
    [0, 0],
    [0, 0],
  ],
});

/** The parameters are those of the line z = level + omega ln(age), which makes the derivatives short. */
export function undeveloped(curve: GrowthCurve, [level, omega]: readonly number[], age: number, span: number): Smooth {
  if (age === 0 || age === Infinity) return constant(age === 0 ? 1 : 0);
  // Clark (2003): claims date from the middle of the part of the origin period that has gone by.
  const exposed = Math.min(1, age / span);
  const logAge = Math.log(Math.max(age - span / 2, age / 2));
  const [left, slope, bend] = SHAPES[curve](level + omega * logAge);
  const direction = [1, logAge];
  return {
    value: 1 - exposed + exposed * left,
    gradient: direction.map((each) => exposed * slope * each),
    hessian: direction.map((row) => direction.map((column) => exposed * bend * row * column)),
  };
}

export type Term = readonly [weight: number, of: Smooth];

export function weightedSum(terms: readonly Term[]): Smooth {
  const total = constant(0);
  for (const [weight, { value, gradient, hessian }] of terms) {
    total.value += weight * value;
    for (const row of [0, 1]) {
      total.gradient[row] += weight * gradient[row];
      for (const column of [0, 1]) total.hessian[row][column] += weight * hessian[row][column];
    }
  }
  return total;
}

export function logarithm({ value, gradient, hessian }: Smooth): Smooth {
  const relative = gradient.map((slope) => slope / value);
  return {
    value: Math.log(value),
    gradient: relative,
    hessian: hessian.map((line, row) => line.map((bend, column) => bend / value - relative[row] * relative[column])),
  };
}
