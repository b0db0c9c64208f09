import type { ModelPoint } from './modelPoint';
import { isSameShape, slotOf, SLOTS, type Volumes } from './shapes';
import type { Steps } from './steps';

/**
 * Present values for one policy in force today. Its loss, but for the costs at issue, is C B + P Y + F: B is the benefit
 * on a sum insured of 1, Y the costs that go with a yearly premium of 1 less that premium, and F the fixed expenses.
 */
export interface UnitValue {
  /** Of a yearly premium of 1. */
  annuity: number;
  /** The part of it that falls in the first policy year. */
  firstYearAnnuity: number;
  /** The mean of B. */
  assurance: number;
  /** The mean of F. */
  fixedExpenses: number;
  // The covariances, from the chance of death and lapse.
  bb: number;
  by: number;
  bf: number;
  yy: number;
  yf: number;
  ff: number;
}

/** Room for the variance of some policies at each projection step, were they all still in force, discounted to today. */
export interface VarianceRunOff {
  volumes: Volumes;
  variances: Float64Array;
}

/**
 * Works back from expiry. Over one step a policy ends in a claim, lapses for nothing, or stays with the loss that is
 * left, so its variance is that of those three outcomes plus that of the policies that stay (Hattendorff).
 */
export function unitValue(point: ModelPoint, steps: Steps, runOff?: VarianceRunOff): UnitValue {
  const { term, premiumTerm, elapsed, costs } = point;
  const { perYear, instalments } = steps;
  const { firstRates, firstEntry, secondRates, secondEntry, lapseRates, expenseLevels } = steps.ratesOf(point);
  const discountFactors = steps.discountFactors.first(term - elapsed + 1);
  const pattern = steps.coverPattern(point);
  const scale = 1 / pattern[term];
  const level = steps.commissionShare(point) + costs.premiumExpense - 1;
  const [initial, renewal] = [level + costs.initialCommission, level + costs.renewalCommission];
  const { expense, paidUpExpense } = costs;

  let annuity = 0;
  let firstYearAnnuity = 0;
  let b = 0;
  let y = 0;
  let f = 0;
  let bb = 0;
  let by = 0;
  let bf = 0;
  let yy = 0;
  let yf = 0;
  let ff = 0;
  let closingFactor = discountFactors[term - elapsed];
  for (let step = term - 1; step >= elapsed; step--) {
    const time = step - elapsed;
    const firstRate = firstRates[firstEntry + step];
    const dies = firstRate + (1 - firstRate) * secondRates[secondEntry + step];
    const stays = (1 - dies) * (1 - lapseRates[step]);
    const benefit = scale * pattern[term - step] * closingFactor;
    const assurance = dies * benefit + stays * b;
    const gain = b - assurance;
    bb = dies * benefit * benefit - assurance * assurance + stays * (b * b + bb);
    by = stays * (gain * y + by);
    bf = stays * (gain * f + bf);
    yy = stays * ((1 - stays) * y * y + yy);
    yf = stays * ((1 - stays) * y * f + yf);
    ff = stays * ((1 - stays) * f * f + ff);

    const openingFactor = discountFactors[time];
    const isPaying = step < premiumTerm;
    const due = isPaying ? instalments[step] * openingFactor : 0;
    b = assurance;
    y = due * (step < perYear ? initial : renewal) + stays * y;
    f = (isPaying ? expense : paidUpExpense) * expenseLevels[time] * openingFactor + stays * f;
    annuity = due + stays * annuity;
    if (step < perYear) firstYearAnnuity = due + stays * firstYearAnnuity;
    if (runOff) runOff.variances[time] = varianceOf({ bb, by, bf, yy, yf, ff }, runOff.volumes);
    closingFactor = openingFactor;
  }
  return { annuity, firstYearAnnuity, assurance: b, fixedExpenses: f, bb, by, bf, yy, yf, ff };
}

type Covariances = Pick<UnitValue, 'bb' | 'by' | 'bf' | 'yy' | 'yf' | 'ff'>;

/** Of independent policies. Where death is certain, rounding may leave a trace below 0. */
export function varianceOf({ bb, by, bf, yy, yf, ff }: Covariances, volumes: Volumes): number {
  const squares = volumes.coverSquared * bb + volumes.premiumSquared * yy + volumes.policies * ff;
  return Math.max(0, squares + 2 * (volumes.coverByPremium * by + volumes.cover * bf + volumes.premium * yf));
}

/** `unitValue`, which remembers the shapes that it has met. */
export function unitValuer(steps: Steps): (point: ModelPoint) => UnitValue {
  const known = new Array<{ shape: ModelPoint; value: UnitValue } | undefined>(SLOTS);
  return (point) => {
    const slot = slotOf(point);
    const last = known[slot];
    if (last && isSameShape(last.shape, point, steps)) return last.value;
    const value = unitValue(point, steps);
    known[slot] = { shape: point, value };
    return value;
  };
}
