import type { Curve, SpotRates } from '../../curves/curve';
import { InputError, MissingDataError } from '../../errors';
import { firstAtLeast } from '../../numerics/vector';
import { initialPrices, LONG_TERM, Path, type Needs, type Scenarios } from './path';

/** Scenarios from another generator. The figure of scenario s at date t is at `s * (years + 1) + t`. */
export interface ScenarioSet {
  kind: 'imported';
  count: number;
  years: number;
  deflators: Float64Array;
  /** Total return indices, on any base. */
  equity: Float64Array;
  property: Float64Array;
  /** The rate of the year that ends at each date. */
  inflation?: Float64Array;
  /** The terms that are priced, in ascending order. */
  terms: readonly number[];
  /** For each term, minus the logarithm of its zero-coupon price. */
  logPrices: readonly Float64Array[];
  /** The curve that it was fitted to, once that has been checked. It may then be opened on any other. */
  fitted?: SpotRates;
}

/** Wide enough for rounded rates, and too narrow for a volatility adjustment that was left out. */
const CURVE_TOLERANCE = 0.0002;

/** A set that starts from another curve would value the guarantees on one curve and the assets on the other. */
export function checkFit(set: ScenarioSet, curve: Curve, longest: number): void {
  set.terms.forEach((term, index) => {
    if (term > longest) return;
    const [own, given] = [Math.expm1(set.logPrices[index][0] / term), curve.spot(term)];
    const percent = (rate: number): string => `${(100 * rate).toFixed(3)}%`;
    if (Math.abs(own - given) > CURVE_TOLERANCE)
      throw new InputError(
        `scenarios: their ${term}-year rate at year 0 is ${percent(own)}, and the curve's is ${percent(given)}. ` +
          'Give the curve that they were fitted to.',
      );
  });
}

function checkReach(set: ScenarioSet, needs: Needs, longest: number): void {
  const last = set.terms[set.terms.length - 1];
  if (needs.years > set.years)
    throw new MissingDataError(
      `scenarios: they end at year ${set.years}, and year ${needs.years} is needed. Give longer ones, or shorten the horizon.`,
    );
  if (longest > last)
    throw new MissingDataError(
      `scenarios: their longest term is ${last}, and a price of term ${longest} is needed. Add a longer rate.`,
    );
  if (needs.inflation && !set.inflation)
    throw new InputError('scenarios: they have no inflation. Add a column Inflation.');
}

/** The set of one scenario that follows the forward rates, with the mean inflation of `set`. */
function forwardSet(set: ScenarioSet, curve: Curve, shape: Path): ScenarioSet {
  const today = initialPrices(curve, shape);
  const byDate = (value: (date: number) => number): Float64Array => shape.deflator.map((_, date) => value(date));
  const terms = Array.from({ length: shape.terms[0] }, (_, index) => index + 1);
  const { inflation, count, years } = set;
  const index = byDate((date) => 1 / today[date]);
  const meanOf = (rates: Float64Array, date: number): number => {
    let total = 0;
    for (let scenario = 0; scenario < count; scenario++) total += rates[scenario * (years + 1) + date];
    return total / count;
  };
  return {
    kind: 'imported',
    count: 1,
    years: shape.years,
    deflators: byDate((date) => today[date]),
    equity: index,
    property: index,
    inflation: inflation && byDate((date) => meanOf(inflation, date)),
    terms,
    logPrices: terms.map((term) =>
      byDate((date) => (term > shape.terms[date] ? 0 : Math.log(today[date] / today[date + term]))),
    ),
  };
}

/**
 * Forward rates are constant between the terms that the set prices. On another curve, every scenario is moved by the
 * change in today's forward rates, which keeps each martingale a martingale and leaves real rates as they are.
 */
export class ImportedScenarios implements Scenarios {
  readonly count: number;
  /** Means of neighbours give a true standard error whether or not the generator made them antithetic. */
  readonly group: 1 | 2;
  private readonly path: Path;
  /** The new curve's discount factors over those of the curve that the set was fitted to. */
  private readonly shift: Float64Array;
  /** For each term, the first of the set's terms that is as long, and the weight that it has against the one before. */
  private readonly nodes: Int32Array;
  private readonly weights: Float64Array;
  private index = -1;

  constructor(
    private readonly set: ScenarioSet,
    private readonly fitted: Curve,
    private readonly needs: Needs,
    private readonly curve = fitted,
  ) {
    this.count = set.count;
    this.group = set.count % 2 === 0 && set.count > 2 ? 2 : 1;
    this.path = new Path(needs);
    checkReach(set, needs, this.path.terms[0]);
    const before = initialPrices(fitted, this.path);
    this.shift = initialPrices(curve, this.path).map((price, time) => price / before[time]);
    this.nodes = new Int32Array(this.path.stride).map((_, term) => firstAtLeast(set.terms, term));
    this.weights = Float64Array.from(this.nodes, (node, term) => {
      const shorter = set.terms[node - 1] ?? 0;
      return (term - shorter) / (set.terms[node] - shorter);
    });
  }

  at(index: number): Path {
    if (index !== this.index) {
      this.index = index;
      this.fillPrices(index * (this.set.years + 1));
      this.fillReturns(index * (this.set.years + 1));
    }
    return this.path;
  }

  on(curve: Curve): Scenarios {
    return new ImportedScenarios(this.set, this.fitted, this.needs, curve);
  }

  deterministic(): Scenarios {
    return new ImportedScenarios(forwardSet(this.set, this.fitted, this.path), this.fitted, this.needs, this.curve);
  }

  private fillPrices(start: number): void {
    const { shift, nodes, weights } = this;
    const { prices, longRate, terms, stride, years } = this.path;
    const { logPrices } = this.set;
    for (let date = 0; date <= years; date++) {
      for (let term = 1; term <= terms[date]; term++) {
        const node = nodes[term];
        const shorter = node === 0 ? 0 : logPrices[node - 1][start + date];
        const logPrice = weights[term] * logPrices[node][start + date] + (1 - weights[term]) * shorter;
        prices[date * stride + term] = (Math.exp(-logPrice) * shift[date + term]) / shift[date];
      }
      longRate[date] = prices[date * stride + LONG_TERM] ** (-1 / LONG_TERM) - 1;
    }
  }

  private fillReturns(start: number): void {
    const { path, shift } = this;
    const { deflators, equity, property, inflation } = this.set;
    for (let year = 1; year <= path.years; year++) {
      const at = start + year;
      const move = shift[year - 1] / shift[year];
      path.deflator[year] = deflators[at] * shift[year];
      path.cashReturn[year] = 1 / path.prices[(year - 1) * path.stride + 1] - 1;
      path.equityReturn[year] = (move * equity[at]) / equity[at - 1] - 1;
      path.propertyReturn[year] = (move * property[at]) / property[at - 1] - 1;
      if (inflation) path.inflation[year] = move * (1 + inflation[at]) - 1;
    }
  }
}
