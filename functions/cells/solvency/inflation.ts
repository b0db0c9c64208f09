import { dropPadding, isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { numberIn, type Bounds } from '../numbers';
import { readSeries, type Series } from '../series';

export const INFLATION: Bounds = {
  wanted: 'a yearly rate above -1 and below 1, as a larger one is likely a percentage or an index: 2% is 0.02',
  allows: (rate) => Math.abs(rate) < 1,
};

/** A rate for each of the first `count` years of the expenses. One number serves them all. */
export function inflationRates(input: Input, expenses: Pick<Series, 'calendarYear'>, count: number): number[] {
  const cells = input.cells.flat();
  const filled = dropPadding(input.cells).flat();
  if (filled.length <= 1 && (filled.length === 0 || numberIn(filled[0]) !== undefined)) {
    const rate = input.number(cells[0], 'it', INFLATION);
    // One rate before zeros may be a flat rate with padding, or a series that falls to 0.
    const isSeries =
      rate !== 0 &&
      cells.length > 1 &&
      (input.call.zeros === 'data' || (cells.includes(0) && input.isZeroData('its second cell')));
    if (!isSeries) return new Array<number>(count).fill(rate);
  }
  const series = readSeries(input, { column: ['Inflation', 'Rate', 'Taux'], bounds: INFLATION });
  const { calendarYear } = series;
  const start =
    series.start + (calendarYear === undefined ? 0 : calendarYear - (expenses.calendarYear ?? calendarYear));
  if (start > 1) input.missing('it starts after year 1 of the expenses. Give the rate of every year.');
  const rates = series.values.slice(1 - start);
  if (rates.length >= count) return rates.slice(0, count);
  const after = cells.slice(cells.findLastIndex((cell) => !isBlankOrZero(cell)) + 1);
  const isLine = input.cells.length === 1 || input.cells[0].length === 1;
  const zeros = after.slice(0, count - rates.length).filter((cell) => cell === 0).length;
  if (!isLine || zeros < count - rates.length || input.call.zeros === 'blank')
    input.missing(
      `it ends with year ${rates.length}, and the expenses run to year ${count}. Give a rate for each year.`,
    );
  input.call.note(`inflation is 0 from year ${rates.length + 1} on, though those may be blank cells.`);
  return [...rates, ...new Array<number>(zeros).fill(0)];
}
