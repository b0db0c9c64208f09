import { EigenvalueDecomposition } from 'ml-matrix';
import type { HullWhite } from './hullWhite';

/** dr = a1 (m - r) dt + s1 dW1 and dm = a2 (mu - m) dt + s2 dW2: Hibbert, Mowbray and Turnbull (2001). */
export interface RealRates {
  /** Today's r and m, and mu. All three are annually compounded. */
  short: number;
  long: number;
  mean: number;
  shortReversion: number;
  longReversion: number;
  shortVolatility: number;
  longVolatility: number;
}

export interface ScenarioSettings extends HullWhite {
  kind: 'generated';
  /** Even, since they come in antithetic pairs. */
  count: number;
  seed: number;
  equityVolatility: number;
  propertyVolatility: number;
  /** The whole matrix, between rates, equity, property and the short real rate. The long real rate is independent. */
  correlations: readonly (readonly number[])[];
  /** Without them the scenarios have no inflation. */
  realRates?: RealRates;
}

/** Negative where the correlations cannot all hold. */
export function leastEigenvalue(correlations: ScenarioSettings['correlations']): number {
  const rows = correlations.map((row) => [...row]);
  return Math.min(...new EigenvalueDecomposition(rows, { assumeSymmetric: true }).realEigenvalues);
}

/** Draws of zero would not do: they leave the convexity terms in, and the path leaks. */
export function withoutVolatility(settings: ScenarioSettings): ScenarioSettings {
  const { realRates } = settings;
  return {
    ...settings,
    count: 1,
    rateVolatility: 0,
    equityVolatility: 0,
    propertyVolatility: 0,
    realRates: realRates && { ...realRates, shortVolatility: 0, longVolatility: 0 },
  };
}
