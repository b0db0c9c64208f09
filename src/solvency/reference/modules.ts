import { aggregate, type Correlations } from '../aggregation';
import { DEFAULT_CORRELATIONS } from '../default/module';
import { LIFE_CORRELATIONS, SLT_CORRELATIONS, type LifeRisk, type SltRisk } from '../life/module';
import { MODULE_CORRELATIONS, type Module } from '../total';
import {
  HEALTH_CORRELATIONS,
  NON_LIFE_CORRELATIONS,
  NSLT_CORRELATIONS,
  type HealthRisk,
  type NonLifeRisk,
} from '../underwriting';

/** A sub-module of the reference undertaking. It has no interest rate risk, so market risk comes whole. */
export type Risk =
  | `nonLife.${NonLifeRisk}`
  | `health.${NonLifeRisk}`
  | `slt.${SltRisk}`
  | `life.${LifeRisk}`
  | `default.type${1 | 2}`
  | 'market';

/** One that is left out is 0. */
export type SubModules = Partial<Record<Risk, number>>;

export type Modules = Record<Module, number>;

/** The matrix of a module, over the risks as they are named here. */
function within<Name extends string>(
  { risks, lower }: Correlations<Name>,
  riskOf: (name: Name) => Risk,
): Correlations<Risk> {
  return { risks: risks.map(riskOf), lower };
}

export const MATRICES = {
  default: within(DEFAULT_CORRELATIONS, (risk) => `default.${risk}`),
  life: within(LIFE_CORRELATIONS, (risk) => `life.${risk}`),
  nonLife: within(NON_LIFE_CORRELATIONS, (risk) => `nonLife.${risk}`),
  nslt: within(NSLT_CORRELATIONS, (risk) => `health.${risk}`),
  slt: within(SLT_CORRELATIONS, (risk) => `slt.${risk}`),
};

const over = (matrix: Correlations<Risk>, charges: SubModules): number =>
  aggregate(matrix, (risk) => charges[risk] ?? 0);

export function healthParts(charges: SubModules): Record<HealthRisk, number> {
  return {
    nslt: over(MATRICES.nslt, charges),
    slt: over(MATRICES.slt, charges),
    catastrophe: charges['health.catastrophe'] ?? 0,
  };
}

export function modulesOf(charges: SubModules): Modules {
  const health = healthParts(charges);
  return {
    market: charges.market ?? 0,
    default: over(MATRICES.default, charges),
    life: over(MATRICES.life, charges),
    health: aggregate(HEALTH_CORRELATIONS, (risk) => health[risk]),
    nonLife: over(MATRICES.nonLife, charges),
  };
}

export function bscrOf(modules: Modules): number {
  return aggregate(MODULE_CORRELATIONS, (module) => modules[module]);
}
