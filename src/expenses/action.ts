import { interpolate, type Point } from '../numerics/line';

/** The management action on claims-handling costs: the standard scale, or exit rates (ascending) with their factors. */
export type ManagementAction = 'standard' | readonly Point[];

/** The standard scale is expert judgement: costs stay level up to `level` of exits, and from `damped` on rise by half of them. */
export const STANDARD_ACTION = { level: 0.05, damped: 0.1, elasticity: 0.5 };

/** The factor on the cost of handling benefits, in a year whose exits are this share of the reserves. */
export function actionFactor(action: ManagementAction, exitRate: number): number {
  if (action !== 'standard') return interpolate(action, exitRate);
  const { level, damped, elasticity } = STANDARD_ACTION;
  const rise = exitRate < damped ? Math.max(0, exitRate - level) : elasticity * exitRate;
  return (1 + rise) / (1 + exitRate);
}
