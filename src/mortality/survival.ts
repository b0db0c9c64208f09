import { MissingDataError } from '../errors';
import { OLDEST_AGE, type Mortality } from './table';

/** Within a year of age: deaths are spread evenly, the force of mortality is constant, or 1 / l(x) is linear. */
export const FRACTIONS = ['udd', 'force', 'balducci'] as const;
export type Fraction = (typeof FRACTIONS)[number];

/** One life, or several that count as alive together. */
export interface Status {
  /** The probability of being alive `time` years from now. */
  survival(time: number): number;
}

/** Twelve months added one at a time miss a birthday by a rounding error, which must not call for another year's rate. */
const AGE_TOLERANCE = 1e-9;

/** The survivors of one life from a whole age on. Rates are read only as far as they are needed. */
class Survivors {
  readonly #alive = [1];

  constructor(
    readonly mortality: Mortality,
    readonly age: number,
    readonly fraction: Fraction,
    /** Any life of the same cohort. */
    readonly aged: (age: number) => Survivor,
  ) {}

  #reach(years: number): number {
    const alive = this.#alive;
    while (alive.length <= years) {
      const last = alive[alive.length - 1];
      if (last === 0) return 0;
      alive.push(last * (1 - this.mortality(this.age + alive.length - 1)));
    }
    return alive[years];
  }

  after(years: number): number {
    const whole = Math.floor(years + AGE_TOLERANCE);
    const part = years - whole;
    const start = this.#reach(whole);
    if (part < AGE_TOLERANCE || start === 0) return start;
    const end = this.#reach(whole + 1);
    if (this.fraction === 'udd') return start - part * (start - end);
    return this.fraction === 'force' ? start * (end / start) ** part : (start * end) / (end + part * (start - end));
  }
}

export class Survivor implements Status {
  readonly #aliveNow: number;

  /** `part` is the share of a year since the last birthday. */
  constructor(
    private readonly survivors: Survivors,
    readonly part: number,
  ) {
    this.#aliveNow = survivors.after(part);
    if (this.#aliveNow === 0)
      throw new MissingDataError(
        `ages: nobody lives to ${survivors.age + part} under fraction=${survivors.fraction}. Use an earlier age.`,
      );
  }

  survival(time: number): number {
    return this.survivors.after(this.part + time) / this.#aliveNow;
  }

  /**
   * Under even deaths, survival to each whole number of years from now is a mix of that from the two birthdays on either
   * side. So is any value that rests on it alone. There is none under the other rules.
   */
  fromBirthdays(value: (life: Survivor) => number): number | undefined {
    const { aged, age, fraction } = this.survivors;
    if (fraction !== 'udd') return undefined;
    const older = this.part * this.survivors.after(1);
    return ((1 - this.part) * value(aged(age)) + (older === 0 ? 0 : older * value(aged(age + 1)))) / this.#aliveNow;
  }

  /** Within `years`. Over one whole year of age it is the table's own rate, to the last digit. */
  deathRate(years: number): number {
    const { mortality, age } = this.survivors;
    return years === 1 && this.part === 0 ? mortality(age) : 1 - this.survival(years);
  }

  /** The whole years still to be lived, up to `term`. */
  curtateExpectancy(term: number): number {
    let years = 0;
    for (let time = 1, alive = 1; time <= term && alive > 0; time++) years += alive = this.survival(time);
    return years;
  }

  /** The integral of the survival function up to `term`, exact between birthdays. */
  completeExpectancy(term: number): number {
    let [years, time, alive] = [0, 0, 1];
    for (let birthday = 1; time < term && alive > 0; birthday++) {
      const until = Math.min(term, birthday - this.part);
      const left = this.survival(until);
      years += (until - time) * meanAlive(alive, left, this.survivors.fraction);
      [time, alive] = [until, left];
    }
    return years;
  }
}

function meanAlive(start: number, end: number, fraction: Fraction): number {
  if (fraction === 'udd' || start === end) return (start + end) / 2;
  if (end === 0) return 0;
  const logMean = (start - end) / Math.log1p((start - end) / end);
  return fraction === 'force' ? logMean : (start * end) / logMean;
}

/** The lives of any age that share one mortality. Those of the same whole age are one object, so values can be kept. */
export function cohort(mortality: Mortality, fraction: Fraction): (age: number) => Survivor {
  const byAge = new Array<{ survivors: Survivors; onBirthday: Survivor } | undefined>(OLDEST_AGE + 2);
  return function aged(age) {
    const whole = Math.floor(age + AGE_TOLERANCE);
    let known = byAge[whole];
    if (!known) {
      // An age outside the table is an error, even where no rate would be needed.
      mortality(whole);
      const survivors = new Survivors(mortality, whole, fraction, aged);
      byAge[whole] = known = { survivors, onBirthday: new Survivor(survivors, 0) };
    }
    return age - whole < AGE_TOLERANCE ? known.onBirthday : new Survivor(known.survivors, age - whole);
  };
}

/** Until the first death, of two lives that die independently. */
export function jointLife(first: Status, second: Status): Status {
  return {
    survival(time) {
      const alive = first.survival(time);
      return alive === 0 ? 0 : alive * second.survival(time);
    },
  };
}

/** What is paid while both live, while only the first does, and while only the second does. */
export interface Shares {
  both: number;
  first: number;
  second: number;
}

export const TWO_LIVES = {
  joint: { both: 1, first: 0, second: 0 },
  last: { both: 1, first: 1, second: 1 },
  reversionary: { both: 0, first: 0, second: 1 },
} as const satisfies Record<string, Shares>;

/** Any value on two lives follows from those on each life and on the joint life. */
export function onTwoLives(first: Status, second: Status, shares: Shares, value: (status: Status) => number): number {
  const part = (share: number, status: Status): number => (share === 0 ? 0 : share * value(status));
  return (
    part(shares.first, first) +
    part(shares.second, second) +
    part(shares.both - shares.first - shares.second, jointLife(first, second))
  );
}
