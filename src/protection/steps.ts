import type { Curve } from '../curves/curve';
import { priceIndex } from '../expenses/inflation';
import type { Fraction } from '../mortality/survival';
import { OLDEST_AGE } from '../mortality/table';
import { sequence } from '../numerics/vector';
import { StepDeathRates } from './deathRates';
import type { ModelPoint } from './modelPoint';
import type { Volumes } from './shapes';

/** What all the model points share. */
export interface Basis {
  stepsPerYear: number;
  /** It divides `stepsPerYear`. */
  premiumsPerYear: number;
  fraction: Fraction;
  /** By policy year, from 1. */
  lapseRate(year: number): number;
  /** By projection year, from 1. */
  inflation(year: number): number;
  /** The most level commission in a year, for each life insured. */
  commissionCap: number;
  /** The most years of the term on which the acquisition rate is paid. */
  acquisitionYears: number;
  curve: Curve;
}

export interface PolicyRates {
  /** Death rates by step of age, and the step of age at entry. */
  firstRates: Float64Array;
  firstEntry: number;
  secondRates: Float64Array;
  secondEntry: number;
  /** By policy step. */
  lapseRates: Float64Array;
  /** By projection step: what an expense of 1 a year at today's prices costs in it. */
  expenseLevels: Float64Array;
}

/** Values by step, worked out only as far as a model point needs them, since a curve may end there. */
class Extending {
  readonly #values: Float64Array;
  #count = 0;

  constructor(
    size: number,
    private readonly valueAt: (step: number) => number,
  ) {
    this.#values = new Float64Array(size);
  }

  first(count: number): Float64Array {
    for (; this.#count < count; this.#count++) this.#values[this.#count] = this.valueAt(this.#count);
    return this.#values;
  }
}

/**
 * The basis, step by step. Premiums and expenses fall at the start of a step. Deaths are paid at its end, for the cover
 * at its start, and lapses follow them. Nothing here grows with the number of model points.
 */
export class Steps {
  readonly perYear: number;
  /** The most that a policy can have. */
  readonly most: number;
  readonly #deathRates: StepDeathRates;
  /** The death rates of the second life of a policy that has none. */
  readonly #nobody: Float64Array;
  /** By policy step: the share of the yearly premium that is due. */
  readonly instalments: Float64Array;
  readonly #lapseRates: Extending;
  readonly #expenseLevels: Extending;
  /** By projection step, to its start. */
  readonly discountFactors: Extending;
  readonly #level: Float64Array;
  readonly #balances: Float64Array;
  #loanRate = NaN;
  #balancesKnown = 0;

  constructor(readonly basis: Basis) {
    const perYear = (this.perYear = basis.stepsPerYear);
    const most = (this.most = (OLDEST_AGE + 1) * perYear);
    const between = perYear / basis.premiumsPerYear;
    const yearOf = (step: number): number => Math.floor(step / perYear) + 1;
    this.#deathRates = new StepDeathRates(perYear, basis.fraction);
    this.#nobody = new Float64Array(most);
    this.instalments = this.#nobody.map((_, step) => (step % between === 0 ? 1 / basis.premiumsPerYear : 0));
    this.#lapseRates = new Extending(most, (step) => 1 - (1 - basis.lapseRate(yearOf(step))) ** (1 / perYear));
    let opening = 1;
    this.#expenseLevels = new Extending(most, (step) => {
      const [year, part] = [yearOf(step), (step % perYear) / perYear];
      if (part === 0) opening = priceIndex(sequence(year - 1, 1).map(basis.inflation)).at(-1) ?? 1;
      return (part === 0 ? opening : opening * (1 + basis.inflation(year)) ** part) / perYear;
    });
    this.discountFactors = new Extending(most + 1, (step) => basis.curve.discount(step / perYear));
    this.#level = new Float64Array(most + 1).fill(1);
    this.#balances = new Float64Array(most + 1);
  }

  /** It refuses a point that its tables do not cover. */
  ratesOf({ first, second, term, elapsed }: ModelPoint): PolicyRates {
    return {
      firstRates: this.#deathRates.of(first, elapsed, term),
      firstEntry: first.age * this.perYear,
      secondRates: second ? this.#deathRates.of(second, elapsed, term) : this.#nobody,
      secondEntry: second ? second.age * this.perYear : 0,
      lapseRates: this.#lapseRates.first(term),
      expenseLevels: this.#expenseLevels.first(term - elapsed),
    };
  }

  /**
   * The cover, up to a factor, by the number of steps left. The balance of a loan with level instalments is the annuity
   * of those that remain. It holds until the next call.
   */
  coverPattern({ loanRate, term }: ModelPoint): Float64Array {
    if (loanRate === undefined) return this.#level;
    const balances = this.#balances;
    if (loanRate === this.#loanRate && term <= this.#balancesKnown) return balances;
    const discount = (1 + loanRate) ** (-1 / this.perYear);
    for (let left = 1; left <= term; left++) balances[left] = 1 + discount * balances[left - 1];
    this.#loanRate = loanRate;
    this.#balancesKnown = term;
    return balances;
  }

  /** The most level commission in a year, for one policy. */
  commissionCap({ second }: ModelPoint): number {
    return this.basis.commissionCap * (second ? 2 : 1);
  }

  /** The level commission as a share of the premium, after its cap. */
  commissionShare(point: ModelPoint): number {
    const share = point.costs.commission;
    const cap = this.commissionCap(point);
    return share * point.premium > cap ? cap / point.premium : share;
  }

  /** The share of the yearly premium that is spent at issue. */
  acquisitionShare({ costs, term }: ModelPoint): number {
    return costs.acquisitionRate * Math.min(term / this.perYear, this.basis.acquisitionYears);
  }

  /** What policies of this shape cost at issue, unless that is past. */
  costAtIssue(point: ModelPoint, { policies, premium }: Volumes): number {
    return point.elapsed > 0 ? 0 : policies * point.costs.acquisition + premium * this.acquisitionShare(point);
  }
}
