import type { Curve } from '../../curves/curve';
import { mapJob, type Job } from '../../numerics/job';
import { sequence } from '../../numerics/vector';
import { estimates, type Estimate } from './estimate';
import { initialPrices, Path } from './path';
import { openScenarios, type ScenarioSource } from './source';

/** Mean deflated values at a date, over today's prices: each should be 1. */
export interface MartingaleYear {
  year: number;
  deflator: Estimate;
  /** The zero-coupon bond that then has `term` years to run. */
  bond: Estimate;
  /** Cash, rolled over at the one-year rate. */
  cash: Estimate;
  equity: Estimate;
  property: Estimate;
}

const TESTS = 5;

export function martingaleTest(
  source: ScenarioSource,
  curve: Curve,
  years: number,
  term: number,
): Job<MartingaleYear[]> {
  const needs = { years, terms: term };
  const scenarios = openScenarios(source, curve, needs);
  const today = initialPrices(curve, new Path(needs));
  const job = estimates(scenarios, TESTS * years, (path, figures) => {
    let cash = 1;
    let equity = 1;
    let property = 1;
    for (let year = 1, at = 0; year <= years; year++) {
      const deflator = path.deflator[year];
      cash *= 1 + path.cashReturn[year];
      equity *= 1 + path.equityReturn[year];
      property *= 1 + path.propertyReturn[year];
      figures[at++] += deflator / today[year];
      figures[at++] += (deflator * path.prices[year * path.stride + term]) / today[year + term];
      figures[at++] += deflator * cash;
      figures[at++] += deflator * equity;
      figures[at++] += deflator * property;
    }
  });
  return mapJob(job, (all) =>
    sequence(years, 1).map((year) => {
      const [deflator, bond, cash, equity, property] = all.slice(TESTS * (year - 1));
      return { year, deflator, bond, cash, equity, property };
    }),
  );
}
