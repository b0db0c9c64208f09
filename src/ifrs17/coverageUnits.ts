import type { Curve } from '../curves/curve';
import type { Flow } from '../curves/flows';

export interface UnitPeriod {
  /** The quantity of cover that is provided in the period. */
  cover: number;
  discountFactor: number;
  units: number;
  /** This period's and all later ones. */
  remaining: number;
  /** Of the CSM at the period's end, before its release. */
  releasedShare: number;
}

/** Paragraph B119. Units are discounted from the end of their period. With none left, all that remains is released. */
export function coverageUnits(cover: readonly number[], periodsPerYear: number, curve?: Curve): UnitPeriod[] {
  const periods = new Array<UnitPeriod>(cover.length);
  for (let period = cover.length - 1, remaining = 0; period >= 0; period--) {
    const discountFactor = curve ? curve.discount((period + 1) / periodsPerYear) : 1;
    const units = cover[period] * discountFactor;
    remaining += units;
    const releasedShare = remaining > 0 ? units / remaining : 1;
    periods[period] = { cover: cover[period], discountFactor, units, remaining, releasedShare };
  }
  return periods;
}

/** In periods. The end of a month, typed as 0.083 years, is still its end. */
const TYPED_TIME = 0.01;

/** Each amount of cover is spread evenly from the time before its own, or from 0. Times ascend from above 0. */
export function coverByPeriod(dated: readonly Flow[], periodsPerYear: number): number[] {
  const cover: number[] = [];
  let from = 0;
  for (const { time, amount } of dated) {
    const to = time * periodsPerYear;
    const last = Math.max(1, Math.ceil(to - TYPED_TIME)) - 1;
    const first = Math.min(last, Math.floor(from + TYPED_TIME));
    for (let period = first; period <= last; period++) {
      const length = (period === last ? to : period + 1) - (period === first ? from : period);
      cover[period] = (cover[period] ?? 0) + (first === last ? amount : (amount * length) / (to - from));
    }
    from = to;
  }
  return cover;
}
