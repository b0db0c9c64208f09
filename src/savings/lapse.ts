/**
 * The dynamic lapse rate, against the gap between the credited rate and the market's: `most` below alpha, down to 0 at
 * beta, 0 up to gamma, and down to `least` at delta.
 */
export interface LapseLaw {
  alpha: number;
  beta: number;
  gamma: number;
  delta: number;
  least: number;
  most: number;
}

export const LAPSE_LAW_NAMES = ['lower', 'middle', 'upper'] as const;

/** The corridor of the ACPR's Orientations nationales complémentaires (2013). The middle law averages its parameters. */
export const LAPSE_LAWS: Readonly<Record<(typeof LAPSE_LAW_NAMES)[number], LapseLaw>> = {
  lower: { alpha: -0.06, beta: -0.02, gamma: 0.01, delta: 0.02, least: -0.06, most: 0.2 },
  middle: { alpha: -0.05, beta: -0.01, gamma: 0.01, delta: 0.03, least: -0.05, most: 0.3 },
  upper: { alpha: -0.04, beta: 0, gamma: 0.01, delta: 0.04, least: -0.04, most: 0.4 },
};

export function dynamicLapse(law: LapseLaw, gap: number): number {
  if (gap < law.beta) return gap < law.alpha ? law.most : (law.most * (gap - law.beta)) / (law.alpha - law.beta);
  if (gap < law.gamma) return 0;
  return gap < law.delta ? (law.least * (gap - law.gamma)) / (law.delta - law.gamma) : law.least;
}

export function totalLapse(structural: number, dynamic: number): number {
  const rate = structural + dynamic;
  return rate < 0 ? 0 : rate > 1 ? 1 : rate;
}
