import { profitabilityOf } from '../../../src/ifrs17/grouping';
import { shareByWeight } from '../../../src/ifrs17/riskAdjustment';
import { sum } from '../../../src/numerics/vector';
import { GroupTotals, Projection, type ProjectedDate } from '../../../src/protection/projection';
import type { Steps } from '../../../src/protection/steps';
import { unitValuer } from '../../../src/protection/unitValue';
import { bestEstimateOf, valueOf } from '../../../src/protection/value';
import { ByName, type GroupFinder, type Label } from './groups';
import type { Points } from './points';
import { riskMultiple, type RiskOptions } from './riskOptions';

/** A sheet has little more than this many rows. */
const MOST_DATES = 1_000_000;

export interface ProjectedGroup {
  name: Label;
  dates: ProjectedDate[];
}

export function projectGroups(
  points: Points,
  steps: Steps,
  groupOf: GroupFinder,
  withVariance: boolean,
): ProjectedGroup[] {
  const projection = new Projection(steps, withVariance);
  let [rank, count] = [0, 0];
  const totals = new ByName(points.input, () => new GroupTotals(steps, rank++));
  points.each((point, row, index) => {
    const group = totals.of(groupOf(row, index));
    const before = group.length;
    projection.add(point, group);
    count += group.length - before + (before === 0 ? 1 : 0);
    if (count > MOST_DATES)
      points.input.refuse(`its groups have over ${MOST_DATES} dates in all. Use fewer groups, or longer steps.`);
  });
  projection.finish();
  return totals.entries.map(([name, group]) => ({ name, dates: group.dates() }));
}

/** For points that come without groups: paragraph 16 does not let the others hide the loss of the onerous ones. */
export function byProfitability(points: Points, steps: Steps, risk: RiskOptions): GroupFinder {
  const unitOf = unitValuer(steps);
  const estimates: number[] = [];
  const variances: number[] = [];
  points.each((point) => {
    const value = valueOf(point, unitOf(point), steps);
    estimates.push(bestEstimateOf(value));
    variances.push(value.variance);
  });
  const { note } = points.input.call;
  const deviation = Math.sqrt(sum(variances));
  const shares = shareByWeight(riskMultiple(risk, deviation, note) * deviation, variances);
  note('the onerous points are taken as one group, and the rest as another.');
  return (_, index) => profitabilityOf({ fulfilmentCashFlows: estimates[index] + shares[index] });
}
