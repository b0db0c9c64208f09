import type { ModelPoint } from './modelPoint';
import { isSameShape, slotOf, SLOTS, Volumes } from './shapes';
import type { Steps } from './steps';
import { unitValue } from './unitValue';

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

/** The totals of a group by step. */
export class GroupTotals {
  #totals = new Float64Array(0);
  #policies = 0;

  constructor(
    private readonly steps: Steps,
    readonly rank: number,
  ) {}

  /** How many steps the longest policy has left. */
  get length(): number {
    return this.#totals.length / WIDTH;
  }

  lengthen(length: number): void {
    if (length <= this.length) return;
    const longer = new Float64Array(length * WIDTH);
    longer.set(this.#totals);
    this.#totals = longer;
  }

  /** Adds policies of one shape. `variances` is room for a figure at each step, given where those are wanted. */
  add(shape: ModelPoint, volumes: Volumes, variances: Float64Array | undefined): void {
    const { steps } = this;
    const { term, premiumTerm, elapsed, costs } = shape;
    const { policies, premium } = volumes;
    const { perYear, instalments } = steps;
    if (variances) unitValue(shape, steps, { volumes, variances });
    const { firstRates, firstEntry, secondRates, secondEntry, lapseRates, expenseLevels } = steps.ratesOf(shape);
    const pattern = steps.coverPattern(shape);
    const scale = volumes.cover / pattern[term];
    const level = steps.commissionShare(shape) * premium;
    const initial = costs.initialCommission * premium;
    const renewal = costs.renewalCommission * premium;
    const variable = costs.premiumExpense * premium;
    const expense = costs.expense * policies;
    const paidUpExpense = costs.paidUpExpense * policies;
    const totals = this.#totals;

    let inForce = 1;
    this.#policies += policies;
    totals[ACQUISITION] += steps.costAtIssue(shape, volumes);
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
      totals[at + DEATHS] += policies * inForce * dies;
      totals[at + LAPSES] += policies * inForce * lapses;
      inForce *= 1 - dies - lapses;
    }
    totals[(term - elapsed - 1) * WIDTH + EXPIRIES] += policies * inForce;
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
        variance: total(step, VARIANCE),
      };
      policies += deaths + lapses + expiries;
    }
    return dates;
  }
}

interface Waiting {
  group: GroupTotals;
  shape: ModelPoint;
  volumes: Volumes;
}

/** Takes model points one at a time. Those of one group and shape wait together, and are projected as one. */
export class Projection {
  readonly #waiting = new Array<Waiting | undefined>(SLOTS);
  readonly #variances: Float64Array | undefined;

  constructor(
    private readonly steps: Steps,
    withVariance: boolean,
  ) {
    this.#variances = withVariance ? new Float64Array(steps.most) : undefined;
  }

  add(point: ModelPoint, group: GroupTotals): void {
    const { steps } = this;
    const slot = slotOf(point, group.rank);
    const last = this.#waiting[slot];
    if (last?.group === group && isSameShape(last.shape, point, steps)) return void last.volumes.add(point);
    // A table or a curve that is too short must be found now, while the caller knows which point this is.
    steps.ratesOf(point);
    if (this.#variances) steps.discountFactors.first(point.term - point.elapsed + 1);
    group.lengthen(point.term - point.elapsed);
    last?.group.add(last.shape, last.volumes, this.#variances);
    this.#waiting[slot] = { group, shape: point, volumes: new Volumes().add(point) };
  }

  /** Brings the groups' totals up to date. */
  finish(): void {
    for (const each of this.#waiting) each?.group.add(each.shape, each.volumes, this.#variances);
    this.#waiting.fill(undefined);
  }
}
