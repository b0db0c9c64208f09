import { mapJob, type Job } from '../../numerics/job';
import { sequence } from '../../numerics/vector';
import type { Company } from '../company';
import { Projection } from '../model/projection';
import type { Path, Scenarios } from '../scenarios/path';
import { scenarioJob, workOf } from './scenarioJob';

/** Read at the end of a year; in the last, once the company is wound up. */
export type YearlyFigure = (projection: Projection, path: Path, year: number) => number;

/** For each year from 1, the figures of one scenario, counted from 0, or their means over all. */
export function yearlyMeansJob(
  company: Company,
  scenarios: Scenarios,
  figures: readonly YearlyFigure[],
  scenario?: number,
): Job<Float64Array[]> {
  const { horizon } = company;
  const width = figures.length;
  const projection = new Projection(company);
  const job = scenarioJob(scenario === undefined ? scenarios : { count: 1, group: 1 }, {
    figures: 0,
    totals: horizon * width,
    work: workOf(company) + horizon * width,
    add(index, _, totals) {
      const path = scenarios.at(scenario ?? index);
      projection.start(path);
      for (let year = 1; year <= horizon; year++) {
        projection.advance(path, year);
        if (year === horizon) projection.windUp();
        for (let at = 0; at < width; at++) totals[(year - 1) * width + at] += figures[at](projection, path, year);
      }
    },
  });
  return mapJob(job, ({ totals }) =>
    sequence(horizon).map((index) => totals.subarray(index * width, (index + 1) * width)),
  );
}
