import type { Development } from '../../src/reserving/chainLadder';
import { AVERAGES } from '../../src/reserving/factors';
import { TAIL_CURVES } from '../../src/reserving/tail';
import { cellName, latestAge } from '../../src/reserving/triangle';
import { isBlankOrZero, isError, type Cell, type Grid } from './cell';
import type { Input, ValuesOf } from './input';
import { readList } from './list';
import { isCalendarYear, numberIn, positive, wholeNumber } from './numbers';
import * as option from './option';
import type { TriangleRange } from './triangle';
import { numberInLabel } from './triangleLabels';

export const developmentOptions = {
  average: option.oneOf('How the link ratios of a step are averaged', AVERAGES, 'volume'),
  last: option.number(
    'Uses only this many of the latest origins at each step; by default, all',
    wholeNumber(1),
    undefined,
  ),
  exclude: option.range(
    'Link ratios to leave out. A mark (1 or x) drops the ratio from that cell to the next age',
    "a range laid out like the triangle's amounts",
  ),
  factors: option.range(
    'Your own factors. A blank keeps the average, and factors past the last age extend the development',
    'a row or column, from the first step on',
  ),
  tail: option.wordOrNumber(
    'The development after the last age: a factor, or the curve to fit',
    TAIL_CURVES,
    positive,
    1,
  ),
};

/** The marks over each amount, whether or not the range was selected with the triangle's labels. */
function marksOverAmounts({ cells }: Input, { labelled }: TriangleRange): Grid {
  const { origins = [], ages = [], sourceRows, left } = labelled;
  const repeats = (found: readonly Cell[], labels: readonly Cell[]): boolean =>
    labels.length > 1 && labels.slice(0, 2).every((label, index) => (numberIn(found[index]) ?? found[index]) === label);
  const underOrigins = sourceRows.map((row) => cells[row]?.[left - 1]);
  const isLabelled = repeats(underOrigins, origins) || repeats(cells[sourceRows[0] - 1]?.slice(left) ?? [], ages);
  return isLabelled ? sourceRows.map((row) => cells[row]?.slice(left) ?? []) : cells;
}

function isMark(input: Input, cell: Cell, place: () => string): boolean {
  if (isBlankOrZero(cell)) return false;
  const flag = option.booleanIn(cell);
  if (flag === undefined && (isError(cell) || String(cell).trim().toLowerCase() !== 'x')) {
    input.reject(cell, place, '1 or x to leave that ratio out, or nothing to keep it');
  }
  return flag ?? true;
}

function exclusions(input: Input, triangle: TriangleRange): Development['isExcluded'] {
  const marks = marksOverAmounts(input, triangle);
  const linked = triangle.rows.findLastIndex((row) => row.length > 1) + 1;
  if (marks.length < linked || marks[0].length < triangle.ages.length - 1) {
    input.refuse(
      `it has ${marks.length} by ${marks[0].length} cells, and the triangle ${triangle.rows.length} by ${triangle.ages.length}. ` +
        "Give a range laid out like the triangle's amounts.",
    );
  }
  const excluded = marks.map((row, origin) =>
    row.map((cell, step) => {
      const isInside = origin < triangle.rows.length && step < triangle.ages.length;
      const place = (): string =>
        isInside ? cellName(triangle, origin, step) : `row ${origin + 1}, column ${step + 1}`;
      if (!isMark(input, cell, place)) return false;
      if (!isInside || step >= latestAge(triangle, origin)) {
        input.refuse(
          `${place()} is marked, but no link ratio starts there. Mark the earlier of the ratio's two cells.`,
        );
      }
      return true;
    }),
  );
  const count = excluded.flat().filter(Boolean).length;
  if (count > 0) input.call.note(`${count} link ${count === 1 ? 'ratio is' : 'ratios are'} excluded.`);
  return (origin, step) => excluded[origin]?.[step] ?? false;
}

function chosenFactors(input: Input): (number | undefined)[] {
  const list = readList(input);
  if (list.width > 1 && list.rows.length > 1)
    input.refuse('give one row or one column of factors, without their ages.');
  const factors = list.rows
    .flat()
    .map((cell, step) => (isBlankOrZero(cell) ? undefined : input.number(cell, `factor ${step + 1}`, positive)));
  const count = factors.filter((factor) => factor !== undefined).length;
  if (count > 0) input.call.note(`${count} of the factors ${count === 1 ? 'is' : 'are'} selected, not estimated.`);
  return factors;
}

export function developmentOf(triangle: TriangleRange, options: ValuesOf<typeof developmentOptions>): Development {
  const { average, last, tail, exclude, factors } = options;
  return {
    average,
    last,
    tail,
    isExcluded: exclude && exclusions(exclude, triangle),
    chosen: factors && chosenFactors(factors),
  };
}

/** How many of the triangle's columns make a year, as far as its labels and its shape tell. */
export function columnsPerYear({ input, labelled, ages, origins, columnsPerOrigin }: TriangleRange): number {
  const numbers = labelled.ages ? ages.flatMap((age) => numberInLabel(age) ?? []) : [];
  const gaps = new Set(numbers.slice(1).map((age, index) => age - numbers[index]));
  if (gaps.size > 1)
    input.refuse(
      'its ages are unevenly spaced, so its payments cannot be put into years. Give it one column per period.',
    );
  const [gap = 1] = gaps;
  if (gap < 1 && Number.isInteger(1 / gap)) return 1 / gap;
  if ([3, 6, 12].includes(gap)) return 12 / gap;

  const years = origins.map(numberInLabel);
  const areYears = years.every((year, index) => isCalendarYear(year) && (index === 0 || year !== years[index - 1]));
  const areNumbered = origins.every((origin, index) => origin === Number(origins[0]) + index);
  if (gap !== 1 || !(areYears || areNumbered)) {
    input.refuse('its labels do not show how long a development period is. Add period=year, half, quarter or month.');
  }
  if (!areYears)
    input.call.note(
      'origins are taken to be years. If they are not, give the length of a development period in the option period.',
    );
  return columnsPerOrigin;
}
