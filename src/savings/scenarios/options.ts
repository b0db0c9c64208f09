import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import { rootBetween } from '../../numerics/root';
import { integratedVariance, sensitivity, type HullWhite } from './hullWhite';

export const normal = (x: number): number => normalCdf(x, 0, 1);

/** Black (1976), undiscounted. `deviation` is the volatility times the root of the expiry. */
export function blackCall(forward: number, strike: number, deviation: number): number {
  if (deviation === 0) return Math.max(0, forward - strike);
  const d1 = Math.log(forward / strike) / deviation + deviation / 2;
  return forward * normal(d1) - strike * normal(d1 - deviation);
}

/** There is none for a price outside the bounds of arbitrage. */
export function blackDeviation(forward: number, strike: number, call: number): number | undefined {
  return call < forward ? rootBetween((deviation) => blackCall(forward, strike, deviation) - call, 0, 20) : undefined;
}

/** How the rates add to the variance of an index's forward price: sigma² T + 2 sigma `cross` + `own`. */
function ratesPart(model: HullWhite, correlation: number, expiry: number): { cross: number; own: number } {
  const { meanReversion, rateVolatility } = model;
  const z = meanReversion * expiry;
  const integral =
    z < 1e-3
      ? expiry ** 2 * (1 / 2 - z * (1 / 6 - z / 24))
      : (expiry - sensitivity(meanReversion, expiry)) / meanReversion;
  return {
    cross: correlation * rateVolatility * integral,
    own: integratedVariance(meanReversion, rateVolatility, expiry),
  };
}

/** The Black volatility of an index of constant volatility under Hull-White rates: Brigo and Mercurio (2006), appendix B. */
export function impliedByModel(model: HullWhite, correlation: number, volatility: number, expiry: number): number {
  const { cross, own } = ratesPart(model, correlation, expiry);
  return Math.sqrt(Math.max(0, volatility ** 2 + (2 * volatility * cross + own) / expiry));
}

/** The inverse. There is none where the rates alone give more variance than the market prices. */
export function ownVolatility(
  model: HullWhite,
  correlation: number,
  implied: number,
  expiry: number,
): number | undefined {
  const { cross, own } = ratesPart(model, correlation, expiry);
  const root = Math.sqrt((cross / expiry) ** 2 + implied ** 2 - own / expiry) - cross / expiry;
  return root >= 0 ? root : undefined;
}
