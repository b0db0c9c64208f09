import { sum } from '../../../src/numerics/vector';
import type { Reserve } from '../../../src/nonlife/patterns';
import { dropPadding } from '../cell';
import { Input } from '../input';
import { columnNamed, readList } from '../list';
import { anyNumber, isCalendarYear, numberIn, wholeNumber, type Bounds } from '../numbers';
import { readRecords } from '../records';
import { readSeries } from '../series';
import { ORIGIN } from './origins';
import { PATTERN, PAYMENTS, readPattern, withoutHeading, yearly } from './yearly';

export const CALENDAR_YEAR: Bounds = { wanted: 'a year such as 2025', allows: isCalendarYear };
export const FUTURE_YEAR = wholeNumber(1, 150);

const COLUMNS = {
  origin: ORIGIN,
  reserve: ['Reserve', 'Amount', 'Provision', 'Montant'],
  start: ['Start', 'Début'],
} as const;

/** Calendar years beside amounts need no header. */
function withHeader(input: Input): Input {
  const filled = dropPadding(input.cells);
  const isBare = filled[0].length === 2 && filled.every(([origin]) => isCalendarYear(numberIn(origin)));
  return isBare ? new Input(input.name, [['Origin', 'Reserve'], ...filled], input.call) : input;
}

/** One amount, or records of them. Those with an Origin have already been through part of the pattern. */
export function readReserves(input: Input, start: number, valuationYear: number | undefined): Reserve[] {
  if (dropPadding(input.cells).flat().length <= 1) {
    return [{ label: '', amount: input.number(input.cells[0][0], 'it', anyNumber), developed: 0, start }];
  }
  const { rows, has } = readRecords(withHeader(input), COLUMNS, [['reserve'], ['origin', 'start']]);
  const origins = rows.map((row) => (has('origin') ? row.number('origin', wholeNumber(1, 2300)) : undefined));
  const latest = valuationYear ?? origins.reduce<number>((last, origin = 0) => Math.max(last, origin), 0);
  if (has('origin') && valuationYear === undefined)
    input.call.note(
      `the valuation is taken to be at the end of origin ${latest}. If it is not, give the option valuation.`,
    );
  return rows.map((row, index) => {
    const origin = origins[index];
    if (origin !== undefined && origin > latest) input.reject(origin, row.place('origin'), `a year up to ${latest}`);
    return {
      label: origin ?? '',
      amount: row.amount('reserve'),
      developed: origin === undefined ? 0 : latest - origin + 1,
      start: row.override('start', FUTURE_YEAR) ?? start,
    };
  });
}

/** A table of payments gives the run-off pattern of a whole reserve, which is no pattern for one origin. */
export function readAnyPattern(input: Input, reserves: readonly Reserve[]): number[] {
  const list = readList(withoutHeading(input, PATTERN));
  if (columnNamed(list, PAYMENTS) < 0) return readPattern(input);
  if (reserves.some(({ developed }) => developed > 0))
    input.refuse(
      'it is the run-off of a whole reserve, and reserves by origin need a development pattern. Use BE.PATTERN.',
    );
  const payments = yearly(readSeries(input, { column: PAYMENTS }));
  const total = sum(payments);
  if (total === 0) input.refuse('its payments add up to 0, so they give no pattern. Give shares that add up to 1.');
  return payments.map((amount) => amount / total);
}
