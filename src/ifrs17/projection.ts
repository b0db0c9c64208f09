import { InputError, type Note } from '../errors';

export const CASH_KINDS = [
  'premiums',
  'claims',
  'expenses',
  'acquisition',
  /** Acquisition cash flows that were paid before recognition (paragraph 38(c)). */
  'asset',
  'investment',
  /** What a reinsurer is expected not to pay (paragraph 63). */
  'default',
] as const;
export const KINDS = [...CASH_KINDS, 'units'] as const;
export type Kind = (typeof KINDS)[number];

export interface RiskAdjustment {
  /** At the rates by which the CSM is adjusted. */
  risk: number;
  currentRisk: number;
}

/** What a projection holds for one time, in years from its own date. The amounts of reinsurance held are negated. */
export interface ProjectedRow extends Record<Kind, number>, RiskAdjustment {
  time: number;
}

export const EMPTY_ROW: ProjectedRow = {
  time: 0,
  premiums: 0,
  claims: 0,
  expenses: 0,
  acquisition: 0,
  asset: 0,
  investment: 0,
  default: 0,
  units: 0,
  risk: 0,
  currentRisk: 0,
};

export interface Projection {
  /** The argument that it came from. */
  source: string;
  rows: readonly ProjectedRow[];
}

export const ARREARS = ['premiums', 'claims', 'expenses', 'acquisition', 'units'] as const;
export type Arrears = (typeof ARREARS)[number];

export interface Calendar {
  periodsPerYear: number;
  /** What belongs to the period that ends, when it falls on a closing date. */
  arrears?: readonly Arrears[];
}

/** An amount in the period that it belongs to. Both count from the projection's own date. */
export interface Placed {
  period: number;
  time: number;
  amount: number;
}

/** A month typed as 0.0833 is still a month, and a day is 27 times as much. */
const TIME_TOLERANCE = 1e-4;

/** A time in periods: a whole number if it is a closing date. */
export function inPeriods(time: number, periodsPerYear: number): number {
  const nearest = Math.round(time * periodsPerYear);
  return Math.abs(time - nearest / periodsPerYear) < TIME_TOLERANCE ? nearest : time * periodsPerYear;
}

/** A row whose time is in periods. */
export type DatedRow = ProjectedRow;

const SUMMED = [...KINDS, 'risk', 'currentRisk'] as const;

/** In order, with one row for each date. */
export function datedRows({ rows }: Projection, periodsPerYear: number): DatedRow[] {
  const dated: DatedRow[] = [];
  for (const row of rows.toSorted((a, b) => a.time - b.time)) {
    const time = inPeriods(row.time, periodsPerYear);
    const last = dated.at(-1);
    if (last?.time === time) for (const key of SUMMED) last[key] += row[key];
    else dated.push({ ...row, time });
  }
  return dated;
}

const FOLLOWS: Readonly<Record<Kind, Arrears | undefined>> = {
  premiums: 'premiums',
  claims: 'claims',
  expenses: 'expenses',
  acquisition: 'acquisition',
  asset: undefined,
  investment: 'claims',
  default: 'claims',
  units: 'units',
};

/** By default claims are in arrears, and so are units unless there are some at time 0. */
function arrearsOf(source: string, rows: readonly DatedRow[], note: Note): readonly Arrears[] {
  const [first, last] = [rows[0], rows[rows.length - 1]];
  const startsWithUnits = first.time === 0 && first.units > 0;
  if (first.time === 0 && first.claims !== 0) note(`${source} has claims at time 0, which are taken as still to come.`);
  if (last.time > 0 && Number.isInteger(last.time) && last.claims !== 0) {
    if (startsWithUnits && last.units > 0) {
      throw new InputError(
        `${source}: there are coverage units both at time 0 and beside the last claims, so their periods are in doubt. ` +
          'Leave out one or the other, or add the option arrears.',
      );
    }
    const late = ARREARS.find((kind) => kind !== 'claims' && kind !== 'units' && last[kind] !== 0);
    if (late)
      note(
        `the last row of ${source} has ${late}, which fall in the period after it. If not, add arrears=claims units ${late}.`,
      );
  }
  return startsWithUnits ? ['claims'] : ['claims', 'units'];
}

function periodOf(date: number, isInArrears: boolean): number {
  return isInArrears ? Math.max(0, Math.ceil(date) - 1) : Math.floor(date);
}

/** Units are dated at their period's end. Those of a step of several periods, a year at most, are spread over it by time. */
function placedUnits(
  rows: readonly DatedRow[],
  isInArrears: boolean,
  periodsPerYear: number,
  onSpread: () => void,
): Placed[] {
  const placed: Placed[] = [];
  const place = (period: number, amount: number): void =>
    void placed.push({ period, time: (period + 1) / periodsPerYear, amount });
  rows.forEach(({ time, units }, index) => {
    if (units === 0) return;
    const [from, to] = isInArrears ? [rows[index - 1]?.time ?? 0, time] : [time, rows[index + 1]?.time ?? time];
    if (!Number.isInteger(from) || to - from <= 1 || to - from > periodsPerYear)
      return place(periodOf(time, isInArrears), units);
    onSpread();
    for (let period = from; period < to; period++) place(period, (units * Math.min(1, to - period)) / (to - from));
  });
  return placed;
}

/** Each kind's amounts in the order of their periods. */
export function placeRows(
  source: string,
  rows: readonly DatedRow[],
  calendar: Calendar,
  note: Note,
): (kind: Kind) => Placed[] {
  const { periodsPerYear, arrears = rows.length > 0 ? arrearsOf(source, rows, note) : [] } = calendar;
  const onSpread = (): void =>
    note(
      `the steps of ${source} are longer than a period. Their units are spread evenly, and cash flows keep their dates.`,
    );
  return (kind) => {
    const isInArrears = arrears.some((word) => word === FOLLOWS[kind]);
    if (kind === 'units') return placedUnits(rows, isInArrears, periodsPerYear, onSpread);
    return rows
      .filter((row) => row[kind] !== 0)
      .map((row) => ({ period: periodOf(row.time, isInArrears), time: row.time / periodsPerYear, amount: row[kind] }));
  };
}
