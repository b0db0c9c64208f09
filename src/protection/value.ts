import type { ModelPoint } from './modelPoint';
import { Volumes } from './shapes';
import type { Steps } from './steps';
import { varianceOf, type UnitValue } from './unitValue';

/** The present values of a model point or of several. Premiums are positive, and the best estimate is net outgo. */
export interface Value {
  policies: number;
  premiums: number;
  claims: number;
  expenses: number;
  acquisition: number;
  variance: number;
}

export function valueOf(point: ModelPoint, unit: UnitValue, steps: Steps): Value {
  const { costs } = point;
  const { annuity, firstYearAnnuity } = unit;
  const volumes = new Volumes().add(point);
  const { policies, premium } = volumes;
  const onEveryPremium = (steps.commissionShare(point) + costs.premiumExpense) * annuity;
  const renewal = costs.renewalCommission * (annuity - firstYearAnnuity);
  return {
    policies,
    premiums: premium * annuity,
    claims: volumes.cover * unit.assurance,
    expenses: policies * unit.fixedExpenses + premium * (onEveryPremium + renewal),
    acquisition: steps.costAtIssue(point, volumes) + premium * costs.initialCommission * firstYearAnnuity,
    variance: varianceOf(unit, volumes),
  };
}

export function bestEstimateOf({ premiums, claims, expenses, acquisition }: Value): number {
  return claims + expenses + acquisition - premiums;
}

/** The values of independent points, added up. */
export class ValueTotal implements Value {
  policies = 0;
  premiums = 0;
  claims = 0;
  expenses = 0;
  acquisition = 0;
  variance = 0;

  add(value: Value): void {
    this.policies += value.policies;
    this.premiums += value.premiums;
    this.claims += value.claims;
    this.expenses += value.expenses;
    this.acquisition += value.acquisition;
    this.variance += value.variance;
  }
}
