import { aggregate } from '../aggregation';
import { DEFAULT_CORRELATIONS } from '../default/module';
import { LIFE_CORRELATIONS, SLT_CORRELATIONS, type LifeRisk, type SltRisk } from '../life/module';
import { MODULE_CORRELATIONS, type Module } from '../total';
import { HEALTH_CORRELATIONS, NON_LIFE_CORRELATIONS, NSLT_CORRELATIONS, type HealthRisk, type NonLifeRisk } from '../underwriting';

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

export function healthParts(charges: SubModules): Record<HealthRisk, number> {
  const of = (risk: Risk): number => charges[risk] ?? 0;
  return {
    nslt: aggregate(NSLT_CORRELATIONS, (risk) => of(`health.${risk}`)),
    slt: aggregate(SLT_CORRELATIONS, (risk) => of(`slt.${risk}`)),
    catastrophe: of('health.catastrophe'),
  };
}

export function modulesOf(charges: SubModules): Modules {
  const of = (risk: Risk): number => charges[risk] ?? 0;
  const health = healthParts(charges);
  return {
    market: of('market'),
    default: aggregate(DEFAULT_CORRELATIONS, (risk) => of(`default.${risk}`)),
    life: aggregate(LIFE_CORRELATIONS, (risk) => of(`life.${risk}`)),
    health: aggregate(HEALTH_CORRELATIONS, (risk) => health[risk]),
    nonLife: aggregate(NON_LIFE_CORRELATIONS, (risk) => of(`nonLife.${risk}`)),
  };
}

export function bscrOf(modules: Modules): number {
  return aggregate(MODULE_CORRELATIONS, (module) => modules[module]);
}
