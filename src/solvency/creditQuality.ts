import { interpolate, type Point } from '../numerics/line';

/** The credit quality steps of Art. 3, from 0 (AAA) to 6 (CCC or lower). */
export const STEPS = [0, 1, 2, 3, 4, 5, 6] as const;
export type Step = (typeof STEPS)[number];

export type CreditQuality = Step | 'unrated';

/** A value for each step. */
export type ByStep<T = number> = readonly [T, T, T, T, T, T, T];

/** Art. 199(2), under both regimes. */
export const DEFAULT_PROBABILITIES: ByStep = [0.00002, 0.0001, 0.0005, 0.0024, 0.012, 0.042, 0.042];

/** Art. 199(9): an unrated counterparty for which the article has no other rule. */
export const UNRATED_DEFAULT_PROBABILITY = 0.042;

/** The probability of default within a year. */
export function defaultProbability(quality: CreditQuality): number {
  return quality === 'unrated' ? UNRATED_DEFAULT_PROBABILITY : DEFAULT_PROBABILITIES[quality];
}

/** Art. 4(4): of two ratings the worse counts, and of more the second best. */
export function stepAmong(steps: readonly Step[]): Step {
  return steps.length === 1 ? steps[0] : steps.toSorted((a, b) => a - b)[1];
}

/** Eligible own funds over SCR, of an insurer without a rating; or the fact that it does not meet its MCR. */
export type SolvencyRatio = number | 'MCR breach';

/** Art. 199(3): the probability of default of an unrated insurer, by its solvency ratio. */
export const PROBABILITY_BY_RATIO: readonly Point[] = [
  [0.75, 0.042],
  [0.95, 0.012],
  [1, 0.005],
  [1.22, 0.0024],
  [1.25, 0.002],
  [1.5, 0.001],
  [1.75, 0.0005],
  [1.96, 0.0001],
];

/** Art. 199(3) and (4). Paragraphs 5 to 7 give the probability of a ratio of 100%. */
export function insurerDefaultProbability(ratio: SolvencyRatio): number {
  return ratio === 'MCR breach' ? UNRATED_DEFAULT_PROBABILITY : interpolate(PROBABILITY_BY_RATIO, ratio);
}
