import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { quantiles, summarise } from '../numerics/statistics';
import { firstAtLeast, sum } from '../numerics/vector';

/** Value at risk, and the conditional tail expectation: the mean of the outcomes beyond it. */
export const RISK_MEASURES = ['var', 'cte'] as const;
export type RiskMeasure = (typeof RISK_MEASURES)[number];

/** The present value of the future cash flows, outgo positive, as far as non-financial risk moves it (paragraph 37). */
export interface LossDistribution {
  mean: number;
  deviation: number;
  /** How far the measure lies above the mean. */
  excess(measure: RiskMeasure, level: number): number;
  /** The level at which the value at risk lies that far above the mean, which paragraph 119 asks for. */
  confidence(excess: number): number;
}

/** How many standard deviations the measure of a normal loss lies above its mean. */
export function normalMultiple(measure: RiskMeasure, level: number): number {
  const z = normalQuantile(level, 0, 1);
  return measure === 'var' ? z : Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / (1 - level);
}

export function normalLoss(mean: number, deviation: number): LossDistribution {
  return {
    mean,
    deviation,
    excess: (measure, level) => normalMultiple(measure, level) * deviation,
    confidence: (excess) => normalCdf(excess, 0, deviation),
  };
}

/** Equally likely outcomes, two at least. Quantiles are those of PERCENTILE.INC, and `confidence` is their inverse. */
export function sampledLoss(outcomes: readonly number[]): LossDistribution {
  const values = Float64Array.from(outcomes);
  const { mean, deviation } = summarise(values, []);
  const sorted = Array.from(values.toSorted());
  const count = sorted.length;

  /** The outcome on the edge of the tail counts for the part of it that lies inside. */
  function tailMean(level: number): number {
    const edge = Math.min(count - 1, Math.floor(level * count));
    const part = edge + 1 - level * count;
    return (part * sorted[edge] + sum(sorted.slice(edge + 1))) / (part + count - edge - 1);
  }

  function confidence(excess: number): number {
    const target = mean + excess;
    const next = firstAtLeast(sorted, target);
    if (next === count) return 1;
    if (sorted[next] === target) return sorted.lastIndexOf(target) / (count - 1);
    return next === 0 ? 0 : (next - (sorted[next] - target) / (sorted[next] - sorted[next - 1])) / (count - 1);
  }

  return {
    mean,
    deviation,
    excess: (measure, level) => (measure === 'var' ? quantiles(values, [level])[0] : tailMean(level)) - mean,
    confidence,
  };
}

/** For independent groups, variances as weights give each its marginal contribution (Euler's rule). */
export function shareByWeight(amount: number, weights: readonly number[]): number[] {
  const total = sum(weights);
  return weights.map((weight) => (total === 0 ? 0 : amount * (weight / total)));
}
