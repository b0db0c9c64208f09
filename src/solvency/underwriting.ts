import { aggregateCharges, pairOf, type Aggregation, type Charge, type Correlations } from './aggregation';

export type NonLifeRisk = 'premiumReserve' | 'catastrophe' | 'lapse';
export type HealthRisk = 'nslt' | 'slt' | 'catastrophe';

/** Art. 114. */
export const NON_LIFE_CORRELATIONS: Correlations<NonLifeRisk> = {
  risks: ['premiumReserve', 'catastrophe', 'lapse'],
  lower: [[1], [0.25, 1], [0, 0, 1]],
};

/** Art. 144(3). */
export const HEALTH_CORRELATIONS: Correlations<HealthRisk> = {
  risks: ['nslt', 'slt', 'catastrophe'],
  lower: [[1], [0.5, 1], [0.25, 0.25, 1]],
};

/** Art. 145. */
export const NSLT_CORRELATIONS = pairOf('premiumReserve', 'lapse', 0);

/** Art. 160. */
export const HEALTH_CATASTROPHE_CORRELATIONS: Correlations<'massAccident' | 'concentration' | 'pandemic'> = {
  risks: ['massAccident', 'concentration', 'pandemic'],
  lower: [[1], [0, 1], [0, 0, 1]],
};

/** Art. 118 and 150. */
export const NON_LIFE_LAPSE = 0.4;

export function nonLifeModule(charges: Readonly<Record<NonLifeRisk, Charge>>): Aggregation {
  return aggregateCharges(NON_LIFE_CORRELATIONS, charges);
}

export function healthModule(charges: Readonly<Record<HealthRisk, Charge>>): Aggregation {
  return aggregateCharges(HEALTH_CORRELATIONS, charges);
}

export interface LapsingGroup {
  /** The best estimate of the premium provision. Expected profit makes it negative. */
  provision: number;
  /** What the provision becomes if all the policies end, such as the premium to be refunded. */
  exitValue: number;
  /** Future business assumed under reinsurance, which falls whether that is a loss or a gain. */
  isFutureReinsurance: boolean;
}

/** Art. 118(1) and 150(1). */
export function lapseLoss({ provision, exitValue, isFutureReinsurance }: LapsingGroup): number {
  const strain = exitValue - provision;
  return NON_LIFE_LAPSE * (isFutureReinsurance ? strain : Math.max(0, strain));
}
