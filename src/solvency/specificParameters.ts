import type { Note } from '../errors';
import { minimumBetween } from '../numerics/minimise';
import { sequence, sum, sumOf } from '../numerics/vector';
import { chainLadder } from '../reserving/chainLadder';
import { mackModel } from '../reserving/mack';
import { runOffYear, type RunOffYear } from '../reserving/oneYear';
import type { Triangle } from '../reserving/triangle';

/** Annex XVII, sections B to D. */
export const LEAST_YEARS = 5;

/** Annex XVII, section G: the credibility factor from five years of data on. */
export const CREDIBILITY = {
  longTailSegments: ['NL1', 'NL5', 'NL6'],
  longTail: [0.34, 0.43, 0.51, 0.59, 0.67, 0.74, 0.81, 0.87, 0.92, 0.96, 1],
  other: [0.34, 0.51, 0.67, 0.81, 0.92, 1],
};

/** `code` is that of the segment. Revision risk has none. */
export function credibility(years: number, code = ''): number {
  const factors = CREDIBILITY.longTailSegments.includes(code) ? CREDIBILITY.longTail : CREDIBILITY.other;
  return factors[Math.min(years - LEAST_YEARS, factors.length - 1)];
}

export function blend(own: number, standard: number, credibilityFactor: number): number {
  return credibilityFactor * own + (1 - credibilityFactor) * standard;
}

/** Annex XVII, section D: the chain-ladder reserve of a yearly triangle, with no tail, and its one-year error. */
export function oneYearReserveRisk(triangle: Triangle, note: Note): RunOffYear {
  const projection = chainLadder(triangle, { average: 'volume', tail: 1 }, note);
  return runOffYear(mackModel(projection, { sigma: 'mack' }, note), 1, 1)(projection.origins);
}

/** A year's earned premium and the ultimate loss as first estimated; or its opening provision and what that became. */
export interface Experience {
  exposure: number;
  loss: number;
}

export interface LognormalFit {
  /** The weight of the part of the variance that grows with the square of the exposure. */
  delta: number;
  /** The logarithm of the coefficient of variation. */
  gamma: number;
  sigma: number;
  /** With the correction for the size of the sample. */
  estimate: number;
}

/** Scans the range, since the likelihood may have several peaks, then narrows the best stretch by golden section. */
function lowestPoint(f: (x: number) => number, from: number, to: number): number {
  const step = (to - from) / 20;
  const heights = sequence(21).map((index) => f(from + index * step));
  const best = from + step * heights.indexOf(Math.min(...heights));
  return minimumBetween(f, Math.max(from, best - step), Math.min(to, best + step));
}

/** Coefficients of variation from about 1e-9 to 150. */
const GAMMA_RANGE = [-20, 5] as const;

/** Annex XVII, sections B and C: maximum likelihood for lognormal losses whose variance is quadratic in the exposure. */
export function fitLognormal(years: readonly Experience[]): LognormalFit {
  const count = years.length;
  const meanExposure = sumOf(years, ({ exposure }) => exposure) / count;
  const logRatios = years.map(({ exposure, loss }) => Math.log(loss / exposure));

  function at(delta: number, gamma: number): { logSigma: number; criterion: number } {
    const variation = Math.exp(2 * gamma);
    const weights = years.map(
      ({ exposure }) => 1 / Math.log1p((((1 - delta) * meanExposure) / exposure + delta) * variation),
    );
    const logSigma = gamma + (count / 2 + sumOf(weights, (weight, t) => weight * logRatios[t])) / sum(weights);
    const criterion = sumOf(
      weights,
      (weight, t) => weight * (logRatios[t] + 1 / (2 * weight) + gamma - logSigma) ** 2 - Math.log(weight),
    );
    return { logSigma, criterion };
  }

  const gammaFor = (delta: number): number => lowestPoint((gamma) => at(delta, gamma).criterion, ...GAMMA_RANGE);
  const delta = lowestPoint((candidate) => at(candidate, gammaFor(candidate)).criterion, 0, 1);
  const gamma = gammaFor(delta);
  const sigma = Math.exp(at(delta, gamma).logSigma);
  return { delta, gamma, sigma, estimate: sigma * Math.sqrt((count + 1) / (count - 1)) };
}
