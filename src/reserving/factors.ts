import { InputError, type Note } from '../errors';
import { sequence, sumOf } from '../numerics/vector';
import { cellName, isAhead, latestAge, stepName, type Triangle } from './triangle';

export const AVERAGES = ['volume', 'simple', 'regression', 'geometric'] as const;
export type Average = (typeof AVERAGES)[number];

/** Mack (1999): three of the averages weight each ratio by its opening amount to this power. */
export const WEIGHT_POWER = { volume: 1, simple: 0, regression: 2 } as const;

/** One origin's amounts at two neighbouring ages. */
export interface Link {
  origin: number;
  from: number;
  to: number;
}

export interface FactorSelection {
  average: Average;
  /** How many of the latest origins to keep at each step. */
  last?: number;
  isExcluded?: (origin: number, step: number) => boolean;
  /** The user's own factors by step. They may go on past the triangle's last age. */
  chosen?: readonly (number | undefined)[];
}

export interface Step {
  links: readonly Link[];
  /** The average of the links, if they have one. */
  estimate: number | undefined;
  /** What the projection uses. */
  factor: number;
}

function linksAt(triangle: Triangle, step: number, { last, isExcluded }: FactorSelection): Link[] {
  const developed = sequence(triangle.rows.length).filter((origin) => latestAge(triangle, origin) > step);
  return developed.slice(last === undefined ? 0 : -last).flatMap((origin) => {
    const { [step]: from, [step + 1]: to } = triangle.rows[origin];
    const isSilent = from === undefined || to === undefined || (from === 0 && to === 0);
    return isSilent || isExcluded?.(origin, step) ? [] : [{ origin, from, to }];
  });
}

/** A link that starts at 0 has no ratio. Only the volume-weighted average, a sum over a sum, can use it. */
export function withRatio(links: readonly Link[]): Link[] {
  return links.filter(({ from }) => from !== 0);
}

function averageOf(links: readonly Link[], average: Average): number {
  if (average === 'volume') return sumOf(links, ({ to }) => to) / sumOf(links, ({ from }) => from);
  const ratios = withRatio(links);
  if (average === 'geometric') return Math.exp(sumOf(ratios, ({ from, to }) => Math.log(to / from)) / ratios.length);
  const power = WEIGHT_POWER[average];
  return sumOf(ratios, ({ from, to }) => from ** power * (to / from)) / sumOf(ratios, ({ from }) => from ** power);
}

function estimateAt(triangle: Triangle, step: number, links: Link[], average: Average, note: Note): number | undefined {
  for (const { origin, from, to } of links) {
    if (from === 0) {
      const treatment = average === 'volume' ? 'counts in the factor but has no ratio of its own' : 'is left out';
      note(`${cellName(triangle, origin, step)} is read as 0, so its next amount ${treatment}.`);
    } else if (average === 'geometric' && to / from <= 0) {
      throw new InputError(
        `triangle: ${cellName(triangle, origin, step)} has a link ratio of ${to / from}, and a geometric average ` +
          'needs positive ones. Exclude it, or use another average.',
      );
    }
  }
  const estimate = averageOf(links, average);
  return Number.isFinite(estimate) ? estimate : undefined;
}

/** One entry for each step between the triangle's ages, then one for each chosen factor that lies past them. */
export function selectFactors(triangle: Triangle, selection: FactorSelection, note: Note): Step[] {
  const { average, chosen = [] } = selection;
  const observed = triangle.ages.length - 1;
  return sequence(Math.max(observed, chosen.length)).map((step) => {
    const links = linksAt(triangle, step, selection);
    const estimate = estimateAt(triangle, step, links, average, note);
    const factor = chosen[step] ?? estimate;
    if (factor !== undefined) return { links, estimate, factor };
    if (step >= observed) {
      throw new InputError(`factors: factor ${step + 1} is empty, and the triangle has no data that far. Fill it in.`);
    }
    if (isAhead(triangle, step)) {
      throw new InputError(
        `triangle: no link ratio is left ${stepName(triangle, step)}, or their opening amounts add up to 0. ` +
          'Exclude fewer, or give that factor in the option factors.',
      );
    }
    note(`there is no link ratio ${stepName(triangle, step)}. No reserve depends on it, and it is shown as 1.`);
    return { links, estimate, factor: 1 };
  });
}
