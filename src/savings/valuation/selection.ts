import type { Company } from '../company';
import { Projection } from '../model/projection';
import type { Scenarios } from '../scenarios/path';
import { underPolicyShock, type PolicyShock } from './lifeShocks';

/** `points` keeps a life shock to the model points whose provisions it raises. `whole` puts it on all of them. */
export const SELECTIONS = ['points', 'whole'] as const;
export type Selection = (typeof SELECTIONS)[number];

/** On the same random numbers, these tell the sign of a change, unless it is small. */
const TRIAL_SCENARIOS = 100;

/**
 * Each model point's own best estimate less its accounts, times the number of scenarios. It is taken as the value of its
 * costs and of what it earns above the market, less its loadings on units: the same as the value of its flows less its
 * accounts, with far less noise.
 */
function excessByPoint(company: Company, scenarios: Scenarios): Float64Array {
  const projection = new Projection(company);
  const { policies, costs } = projection;
  const { cohorts } = policies;
  const { horizon, expenses } = company;
  const { alpha, linked: linkedRate } = expenses.commission;
  const excess = new Float64Array(cohorts.length);
  for (let scenario = 0; scenario < Math.min(TRIAL_SCENARIOS, scenarios.count); scenario++) {
    const path = scenarios.at(scenario);
    projection.start(path);
    for (let year = 1; year <= horizon; year++) {
      const deflator = path.deflator[year];
      const growth = 1 + path.cashReturn[year];
      projection.open(path, year);
      for (let index = 0; index < cohorts.length; index++) {
        const cohort = cohorts[index];
        const { linkedStaying, linkedLoading } = cohort;
        const charged = ((linkedStaying + cohort.linkedPaid) * linkedLoading) / (1 - linkedLoading);
        const spent = costs.causedBy(cohort) + linkedRate * linkedStaying;
        excess[index] += deflator * (cohort.euroPaid - cohort.euro * growth + spent - charged);
      }
      projection.close(path, year);
      for (let index = 0; index < cohorts.length; index++) {
        const { euroStaying, creditedRate } = cohorts[index];
        excess[index] += deflator * euroStaying * (1 + creditedRate) * (1 + alpha);
      }
    }
    projection.windUp();
    const bonus = policies.euro > 0 ? projection.finalEuro / policies.euro - 1 : 0;
    cohorts.forEach(({ euro }, index) => (excess[index] += path.deflator[horizon] * bonus * euro));
  }
  return excess;
}

/**
 * Art. 137(2), 138(2), 142 and 143(2): the model points whose own best estimate rises, in a trial run with the shock on
 * all of them. There is no choice to make where that is every one, or none.
 */
export function selector(company: Company, scenarios: Scenarios): (shock: PolicyShock) => boolean[] | undefined {
  let base: Float64Array | undefined;
  return (shock) => {
    if (company.points.length === 1) return undefined;
    const before = (base ??= excessByPoint(company, scenarios));
    const after = excessByPoint(underPolicyShock(company, shock).company, scenarios);
    const chosen = Array.from(after, (excess, index) => excess > before[index]);
    return chosen.includes(true) && chosen.includes(false) ? chosen : undefined;
  };
}
