import type { Curve } from '../../curves/curve';
import { presentValue, type Flow } from '../../curves/flows';
import { InputError } from '../../errors';
import { sequence, sumOf } from '../../numerics/vector';
import { checkReach, weightOf, type CostOfCapital } from '../riskMargin';

// The methods of EIOPA's Guidelines on the valuation of technical provisions, Guideline 62.

const figure = (value: number): number => Number(value.toPrecision(10));

/**
 * Methods 1 and 2: the share of the opening charge that is left at each date from 0. `what` starts a sentence about the
 * driver, such as "provisions: the best estimate".
 */
export function runOffShares(driver: readonly number[], what: string): number[] {
  const [opening = 0] = driver;
  const negative = driver.findIndex((value) => value < 0);
  if (opening > 0 && negative < 0) return driver.map((value) => value / opening);
  const found = negative < 0 ? 'is 0 in year 0' : `is ${figure(driver[negative])} in year ${negative}`;
  throw new InputError(
    `${what} ${found}, and a charge can run off only in proportion to a positive amount. Use another driver or method.`,
  );
}

/** `modified` is Macaulay's duration over 1 + r(1). */
export const DURATIONS = ['modified', 'macaulay'] as const;

export interface DurationMargin {
  bestEstimate: number;
  duration: number;
  /** The duration with each year counted at its weight; the same as `duration` where all weights are 1. */
  weighted: number;
  used: number;
  discountFactor: number;
  margin: number;
}

/**
 * Method 3. The Guideline's formula has no weights. Counting each year until a payment at its weight keeps what the
 * formula stands for: on a flat curve, with year-end flows and Macaulay's duration, it equals method 2.
 */
export function durationMargin(
  scr: number,
  flows: readonly Flow[],
  kind: (typeof DURATIONS)[number],
  curve: Curve,
  basis: CostOfCapital,
): DurationMargin {
  const paid = flows.filter(({ amount }) => amount !== 0);
  const years = paid.reduce((last, { time }) => Math.max(last, time), 1);
  checkReach(curve, years);
  const bestEstimate = presentValue(paid, curve);
  const meanOf = (measure: (time: number) => number): number =>
    sumOf(paid, ({ time, amount }) => measure(time) * amount * curve.discount(time)) / bestEstimate;
  const duration = meanOf((time) => time);
  if (!(bestEstimate > 0 && duration >= 0)) {
    const found = bestEstimate > 0 ? `duration is ${figure(duration)}` : `best estimate is ${figure(bestEstimate)}`;
    throw new InputError(`flows: their ${found}, and the duration method needs a positive one. Use another method.`);
  }
  let elapsed = 0;
  const before = [0, ...sequence(Math.floor(years)).map((year) => (elapsed += weightOf(year, basis)))];
  const weighted = meanOf((time) => before[Math.floor(time)] + (time % 1) * weightOf(Math.floor(time), basis));
  const discountFactor = curve.discount(1);
  const used = kind === 'modified' ? weighted * discountFactor : weighted;
  return { bestEstimate, duration, weighted, used, discountFactor, margin: basis.rate * used * scr * discountFactor };
}

/** Method 4. */
export function percentageMargin(bestEstimate: number, rate: number, what: string): number {
  if (bestEstimate > 0) return rate * bestEstimate;
  throw new InputError(
    `${what} is ${figure(bestEstimate)}, and a percentage needs a positive one. Use another method.`,
  );
}
