import { UNIT_INTERVAL } from '../../numerics/quadrature';
import { sumOf } from '../../numerics/vector';
import { sensitivity } from './hullWhite';
import type { RealRates } from './settings';

/** How much of a unit of the long rate has passed into the short rate after `time`. */
export function passThrough({ shortReversion, longReversion }: RealRates, time: number): number {
  return shortReversion * Math.exp(-longReversion * time) * sensitivity(shortReversion - longReversion, time);
}

/** The integral of `passThrough`. */
function longSensitivity({ shortReversion, longReversion }: RealRates, term: number): number {
  const stillToPass = Math.exp(-longReversion * term) * sensitivity(shortReversion - longReversion, term);
  return sensitivity(longReversion, term) - stillToPass;
}

/** One exact year of the model, in the distances of the two rates from their mean, continuously compounded. */
export interface RealStep {
  short: number;
  long: number;
  shortDecay: number;
  longDecay: number;
  passThrough: number;
  /** The one-year real rate is `level + shortWeight * short + longWeight * long`. */
  level: number;
  shortWeight: number;
  longWeight: number;
}

export function realStep(model: RealRates): RealStep {
  const mean = Math.log1p(model.mean);
  const variance = sumOf(
    UNIT_INTERVAL,
    ({ at, weight }) =>
      weight *
      ((model.shortVolatility * sensitivity(model.shortReversion, at)) ** 2 +
        (model.longVolatility * longSensitivity(model, at)) ** 2),
  );
  return {
    short: Math.log1p(model.short) - mean,
    long: Math.log1p(model.long) - mean,
    shortDecay: Math.exp(-model.shortReversion),
    longDecay: Math.exp(-model.longReversion),
    passThrough: passThrough(model, 1),
    level: mean - variance / 2,
    shortWeight: sensitivity(model.shortReversion, 1),
    longWeight: longSensitivity(model, 1),
  };
}
