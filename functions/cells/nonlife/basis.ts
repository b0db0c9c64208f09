import { TIMINGS } from '../../../src/curves/flows';
import { HANDLING_DRIVERS, type ClaimsBasis } from '../../../src/nonlife/claims';
import { amountIn, type Discounted, type Yearly, type YearTiming } from '../../../src/nonlife/years';
import { isBlankOrZero } from '../cell';
import type { Input, Option, ValuesOf } from '../input';
import { share, type Bounds } from '../numbers';
import * as option from '../option';
import { summed, type Column } from '../result';
import { asOption, inflation } from './yearly';

export const PART_OF_YEAR: Bounds = {
  wanted: 'a share of the year above 0 and at most 1',
  allows: (part) => part > 0 && part <= 1,
};

export const timing = option.wordOrNumber('When in each year its flow is paid', TIMINGS, PART_OF_YEAR, 'mid');

/** A timing whose default comes from elsewhere. */
export function otherTiming(help: string): Option<YearTiming | undefined> {
  function read(input: Input): YearTiming | undefined {
    const given = timing.read(input);
    return isBlankOrZero(input.cells[0][0]) ? undefined : given;
  }
  return { help, accepts: timing.accepts, read, fallback: undefined };
}

export const tableTiming = otherTiming(
  "When in each year its flow is paid; by default as in the table's column Time, or else mid",
);

export const lag = option.number(
  'The years between a flow and its settlement',
  { wanted: 'a time in years from 0 to 2, such as 0.25 for three months', allows: (years) => years >= 0 && years <= 2 },
  0,
);

export const expenseOptions = {
  handling: option.number('Claims-handling expenses, as a share of payments net of recoveries', share, 0),
  driver: option.oneOf(
    "What handling is a share of: the year's payments, or its mean undiscounted reserve",
    HANDLING_DRIVERS,
    'payments',
  ),
  overheads: option.number('Overheads, as a share of payments net of recoveries', share, 0),
  investment: option.number('Yearly investment expenses, as a share of the mean undiscounted reserve', share, 0),
  timing,
};

export const basisOptions = {
  ...expenseOptions,
  inflation: asOption(inflation("Future inflation, for amounts that are at the valuation date's prices")),
  expenseinflation: asOption(inflation('That of handling, administration and overheads; by default, the same')),
};

export function basisOf(options: ValuesOf<typeof basisOptions>, firstYear?: number): ClaimsBasis {
  const { handling, driver, overheads, investment } = options;
  return {
    handling,
    driver,
    overheads,
    investment,
    timing: options.timing,
    inflation: options.inflation?.(firstYear),
    expenseInflation: options.expenseinflation?.(firstYear),
  };
}

/** Columns that add up the named figures of each row. */
export function sums<Key extends string>(
  headings: Readonly<Record<string, Key | false>>,
): Record<string, Column<Readonly<Record<Key, number>>>> {
  return Object.fromEntries(
    Object.entries(headings).flatMap(([heading, key]) =>
      key === false ? [] : [[heading, summed((row: Readonly<Record<Key, number>>) => row[key])]],
    ),
  );
}

export const yearColumn = { Year: ({ year }: { year: number }): number => year };

export function byYearColumn(amounts: Yearly): Column<{ year: number }> {
  return summed(({ year }) => amountIn(amounts, year));
}

export const timeColumns = {
  Time: ({ time }: Discounted): number => time,
  'Discount factor': ({ discountFactor }: Discounted): number => discountFactor,
};

export const discountColumns = {
  ...sums({ 'Cash flow': 'cashFlow' }),
  ...timeColumns,
  ...sums({ 'Present value': 'presentValue' }),
};
