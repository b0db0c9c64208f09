import { sum } from '../../../src/numerics/vector';
import type { RateByYear } from '../../../src/nonlife/years';
import { dropPadding, isBlankOrZero } from '../cell';
import { Input, type Argument, type Option, type Reader } from '../input';
import { isNamed, type Names } from '../labels';
import { columnNamed, readList } from '../list';
import type { Bounds } from '../numbers';
import { readSeries, series, valuesFrom, type Series, type SeriesRules } from '../series';

export const PAYMENTS: Names = ['Payments', 'Payment', 'Paiements', 'Règlements'];

export function asOption<T>({ help, accepts, read }: Reader<T>): Option<T | undefined> {
  return { help, accepts, read, fallback: undefined };
}

/** A single column may stand under its own name, which the reader of lists would take for a bad first figure. */
export function withoutHeading(input: Input, names: readonly string[]): Input {
  const filled = dropPadding(input.cells);
  const isHeaded = filled.length > 1 && filled[0].length === 1 && isNamed(filled[0][0], names);
  return isHeaded ? new Input(input.name, [['Amounts'], ...filled.slice(1)], input.call) : input;
}

export function amounts(help: string, rules: SeriesRules): Argument<Series> {
  const argument = series(help, rules);
  return { ...argument, read: (input) => ({ ...argument.read(quietly(withoutHeading(input, rules.column))), input }) };
}

/** Most options beside these are shares, so a lone figure below 1 is likely meant as one. */
function checkNotShare({ input, values }: Series): void {
  const [only] = values;
  if (values.length !== 1 || only <= 0 || only >= 1) return;
  if (input.isTyped)
    input.refuse(`it takes amounts, and ${only} looks like a share. Give the amounts by year in a range.`);
  input.call.note(`${input.name}: ${only} is read as an amount, and not as a share.`);
}

/** An empty range is no amounts. */
export function amountsOption(help: string, rules: SeriesRules): Option<Series | undefined> {
  function read(input: Input): Series {
    const given = { ...readSeries(quietly(withoutHeading(input, rules.column)), rules), input };
    checkNotShare(given);
    return given;
  }
  return asOption({ ...series(help, rules), read });
}

/** The amounts from year 1. Where both are labelled by calendar year, year 1 is that of `base`. */
export function yearly(read: Series | undefined, base?: Pick<Series, 'calendarYear'>): number[] {
  if (!read) return [];
  const first = base?.calendarYear;
  if (read.calendarYear === undefined) return valuesFrom(read, 1);
  if (first === undefined) {
    read.input.call.note(`${read.input.name}: ${read.calendarYear} is taken as year 1.`);
    return valuesFrom(read, 1);
  }
  if (read.calendarYear < first)
    read.input.refuse(`it starts in ${read.calendarYear}, before year 1, which is ${first}. Start it no earlier.`);
  return valuesFrom({ ...read, start: read.calendarYear - first + 1 }, 1);
}

/** A series is read without the note on its first calendar year where that year is about to be matched to another. */
export function quietly(input: Input): Input {
  return new Input(input.name, input.cells, { ...input.call, note: () => undefined }, input.isTyped);
}

/** Rates by year, once the calendar year that is year 1 is known, if it is. */
export type Rates = (firstYear?: number) => RateByYear;

/** Whether a 0 follows the last figure of a plain row or column, and is meant as a rate. */
function endsInZero(input: Input): boolean {
  const filled = dropPadding(input.cells);
  const [row, column] = [filled.length - 1, (filled[0]?.length ?? 0) - 1];
  if (row < 0 || readList(input).width > 1) return false;
  const isDown = row > 0 && isBlankOrZero(filled[row][column - 1]);
  const [below, beside] = [input.cells[row + 1]?.[column], input.cells[row][column + 1]];
  const next = isDown ? [below] : column > 0 ? [beside] : [below, beside];
  return next.includes(0) && input.isZeroData('the cell after its last rate');
}

/** Unlike an amount, a rate that is left blank is not 0. */
function checkNoHoles(input: Input, column: Names, bounds: Bounds): void {
  const list = readList(input);
  const named = columnNamed(list, column);
  const at = list.width === 1 ? 0 : named > 0 ? named : 1;
  list.rows.forEach((row, index) => {
    if (!isBlankOrZero(row[at]) || (at > 0 && isBlankOrZero(row[0]))) return;
    const place = list.place(index);
    if (row[at] !== 0 || !bounds.allows(0) || !input.isZeroData(place)) input.reject(null, place, bounds.wanted);
  });
  const isZero = bounds.allows(0) && input.cells[0][0] === 0;
  if (list.rows.length === 0 && !isZero) input.reject(input.cells[0][0], 'it', bounds.wanted);
}

