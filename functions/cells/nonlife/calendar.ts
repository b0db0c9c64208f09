import type { DatedTriangle } from '../../../src/nonlife/diagonals';
import { TRIANGLE_KINDS } from '../../../src/nonlife/ledger';
import { latestAge } from '../../../src/reserving/triangle';
import { Input, type Argument } from '../input';
import { isCalendarYear } from '../numbers';
import * as option from '../option';
import { columnsPerYear, firstOrigin } from '../timeline';
import { triangle as anyTriangle, type TriangleRange } from '../triangle';
import { numberInLabel } from '../triangleLabels';

type GivenPeriod = Parameters<typeof columnsPerYear>[1];

/** How many periods the first column covers, as far as the ages tell. Those that count from 0 name their start. */
function firstColumnSpan({ ages }: TriangleRange): number {
  const [first, second] = ages.slice(0, 2).map(numberInLabel);
  return first && second ? Number((first / (second - first)).toFixed(6)) : 1;
}

/** Places a triangle in calendar time. Origins that are years, quarters or months are obeyed, gaps and all. */
export function dated(range: TriangleRange, period: GivenPeriod): DatedTriangle {
  const { name, input, origins, ages, rows, positions, columnsPerOrigin } = range;
  const perYear = columnsPerYear(range, period);
  const span = firstColumnSpan(range);
  if (span > 1)
    input.refuse(`its first age is ${ages[0]}, so it is not known when that amount arose. Add the earlier ages.`);
  const years = origins.map((origin) => numberInLabel(origin) ?? 0);
  const areYears = years.every((year, index) => isCalendarYear(year) && (index === 0 || year > years[index - 1]));
  const first = areYears ? undefined : firstOrigin(range);
  // Financial years such as 2001/02 read as months, which is not how far apart their rows are.
  const isPeriod = first && !first.date && first.months < 12 && first.months * perYear === 12 * columnsPerOrigin;
  const starts = years.map((year, index) =>
    areYears ? (year - years[0]) * perYear : (isPeriod ? positions[index] : index) * columnsPerOrigin,
  );
  const now = starts.reduce((latest, start, origin) => Math.max(latest, start + latestAge(range, origin)), 0);
  const placed = { name, origins, ages, rows, perYear, reached: starts.map((start) => now - start) };

  const firstMonth = areYears ? 12 * years[0] : isPeriod ? first.start : undefined;
  if (firstMonth === undefined) return placed;
  const lastMonth = firstMonth + Math.round(((now + span) * 12) / perYear) - 1;
  return { ...placed, valuationYear: Math.floor(lastMonth / 12), valuationMonths: (lastMonth % 12) + 1 };
}

/** For a result by origin year and development year. */
export function inWholeYears(range: TriangleRange, period: GivenPeriod): DatedTriangle {
  const triangle = dated(range, period);
  const { reached, perYear, ages } = triangle;
  if (firstColumnSpan(range) !== 1)
    range.input.refuse(
      `its first age is ${ages[0]}, so its columns are not at year-ends. Give the triangle of a year-end.`,
    );
  if (reached.some((age) => (age - reached[0]) % perYear !== 0))
    range.input.refuse('its origins are shorter than a year. Add them up by year first.');
  return triangle;
}

/** For a result that also has the figures of the current year, which would otherwise be those of twelve months. */
export function atYearEnd(range: TriangleRange, period: GivenPeriod): DatedTriangle {
  const triangle = inWholeYears(range, period);
  const { reached, perYear } = triangle;
  const months = (((reached[0] + 1) % perYear) * 12) / perYear;
  if (months > 0)
    range.input.refuse(`its latest diagonal is ${months} months into a year. Give the triangle of a year-end.`);
  return triangle;
}

export const kind = option.oneOf(
  'Whether the triangle adds up flows, such as payments, or holds balances, such as case reserves',
  TRIANGLE_KINDS,
  'flow',
);

/** Balances are meant to fall with age, so the advice to read them as increments is held back. */
export function flowsOrBalances(help: string): Argument<TriangleRange> {
  const argument = anyTriangle(help);
  function read(input: Input): TriangleRange {
    const { call } = input;
    if (call.options({ kind }).kind === 'flow') return argument.read(input);
    const note = (text: string): void => (text.includes('incremental=true') ? undefined : call.note(text));
    return argument.read(new Input(input.name, input.cells, { ...call, note }));
  }
  return { ...argument, read };
}
