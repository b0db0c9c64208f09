import { priceIndex, type PricedNature } from '../../../src/expenses/inflation';
import { dropPadding, isBlankOrZero, type Cell } from '../cell';
import type { Input } from '../input';
import { isNamed, isTotalOrNote } from '../labels';
import { givenRates } from '../nonlife/yearly';
import { isCalendarYear, numberIn, share, wholeNumber } from '../numbers';
import type { Column } from '../result';
import { number } from '../scalar';
import { INFLATION } from '../solvency/inflation';
import { wholeShares } from '../wholeShares';

const WEIGHT = ['Weight', 'Share', 'Poids', 'Part'];
const RATE = ['Inflation', 'Rate', 'Taux'] as const;

export const LONGEST_PROJECTION = 200;
export const years = number('How many years to project', wholeNumber(1, LONGEST_PROJECTION));

/** The columns after Weight: one rate for all years, or years that count up from 1 or from a calendar year. */
function rateColumns(input: Input, header: readonly Cell[], weightAt: number): number[] {
  const columns = header.flatMap((cell, column) => (column > weightAt && !isBlankOrZero(cell) ? column : []));
  if (columns.length === 1 && isNamed(header[columns[0]], RATE)) return columns;
  const first = numberIn(header[columns[0]]) ?? NaN;
  if (isCalendarYear(first)) input.call.note(`${input.name}: ${first} is taken as year 1.`);
  const isCounted =
    (first === 1 || isCalendarYear(first)) &&
    columns.every((column, index) => numberIn(header[column]) === first + index);
  return isCounted
    ? columns
    : input.refuse('after Weight it needs one column headed Rate, or the years 1, 2 and so on. Head them so.');
}

/** Natures of cost with their weights and rates, or one plain series, as far as the rates are given. */
export function readNatures(input: Input): PricedNature[] {
  const grid = dropPadding(input.cells);
  const top = grid.findIndex((row) => row.some((cell) => isNamed(cell, WEIGHT)));
  if (top < 0) {
    const { values, calendarYear } = givenRates(input, RATE, INFLATION);
    if (calendarYear) input.call.note(`${input.name}: ${calendarYear} is taken as year 1.`);
    return [{ weight: 1, rates: values }];
  }
  const weightAt = grid[top].findIndex((cell) => isNamed(cell, WEIGHT));
  const columns = rateColumns(input, grid[top], weightAt);
  const natures = grid.flatMap((row, line) => {
    if (line <= top || row.every(isBlankOrZero) || row.slice(0, weightAt).some(isTotalOrNote)) return [];
    const rateIn = (column: number): number => {
      const place = `the rate in row ${line + 1}, column ${column + 1}`;
      const isDoubtful = row[column] === 0 && columns.some((other) => !isBlankOrZero(row[other]));
      return input.number(isDoubtful && !input.isZeroData(place) ? null : row[column], place, INFLATION);
    };
    const isFrozen = columns.every((column) => isBlankOrZero(row[column]));
    if (isFrozen) input.call.note(`${input.name}: row ${line + 1} has no rate but 0, so its costs stay level.`);
    return {
      weight: input.amount(row[weightAt], `Weight in row ${line + 1}`, share),
      rates: columns.map(isFrozen ? () => 0 : rateIn),
    };
  });
  const weights = wholeShares(
    input,
    natures.map(({ weight }) => weight),
    'the weights',
  );
  return natures.map(({ rates }, index) => ({ weight: weights[index], rates }));
}

/** The closing columns of a table of yearly inflation. */
export function inflationColumns(rates: readonly number[]): Record<string, Column<unknown>> {
  const levels = priceIndex(rates);
  return { Inflation: (_, year) => rates[year], 'Price index': (_, year) => levels[year] };
}
