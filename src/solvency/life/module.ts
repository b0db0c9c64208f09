import { aggregateCharges, bindingScenario, type Aggregation, type Charge, type Correlations } from '../aggregation';

export type SltRisk = 'mortality' | 'longevity' | 'disability' | 'expense' | 'revision' | 'lapse';
export type LifeRisk = SltRisk | 'catastrophe';

/** Life, or health that is run on a similar technical basis (SLT). */
export const LIFE_MODULES = ['life', 'health'] as const;
export type LifeModule = (typeof LIFE_MODULES)[number];

/** Art. 151(3). */
export const SLT_CORRELATIONS: Correlations<SltRisk> = {
  risks: ['mortality', 'longevity', 'disability', 'expense', 'revision', 'lapse'],
  lower: [[1], [-0.25, 1], [0.25, 0, 1], [0.25, 0.25, 0.5, 1], [0, 0.25, 0, 0.5, 1], [0, 0.25, 0, 0.5, 0, 1]],
};

/** Art. 136(3). */
export const LIFE_CORRELATIONS: Correlations<LifeRisk> = {
  risks: [...SLT_CORRELATIONS.risks, 'catastrophe'],
  lower: [...SLT_CORRELATIONS.lower, [0.25, 0, 0.25, 0.25, 0, 0.25, 1]],
};

export function lifeModule(charges: Readonly<Record<LifeRisk, Charge>>): Aggregation {
  return aggregateCharges(LIFE_CORRELATIONS, charges);
}

export function sltModule(charges: Readonly<Record<SltRisk, Charge>>): Aggregation {
  return aggregateCharges(SLT_CORRELATIONS, charges);
}

export const LAPSE_SCENARIOS = ['lapseDown', 'lapseUp', 'massLapse'] as const;
export type LapseScenario = (typeof LAPSE_SCENARIOS)[number];

/** Art. 142(1) and (7); for health, Art. 159. */
export function bindingLapse(charges: Readonly<Record<LapseScenario, Charge>>): LapseScenario {
  return bindingScenario(LAPSE_SCENARIOS, (scenario) => charges[scenario]);
}
