/** The latest diagonal: the origin at position p has reached the age index `reach - step * p`. */
export interface Diagonal {
  reach: number;
  /** How many columns each origin is behind the one before. */
  step: number;
  /** How many rows end on it, and how many run past it. */
  matches: number;
  overruns: number;
}

/** Yearly origins may be followed by half-year, four months, quarter, two months or month. */
const STEPS = [1, 2, 3, 4, 6, 12];

/** The usual triangle, where every row that is not full ends one column before the row above. */
function commonDiagonal(
  ends: readonly number[],
  positions: readonly number[],
  lastColumn: number,
): Diagonal | undefined {
  let reach = -1;
  for (let row = 0; row < ends.length; row++) if (ends[row] >= 0) reach = Math.max(reach, ends[row] + positions[row]);
  let matches = 0;
  for (let row = 0; row < ends.length; row++) {
    if (ends[row] < 0) continue;
    if (ends[row] !== lastColumn && ends[row] + positions[row] !== reach) return undefined;
    matches++;
  }
  return { reach, step: 1, matches, overruns: 0 };
}

/**
 * The diagonals on which some row ends, the one that most rows agree on first. `ends` holds each row's last column,
 * or -1 for an empty row, which has no say. Where every row agrees on one, it is the only candidate.
 */
export function candidateDiagonals(
  ends: readonly number[],
  positions: readonly number[],
  knownStep?: number,
): Diagonal[] {
  const lastColumn = ends.reduce((a, b) => Math.max(a, b));
  const common = commonDiagonal(ends, positions, lastColumn);
  if (common && (knownStep ?? 1) === 1) return [common];
  const rows = ends.flatMap((end, row) => (end < 0 ? [] : [{ end, position: positions[row] }]));
  const candidates = (knownStep ? [knownStep] : STEPS).flatMap((step) => {
    // Sorted by how far they reach, the rows that match a diagonal or overrun it can be counted in one pass.
    const reaches = rows.map(({ end, position }) => ({ reach: end + step * position, isFull: end === lastColumn }));
    reaches.sort((a, b) => a.reach - b.reach);
    let full = 0;
    let onDiagonal = 0;
    return reaches.flatMap(({ reach, isFull }, index): Diagonal[] => {
      if (reach !== reaches[index - 1]?.reach) onDiagonal = 0;
      if (isFull) full++;
      else onDiagonal++;
      if (reach === reaches[index + 1]?.reach) return [];
      return [{ reach, step, matches: full + onDiagonal, overruns: reaches.length - 1 - index }];
    });
  });
  return candidates.sort((a, b) => b.matches - a.matches || a.overruns - b.overruns || a.step - b.step);
}

/** The diagonals that no row runs past, the tightest first. `slack` counts the cells between the rows' ends and each. */
export function enclosingDiagonals(
  candidates: readonly Diagonal[],
  ends: readonly number[],
  positions: readonly number[],
): (Diagonal & { slack: number })[] {
  const lastColumn = ends.reduce((a, b) => Math.max(a, b));
  const slackOf = ({ reach, step }: Diagonal): number =>
    ends.reduce(
      (cells, end, row) => (end < 0 ? cells : cells + Math.min(lastColumn, reach - step * positions[row]) - end),
      0,
    );
  return candidates
    .filter(({ overruns }) => overruns === 0)
    .map((each) => ({ ...each, slack: slackOf(each) }))
    .sort((a, b) => a.slack - b.slack);
}
