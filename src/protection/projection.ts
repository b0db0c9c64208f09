import type { ModelPoint } from './modelPoint';
import type { Steps } from './steps';
import { valuePolicy } from './valuation';

/** What happens at one date. Claims, exits and coverage units are those of the step that ends then. */
export interface ProjectedDate {
  time: number;
  premiums: number;
  claims: number;
  /** With the commission. */
  expenses: number;
  /** Level and renewal. */
  commission: number;
  acquisition: number;
  /** The cover in force times the length of the step. */
  coverageUnits: number;
  deaths: number;
  lapses: number;
  expiries: number;
  /** After the exits. */
  policies: number;
  /** Of the loss on those policies, discounted to today. */
  variance: number;
}

// The totals of one step lie side by side, so that one array serves the loop.
const PREMIUMS = 0;
const COMMISSION = 1;
const OTHER_EXPENSES = 2;
const ACQUISITION = 3;
const CLAIMS = 4;
const COVER = 5;
const DEATHS = 6;
const LAPSES = 7;
const EXPIRIES = 8;
const VARIANCE = 9;
const WIDTH = 10;

/** The totals of a group by step. Model points are added one at a time, and none is kept. */
export class GroupProjection {
  #totals = new Float64Array(0);
  #policies = 0;

  /** `variances` is room for a figure at each step, given where the variance at each date is wanted. */
  constructor(
    private readonly steps: Steps,
    private readonly variances?: Float64Array,
  ) {}

  /** How many steps the longest policy has left. */
  get length(): number {
    return this.#totals.length / WIDTH;
  }

  #reach(length: number): Float64Array {
    if (length <= this.length) return this.#totals;
    const longer = new Float64Array(length * WIDTH);
    longer.set(this.#totals);
    return (this.#totals = longer);
  }

  add(point: ModelPoint): void {
    const { steps, variances } = this;
    const { first, second, term, premiumTerm, elapsed, premium, costs } = point;
    const { perYear, instalments } = steps;
    if (variances) valuePolicy(point, steps, variances);
    const firstRates = steps.deathRates.of(first, elapsed, term);
    const secondRates = second ? steps.deathRates.of(second, elapsed, term) : steps.nobody;
    const firstEntry = first.age * perYear;
    const secondEntry = second ? second.age * perYear : 0;
    const lapseRates = steps.lapseRates.first(term);
    const expenseLevels = steps.expenseLevels.first(term - elapsed);
    const pattern = steps.coverPattern(point);
    const scale = point.sumInsured / pattern[term];
    const level = steps.levelCommission(point);
    const initial = costs.initialCommission * premium;
    const renewal = costs.renewalCommission * premium;
    const variable = costs.premiumExpense * premium;
    const { expense, paidUpExpense } = costs;
    const totals = this.#reach(term - elapsed);

    let inForce = point.policies;
    this.#policies += inForce;
    totals[ACQUISITION] += inForce * steps.costAtIssue(point);
    for (let step = elapsed, time = 0, at = 0; step < term; step++, time++, at += WIDTH) {
      if (step < premiumTerm) {
        const paying = inForce * instalments[step];
        totals[at + PREMIUMS] += paying * premium;
        totals[at + COMMISSION] += paying * (step < perYear ? level : level + renewal);
        totals[at + OTHER_EXPENSES] += paying * variable + inForce * expense * expenseLevels[time];
        if (step < perYear) totals[at + ACQUISITION] += paying * initial;
      } else {
        totals[at + OTHER_EXPENSES] += inForce * paidUpExpense * expenseLevels[time];
      }
      if (variances) totals[at + VARIANCE] += inForce * variances[time];
      const firstRate = firstRates[firstEntry + step];
      const dies = firstRate + (1 - firstRate) * secondRates[secondEntry + step];
      const lapses = (1 - dies) * (step + 1 < term ? lapseRates[step] : 0);
      const cover = inForce * scale * pattern[term - step];
      totals[at + COVER] += cover;
      totals[at + CLAIMS] += cover * dies;
      totals[at + DEATHS] += inForce * dies;
      totals[at + LAPSES] += inForce * lapses;
      inForce *= 1 - dies - lapses;
    }
    totals[(term - elapsed - 1) * WIDTH + EXPIRIES] += inForce;
  }

  /** From today to the last expiry. */
  dates(): ProjectedDate[] {
    const { length, steps } = this;
    const total = (step: number, item: number): number =>
      step >= 0 && step < length ? this.#totals[step * WIDTH + item] : 0;
    const dates = new Array<ProjectedDate>(length + 1);
    // Those in force are those still to leave. Adding exits up from the end leaves exactly none at the last date.
    for (let step = length, policies = 0; step >= 0; step--) {
      const [deaths, lapses, expiries] = [total(step - 1, DEATHS), total(step - 1, LAPSES), total(step - 1, EXPIRIES)];
      dates[step] = {
        time: step / steps.perYear,
        premiums: total(step, PREMIUMS),
        claims: total(step - 1, CLAIMS),
        expenses: total(step, COMMISSION) + total(step, OTHER_EXPENSES),
        commission: total(step, COMMISSION),
        acquisition: total(step, ACQUISITION),
        coverageUnits: total(step - 1, COVER) / steps.perYear,
        deaths,
        lapses,
        expiries,
        policies: step === 0 ? this.#policies : policies,
        variance: Math.max(0, total(step, VARIANCE)),
      };
      policies += deaths + lapses + expiries;
    }
    return dates;
  }
}
