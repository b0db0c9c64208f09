import type { Curve } from '../curves/curve';
import { SHARE_OF_YEAR, type Timing } from '../curves/flows';
import { InputError } from '../errors';
import { Survivor, type Status } from './survival';

/** What the contracts of one valuation share. The benefit is 1 in its first year. */
export interface Benefit {
  /** The periods in a year. */
  frequency: number;
  /** When in its period a payment falls. */
  timing: Timing;
  /** Each later year's benefit is this much larger, in proportion and in amount. */
  growth: number;
  increase: number;
}

export const LEVEL = { frequency: 1, growth: 0, increase: 0 } as const;

/** In years. `term` runs from the end of the deferral, and is `Infinity` for life. */
export type Valuation = (status: Status, term: number, deferral: number) => number;

export function periodsIn(years: number, frequency: number, name: string): number {
  const periods = Math.round(years * frequency);
  if (Math.abs(years * frequency - periods) > 1e-6) {
    throw new InputError(
      `${name}: ${years} years is not a whole number of periods, at ${frequency} a year. Round it, or set the option frequency.`,
    );
  }
  return periods;
}

const MOST_SCHEDULES = 1000;

/** The discounted benefit of each period after a deferral, worked out once and only as far as somebody survives. */
function schedules(curve: Curve, benefit: Benefit): (deferral: number) => (period: number) => number {
  const { frequency, timing, growth, increase } = benefit;
  const known = new Map<number, (period: number) => number>();

  function schedule(deferral: number): (period: number) => number {
    const values: number[] = [];
    function next(): number {
      const year = Math.floor(values.length / frequency);
      const amount = (1 + increase * year) * (1 + growth) ** year;
      if (amount < -1e-9)
        throw new InputError(`increase: the benefit falls below 0 in year ${year + 1}. Shorten the term.`);
      return amount * curve.discount(deferral + (values.length + SHARE_OF_YEAR[timing]) / frequency);
    }
    return (period) => {
      while (values.length <= period) values.push(next());
      return values[period];
    };
  }

  return (deferral) => {
    const found = known.get(deferral) ?? schedule(deferral);
    if (known.size < MOST_SCHEDULES) known.set(deferral, found);
    return found;
  };
}

/** A portfolio has many lives of the same age, term and deferral. `isYearly` if survival is needed only at whole years. */
function remembered(isYearly: boolean, valuation: Valuation): Valuation {
  const known = new Map<Status, Map<number, number>>();
  function onBirthday(life: Survivor, term: number, deferral: number): number {
    let values = known.get(life);
    if (!values) known.set(life, (values = new Map()));
    const key = (term === Infinity ? -1 : term) * 4096 + deferral;
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = valuation(life, term, deferral)));
    return value;
  }
  return (status, term, deferral) => {
    const isCommon =
      status instanceof Survivor && (term === Infinity || Number.isInteger(term)) && Number.isInteger(deferral);
    if (!isCommon) return valuation(status, term, deferral);
    if (status.part === 0) return onBirthday(status, term, deferral);
    const mixed = isYearly && term > 1 ? status.fromBirthdays((life) => onBirthday(life, term, deferral)) : undefined;
    return mixed ?? valuation(status, term, deferral);
  };
}

/** The benefit of each year, in instalments while the status lasts. For `guarantee` years from their start, they are certain. */
export function annuities(curve: Curve, benefit: Benefit, guarantee = 0): Valuation {
  const { frequency } = benefit;
  const delay = SHARE_OF_YEAR[benefit.timing];
  const certain = periodsIn(guarantee, frequency, 'guarantee');
  const scheduleAfter = schedules(curve, benefit);
  return remembered(frequency === 1 && delay !== SHARE_OF_YEAR.mid, (status, term, deferral) => {
    const periods = periodsIn(term, frequency, 'term');
    const discounted = scheduleAfter(deferral);
    let value = 0;
    for (let period = 0; period < periods; period++) {
      const alive = status.survival(period < certain ? deferral : deferral + (period + delay) / frequency);
      if (alive === 0) break;
      value += alive * discounted(period);
    }
    return value / frequency;
  });
}

/** The benefit of the year in which the status fails. */
export function assurances(curve: Curve, benefit: Benefit): Valuation {
  const { frequency } = benefit;
  const scheduleAfter = schedules(curve, benefit);
  return remembered(frequency === 1, (status, term, deferral) => {
    const periods = periodsIn(term, frequency, 'term');
    const discounted = scheduleAfter(deferral);
    let value = 0;
    let alive = status.survival(deferral);
    for (let period = 0; period < periods && alive > 0; period++) {
      const left = status.survival(deferral + (period + 1) / frequency);
      value += (alive - left) * discounted(period);
      alive = left;
    }
    return value;
  });
}

export function pureEndowment(status: Status, term: number, curve: Curve): number {
  const alive = status.survival(term);
  return alive === 0 ? 0 : alive * curve.discount(term);
}
