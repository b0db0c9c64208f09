import type { Curve } from '../../curves/curve';
import type { Note } from '../../errors';
import type { RateScenarios } from '../../solvency/market/interest';
import type { Regime } from '../../solvency/regime';
import type { Company } from '../company';
import type { Scenarios } from '../scenarios/path';
import { marketAssets } from './bestEstimate';
import { POLICY_SHOCKS, underExpenseShock, underPolicyShock, type PolicyShock } from './lifeShocks';
import { underEquityShocks, underPropertyShock, underSpreadShock } from './marketShocks';
import { PresentValues } from './presentValues';
import { selector, type Selection } from './selection';

/** `type1` and `other` are the two falls in equity. */
export const RERUNS = [
  'interestUp',
  'interestDown',
  'type1',
  'other',
  'property',
  'spread',
  'expense',
  ...POLICY_SHOCKS,
] as const;
export type Rerun = (typeof RERUNS)[number];

/** The shock of each run: all of them on the whole company, then those on policies again, on the model points chosen. */
export const RUNS: readonly Rerun[] = [...RERUNS, ...POLICY_SHOCKS];

export interface ShockRules {
  regime: Regime;
  /** Those on which provisions are discounted, with any volatility adjustment. */
  curves: RateScenarios;
  symmetricAdjustment: number;
  selection: Selection;
}

export interface Run {
  values: PresentValues;
  scenarios: Scenarios;
  /** The loss that is the same in every scenario. */
  onAssets: number;
  /** How many model points bear the shock. */
  points: number;
}

/** In the order of `RUNS`, without those that are not needed. They are set up when first asked for, which takes time. */
export function runsOf(
  company: Company,
  scenarios: Scenarios,
  rules: ShockRules,
  note: Note,
): () => (Run | undefined)[] {
  const { regime, curves } = rules;
  // These may have something to note or refuse, so they are made at once.
  const equity = underEquityShocks(company, rules.symmetricAdjustment, regime, note);
  const spread = underSpreadShock(company, curves.base, regime, note);
  const [up, down] = [scenarios.on(curves.up), scenarios.on(curves.down)];
  const assets = marketAssets(company, curves.base);

  function run(shocked: Company, own = scenarios, curve: Curve = curves.base): Run {
    const onAssets = assets - marketAssets(shocked, curve);
    return { values: new PresentValues(shocked), scenarios: own, onAssets, points: company.points.length };
  }
  function onPolicies(shock: PolicyShock, chosen?: readonly boolean[]): Run {
    const shocked = underPolicyShock(company, shock, chosen);
    const { values, onAssets, points } = run(shocked.company);
    return {
      values,
      scenarios,
      onAssets: onAssets + shocked.expenses,
      points: chosen?.filter(Boolean).length ?? points,
    };
  }
  function onAll(name: Rerun): Run {
    if (name === 'interestUp') return run(company, up, curves.up);
    if (name === 'interestDown') return run(company, down, curves.down);
    if (name === 'type1' || name === 'other') return run(equity[name]);
    if (name === 'property') return run(underPropertyShock(company));
    if (name === 'spread') return run(spread);
    return name === 'expense' ? run(underExpenseShock(company)) : onPolicies(name);
  }
  const select = selector(company, scenarios);
  function onChosen(shock: PolicyShock): Run | undefined {
    const chosen = rules.selection === 'points' ? select(shock) : undefined;
    return chosen && onPolicies(shock, chosen);
  }
  let runs: (Run | undefined)[] | undefined;
  return () => (runs ??= [...RERUNS.map(onAll), ...POLICY_SHOCKS.map(onChosen)]);
}
