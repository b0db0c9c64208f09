import type { Volumes } from '../premiumReserve';
import type { Ceding, Line } from './portfolio';

/** What one line brings to the SCR at one date, in the money of that date. All of it adds up over lines. */
export interface Exposure {
  bestEstimate: number;
  /** A segment's volume measures in each region. */
  regions: readonly Volumes[];
  /** Of the whole segment, where that is not the sum over its regions. */
  premium?: number;
  catastrophe: number;
  lapse: number;
  longevity: number;
  expense: number;
  revision: number;
}

export const NO_EXPOSURE: Exposure = {
  bestEstimate: 0,
  regions: [],
  catastrophe: 0,
  lapse: 0,
  longevity: 0,
  expense: 0,
  revision: 0,
};

export interface Position extends Ceding<Exposure> {
  line: Line;
  /** Its part of the type 2 exposures and of the market charge. */
  receivables: number;
  overdue: number;
  market: number;
}

export function positionOf(line: Line, gross: Exposure, ceded: Exposure): Position {
  return { line, gross, ceded, receivables: 0, overdue: 0, market: 0 };
}

export const netBestEstimate = ({ gross, ceded }: Position): number => gross.bestEstimate - ceded.bestEstimate;

/** Shares in proportion to the first of `keys` that has a positive value. Failing any, they are equal. */
export function sharesBy<Item>(items: readonly Item[], ...keys: ((item: Item, index: number) => number)[]): number[] {
  for (const key of keys) {
    const weights = items.map((item, index) => Math.max(0, key(item, index)));
    const total = weights.reduce((all, weight) => all + weight, 0);
    if (total > 0) return weights.map((weight) => weight / total);
  }
  return items.map(() => 1 / items.length);
}
