import type { ModelPoint } from './modelPoint';
import type { Steps } from './steps';

/** Present values for one policy in force today. */
export interface PolicyValue {
  /** Of a yearly premium of 1. */
  annuity: number;
  /** The part of it that falls in the first policy year. */
  firstYearAnnuity: number;
  premiums: number;
  claims: number;
  /** Those that are amounts, and not shares of the premium. */
  fixedExpenses: number;
  expenses: number;
  acquisition: number;
  bestEstimate: number;
  /** Of the present value of the loss, from the chance of death and lapse. */
  variance: number;
}

/**
 * Works back from expiry. Over one step a policy ends in a claim, lapses for nothing, or stays with the loss that is
 * left, so its variance is that of those three outcomes plus that of the policies that stay (Hattendorff).
 * `variances` receives, by projection step, that of a policy then in force, still discounted to today.
 */
export function valuePolicy(point: ModelPoint, steps: Steps, variances?: Float64Array): PolicyValue {
  const { first, second, term, premiumTerm, elapsed, premium, costs } = point;
  const { perYear, instalments } = steps;
  const firstRates = steps.deathRates.of(first, elapsed, term);
  const secondRates = second ? steps.deathRates.of(second, elapsed, term) : steps.nobody;
  const firstEntry = first.age * perYear;
  const secondEntry = second ? second.age * perYear : 0;
  const lapseRates = steps.lapseRates.first(term);
  const expenseLevels = steps.expenseLevels.first(term - elapsed);
  const discountFactors = steps.discountFactors.first(term - elapsed + 1);
  const pattern = steps.coverPattern(point);
  const scale = point.sumInsured / pattern[term];
  const level = steps.levelCommission(point) + costs.premiumExpense * premium;
  const initial = costs.initialCommission * premium;
  const renewal = costs.renewalCommission * premium;
  const { expense, paidUpExpense } = costs;

  let annuity = 0;
  let firstYearAnnuity = 0;
  let claims = 0;
  let fixedExpenses = 0;
  let loss = 0;
  let variance = 0;
  let closingFactor = discountFactors[term - elapsed];
  for (let step = term - 1; step >= elapsed; step--) {
    const time = step - elapsed;
    const firstRate = firstRates[firstEntry + step];
    const dies = firstRate + (1 - firstRate) * secondRates[secondEntry + step];
    const stays = (1 - dies) * (1 - lapseRates[step]);
    const benefit = scale * pattern[term - step] * closingFactor;
    const openingFactor = discountFactors[time];
    const isPaying = step < premiumTerm;
    const due = isPaying ? instalments[step] * openingFactor : 0;
    const fixed = (isPaying ? expense : paidUpExpense) * expenseLevels[time] * openingFactor;
    const claim = dies * benefit;
    const carried = stays * loss;
    const mean = claim + carried;
    variance = claim * benefit + carried * loss - mean * mean + stays * variance;
    loss = mean + (fixed + due * (level - premium + (step < perYear ? initial : renewal)));
    annuity = due + stays * annuity;
    if (step < perYear) firstYearAnnuity = due + stays * firstYearAnnuity;
    claims = claim + stays * claims;
    fixedExpenses = fixed + stays * fixedExpenses;
    if (variances) variances[time] = variance;
    closingFactor = openingFactor;
  }

  const atIssue = steps.costAtIssue(point);
  return {
    annuity,
    firstYearAnnuity,
    premiums: premium * annuity,
    claims,
    fixedExpenses,
    expenses: fixedExpenses + level * annuity + renewal * (annuity - firstYearAnnuity),
    acquisition: atIssue + initial * firstYearAnnuity,
    bestEstimate: loss + atIssue,
    // Where death is certain, rounding may leave a trace below 0.
    variance: Math.max(0, variance),
  };
}
