import { sumOf } from '../../numerics/vector';
import { bindingScenario, onBothBases, unabsorbed, type Charge } from '../aggregation';
import { LIFE_SHOCKS } from './shocks';

/** Whether a shock touches only the policies whose provisions it raises, so that no group's gain offsets a loss. */
export const IS_SELECTIVE = {
  mortality: true,
  longevity: true,
  disability: false,
  medicalUp: false,
  medicalDown: false,
  expense: false,
  revision: false,
  lapseUp: true,
  lapseDown: true,
  massLapse: true,
  catastrophe: true,
};

export type LifeScenario = keyof typeof IS_SELECTIVE;

/** A policy, or a homogeneous group of them. */
export interface PolicyGroup {
  /** The best estimate, net of reinsurance. */
  base: number;
  /** The same under each shock that touches the group. */
  shocked: Partial<Record<LifeScenario, Charge>>;
}

/** Art. 142(6): the provision once a share of the group has left with its surrender value. */
export function afterMassLapse(base: number, surrenderValue: number, isGroupPension: boolean): Charge {
  const share = isGroupPension ? LIFE_SHOCKS.groupPensionMassLapse : LIFE_SHOCKS.massLapse;
  return unabsorbed(base + share * (surrenderValue - base));
}

/** The rise in provisions, which is the loss in own funds (Art. 83). The net charge is on the same policies. */
export function scenarioCharge(groups: readonly PolicyGroup[], scenario: LifeScenario): Charge {
  const riseIn = ({ base, shocked }: PolicyGroup, basis: keyof Charge): number => {
    const after = shocked[scenario];
    return !after || (IS_SELECTIVE[scenario] && after.gross <= base) ? 0 : after[basis] - base;
  };
  return onBothBases((basis) =>
    Math.max(
      0,
      sumOf(groups, (group) => riseIn(group, basis)),
    ),
  );
}

/** Art. 154 and 155: income protection, plus the worse scenario for medical expenses. */
export function healthDisability(
  charges: Readonly<Record<'disability' | 'medicalUp' | 'medicalDown', Charge>>,
): Charge {
  const medical = charges[bindingScenario(['medicalDown', 'medicalUp'] as const, (scenario) => charges[scenario])];
  return onBothBases((basis) => charges.disability[basis] + medical[basis]);
}
