// Parameters that no option prices, estimated from past data at equal steps, oldest first.
import { fitLine, valueAt, type Point } from '../../numerics/line';
import { sum, sumOf } from '../../numerics/vector';
import { sensitivity } from './hullWhite';
import type { RealRates } from './settings';

/** Each value beside the next. */
const stepsOf = (values: readonly number[]): Point[] => values.slice(1).map((next, at) => [values[at], next]);

export interface PastVolatility {
  /** The sample's standard deviation of the logarithmic returns, for a year. */
  observed: number;
  /** The slope of each return on the one before; none where returns do not vary. */
  autocorrelation: number | undefined;
  /** Geltner (1993): that of the returns (r(t) - a r(t - 1)) / (1 - a), which appraisals are taken to smooth. */
  unsmoothed: number | undefined;
}

export function pastVolatility(prices: readonly number[], perYear: number): PastVolatility {
  const yearly = (returns: readonly number[]): number => {
    const mean = sum(returns) / returns.length;
    return Math.sqrt((perYear * sumOf(returns, (value) => (value - mean) ** 2)) / (returns.length - 1));
  };
  const returns = stepsOf(prices).map(([before, after]) => Math.log(after / before));
  const steps = stepsOf(returns);
  const slope = fitLine(steps)?.slope;
  const observed = yearly(returns);
  if (slope === undefined || !Number.isFinite(slope) || observed < 1e-12)
    return { observed, autocorrelation: undefined, unsmoothed: undefined };
  const freed = steps.map(([before, after]) => (after - slope * before) / (1 - slope));
  return { observed, autocorrelation: slope, unsmoothed: slope < 1 ? yearly(freed) : undefined };
}

function residualsOf(points: readonly Point[]): { slope: number; intercept: number; residuals: number[] } {
  const line = fitLine(points) ?? { slope: NaN, intercept: NaN };
  return { ...line, residuals: points.map(([x, y]) => y - valueAt(line, x)) };
}

/** Where a rate's slope on its last value is not between 0 and 1, so that it shows no return to a mean. */
export interface NoReversion {
  of: 'short' | 'long';
  slope: number;
}

/** The long rate is regressed on its last value, and the short one on the last values of both. */
export function fitRealRates(
  shorts: readonly number[],
  longs: readonly number[],
  perYear: number,
): RealRates | NoReversion {
  const [short, long] = [shorts, longs].map((rates) => stepsOf(rates.map(Math.log1p)));
  const longFit = residualsOf(long);
  // Frisch and Waugh: the slope on one regressor is that between the parts which the other leaves unexplained.
  const [before, after] = [0, 1].map(
    (side) => residualsOf(short.map((step, at) => [long[at][0], step[side]])).residuals,
  );
  const shortFit = residualsOf(before.map((value, at) => [value, after[at]]));
  if (!(longFit.slope > 0 && longFit.slope < 1)) return { of: 'long', slope: longFit.slope };
  if (!(shortFit.slope > 0 && shortFit.slope < 1)) return { of: 'short', slope: shortFit.slope };

  const [shortReversion, longReversion] = [shortFit, longFit].map(({ slope }) => -perYear * Math.log(slope));
  const volatility = (residuals: readonly number[], fitted: number, reversion: number): number =>
    Math.sqrt(
      sumOf(residuals, (value) => value ** 2) / (residuals.length - fitted) / sensitivity(2 * reversion, 1 / perYear),
    );
  return {
    short: shorts[shorts.length - 1],
    long: longs[longs.length - 1],
    mean: Math.expm1(longFit.intercept / (1 - longFit.slope)),
    shortReversion,
    longReversion,
    shortVolatility: volatility(shortFit.residuals, 3, shortReversion),
    longVolatility: volatility(longFit.residuals, 2, longReversion),
  };
}
