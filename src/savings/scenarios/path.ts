import type { Curve } from '../../curves/curve';

/** The term of the market rate that savers compare with, and of the bonds that are bought. */
export const LONG_TERM = 10;

/** What a projection reads of a scenario. Nothing else is computed. */
export interface Needs {
  years: number;
  /** Zero-coupon prices are wanted up to this term at every date. The long term is always priced. */
  terms?: number;
  /** And up to this date, in years from now: the last flow of the bonds held today. */
  lastMaturity?: number;
  inflation?: boolean;
}

/** One scenario. Each array is indexed by the date t, from 0 to `years`; year t runs from t - 1 to t. */
export class Path {
  readonly years: number;
  /** The distance between two dates in `prices`. */
  readonly stride: number;
  /** The longest term that is priced at each date. */
  readonly terms: Int32Array;
  /** D(t), from t back to 0. */
  readonly deflator: Float64Array;
  /** P(t, t + k) is at `t * stride + k`, for k from 0 to `terms[t]`. */
  readonly prices: Float64Array;
  /** The spot rate of the long term, at date t. */
  readonly longRate: Float64Array;
  /** Of year t: 1 / P(t - 1, t) - 1. As with the three that follow, there is none at index 0. */
  readonly cashReturn: Float64Array;
  /** Total returns, before any dividend or rent is paid out. */
  readonly equityReturn: Float64Array;
  readonly propertyReturn: Float64Array;
  /** Filled only where it is among the needs. */
  readonly inflation: Float64Array;

  constructor({ years, terms = LONG_TERM, lastMaturity = 0 }: Needs) {
    const dates = years + 1;
    this.years = years;
    this.terms = Int32Array.from({ length: dates }, (_, date) => Math.max(LONG_TERM, terms, lastMaturity - date));
    this.stride = this.terms[0] + 1;
    this.deflator = new Float64Array(dates).fill(1);
    this.prices = new Float64Array(dates * this.stride);
    for (let date = 0; date < dates; date++) this.prices[date * this.stride] = 1;
    this.longRate = new Float64Array(dates);
    this.cashReturn = new Float64Array(dates);
    this.equityReturn = new Float64Array(dates);
    this.propertyReturn = new Float64Array(dates);
    this.inflation = new Float64Array(dates);
  }
}

/** A set of scenarios, of which only one or two are in memory at a time. */
export interface Scenarios {
  readonly count: number;
  /** How many neighbours make one independent draw: 2 for antithetic pairs. Standard errors are taken on their means. */
  readonly group: 1 | 2;
  /** Scenario `index`, from 0, which depends on nothing else. The path is overwritten by later calls: do not change it. */
  at(index: number): Path;
  /** The same scenarios, from the same random numbers, on another initial curve. */
  on(curve: Curve): Scenarios;
  /** The set of one path, in which every asset earns the forward rates of the initial curve. */
  deterministic(): Scenarios;
}

/** P(0, t) for every date that a path of this shape reaches. */
export function initialPrices(curve: Curve, { years, terms }: Path): Float64Array {
  const last = Math.max(terms[0], years + terms[years]);
  return Float64Array.from({ length: last + 1 }, (_, time) => (time === 0 ? 1 : curve.discount(time)));
}
