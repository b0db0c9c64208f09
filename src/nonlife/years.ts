import type { Curve } from '../curves/curve';
import { SHARE_OF_YEAR, type Flow, type Timing } from '../curves/flows';
import { sequence, sum, sumOf } from '../numerics/vector';

/** Amounts for years 1, 2, ... after the valuation date. Those past the end are 0. */
export type Yearly = readonly number[];

/** A rate for each year, counted from 1. */
export type RateByYear = (year: number) => number;

/** When in its year a flow is paid: a word, or the share of the year that has gone by. */
export type YearTiming = Timing | number;

export interface Schedule {
  timing: YearTiming;
  /** How much of year 1 lies before the valuation date, at a quarterly closing. */
  elapsed?: number;
  /** The years between a flow and its settlement. */
  lag?: number;
  /** Each year's own time, which replaces `timing`. Later years follow a year apart. */
  times?: Yearly;
}

export interface Discounted {
  year: number;
  cashFlow: number;
  time: number;
  discountFactor: number;
  presentValue: number;
}

function shareOfYear(timing: YearTiming): number {
  return typeof timing === 'number' ? timing : SHARE_OF_YEAR[timing];
}

export function timeOf(year: number, { timing, elapsed = 0, lag = 0, times }: Schedule): number {
  if (times) return times[Math.min(year, times.length) - 1] + Math.max(0, year - times.length) + lag;
  const share = shareOfYear(timing);
  return (year === 1 ? share * (1 - elapsed) : year - 1 + share - elapsed) + lag;
}

export function flowsOf(amounts: Yearly, schedule: Schedule): Flow[] {
  return amounts.map((amount, index) => ({ time: timeOf(index + 1, schedule), amount }));
}

export function discounted(year: number, cashFlow: number, curve: Curve, schedule: Schedule): Discounted {
  const time = timeOf(year, schedule);
  const discountFactor = curve.discount(time);
  return { year, cashFlow, time, discountFactor, presentValue: cashFlow * discountFactor };
}

export function totalPresentValue(years: readonly Discounted[]): number {
  return sumOf(years, ({ presentValue }) => presentValue);
}

export function amountIn(amounts: Yearly, year: number): number {
  return amounts[year - 1] ?? 0;
}

/** The years up to the last in which any of the series has an amount; year 1 at least. */
export function yearsOf(...series: Yearly[]): number[] {
  return sequence(Math.max(1, ...series.map((amounts) => amounts.findLastIndex((amount) => amount !== 0) + 1)), 1);
}

export function scaled(amounts: Yearly, factor: number): number[] {
  return amounts.map((amount) => amount * factor);
}

export function added(...series: Yearly[]): number[] {
  return yearsOf(...series).map((year) => sumOf(series, (amounts) => amountIn(amounts, year)));
}

export function less(amounts: Yearly, deducted: Yearly): number[] {
  return added(amounts, scaled(deducted, -1));
}

export function delayed(amounts: Yearly, years: number): number[] {
  return [...new Array<number>(years).fill(0), ...amounts];
}

/** Each year's amount, paid along the pattern from that year on. */
export function alongPattern(amounts: Yearly, pattern: Yearly): number[] {
  const paid = new Array<number>(amounts.length + pattern.length).fill(0);
  amounts.forEach((amount, year) => pattern.forEach((share, delay) => (paid[year + delay] += share * amount)));
  return added(paid);
}

/** Amounts by month, quarter or half-year, added up by year. */
export function byYear(amounts: readonly number[], periodsPerYear: number): number[] {
  return sequence(Math.ceil(amounts.length / periodsPerYear)).map((year) =>
    sum(amounts.slice(year * periodsPerYear, (year + 1) * periodsPerYear)),
  );
}

/** The mean of what is still to pay when each year opens and when it closes. */
export function meanOutstanding(amounts: Yearly): number[] {
  let later = 0;
  return amounts
    .toReversed()
    .map((amount) => (later += amount) - amount / 2)
    .reverse();
}

/** Prices at each year's payment date, those of the valuation date being 1. */
export function priceIndex(inflation: RateByYear, years: number, timing: YearTiming): number[] {
  let opening = 1;
  return sequence(years, 1).map((year) => {
    const growth = 1 + inflation(year);
    const level = opening * growth ** shareOfYear(timing);
    opening *= growth;
    return level;
  });
}
