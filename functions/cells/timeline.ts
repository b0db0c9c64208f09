import { PERIODS, PERIODS_PER_YEAR } from '../../src/curves/flows';
import { startOfPeriod, type Timeline } from '../../src/reserving/grain';
import type { ValuesOf } from './input';
import { isCalendarYear, type Bounds } from './numbers';
import * as option from './option';
import { isOnCalendar, periodIn, type Period } from './period';
import type { TriangleRange } from './triangle';
import { numberInLabel } from './triangleLabels';

export const periodOption = {
  period: option.oneOf(
    "The time from one age to the next; by default, read from the triangle's labels and shape",
    PERIODS,
    undefined,
  ),
};

/** A trend, or a rate of inflation. */
export const YEARLY_CHANGE: Bounds = {
  wanted: 'a decimal above -1 and up to 1, such as 0.05 or 5%',
  allows: (rate) => rate > -1 && rate <= 1,
};

type GivenPeriod = ValuesOf<typeof periodOption>['period'];

function ageNumbers({ labelled, ages }: TriangleRange): number[] {
  return labelled.ages ? ages.flatMap((age) => numberInLabel(age) ?? []) : [];
}

const gapsOf = (numbers: readonly number[]): Set<number> =>
  new Set(numbers.slice(1).map((age, index) => age - numbers[index]));

/** The period that the first origin's label names, if it is one of the calendar. */
export function firstOrigin({ origins: [label] }: TriangleRange): Period | undefined {
  const year = numberInLabel(label);
  const period = periodIn(label) ?? (year !== undefined && isCalendarYear(year) ? periodIn(year) : undefined);
  return period && isOnCalendar(period) ? period : undefined;
}

/** How many of the triangle's columns make a year: as given, or as far as its labels and its shape tell. */
export function columnsPerYear(triangle: TriangleRange, given?: GivenPeriod): number {
  if (given) return PERIODS_PER_YEAR[given];
  const { input, origins, columnsPerOrigin } = triangle;
  const gaps = gapsOf(ageNumbers(triangle));
  if (gaps.size > 1)
    input.refuse(
      'its ages are unevenly spaced, so its columns cannot be placed in time. Give it one column per period.',
    );
  const [gap = 1] = gaps;
  if (gap < 1 && Number.isInteger(1 / gap)) return 1 / gap;
  if ([3, 6, 12].includes(gap)) return 12 / gap;

  const years = origins.map(numberInLabel);
  const areYears = years.every((year, index) => isCalendarYear(year) && (index === 0 || year !== years[index - 1]));
  const areNumbered = origins.every((origin, index) => origin === Number(origins[0]) + index);
  const first = areYears ? undefined : firstOrigin(triangle);
  if (gap === 1 && first && !first.date && first.months < 12 && first.months === columnsPerOrigin) return 12;
  if (gap !== 1 || !(areYears || areNumbered)) {
    input.refuse('its labels do not show how long a development period is. Add period=year, half, quarter or month.');
  }
  if (!areYears)
    input.call.note(
      'origins are taken to be years. If they are not, give the length of a development period in the option period.',
    );
  return columnsPerOrigin;
}

/** Ages that count from 0 name the start of their period, and all others its end. */
function agesInMonths(triangle: TriangleRange, length: number): number[] {
  const numbers = ageNumbers(triangle);
  const [gap, ...others] = gapsOf(numbers);
  const first = gap && others.length === 0 && numbers[0] > 0 ? (numbers[0] * length) / gap : length;
  return triangle.ages.map((_, age) => first + age * length);
}

/** Places a triangle's rows and columns in months. */
export function timelineOf(triangle: TriangleRange, given: GivenPeriod): Timeline {
  const ages = 12 / columnsPerYear(triangle, given);
  const first = firstOrigin(triangle);
  // Where no row is shorter than another, the shape cannot show how far apart the origins are.
  const isSquare = triangle.rows.every((row) => row.length === triangle.ages.length);
  const origins = isSquare && first && !first.date ? first.months : ages * triangle.columnsPerOrigin;
  const start = startOfPeriod(first?.start ?? 0, origins);
  return {
    grain: { origins, ages },
    starts: triangle.positions.map((position) => start + position * origins),
    ages: agesInMonths(triangle, ages),
  };
}

/** When each origin starts, in years after the first. */
export function originYears(triangle: TriangleRange, given: GivenPeriod): number[] {
  const { starts } = timelineOf(triangle, given);
  return starts.map((start) => (start - starts[0]) / 12);
}
