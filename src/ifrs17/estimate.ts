import { MissingDataError, type Note } from '../errors';
import { firstAtLeast, sumOf } from '../numerics/vector';
import {
  datedRows,
  KINDS,
  placeRows,
  type Calendar,
  type DatedRow,
  type Kind,
  type Placed,
  type Projection,
  type RiskAdjustment,
} from './projection';
import type { Rates } from './rates';

/** The amounts of one kind in one projection, by the periods of the roll-forward. */
class Stream {
  /** The first period with nothing in it or after it. */
  readonly end: number;
  readonly #byPeriod: Float64Array;
  readonly #later: Float64Array;
  readonly #values = new WeakMap<Rates, { from: number; sums: Float64Array }>();

  constructor(
    private readonly placed: readonly Placed[],
    private readonly start: number,
    private readonly periodsPerYear: number,
  ) {
    this.end = Math.max(0, placed[placed.length - 1].period + start + 1);
    this.#byPeriod = new Float64Array(this.end);
    for (const { period, amount } of placed) if (period + start >= 0) this.#byPeriod[period + start] += amount;
    this.#later = Stream.#sumBackwards(this.#byPeriod.slice());
  }

  static #sumBackwards(amounts: Float64Array): Float64Array {
    for (let period = amounts.length - 2; period >= 0; period--) amounts[period] += amounts[period + 1];
    return amounts;
  }

  during(period: number): number {
    return this.#byPeriod[period] ?? 0;
  }

  after(date: number): number {
    return this.#later[date] ?? 0;
  }

  /** Each flow is discounted once for each curve, however many dates are asked for. */
  value(date: number, rates: Rates): number {
    if (date >= this.end) return 0;
    const { start, periodsPerYear } = this;
    let known = this.#values.get(rates);
    if (!known || known.from > date) {
      const sums = new Float64Array(this.end);
      for (const { period, time, amount } of this.placed)
        if (period + start >= date) sums[period + start] += amount * rates.discount(time + start / periodsPerYear);
      this.#values.set(rates, (known = { from: date, sums: Stream.#sumBackwards(sums) }));
    }
    return known.sums[date] / rates.discount(date / periodsPerYear);
  }
}

type RiskByDate = (date: number) => RiskAdjustment;

const NO_RISK: RiskAdjustment = { risk: 0, currentRisk: 0 };

/** A balance, and no flow: it is read at a date, taken on a straight line between rows, and nil after the last. */
function riskByDate(source: string, rows: readonly DatedRow[], start: number, note: Note): RiskByDate {
  const dates = rows.map(({ time }) => time);
  const lastHeld = rows.findLastIndex(({ risk }) => risk !== 0);
  const lastClaim = rows.findLastIndex(({ claims }) => claims !== 0);
  return (date) => {
    const next = firstAtLeast(dates, date - start);
    if (lastHeld < 0 || next === rows.length) return NO_RISK;
    const after = rows[next];
    if (after.time === date - start) {
      if (after.risk === 0 && next < Math.max(lastHeld, lastClaim))
        note(
          `the risk adjustment in ${source} is nil at a date when claims are still to come. It is the balance at each time.`,
        );
      return after;
    }
    if (next === 0)
      throw new MissingDataError(
        `${source}: there is no row for time 0. Add one, with the risk adjustment at that date.`,
      );
    note(`${source} has no row for some closing dates, where the risk adjustment is interpolated.`);
    const before = rows[next - 1];
    const share = (date - start - before.time) / (after.time - before.time);
    const between = (key: keyof RiskAdjustment): number => before[key] + share * (after[key] - before[key]);
    return { risk: between('risk'), currentRisk: between('currentRisk') };
  };
}

const OUTGO = ['claims', 'expenses', 'investment', 'default'] as const;
const ACQUISITION = ['acquisition', 'asset'] as const;

/** What is expected of a group: one projection, and those of the contracts that have joined it since. */
export class Estimate {
  static readonly NIL = new Estimate(new Map(), [], 0);

  private constructor(
    private readonly streams: ReadonlyMap<Kind, readonly Stream[]>,
    private readonly risks: readonly RiskByDate[],
    /** The date from which nothing is left of it. */
    readonly end: number,
  ) {}

  /** `start` is the date from which the projection's times count. */
  static of(projection: Projection, start: number, calendar: Calendar, note: Note): Estimate {
    const rows = datedRows(projection, calendar.periodsPerYear);
    const placedOf = placeRows(projection.source, rows, calendar, note);
    const streams = new Map<Kind, Stream[]>();
    for (const kind of KINDS) {
      const placed = placedOf(kind);
      if (placed.length > 0) streams.set(kind, [new Stream(placed, start, calendar.periodsPerYear)]);
    }
    const lastRisk = rows.findLast(({ risk }) => risk !== 0);
    const ends = [...streams.values()].map(([{ end }]) => end);
    const end = Math.max(0, ...ends, lastRisk ? Math.floor(lastRisk.time) + start + 1 : 0);
    return new Estimate(streams, [riskByDate(projection.source, rows, start, note)], end);
  }

  plus(other: Estimate | undefined): Estimate {
    if (!other) return this;
    const streams = new Map(KINDS.map((kind) => [kind, [...this.#of(kind), ...other.#of(kind)]]));
    return new Estimate(streams, [...this.risks, ...other.risks], Math.max(this.end, other.end));
  }

  #of(kind: Kind): readonly Stream[] {
    return this.streams.get(kind) ?? [];
  }

  /** The date at which the last period with some of that kind ends. */
  endOf(kind: Kind): number {
    return this.#of(kind).reduce((latest, { end }) => Math.max(latest, end), 0);
  }

  during(kind: Kind, period: number): number {
    return this.#of(kind).reduce((total, stream) => total + stream.during(period), 0);
  }

  /** What is still to come at a date: discounted to it, or without `rates` as it stands. */
  after(kind: Kind, date: number, rates?: Rates): number {
    return this.#of(kind).reduce(
      (total, stream) => total + (rates ? stream.value(date, rates) : stream.after(date)),
      0,
    );
  }

  /** The interest that unwinds in a period, on what is paid in it and after it. */
  unwind(kind: Kind, period: number, rates: Rates): number {
    return this.after(kind, period + 1, rates) + this.during(kind, period) - this.after(kind, period, rates);
  }

  outgoDuring(period: number): number {
    return sumOf(OUTGO, (kind) => this.during(kind, period));
  }

  /** Claims, expenses and investment components. */
  outgoAfter(date: number, rates?: Rates): number {
    return sumOf(OUTGO, (kind) => this.after(kind, date, rates));
  }

  acquisitionAfter(date: number, rates?: Rates): number {
    return sumOf(ACQUISITION, (kind) => this.after(kind, date, rates));
  }

  /** Paragraph 33: all outflows less all inflows. */
  value(date: number, rates: Rates): number {
    return this.outgoAfter(date, rates) + this.acquisitionAfter(date, rates) - this.after('premiums', date, rates);
  }

  riskAt(date: number): RiskAdjustment {
    if (this.risks.length === 1) return this.risks[0](date);
    const parts = this.risks.map((riskAt) => riskAt(date));
    return { risk: sumOf(parts, ({ risk }) => risk), currentRisk: sumOf(parts, ({ currentRisk }) => currentRisk) };
  }
}
