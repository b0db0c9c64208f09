import type { PolicyValue } from './valuation';

/** The values of independent policies, added up. */
export class ValueTotal {
  policies = 0;
  premiums = 0;
  claims = 0;
  expenses = 0;
  acquisition = 0;
  bestEstimate = 0;
  variance = 0;

  add(value: PolicyValue, policies: number): this {
    this.policies += policies;
    this.premiums += policies * value.premiums;
    this.claims += policies * value.claims;
    this.expenses += policies * value.expenses;
    this.acquisition += policies * value.acquisition;
    this.bestEstimate += policies * value.bestEstimate;
    this.variance += policies * value.variance;
    return this;
  }
}
