import type { Note } from '../../../src/errors';
import type { DatedTriangle } from '../../../src/nonlife/diagonals';
import type { Inflation, Restatement } from '../../../src/nonlife/inflation';
import { isBlankOrZero, type Cell } from '../cell';
import type { Argument, Input } from '../input';
import type { Names } from '../labels';
import { positive } from '../numbers';
import * as option from '../option';
import { periodIn, periodLabel, type Period } from '../period';
import { readSeries } from '../series';
import { INFLATION_RATE, quietly, withoutHeading, type Rates } from './yearly';

/** When the amounts that are to be restated were paid. Without more, it is in whole calendar years. */
type Dates = Partial<Pick<DatedTriangle, 'valuationYear' | 'valuationMonths' | 'perYear' | 'reached'>>;

export type PastPrices = (dates: Dates) => Restatement;

/** Yearly rates all lie below this, and the levels of an index do not. */
const LEAST_INDEX = 0.5;

const INDEX: Names = ['Index', 'Indice', 'Price index'];

function checkAreLevels(input: Input, levels: readonly Cell[]): void {
  if (levels.every((level) => typeof level === 'number' && level < LEAST_INDEX))
    input.refuse('it holds rates, by the look of them. Give the level of the index in each year, or one flat rate.');
}

/** The rows of an index that is labelled by half-year, quarter or month. */
function levelsByPeriod(input: Input): (Period & { level: Cell })[] | undefined {
  const { cells } = input;
  const rows = cells.filter((row) => !row.every(isBlankOrZero));
  const isLabel = (cell: Cell): boolean => typeof cell === 'string' && (periodIn(cell)?.months ?? 12) < 12;
  const column = rows.at(-1)?.findIndex(isLabel) ?? -1;
  if (column < 0) return undefined;
  const levels = rows.flatMap((row) => {
    const period = isLabel(row[column]) && periodIn(row[column]);
    return period && !period.date ? [{ ...period, level: row[column + 1] }] : [];
  });
  return levels.length > 1 ? levels : undefined;
}

function byLabelledPeriod(input: Input, levels: readonly (Period & { level: Cell })[]): PastPrices {
  checkAreLevels(
    input,
    levels.map(({ level }) => level),
  );
  return ({ valuationYear, valuationMonths = 12, perYear = 1 }) => {
    const months = 12 / perYear;
    if (valuationYear === undefined || levels.some((each) => each.months !== months))
      return input.refuse('its periods are not those of the amounts. Label both alike, or give a level for each year.');
    const levelAt = (yearsBack: number): number => {
      const start = 12 * valuationYear + valuationMonths - months - Math.round(12 * yearsBack);
      const [own, twin] = levels.filter((each) => each.start === start);
      if (twin) input.refuse(`${periodLabel(start, months)} comes twice. Give each period once.`);
      return input.number(own?.level || null, `the level of ${periodLabel(start, months)}`, positive);
    };
    return (yearsBack) => levelAt(0) / levelAt(yearsBack);
  };
}

/**
 * A year's level stands at its middle, and prices grow steadily from one middle to the next. The outer half-years go on
 * at the rate next to them. `time` is in years before the middle of the latest year, and `oldest` is the last level's.
 */
function levelBetween(levelAt: (yearsBack: number) => number, oldest: number, time: number): number {
  const later = Math.max(0, Math.min(Math.floor(time), oldest - 1));
  return levelAt(later) * (levelAt(later + 1) / levelAt(later)) ** (time - later);
}

function byYearOrPosition(input: Input, values: readonly number[], calendarYear: number | undefined): PastPrices {
  checkAreLevels(input, values);
  return ({ valuationYear, valuationMonths = 12, perYear = 1, reached = [0] }) => {
    const { note } = input.call;
    const diagonals = reached[0] + 1;
    if (perYear > 1 && calendarYear === undefined && values.length === diagonals) {
      note(`${input.name}: its ${diagonals} levels are taken as those of the diagonals, the latest last.`);
      const levelOf = (at: number): number => input.number(values[at] || null, `level ${at + 1}`, positive);
      return (yearsBack) => levelOf(diagonals - 1) / levelOf(diagonals - 1 - Math.round(yearsBack * perYear));
    }
    const isMatched = calendarYear !== undefined && valuationYear !== undefined;
    if (!isMatched) note(`${input.name}: its last level is taken as that of the latest year.`);
    const latest = isMatched ? valuationYear - calendarYear : values.length - 1;
    const levelAt = (yearsBack: number): number => {
      const year = valuationYear === undefined ? `year N-${yearsBack}` : `${valuationYear - yearsBack}`;
      return input.number(values[latest - yearsBack] || null, `the level of ${year}`, positive);
    };
    if (perYear === 1) return (yearsBack) => levelAt(0) / levelAt(yearsBack);

    const now = 0.5 - valuationMonths / 12 + 0.5 / perYear;
    const oldest = Math.round(now + reached[0] / perYear);
    if (calendarYear === undefined && values.length > oldest + 2) {
      input.refuse(
        `it has ${values.length} levels for ${oldest + 1} years and ${diagonals} diagonals. ` +
          'Give one for each of either, or put years or periods such as 2024Q3 beside them.',
      );
    }
    note(`${input.name}: each level is taken as its year's average, and interpolated within the year.`);
    return (yearsBack) => levelBetween(levelAt, oldest, now) / levelBetween(levelAt, oldest, now + yearsBack);
  };
}

function readPastPrices(given: Input): PastPrices {
  const levels = levelsByPeriod(given);
  if (levels) return byLabelledPeriod(given, levels);
  const input = withoutHeading(given, INDEX);
  const { values, calendarYear } = readSeries(quietly(input), { column: INDEX });
  if (values.length > 1 || calendarYear !== undefined) return byYearOrPosition(input, values, calendarYear);
  const rate = input.number(values[0] ?? input.cells[0][0], 'it', INFLATION_RATE);
  return () => (yearsBack) => (1 + rate) ** yearsBack;
}

export function pastPrices(help: string): Argument<PastPrices> {
  return { help, accepts: 'index levels by calendar year, or one flat yearly rate', read: readPastPrices };
}

export function trianglePrices(help: string): Argument<PastPrices> {
  const accepts = 'index levels by calendar year or by development period, such as 2024Q3; or one flat yearly rate';
  return { help, accepts, read: readPastPrices };
}

export const offset = option.number(
  'The development periods of inflation between the latest diagonal and the next; 1 unless payments move within the period',
  { wanted: 'a number of periods above 0 and at most 2', allows: (periods) => periods > 0 && periods <= 2 },
  1,
);

/** Past and future prices, on the calendar of the amounts. */
export function pricesOf(
  dates: Dates,
  given: { index: PastPrices; inflation: Rates; offset: number },
  note: Note,
): Inflation {
  const { valuationYear: year, valuationMonths = 12 } = dates;
  if (year && valuationMonths < 12)
    note(
      `year 1 is the twelve months from a valuation within ${year}. Of rates by calendar year, it takes ${year + 1}'s.`,
    );
  if (given.offset !== 1)
    note(
      `amounts are restated at the prices of the latest diagonal, and the next bears ${given.offset} periods of inflation, not 1.`,
    );
  return { restatement: given.index(dates), future: given.inflation(year && year + 1), offset: given.offset };
}
