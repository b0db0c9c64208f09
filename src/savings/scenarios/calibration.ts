import { minimumBetween } from '../../numerics/minimise';
import { sumOf } from '../../numerics/vector';
import type { HullWhite } from './hullWhite';
import { hullWhitePrice, normalVega, type Swaption } from './swaption';

export interface SwaptionQuote extends Swaption {
  /** Half the straddle, for a nominal of 1. */
  price: number;
  weight: number;
}

/** What the gaps between model and market are measured in. Volatilities are normal ones. */
export const FITS = ['prices', 'volatilities'] as const;
export type Fit = (typeof FITS)[number];

export interface Calibration extends HullWhite {
  /** The weighted root mean square of the gaps. */
  error: number;
}

/** The best reversion lies within a step of the best of these. */
const REVERSIONS = [0, 0.01, 0.025, 0.05, 0.1, 0.2, 0.35, 0.6, 1];

/** Gauss-Newton from 0, where the prices are at their steepest: they are nearly in proportion to the volatility. */
function bestVolatility(
  quotes: readonly SwaptionQuote[],
  weights: readonly number[],
  meanReversion: number,
): Calibration {
  let rateVolatility = 0;
  for (let steps = 1; ; steps++) {
    const priced = quotes.map((quote) => hullWhitePrice(quote, { meanReversion, rateVolatility }));
    const gaps = priced.map(({ price }, at) => quotes[at].price - price);
    const step =
      sumOf(priced, ({ vega }, at) => weights[at] * vega * gaps[at]) /
      sumOf(priced, ({ vega }, at) => weights[at] * vega * vega);
    if (!(Math.abs(step) > 1e-11 * rateVolatility) || steps === 30) {
      const squares = sumOf(gaps, (gap, at) => weights[at] * gap * gap);
      return { meanReversion, rateVolatility, error: Math.sqrt(squares / sumOf(quotes, ({ weight }) => weight)) };
    }
    rateVolatility += step;
  }
}

/** Least squares, over the volatility and, unless it is given, a reversion from 0 to 1. */
export function calibrate(quotes: readonly SwaptionQuote[], fit: Fit, meanReversion?: number): Calibration {
  const weights = quotes.map((quote) => quote.weight / (fit === 'prices' ? 1 : normalVega(quote) ** 2));
  const at = (reversion: number): Calibration => bestVolatility(quotes, weights, reversion);
  if (meanReversion !== undefined) return at(meanReversion);
  const coarse = REVERSIONS.map(at);
  const best = coarse.reduce((least, { error }, index) => (error < coarse[least].error ? index : least), 0);
  const [low, high] = [REVERSIONS[best - 1] ?? 0, REVERSIONS[best + 1] ?? 1];
  const fine = at(minimumBetween((reversion) => at(reversion).error, low, high));
  return fine.error < coarse[best].error ? fine : coarse[best];
}
