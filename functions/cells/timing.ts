import { DAY_COUNTS, yearsBetween } from '../../src/curves/dayCount';
import { paymentTime, PERIODS, PERIODS_PER_YEAR, TIMINGS, type Flow, type Timing } from '../../src/curves/flows';
import { dropPadding, isBlankOrZero, type Cell } from './cell';
import { DATE_WANTED, dateIn, datesIn, dateToSerial } from './dates';
import { Input, type Argument, type Option, type ValuesOf } from './input';
import { isNamed } from './labels';
import { readList, type List } from './list';
import { isWords, type Bounds } from './numbers';
import { oneOf, wordAmong } from './option';
import { readRecords } from './records';
import { series, type Series } from './series';

export const TIME: Bounds = {
  wanted: 'a time in years after the valuation date, from 0 to 1000',
  allows: (time) => time >= 0 && time <= 1000,
};

const valuation: Option<string | undefined> = {
  help: 'The valuation date, for flows that have dates',
  accepts: DATE_WANTED,
  fallback: undefined,
  read(input) {
    const cell = input.single(DATE_WANTED);
    return dateIn(cell) ?? input.reject(cell, 'it', DATE_WANTED);
  },
};

export const timingOptions = {
  period: oneOf('How long each step of the series is', PERIODS, 'year'),
  valuation,
  daycount: oneOf("How dates become years: act365 is the rule of Excel's XNPV", DAY_COUNTS, 'act365'),
};
type Calendar = ValuesOf<typeof timingOptions>;

const WORDS = [...TIMINGS, 'dated'] as const;

/** A word for the whole series, or the range that holds the time or date of each flow. */
export type When = (typeof WORDS)[number] | Input;

export function timing(help: string): Argument<When> {
  function read(input: Input): When {
    const [first, ...others] = dropPadding(input.cells).flat();
    const isWord = others.length === 0 && isWords(first) && datesIn(first).length === 0;
    return isWord ? wordAmong(input, first, WORDS) : input;
  }
  const accepts =
    'start, mid or end; a range of times in years, or of dates; or dated, where the flows have their own dates';
  return { help, accepts, words: WORDS, options: timingOptions, read };
}

function periodicFlows({ input, start, values, calendarYear }: Series, when: Timing, { period }: Calendar): Flow[] {
  if (calendarYear !== undefined && period !== 'year')
    input.refuse(`it is labelled by calendar year, and the option period says ${period}. Number the periods from 1.`);
  return values.map((amount, index) => {
    const time = paymentTime(start + index, when) / PERIODS_PER_YEAR[period];
    if (time < 0 && amount !== 0) {
      input.refuse(
        `the ${when} of ${period} 0 is before the valuation date, which opens ${period} 1. If the labels are times, use the timing end.`,
      );
    }
    return { time, amount };
  });
}

function timeOfDate(input: Input, cell: Cell, place: string, { valuation, daycount }: Calendar): number {
  const date = dateIn(cell) ?? input.reject(cell, place, DATE_WANTED);
  if (!valuation)
    return input.refuse(`${place} is the date ${date}. Add the option valuation, with the valuation date.`);
  if (date < valuation)
    input.refuse(`${place} is ${date}, before the valuation date, ${valuation}. Leave out what is already paid.`);
  return yearsBetween(valuation, date, daycount);
}

/** Dates written as text would pass for headings, so they are turned into numbers before the range is read. */
function listOf(input: Input): List {
  const asSerial = (cell: Cell): Cell => {
    const dates = isWords(cell) ? datesIn(cell) : [];
    if (dates.length > 1) input.reject(cell, 'a cell', DATE_WANTED);
    return dates.length === 1 ? dateToSerial(dates[0]) : cell;
  };
  return readList(
    new Input(
      input.name,
      input.cells.map((row) => row.map(asSerial)),
      input.call,
    ),
  );
}

function flowsAtTimes({ input: flows, values, isReordered }: Series, times: Input, calendar: Calendar): Flow[] {
  if (isReordered)
    flows.refuse('its years are out of order, so they cannot be paired with a range of times. Sort them.');
  const list = listOf(times);
  if (list.width > 1) times.refuse(`it has ${list.width} columns. Give one row or one column of times.`);
  const span = ({ cells }: Input): number => Math.max(cells.length, cells[0].length);
  if (span(times) < values.length || span(flows) < list.rows.length) {
    const count = Math.max(1, list.rows.length);
    times.refuse(
      `it has ${count} ${count === 1 ? 'time' : 'times'} for ${values.length} flows. Give a time for each flow, or start, mid or end.`,
    );
  }
  // Closing zeros were dropped with the padding; one that stands beside a flow is looked at again.
  const afterList: readonly Cell[] =
    times.cells.length > 1 && !list.isAcross ? times.cells.map(([cell]) => cell) : times.cells[0];
  const firstLater = list.rows.findIndex(([cell]) => !isBlankOrZero(cell));
  return values.map((amount, index) => {
    if (amount === 0) return { time: 0, amount };
    const cell = index < list.rows.length ? list.rows[index][0] : afterList[index + (list.header ? 1 : 0)];
    const place = `the time of flow ${index + 1}`;
    if (calendar.valuation || datesIn(cell).length > 0)
      return { time: timeOfDate(times, cell, place, calendar), amount };
    const isDoubtful = cell === 0 && (firstLater < 0 ? values.length > 1 : index > firstLater);
    return { time: times.number(isDoubtful && !times.isZeroData(place) ? null : cell, place, TIME), amount };
  });
}

const AMOUNT_HEADINGS = ['Cash flow', 'Payments', 'Cash flows', 'Flow', 'Flows', 'Amount', 'Flux', 'Montant'] as const;
const DATED_COLUMNS = {
  date: ['Date', 'Dates', 'Payment date', 'Date de paiement', 'Échéance'],
  amount: AMOUNT_HEADINGS,
} as const;

function flowsWithDates(input: Input, calendar: Calendar): Flow[] {
  const list = listOf(input);
  const isPair = list.width === 2 && !isNamed(list.header?.[0], AMOUNT_HEADINGS);
  const entries = isPair
    ? list.rows.map(([date, amount], row) => ({ date, amount, place: list.place(row) }))
    : readRecords(input, DATED_COLUMNS, [['date'], ['amount']]).rows.map((row) => ({
        date: row.cell('date'),
        amount: row.cell('amount'),
        place: `row ${row.rowNumber}`,
      }));
  return entries.flatMap(({ date, amount, place }) =>
    isBlankOrZero(amount)
      ? []
      : [
          {
            time: timeOfDate(input, date, `the date in ${place}`, calendar),
            amount: input.number(amount, `the amount in ${place}`),
          },
        ],
  );
}

/** Flows that have their own times are a list rather than periods, and may be as many as a range has rows. */
const amounts = series('', { column: AMOUNT_HEADINGS, longest: Infinity });

/** Cash flows, which `timedFlows` reads once their timing is known. */
export function flows(help: string): Argument<Input> {
  return { help, accepts: `${amounts.accepts}; or dates beside amounts`, read: (input) => input };
}

export function timedFlows(input: Input, when: When): Flow[] {
  const calendar = input.call.options(timingOptions);
  if (typeof when !== 'string' || when === 'dated') {
    if (calendar.period !== 'year')
      input.refuse('each has its own time or date, so the option period has no use. Leave it out.');
    return when === 'dated' ? flowsWithDates(input, calendar) : flowsAtTimes(amounts.read(input), when, calendar);
  }
  return periodicFlows(amounts.read(input), when, calendar);
}
