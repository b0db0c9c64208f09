import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { InputError } from '../errors';
import { sumOf } from '../numerics/vector';

/** An initial exposure runs on to the end of the year of death. A central one stops at death. */
export const EXPOSURES = ['initial', 'central'] as const;

export interface Observation {
  age: number;
  exposure: number;
  deaths: number;
  /** The table's. */
  rate: number;
}

export interface Comparison {
  exposure: number;
  actual: number;
  expected: number;
  ratio: number;
  lower: number;
  upper: number;
}

export interface ComparisonBasis {
  exposure: (typeof EXPOSURES)[number];
  confidence: number;
}

/** The bounds treat deaths as a Poisson count, by Byar's approximation (Breslow and Day 1987). */
export function compare(observations: readonly Observation[], basis: ComparisonBasis): Comparison {
  const expected = sumOf(observations, ({ age, exposure, rate }) => {
    if (basis.exposure === 'initial') return exposure * rate;
    if (rate === 1)
      throw new InputError(`table: it closes at age ${age}, where it has no central rate. Leave that age out.`);
    return -exposure * Math.log1p(-rate);
  });
  const actual = sumOf(observations, ({ deaths }) => deaths);
  const z = normalQuantile((1 + basis.confidence) / 2, 0, 1);
  const bound = (count: number, sign: number): number =>
    count === 0 ? 0 : (count * Math.max(0, 1 - 1 / (9 * count) + (sign * z) / (3 * Math.sqrt(count))) ** 3) / expected;
  const exposure = sumOf(observations, (each) => each.exposure);
  return {
    exposure,
    actual,
    expected,
    ratio: actual / expected,
    lower: bound(actual, -1),
    upper: bound(actual + 1, 1),
  };
}

/** By the first age of each band of `width` years, youngest first. */
export function inBands(observations: readonly Observation[], width: number): [age: number, Observation[]][] {
  const bands = new Map<number, Observation[]>();
  for (const observation of observations) {
    const age = observation.age - (observation.age % width);
    const band = bands.get(age) ?? [];
    band.push(observation);
    bands.set(age, band);
  }
  return [...bands].sort(([a], [b]) => a - b);
}
