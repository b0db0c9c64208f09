import type { ModelPoint } from '../company';
import { netOfLoading } from '../crediting';

/** What expenses follow: the opening policies and accounts, and the year's benefits. */
export interface Volumes {
  policies: number;
  euro: number;
  linked: number;
  euroPaid: number;
  linkedPaid: number;
}

/** One model point in one scenario. */
export class Cohort implements Volumes {
  policies = 0;
  euro = 0;
  linked = 0;
  /** The euro account as it would be with the guarantee alone, and the same exits. */
  shadow = 0;
  creditedRate = 0;
  servedRate = 0;

  /** Of the year: the least credited rate, and the profit sharing that is aimed at, then served, on top of it. */
  floor = 0;
  target = 0;
  euroPaid = 0;
  linkedPaid = 0;
  /** What stays to the year's end, before it is credited. */
  euroStaying = 0;
  linkedStaying = 0;
  policiesStaying = 0;
  /** Paid in at the year's end. */
  premium = 0;

  // Copied from the model point, whose shape varies with its origin. A field that starts as a number is read fastest.
  readonly loading: number = 0;
  readonly linkedLoading: number = 0;
  readonly margin: number = 0;
  readonly up: number = 0;
  readonly down: number = 0;
  readonly deathsAt: number = 0;
  readonly lapsesAt: number = 0;
  /** 1 for up, -1 for down. */
  readonly lapseShock: number = 0;

  /** The two rates of year t are at `deathsAt + t` and `lapsesAt + t` in the table of rates. */
  constructor(
    readonly point: ModelPoint,
    deathsAt: number,
    lapsesAt: number,
  ) {
    this.loading = point.loading;
    this.linkedLoading = point.linkedLoading;
    this.margin = point.loading + point.offset;
    this.up = point.up;
    this.down = point.down;
    this.deathsAt = deathsAt;
    this.lapsesAt = lapsesAt;
    if (point.lapseShock) this.lapseShock = point.lapseShock === 'up' ? 1 : -1;
  }

  start(): void {
    const { point } = this;
    this.policies = point.policies;
    this.euro = this.shadow = point.euro;
    this.linked = point.linked;
    this.creditedRate = point.creditedRate;
    this.servedRate = point.servedRate;
    this.floor = floorOf(point, point.guarantee);
  }

  index(longRate: number): void {
    const { point } = this;
    if (point.indexation > 0) this.floor = floorOf(point, Math.max(point.guarantee, point.indexation * longRate));
  }
}

/** The least credited rate under a guarantee on the model point's basis. */
export function floorOf({ isGross, loading }: Pick<ModelPoint, 'isGross' | 'loading'>, guarantee: number): number {
  return isGross ? netOfLoading(guarantee, loading) : guarantee;
}
