import { UNIT_INTERVAL } from '../../numerics/quadrature';
import { sensitivity } from './hullWhite';
import { passThrough } from './realRates';
import type { ScenarioSettings } from './settings';

const [RATES, EQUITY, PROPERTY, SHORT_REAL, LONG_REAL] = [0, 1, 2, 3, 4];

/** A noise is the sum of stochastic integrals, each of a weight that depends on the time left in the year. */
type Noise = readonly (readonly [driver: number, weight: (left: number) => number])[];

/**
 * A year's noises: of the short rate, its integral, equity, property, and the short and long real rates. The first four
 * are of unit volatility, so that a change of one volatility leaves the other assets' draws alone.
 */
function noisesOf({ meanReversion, realRates: real }: ScenarioSettings): Noise[] {
  const market: Noise[] = [
    [[RATES, (left) => Math.exp(-meanReversion * left)]],
    [[RATES, (left) => sensitivity(meanReversion, left)]],
    [[EQUITY, () => 1]],
    [[PROPERTY, () => 1]],
  ];
  if (!real) return market;
  return [
    ...market,
    [
      [SHORT_REAL, (left) => real.shortVolatility * Math.exp(-real.shortReversion * left)],
      [LONG_REAL, (left) => real.longVolatility * passThrough(real, left)],
    ],
    [[LONG_REAL, (left) => real.longVolatility * Math.exp(-real.longReversion * left)]],
  ];
}

/** By Itô's isometry. Integrating spares the closed forms their special cases: no reversion, or two that are equal. */
function covariance(first: Noise, second: Noise, correlations: ScenarioSettings['correlations']): number {
  let total = 0;
  for (const [driver, one] of first) {
    for (const [otherDriver, other] of second) {
      const correlation = driver === otherDriver ? 1 : (correlations[driver]?.[otherDriver] ?? 0);
      if (correlation !== 0)
        for (const { at, weight } of UNIT_INTERVAL) total += correlation * weight * one(at) * other(at);
    }
  }
  return total;
}

/**
 * For each noise, its weights on independent normal draws. They are Cholesky's, but of a singular matrix too, which the
 * library does not take: a correlation of 1, or a volatility of 0.
 */
export function loadings(settings: ScenarioSettings): Float64Array[] {
  const noises = noisesOf(settings);
  const lower = noises.map(() => new Float64Array(noises.length));
  noises.forEach((noise, row) => {
    for (let column = 0; column <= row; column++) {
      const whole = covariance(noise, noises[column], settings.correlations);
      let left = whole;
      for (let earlier = 0; earlier < column; earlier++) left -= lower[row][earlier] * lower[column][earlier];
      if (column === row) lower[row][row] = left > 1e-12 * whole ? Math.sqrt(left) : 0;
      else if (lower[column][column] > 0) lower[row][column] = left / lower[column][column];
    }
  });
  const { rateVolatility, equityVolatility, propertyVolatility } = settings;
  const scales = [rateVolatility, rateVolatility, equityVolatility, propertyVolatility, 1, 1];
  return lower.map((weights, row) => weights.map((weight) => weight * scales[row]));
}
