import { cohort, type Fraction } from '../mortality/survival';
import { mortalityOf, OLDEST_AGE, type Mortality, type MortalityTable } from '../mortality/table';
import type { InsuredLife } from './modelPoint';

/** The chance of dying in each step of age, for the lives that share a mortality. Ages are read when first needed. */
class RatesByStep {
  readonly rates: Float64Array;
  /** The yearly rate at each age, or -1 where it has not been read. */
  readonly #yearly = new Float64Array(OLDEST_AGE + 1).fill(-1);

  constructor(
    private readonly mortality: Mortality,
    private readonly stepsPerYear: number,
    private readonly fraction: Fraction,
  ) {
    this.rates = new Float64Array((OLDEST_AGE + 1) * stepsPerYear);
  }

  /** No rate is needed after an age at which everybody dies. */
  reach(firstAge: number, lastAge: number): void {
    for (let age = firstAge; age <= lastAge; age++) {
      if (this.#yearly[age] < 0) this.#read(age);
      if (this.#yearly[age] === 1) return;
    }
  }

  #read(age: number): void {
    const { rates, stepsPerYear } = this;
    const rate = (this.#yearly[age] = this.mortality(age));
    if (stepsPerYear === 1) {
      rates[age] = rate;
      return;
    }
    const life = cohort(() => rate, this.fraction)(age);
    for (let step = 0, alive = 1; step < stepsPerYear; step++) {
      const left = life.survival((step + 1) / stepsPerYear);
      rates[age * stepsPerYear + step] = alive === 0 ? 1 : 1 - left / alive;
      alive = left;
    }
  }
}

/** Points that each have their own factor must not make memory grow with their number. */
const MOST_KEPT = 2000;

/** The death rates by step of any insured life. Lives of one table, factor and generation or selection share them. */
export class StepDeathRates {
  readonly #known = new Map<MortalityTable, Map<number, Map<number, RatesByStep>>>();
  #count = 0;

  constructor(
    private readonly stepsPerYear: number,
    private readonly fraction: Fraction,
  ) {}

  /** By step of age, and good for the policy steps from `from` to before `to`. */
  of(life: InsuredLife, from: number, to: number): Float64Array {
    const { table, age, born, factor } = life;
    const key = table.kind === 'select' ? age : (born ?? 0);
    const shared = this.#known.get(table)?.get(factor)?.get(key) ?? this.#add(life, key);
    shared.reach(age + Math.floor(from / this.stepsPerYear), age + Math.floor((to - 1) / this.stepsPerYear));
    return shared.rates;
  }

  #add({ table, tableName, age, born, factor }: InsuredLife, key: number): RatesByStep {
    if (++this.#count % MOST_KEPT === 0) this.#known.clear();
    const mortality = mortalityOf(table, { born, selected: age }, tableName);
    const scaled: Mortality = (attained) => {
      const rate = mortality(attained);
      return rate === 1 ? 1 : Math.min(1, factor * rate);
    };
    const added = new RatesByStep(scaled, this.stepsPerYear, this.fraction);
    const byFactor = this.#known.get(table) ?? new Map<number, Map<number, RatesByStep>>();
    const byKey = byFactor.get(factor) ?? new Map<number, RatesByStep>();
    this.#known.set(table, byFactor.set(factor, byKey.set(key, added)));
    return added;
  }
}