/** The rates from year 1 as far as they are given, and the calendar year of the first if they are labelled so. */
export function givenRates(given: Input, column: Names, bounds: Bounds): Pick<Series, 'values' | 'calendarYear'> {
  const input = withoutHeading(given, column);
  const orZero = { ...bounds, allows: (rate: number) => rate === 0 || bounds.allows(rate) };
  const { start, values, calendarYear } = readSeries(quietly(input), { column, bounds: orZero });
  checkNoHoles(input, column, bounds);
  const rates = bounds.allows(0) && (values.length === 0 || endsInZero(given)) ? [...values, 0] : values;
  if (rates.length === 0) input.reject(null, 'it', bounds.wanted);
  if (values.length === 0 && !input.isTyped) input.call.note(`${input.name} is 0, which may be a blank cell.`);
  if (start !== 1) input.refuse(`it starts at year ${start}. Give a rate for each year from 1.`);
  return { values: rates, calendarYear };
}

export function readRates(input: Input, column: Names, bounds: Bounds): Rates {
  const { values: rates, calendarYear } = givenRates(input, column, bounds);
  return (firstYear) => {
    if (calendarYear !== undefined && firstYear === undefined)
      input.call.note(`${input.name}: ${calendarYear} is taken as year 1.`);
    const skipped = calendarYear === undefined ? 0 : (firstYear ?? calendarYear) - calendarYear;
    if (skipped < 0) input.missing(`it starts in ${calendarYear}, and year 1 is ${firstYear}. Add the earlier years.`);
    return (year) => {
      const last = rates[rates.length - 1];
      if (year + skipped > rates.length && rates.length > 1)
        input.call.note(`${input.name}: its last rate, ${last}, is kept for the later years.`);
      return rates[year + skipped - 1] ?? last;
    };
  };
}

function rates(help: string, column: Names, bounds: Bounds): Argument<Rates> {
  const accepts = 'one rate, or a rate for each year, of which the last is kept';
  return { help, accepts, read: (input) => readRates(input, column, bounds) };
}

export const INFLATION_RATE: Bounds = {
  wanted: 'a yearly rate as a decimal, above -0.5 and below 1, such as 0.03 or 3%',
  allows: (rate) => rate > -0.5 && rate < 1,
};

export function inflation(help: string): Argument<Rates> {
  return rates(help, ['Inflation', 'Rate', 'Taux'], INFLATION_RATE);
}

export const RATIO: Bounds = {
  wanted: 'a decimal above 0 and at most 10, such as 0.65 or 65%',
  allows: (ratio) => ratio > 0 && ratio <= 10,
};

export function lossRatios(help: string): Argument<Rates> {
  return rates(help, ['Loss ratio', 'S/P', 'Ratio'], RATIO);
}

export const PATTERN: Names = ['Pattern', 'Cadence'];

/** Shares printed to a tenth of a percent miss 1 by less than this. */
const ROUNDED = 0.005;

export function readPattern(input: Input, column: Names = PATTERN): number[] {
  const read = readSeries(quietly(withoutHeading(input, column)), { column });
  const shares = read.start === 0 ? [...read.values] : valuesFrom(read, 1);
  const total = sum(shares);
  if (!(Math.abs(total - 1) <= ROUNDED)) {
    const isCumulative = Math.abs((shares.at(-1) ?? 0) - 1) <= ROUNDED;
    input.refuse(
      `its shares add up to ${Number(total.toPrecision(6))}. ` +
        (isCumulative ? "Give each year's own share, not the cumulative one." : 'Give decimals that add up to 1.'),
    );
  }
  if (Math.abs(total - 1) > 1e-9)
    input.call.note(`${input.name}: its shares add up to ${total.toFixed(4)}, and are scaled to 1.`);
  return shares.map((share) => share / total);
}

export function pattern(help: string): Argument<number[]> {
  const accepts = 'shares by year that add up to 1, or a table with the column Pattern';
  return { help, accepts, read: (input) => readPattern(input) };
}
