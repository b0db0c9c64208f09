import { aggregateCharges, type Aggregation, type Charge, type Correlations } from './aggregation';

export type LifeRisk = 'mortality' | 'longevity' | 'disability' | 'expense' | 'revision' | 'lapse' | 'catastrophe';

/** Art. 136(3), under both regimes. */
const LIFE: Correlations<LifeRisk> = {
  risks: ['mortality', 'longevity', 'disability', 'expense', 'revision', 'lapse', 'catastrophe'],
  lower: [
    [1],
    [-0.25, 1],
    [0.25, 0, 1],
    [0.25, 0.25, 0.5, 1],
    [0, 0.25, 0, 0.5, 1],
    [0, 0.25, 0, 0.5, 0, 1],
    [0.25, 0, 0.25, 0.25, 0, 0.25, 1],
  ],
};

export function lifeModule(charges: Readonly<Record<LifeRisk, Charge>>): Aggregation {
  return aggregateCharges(LIFE, charges);
}
