import type { Note } from '../errors';
import { stepLabel, type Triangle } from './triangle';

/** One origin's amounts at two neighbouring ages. */
export interface Link {
  origin: number;
  from: number;
  to: number;
}

/** Which link ratios are used. The choices apply in this order. */
export interface LinkSelection {
  /** How many of the latest origins to keep at each step. */
  last?: number;
  isExcluded?: (origin: number, step: number) => boolean;
  /** How many of the highest, and of the lowest, ratios to drop at each step. */
  high?: number;
  low?: number;
}

export const ratioOf = ({ from, to }: Link): number => to / from;

/** A link that starts at 0 has no ratio. Only the volume-weighted average, a sum over a sum, can use it. */
export function withRatio(links: readonly Link[]): Link[] {
  return links.filter(({ from }) => from !== 0);
}

/** The oldest origin that the choice `last` keeps at a step. */
function firstKept({ rows }: Triangle, step: number, last: number): number {
  let origin = rows.length;
  for (let kept = 0; origin > 0 && kept < last;) if (rows[--origin].length > step + 1) kept++;
  return origin;
}

/** The links that `last` and the exclusions leave. Those from 0 to 0 say nothing of a factor, and come on request. */
export function linksAt(triangle: Triangle, step: number, selection: LinkSelection, withSilent = false): Link[] {
  const { rows } = triangle;
  const { last, isExcluded } = selection;
  const links: Link[] = [];
  for (let origin = last === undefined ? 0 : firstKept(triangle, step, last); origin < rows.length; origin++) {
    const row = rows[origin];
    if (row.length <= step + 1) continue;
    const from = row[step];
    const to = row[step + 1];
    if (from === undefined || to === undefined || (from === 0 && to === 0 && !withSilent)) continue;
    if (!isExcluded?.(origin, step)) links.push({ origin, from, to });
  }
  return links;
}

/** Of tied ratios, the largest volume ranks highest, as in chainladder-python. `undefined` if none would be left. */
function withoutExtremes(links: readonly Link[], high: number, low: number): Link[] | undefined {
  const ranked = withRatio(links).sort((a, b) => ratioOf(a) - ratioOf(b) || a.from - b.from);
  if (ranked.length <= high + low) return undefined;
  const dropped = new Set([...ranked.slice(0, low), ...ranked.slice(ranked.length - high)]);
  return links.filter((link) => !dropped.has(link));
}

/** The links in use at each of the triangle's steps. */
export function selectLinks(triangle: Triangle, selection: LinkSelection, note: Note): Link[][] {
  const { high = 0, low = 0 } = selection;
  const steps: Link[][] = [];
  for (let step = 0; step < triangle.ages.length - 1; step++) steps.push(linksAt(triangle, step, selection));
  if (high + low === 0) return steps;

  const trimmed = steps.map((links) => withoutExtremes(links, high, low));
  const spared = trimmed.flatMap((links, step) => (links ? [] : stepLabel(triangle, step)));
  if (spared.length > 0) note(`no high or low ratio is dropped where none would be left: ages ${spared.join(', ')}.`);
  return trimmed.map((links, step) => links ?? steps[step]);
}
