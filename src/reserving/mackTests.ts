import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { correlation, ranks } from '../numerics/statistics';
import { sequence, sumOf } from '../numerics/vector';
import { ratioOf, withRatio, type Link } from './links';
import { diagonalOf, refuse, type StaggeredTriangle, type Triangle } from './triangle';

// Mack (1994). Both tests take the links in use at each step.
type Links = readonly (readonly Link[])[];

export interface Moments {
  statistic: number;
  expected: number;
  variance: number;
}

export interface Verdict extends Moments {
  level: number;
  lower: number;
  upper: number;
  isRejected: boolean;
}

function verdict(moments: Moments, level: number): Verdict {
  const { statistic, expected, variance } = moments;
  const margin = normalQuantile((1 + level) / 2, 0, 1) * Math.sqrt(variance);
  const [lower, upper] = [expected - margin, expected + margin];
  return { ...moments, level, lower, upper, isRejected: statistic < lower || statistic > upper };
}

export interface DiagonalCount extends Moments {
  /** The diagonal on which the ratios close, counted from 1. */
  diagonal: number;
  above: number;
  below: number;
}

/** The moments of the lesser of heads and tails in so many tosses of a coin. */
function lesserCount(tosses: number): Omit<Moments, 'statistic'> {
  // choose(n - 1, floor((n - 1) / 2)) / 2^n, as a product that cannot overflow.
  const central = sequence(Math.floor(tosses / 2), 1).reduce((product, half) => product * (1 - 0.5 / half), 0.5);
  const expected = tosses / 2 - tosses * central;
  return { expected, variance: tosses * (tosses - 1) * (1 / 4 - central) + expected - expected ** 2 };
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** How many ratios on each diagonal lie above and below the median of their step. */
export function diagonalCounts(triangle: StaggeredTriangle, steps: Links): DiagonalCount[] {
  const counts: { above: number; below: number }[] = [];
  steps.map(withRatio).forEach((links, step) => {
    const middle = median(links.map(ratioOf));
    for (const link of links) {
      const count = (counts[diagonalOf(triangle, link.origin, step + 1)] ??= { above: 0, below: 0 });
      if (ratioOf(link) !== middle) count[ratioOf(link) > middle ? 'above' : 'below']++;
    }
  });
  const diagonals = counts.flatMap(({ above, below }, index) =>
    above + below < 2
      ? []
      : [{ diagonal: index + 1, above, below, statistic: Math.min(above, below), ...lesserCount(above + below) }],
  );
  if (diagonals.length > 0) return diagonals;
  return refuse(
    triangle,
    'no diagonal has two link ratios that differ from their medians, so there is nothing to test. Give more origins and ages.',
  );
}

export function calendarTest(counts: readonly DiagonalCount[], level: number): Verdict {
  const total = (key: keyof Moments): number => sumOf(counts, (count) => count[key]);
  return verdict({ statistic: total('statistic'), expected: total('expected'), variance: total('variance') }, level);
}

export interface StepCorrelation {
  /** The earlier of two neighbouring steps. */
  step: number;
  /** Spearman's, over the origins that have both ratios. */
  correlation: number;
  /** One less than the number of those origins, which is the inverse of its variance. */
  weight: number;
}

export function stepCorrelations(triangle: Triangle, steps: Links): StepCorrelation[] {
  const ratios = steps.map((links) => new Map(withRatio(links).map((link) => [link.origin, ratioOf(link)])));
  const correlations = ratios.slice(1).flatMap((next, step) => {
    const shared = [...ratios[step].keys()].filter((origin) => next.has(origin));
    const [earlier, later] = [ratios[step], next].map((column) => ranks(shared.flatMap((at) => column.get(at) ?? [])));
    const value = correlation(earlier, later);
    return value === undefined ? [] : [{ step, correlation: value, weight: shared.length - 1 }];
  });
  if (correlations.length > 0) return correlations;
  return refuse(
    triangle,
    'no two neighbouring steps share two origins whose link ratios differ, so there is nothing to test. Give more origins and ages.',
  );
}

export function correlationTest(correlations: readonly StepCorrelation[], level: number): Verdict {
  const weight = sumOf(correlations, (each) => each.weight);
  const statistic = sumOf(correlations, (each) => each.weight * each.correlation) / weight;
  return verdict({ statistic, expected: 0, variance: 1 / weight }, level);
}
