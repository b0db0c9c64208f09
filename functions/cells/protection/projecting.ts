import { GroupProjection, type ProjectedDate } from '../../../src/protection/projection';
import type { Steps } from '../../../src/protection/steps';
import { ByName, groupFinder, type Label, type Membership } from './groups';
import type { Points } from './points';

/** A sheet has little more than this many rows. */
const MOST_DATES = 1_000_000;

export interface ProjectedGroup {
  name: Label;
  dates: ProjectedDate[];
}

export function projectGroups(
  points: Points,
  steps: Steps,
  groups: Membership | undefined,
  withVariance: boolean,
): ProjectedGroup[] {
  const variances = withVariance ? new Float64Array(steps.most) : undefined;
  const groupOf = groupFinder(points, groups);
  const projections = new ByName(points.input, () => new GroupProjection(steps, variances));
  let count = 0;
  points.each((point, row, index) => {
    const projection = projections.of(groupOf(row, index));
    const before = projection.length;
    projection.add(point);
    count += projection.length - before + (before === 0 ? 1 : 0);
    if (count > MOST_DATES)
      points.input.refuse(`its groups have over ${MOST_DATES} dates in all. Use fewer groups, or longer steps.`);
  });
  return projections.entries.map(([name, projection]) => ({ name, dates: projection.dates() }));
}
