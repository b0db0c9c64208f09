import type { Curve } from '../../curves/curve';
import { mapJob, runJob, type Job } from '../../numerics/job';
import { sum } from '../../numerics/vector';
import { bondsValue } from '../bonds';
import { linkedReserves, type Company } from '../company';
import { needsOf } from '../model/projection';
import type { Scenarios } from '../scenarios/path';
import { openScenarios, type ScenarioSource } from '../scenarios/source';
import { DEADLINE, flatSurplus, simplifiedFlows, type SurplusMethod } from '../surplus/methods';
import { overallSurplus, scenarioSurplus, surplusValue, type Cap } from '../surplus/stochastic';
import { PresentValues } from './presentValues';
import { scenarioJob, workOf, type Measure, type Sample } from './scenarioJob';

export interface SurplusRules {
  method: SurplusMethod;
  /** These two serve the stochastic method. */
  lag: number;
  cap: Cap;
}

export const USUAL_SURPLUS: SurplusRules = { method: 'stochastic', lag: 1, cap: 'scenario' };

const DIRECT = [
  'bestEstimate',
  'discretionary',
  'linked',
  'firstLinkedExpenses',
  'euroBenefits',
  'euroExpenses',
  'commissions',
  'investmentCosts',
  'levies',
  'linkedBenefits',
  'linkedExpenses',
  'premiums',
  'shareholders',
  'tax',
] as const;

/** `guaranteed` is the euro fund's best estimate without the discretionary benefits. `leakage` is a share of the assets. */
export const FIGURES = [...DIRECT, 'guaranteed', 'leakage', 'uncappedSurplus', 'surplus'] as const;
export type Figure = (typeof FIGURES)[number];

export interface Estimate {
  value: number;
  error: number;
}

export interface Valuation {
  /** At market value, with the unit-linked ones. */
  assets: number;
  eligible: number;
  of(figure: Figure): Estimate;
  /** The best estimate that is expected at each date from 0, up to the year before the horizon. */
  runOff: number[];
  /** The share of the best estimate that is paid in the last year. */
  finalShare: number;
}

/** At market value, with the unit-linked ones. */
export function marketAssets(company: Company, curve: Curve): number {
  const { cash, property, equity, bonds } = company.assets;
  return cash + property.market + equity.market + bondsValue(bonds, curve) + linkedReserves(company);
}

/** The base valuation: its figures come first in a sample, and a caller may add its own after them. */
export class BaseMeasure implements Measure {
  readonly figures: number = FIGURES.length;
  readonly totals: number;
  readonly work: number;
  readonly assets: number;
  /** Of the scenario that was added last. */
  readonly values: PresentValues;
  /** The book amounts of the PPB, and of its eligible part. */
  private readonly book: number;
  private readonly eligible: number;

  constructor(
    private readonly company: Company,
    private readonly scenarios: Scenarios,
    private readonly curve: Curve,
    private readonly rules: SurplusRules,
  ) {
    this.totals = 2 * company.horizon;
    this.work = workOf(company);
    this.assets = marketAssets(company, curve);
    this.values = new PresentValues(company);
    this.book = sum(company.balance.ppb);
    this.eligible = Math.max(0, this.book - company.balance.ineligible);
  }

  add(index: number, figures: Float64Array, totals: Float64Array): void {
    const { values, eligible, rules } = this;
    const { horizon: years, balance } = this.company;
    const path = this.scenarios.at(index);
    values.value(path);
    const { releases, exits, outgo, benefits, bestEstimate } = values;
    const surplus = surplusValue(
      { years, releases, exits, deflators: path.deflator },
      { eligible, ineligible: balance.ineligible, lag: rules.lag, final: true },
    );
    let at = 0;
    for (const figure of DIRECT) figures[at++] += values[figure];
    figures[at++] += bestEstimate - values.linked - values.discretionary;
    figures[at++] += (this.assets - bestEstimate - values.shareholders - values.tax) / this.assets;
    figures[at++] += surplus;
    figures[at] += scenarioSurplus(surplus, this.book, rules.cap);
    for (let year = 1; year <= years; year++) {
      totals[year - 1] += path.deflator[year] * outgo[year];
      totals[years + year - 1] += benefits[year];
    }
  }

  valuationOf({ figures, totals }: Sample): Valuation {
    const { assets, eligible, curve } = this;
    const years = this.company.horizon;
    const { means } = figures;
    const sampled = (figure: Figure): Estimate => {
      const index = FIGURES.indexOf(figure);
      return { value: means[index], error: figures.errorOf(index) };
    };
    const surplus = this.surplusOf(sampled('surplus'), totals.subarray(years, 2 * years));
    const runOff = new Array<number>(years);
    for (let date = years - 1, later = 0; date >= 0; date--)
      runOff[date] = (later += totals[date]) / curve.discount(date);
    const finalShare = runOff[0] > 0 ? totals[years - 1] / runOff[0] : 0;
    return { assets, eligible, runOff, finalShare, of: (figure) => (figure === 'surplus' ? surplus : sampled(figure)) };
  }

  private surplusOf(stochastic: Estimate, benefits: Float64Array): Estimate {
    const { eligible, curve } = this;
    const { method, cap } = this.rules;
    if (method === 'flat') return { value: flatSurplus(eligible), error: 0 };
    if (method === 'stochastic') {
      const value = overallSurplus(stochastic.value, this.book, cap);
      return { value, error: value < stochastic.value ? 0 : stochastic.error };
    }
    // Where nobody is left by the deadline, the provision has been paid out by the last year that has benefits.
    const start = Math.min(DEADLINE, benefits.findLastIndex((amount) => amount > 0) + 1);
    const byYear = Array.from(benefits, (amount, index) => ({ year: index + 1, amount }));
    const flows = start > 0 ? simplifiedFlows(eligible, byYear, curve.discount, start) : [];
    return { value: sum(flows.map(({ value }) => value)), error: 0 };
  }
}

/** `curve` is that on which the scenarios start. */
export function valuationJob(
  company: Company,
  scenarios: Scenarios,
  curve: Curve,
  rules: SurplusRules,
): Job<Valuation> {
  const measure = new BaseMeasure(company, scenarios, curve, rules);
  return mapJob(scenarioJob(scenarios, measure), (sample) => measure.valuationOf(sample));
}

export interface BestEstimate {
  stochastic: Valuation;
  /** On the forward rates. The gap between the two is the time value of the options and guarantees. */
  deterministic: Valuation;
}

export function bestEstimateJob(
  company: Company,
  source: ScenarioSource,
  curve: Curve,
  rules = USUAL_SURPLUS,
): Job<BestEstimate> {
  const scenarios = openScenarios(source, curve, needsOf(company));
  return mapJob(valuationJob(company, scenarios, curve, rules), (stochastic) => ({
    stochastic,
    deterministic: runJob(valuationJob(company, scenarios.deterministic(), curve, rules)),
  }));
}
