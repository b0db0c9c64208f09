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
