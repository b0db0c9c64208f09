import { InputError } from '../errors';
import { sumOf } from '../numerics/vector';
import { cellName, type Triangle } from '../reserving/triangle';
import { latestBalance, latestMovement, type DatedTriangle } from './diagonals';

/** A triangle adds up flows, such as payments, or holds balances, such as case reserves. */
export const TRIANGLE_KINDS = ['flow', 'balance'] as const;
export type TriangleKind = (typeof TRIANGLE_KINDS)[number];

export interface Comparison {
  check: string;
  found: number;
  reference: number;
  gap: number;
  passes: boolean;
}

/** Sums of cents differ by this much from rounding alone. */
const ROUNDING = 1e-12;

function compare(check: string, found: number, reference: number, tolerance: number): Comparison {
  const gap = found - reference;
  return { check, found, reference, gap, passes: Math.abs(gap) <= tolerance + ROUNDING * Math.abs(reference) };
}

/** Institut des Actuaires (2016), section 3.3.1: the newest diagonal against the accounts. */
export function ledgerCheck(
  triangle: DatedTriangle,
  kind: TriangleKind,
  booked: number,
  tolerance: number,
): Comparison {
  const latest = kind === 'flow' ? latestMovement : latestBalance;
  const total = sumOf(triangle.rows, (_, origin) => latest(triangle, origin));
  return compare('Ledger', total, booked, tolerance);
}

/** Each cell of last year's triangle against the same cell today. Origins and ages are matched by their labels. */
export function stabilityChecks(triangle: Triangle, previous: Triangle, tolerance: number): Comparison[] {
  const positionOf = (labels: Triangle['ages'], label: unknown): number =>
    labels.findIndex((other) => String(other) === String(label));
  // The oldest origins may have rolled off. A later one that has gone is a change.
  const firstKept = previous.origins.findIndex((label) => positionOf(triangle.origins, label) >= 0);
  const cells = previous.rows.flatMap((row, origin) => {
    if (firstKept < 0 || origin < firstKept) return [];
    const today = triangle.rows[positionOf(triangle.origins, previous.origins[origin])] ?? [];
    return row.flatMap((amount, age) => {
      const at = positionOf(triangle.ages, previous.ages[age]);
      if (at < 0) return [];
      return [compare(cellName(previous, origin, age), today[at] ?? 0, amount ?? 0, tolerance)];
    });
  });
  if (cells.length === 0)
    throw new InputError('previous: it shares no origin and age with the triangle. Label both alike.');
  const failures = cells.filter(({ passes }) => !passes);
  const [found, reference] = [sumOf(cells, (cell) => cell.found), sumOf(cells, (cell) => cell.reference)];
  // Changes that cancel out are still changes.
  return [{ ...compare('History', found, reference, tolerance), passes: failures.length === 0 }, ...failures];
}
