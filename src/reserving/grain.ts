import type { Note } from '../errors';
import { sequence } from '../numerics/vector';
import { latestAge, refuse, type Label, type Triangle } from './triangle';

// Time is counted in whole months. A period is known by its first month, and a valuation by the month after it.

/** The lengths of an origin period and of a development period. */
export interface Grain {
  origins: number;
  ages: number;
}

export interface Frame {
  /** When each origin starts. */
  starts: number[];
  ages: number[];
  /** How many of those ages each origin has reached. */
  lengths: number[];
}

export const startOfPeriod = (month: number, length: number): number => Math.floor(month / length) * length;

/**
 * Origins follow the calendar, and ages are counted back from the valuation, so that the latest diagonal is a whole
 * period like the others. Yearly figures at the end of June have the ages 6, 18, 30.
 */
export function frameOf(first: number, last: number, valuation: number, grain: Grain): Frame {
  const start = startOfPeriod(first, grain.origins);
  const starts = sequence(Math.floor((last - start) / grain.origins) + 1).map((index) => start + index * grain.origins);
  const lengths = starts.map((month) => Math.ceil((valuation - month) / grain.ages));
  const ages = sequence(lengths[0]).map((index) => valuation - start - (lengths[0] - 1 - index) * grain.ages);
  return { starts, ages, lengths };
}

/** The row and column into which something falls that happens in `month` to a claim of the month `origin`. */
export function cellOf(
  { starts, ages }: Frame,
  grain: Grain,
  origin: number,
  month: number,
): [row: number, age: number] {
  const row = Math.floor((origin - starts[0]) / grain.origins);
  return [row, Math.max(0, Math.ceil((month + 1 - starts[row] - ages[0]) / grain.ages))];
}

/** Where a triangle's rows and columns lie in time. */
export interface Timeline {
  grain: Grain;
  starts: readonly number[];
  ages: readonly number[];
}

/** Adds up origins, and keeps every so many ages. `labelOf` names a new origin by its start. */
export function regrain(
  triangle: Triangle,
  timeline: Timeline,
  grain: Grain,
  labelOf: (start: number) => Label,
  note: Note,
): Triangle {
  const { starts, ages } = timeline;
  const ends = starts.map((start, origin) => start + ages[latestAge(triangle, origin)]);
  const valuation = Math.max(...ends);
  const isComplete = (origin: number): boolean => triangle.rows[origin].length === ages.length;
  const behind = ends.findIndex((end, origin) => end < valuation && !isComplete(origin));
  if (behind >= 0)
    refuse(
      triangle,
      `origin ${triangle.origins[behind]} stops before the latest diagonal. Give every origin up to it.`,
    );

  function amountAt(origin: number, month: number): number | undefined {
    if (month <= starts[origin]) return 0;
    const age = (month - starts[origin] - ages[0]) / timeline.grain.ages;
    if (age >= ages.length) note('an origin that is past the last age is taken to stay as it was there.');
    return age < 0 ? undefined : triangle.rows[origin][Math.min(age, ages.length - 1)];
  }

  const frame = frameOf(starts[0], starts[starts.length - 1], valuation, grain);
  if (frame.starts[0] < starts[0])
    note(`origin ${labelOf(frame.starts[0])} is incomplete: its first periods are missing.`);
  const rows = frame.starts.map((start, row) => {
    const members = sequence(starts.length).filter((origin) => startOfPeriod(starts[origin], grain.origins) === start);
    // No column is made up past the one that covers the last age of the youngest member.
    const lastMonth = start + grain.origins - timeline.grain.origins + ages[ages.length - 1];
    const months = frame.ages.slice(0, frame.lengths[row]).map((age) => start + age);
    return months
      .filter((month) => month - grain.ages < lastMonth)
      .map((month) =>
        members.reduce<number | undefined>((total, origin) => {
          const amount = amountAt(origin, month);
          return total === undefined || amount === undefined ? undefined : total + amount;
        }, 0),
      );
  });
  return { origins: frame.starts.map(labelOf), ages: frame.ages.slice(0, rows[0].length), rows };
}
