import { actionFactor } from '../../expenses/action';
import { yearlyCost } from '../../expenses/projection';
import { sumOf } from '../../numerics/vector';
import { LIFE_SHOCKS, shocked } from '../../solvency/life/shocks';
import { euroReserves, rateOfYear, type Company, type ModelPoint } from '../company';

/** The shocks that Art. 137 to 143 apply only to the policies whose provisions they raise. */
export const POLICY_SHOCKS = ['mortality', 'longevity', 'catastrophe', 'lapseUp', 'lapseDown', 'massLapse'] as const;
export type PolicyShock = (typeof POLICY_SHOCKS)[number];

/** A company just after a shock. */
export interface Shocked {
  company: Company;
  /** What the shock costs at once, and which has not come off its assets. */
  expenses: number;
}

function underDeathShock(name: 'mortality' | 'longevity' | 'catastrophe'): (point: ModelPoint) => ModelPoint {
  const known = new Map<readonly number[], number[]>();
  // The catastrophe is of one year, so its rate must not be the last, which is carried on. A closing rate stays 1.
  const shock = (deaths: readonly number[]): number[] =>
    Array.from({ length: Math.max(2, deaths.length) }, (_, index) => {
      const rate = rateOfYear(deaths, index + 1);
      return rate === 1 ? 1 : shocked(name, rate, index + 1);
    });
  return (point) => {
    const deaths = known.get(point.deaths) ?? shock(point.deaths);
    known.set(point.deaths, deaths);
    return { ...point, deaths };
  };
}

function afterMassLapse(point: ModelPoint): ModelPoint {
  const kept = 1 - LIFE_SHOCKS.massLapse;
  return { ...point, policies: kept * point.policies, euro: kept * point.euro, linked: kept * point.linked };
}

function changeOf(shock: PolicyShock): (point: ModelPoint) => ModelPoint {
  if (shock === 'massLapse') return afterMassLapse;
  if (shock === 'lapseUp') return (point) => ({ ...point, lapseShock: 'up' });
  if (shock === 'lapseDown') return (point) => ({ ...point, lapseShock: 'down' });
  return underDeathShock(shock);
}

/** The cost of handling what is surrendered at once. */
function handlingCost({ points, expenses }: Company, after: readonly ModelPoint[]): number {
  const handling = expenses.lines.filter(({ driver }) => driver === 'benefits');
  return sumOf(handling, (line) => {
    const inRange = ({ range, euro, linked }: ModelPoint): number =>
      (line.range ?? range) === range ? euro + linked : 0;
    const reserves = sumOf(points, inRange);
    const paid = reserves - sumOf(after, inRange);
    const factor = expenses.action && line.hasAction && paid > 0 ? actionFactor(expenses.action, paid / reserves) : 1;
    return yearlyCost({ ...line, openingVolume: 0 }, paid, 1, factor);
  });
}

/** The shock on the model points that are `chosen`, or on all. A mass lapse is paid at once: from cash, in the euro fund. */
export function underPolicyShock(company: Company, shock: PolicyShock, chosen?: readonly boolean[]): Shocked {
  const change = changeOf(shock);
  const points = company.points.map((point, index) => (!chosen || chosen[index] ? change(point) : point));
  const cash = company.assets.cash - (euroReserves(company) - euroReserves({ points }));
  return {
    company: { ...company, points, assets: { ...company.assets, cash } },
    expenses: handlingCost(company, points),
  };
}

/** Art. 140. */
export function underExpenseShock(company: Company): Company {
  return { ...company, expenses: { ...company.expenses, isUnderShock: true } };
}
