import type { Curve } from '../../curves/curve';
import { SHARE_OF_YEAR, type Flow } from '../../curves/flows';
import { InputError, MissingDataError } from '../../errors';
import { cohort, type Survivor } from '../../mortality/survival';
import type { Mortality } from '../../mortality/table';
import { sequence, sumOf } from '../../numerics/vector';
import type { LifeModule } from '../life/module';
import { shocked, shockedExpenses } from '../life/shocks';
import type { Annuitant, AnnuityTerms, Ceding } from './portfolio';
import { NO_EXPOSURE, type Exposure } from './position';

export interface ValuedLife {
  annuitant: Annuitant;
  expected: Survivor;
  /** Under the longevity shock. */
  longerLived: Survivor;
  /** In which it may still be paid. */
  years: number;
}

/** Finds each life in its table. A closing rate stays 1 under the shock. */
export function livesOf(annuitants: readonly Annuitant[], { frequency }: AnnuityTerms): ValuedLife[] {
  const cohorts = new Map<Mortality, ((age: number) => Survivor)[]>();
  function valued(annuitant: Annuitant): ValuedLife {
    const { mortality, age, periods } = annuitant;
    const lighter: Mortality = (at) => (mortality(at) === 1 ? 1 : shocked('longevity', mortality(at)));
    const both = cohorts.get(mortality) ?? [cohort(mortality, 'udd'), cohort(lighter, 'udd')];
    cohorts.set(mortality, both);
    const expected = both[0](age);
    let years = 1;
    while (years * frequency < periods && expected.survival(years) > 0) years++;
    return { annuitant, expected, longerLived: both[1](age), years };
  }
  return annuitants.map((annuitant) => {
    try {
      return valued(annuitant);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const Fault = error instanceof MissingDataError ? MissingDataError : InputError;
      throw new Fault(`annuitants: row ${annuitant.row} does not fit its ${error.message}`);
    }
  });
}

/** Sums over the lives, with every value as at the valuation date. */
interface Totals {
  /** Undiscounted, by instalment. */
  paid: Float64Array;
  /** Of each year's payments, and of those that are open to revision. */
  value: Float64Array;
  revisable: Float64Array;
  /** What a longevity shock at the start of each year adds to all later payments. */
  longevity: Float64Array;
}

interface Schedule {
  frequency: number;
  times: Float64Array;
  /** For an annuity of 1 in the first year. */
  instalments: Float64Array;
  discountFactors: Float64Array;
}

/**
 * A shock at t falls on those who lived to t as expected. From there on they survive as under the shocked table, so one
 * backward pass gives the loss at every date: tp(x) / tp'(x) times the shocked value of the payments after t.
 */
function addLife(
  { annuitant, expected, longerLived, years }: ValuedLife,
  schedule: Schedule,
  totals: Ceding<Totals>,
): void {
  const { amount, periods, cededShare, isRevisable } = annuitant;
  const { frequency, times, instalments, discountFactors } = schedule;
  const { gross, ceded } = totals;
  let [toCome, shockedToCome] = [0, 0];
  for (let year = years - 1; year >= 0; year--) {
    let value = 0;
    const end = Math.min(periods, (year + 1) * frequency);
    for (let period = year * frequency; period < end; period++) {
      const due = amount * instalments[period];
      const paid = due * expected.survival(times[period]);
      gross.paid[period] += paid;
      ceded.paid[period] += paid * cededShare;
      value += paid * discountFactors[period];
      shockedToCome += due * longerLived.survival(times[period]) * discountFactors[period];
    }
    toCome += value;
    const loss = Math.max(0, (shockedToCome * expected.survival(year)) / longerLived.survival(year) - toCome);
    gross.value[year] += value;
    ceded.value[year] += value * cededShare;
    gross.longevity[year] += loss;
    ceded.longevity[year] += loss * cededShare;
    if (!isRevisable) continue;
    gross.revisable[year] += value;
    ceded.revisable[year] += value * cededShare;
  }
}

function scheduleOf(years: number, { frequency, timing, growth }: AnnuityTerms, curve: Curve): Schedule {
  const times = Float64Array.from(
    sequence(years * frequency),
    (period) => (period + SHARE_OF_YEAR[timing]) / frequency,
  );
  return {
    frequency,
    times,
    instalments: times.map((_, period) => (1 + growth) ** Math.floor(period / frequency) / frequency),
    discountFactors: times.map((time) => curve.discount(time)),
  };
}

export interface AnnuityRunOff {
  /** At the start of each year from 0 in which anything is paid. */
  exposures: Ceding<Exposure>[];
  /** Net of reinsurance, with expenses. */
  flows: Flow[];
}

/** The annuities of one module, life by life. Expenses follow the payments, so their inflation is the annuities' growth. */
export function annuityRunOff(
  lives: readonly ValuedLife[],
  module: LifeModule,
  terms: AnnuityTerms,
  curve: Curve,
): AnnuityRunOff {
  const years = lives.reduce((longest, life) => Math.max(longest, life.years), 0);
  const schedule = scheduleOf(years, terms, curve);
  const empty = (): Totals => ({
    paid: new Float64Array(schedule.times.length),
    value: new Float64Array(years),
    revisable: new Float64Array(years),
    longevity: new Float64Array(years),
  });
  const totals = { gross: empty(), ceded: empty() };
  for (const life of lives) addLife(life, schedule, totals);

  const ones = new Array<number>(years).fill(1);
  const expenseFactors = shockedExpenses(ones, new Array<number>(years).fill(terms.growth));
  function exposureAt(year: number, { value, revisable, longevity }: Totals, handling: number): Exposure {
    const atDate = 1 / curve.discount(year);
    const later = (values: Float64Array, weight: (ahead: number) => number): number =>
      atDate * sumOf([...values.subarray(year)], (each, ahead) => each * weight(ahead));
    return {
      ...NO_EXPOSURE,
      bestEstimate: later(value, () => 1 + handling),
      longevity: atDate * longevity[year] * (1 + handling),
      expense: later(value, (ahead) => handling * (expenseFactors[ahead] - 1)),
      revision: later(revisable, () => shocked('revision', 1, 1, module) - 1),
    };
  }
  return {
    exposures: sequence(years).map((year) => ({
      gross: exposureAt(year, totals.gross, terms.handling),
      ceded: exposureAt(year, totals.ceded, 0),
    })),
    flows: Array.from(schedule.times, (time, period) => ({
      time,
      amount: totals.gross.paid[period] * (1 + terms.handling) - totals.ceded.paid[period],
    })),
  };
}
