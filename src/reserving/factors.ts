import { InputError, type Note } from '../errors';
import { sumOf } from '../numerics/vector';
import { ratioOf, selectLinks, withRatio, type Link, type LinkSelection } from './links';
import { cellName, isAhead, refuse, stepName, type Triangle } from './triangle';

export const AVERAGES = ['volume', 'simple', 'regression', 'geometric'] as const;
export type Average = (typeof AVERAGES)[number];

/** Mack (1999): three of the averages weight each ratio by its opening amount to this power. */
export const WEIGHT_POWER = { volume: 1, simple: 0, regression: 2 } as const;

/** An amount to the power 0, 1 or 2. The operator ** costs more than all the rest of Mack's error. */
export function raised(amount: number, power: number): number {
  return power === 1 ? amount : power === 0 ? 1 : amount * amount;
}

export interface FactorSelection extends LinkSelection {
  average: Average;
  /** The user's own factors by step. They may go on past the triangle's last age. */
  chosen?: readonly (number | undefined)[];
  /** What stands before "factors" and "tail" in the names of the options, where a function has two of each. */
  prefix?: string;
}

export interface Step {
  links: readonly Link[];
  /** The average of the links, if they have one. */
  estimate: number | undefined;
  /** What the projection uses. */
  factor: number;
  /** Whether no origin with claims has come this far, and their amounts had stopped moving. The factor is then 1. */
  isSettled: boolean;
}

function volumeWeighted(links: readonly Link[]): number {
  let opening = 0;
  let closing = 0;
  for (const { from, to } of links) {
    opening += from;
    closing += to;
  }
  return closing / opening;
}

function meanRatio(ratios: readonly Link[], average: Average): number {
  if (average === 'geometric') return Math.exp(sumOf(ratios, (link) => Math.log(ratioOf(link))) / ratios.length);
  const weight = ({ from }: Link): number => raised(from, WEIGHT_POWER[average]);
  return sumOf(ratios, (link) => weight(link) * ratioOf(link)) / sumOf(ratios, weight);
}

export function averageOf(links: readonly Link[], average: Average): number | undefined {
  const estimate = average === 'volume' ? volumeWeighted(links) : meanRatio(withRatio(links), average);
  return Number.isFinite(estimate) ? estimate : undefined;
}

function checkPositiveRatios(triangle: Triangle, step: number, links: readonly Link[]): void {
  const link = withRatio(links).find((each) => ratioOf(each) <= 0);
  if (!link) return;
  refuse(
    triangle,
    `${cellName(triangle, link.origin, step)} has a link ratio of ${ratioOf(link)}, and a geometric average needs ` +
      'positive ones. Exclude it, or use another average.',
  );
}

function noteLinksFromZero(triangle: Triangle, steps: readonly Link[][], average: Average, note: Note): void {
  let count = 0;
  let first = '';
  for (let step = 0; step < steps.length; step++) {
    for (const { origin, from } of steps[step])
      if (from === 0 && count++ === 0) first = cellName(triangle, origin, step);
  }
  if (count === 0) return;
  const treatment = average === 'volume' ? 'counts in the factor but has no ratio of its own' : 'is left out';
  const others = count === 1 ? '' : ` The same holds for ${count - 1} more.`;
  note(`${first} is read as 0, so its next amount ${treatment}.${others}`);
}

function lastAgeWithClaims({ rows }: Triangle): number {
  let last = 0;
  for (const row of rows) for (let age = last + 1; age < row.length; age++) if (row[age]) last = age;
  return last;
}

/** The oldest origins of a young portfolio are empty. Its last steps are taken as 1 only if the step before them is. */
function firstSettledStep(triangle: Triangle, steps: readonly Link[][], note: Note): number {
  if (steps.length === 0 || steps[steps.length - 1].length > 0) return Infinity;
  const step = lastAgeWithClaims(triangle);
  const hasStopped = step > 0 && step < steps.length && volumeWeighted(steps[step - 1]) === 1;
  if (!hasStopped || steps[step].length > 0) return Infinity;
  note(
    `no origin with claims has passed age ${triangle.ages[step]}. Amounts had stopped moving by then, so later factors are 1 unless selected.`,
  );
  return step;
}

/** A step that has neither an average nor a chosen factor is harmless only if nothing is projected through it. */
function idleFactor(triangle: Triangle, step: number, { prefix = '' }: FactorSelection, note: Note): number {
  if (step >= triangle.ages.length - 1) {
    throw new InputError(
      `${prefix}factors: factor ${step + 1} is empty, and the triangle has no data that far. Fill it in.`,
    );
  }
  if (isAhead(triangle, step)) {
    if (step >= lastAgeWithClaims(triangle)) {
      refuse(
        triangle,
        `no origin with claims has developed ${stepName(triangle, step)}, so there is no link ratio. ` +
          `Give the factors from there on in the option ${prefix}factors, or leave out the later ages and give a tail.`,
      );
    }
    refuse(
      triangle,
      `no link ratio is left ${stepName(triangle, step)}, or their opening amounts add up to 0. ` +
        `Exclude fewer, or give that factor in the option ${prefix}factors.`,
    );
  }
  note(`there is no link ratio ${stepName(triangle, step)}. No reserve depends on it, and it is shown as 1.`);
  return 1;
}

/** One entry for each step between the triangle's ages, then one for each chosen factor that lies past them. */
export function selectFactors(triangle: Triangle, selection: FactorSelection, note: Note): Step[] {
  const { average, chosen } = selection;
  const selected = selectLinks(triangle, selection, note);
  noteLinksFromZero(triangle, selected, average, note);
  const [settled, observed] = [firstSettledStep(triangle, selected, note), selected.length];
  while (chosen && selected.length < chosen.length) selected.push([]);
  return selected.map((links, step) => {
    if (average === 'geometric') checkPositiveRatios(triangle, step, links);
    const estimate = averageOf(links, average);
    const isSettled = step >= settled && step < observed && (chosen?.[step] ?? 1) === 1;
    const factor = chosen?.[step] ?? estimate ?? (isSettled ? 1 : idleFactor(triangle, step, selection, note));
    return { links, estimate, factor, isSettled };
  });
}
