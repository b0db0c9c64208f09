// Looking a global up is slow inside a sandbox, such as a test runner's.
const { max, min } = Math;

/** Code des assurances, Art. A132-16: each year's addition to the PPB must be credited within eight years. */
export const VINTAGES = 8;

/**
 * `rolling` adds all of the year's profit sharing and credits from the oldest vintages. `net` credits the year's own
 * first, and so adds only an excess or releases only a shortfall.
 */
export const PPB_MODES = ['rolling', 'net'] as const;
export type PpbMode = (typeof PPB_MODES)[number];

/** The PPB by vintage. */
export class Ppb {
  /** Aged 0 to 7. */
  readonly vintages = new Float64Array(VINTAGES);
  total = 0;
  /** Of the last year that was rolled: what went in, what came out, and all that was credited. */
  addition = 0;
  release = 0;
  credited = 0;

  constructor(private readonly mode: PpbMode) {}

  start(vintages: readonly number[]): void {
    this.total = 0;
    for (let age = 0; age < VINTAGES; age++) this.total += this.vintages[age] = vintages[age];
  }

  /** What is credited when `wanted` is asked for: no more than there is, and at least the vintage that falls due. */
  toCredit(profitSharing: number, wanted: number): number {
    return max(this.vintages[VINTAGES - 1], min(wanted, this.total + profitSharing));
  }

  /** Ages the vintages by a year, and credits `credited`, which comes from `toCredit`. */
  roll(profitSharing: number, credited: number): void {
    const { vintages } = this;
    const due = vintages[VINTAGES - 1];
    const direct = this.mode === 'net' ? min(profitSharing, credited - due) : 0;
    const addition = profitSharing - direct;
    // An emptied provision must be exactly 0, which subtraction would miss by a rounding error.
    let left = credited >= this.total + profitSharing ? Infinity : credited - direct - due;
    let total = 0;
    for (let age = VINTAGES - 1; age >= 0; age--) {
      const amount = age === 0 ? addition : vintages[age - 1];
      const kept = amount > left ? amount - left : 0;
      left = amount > left ? 0 : left - amount;
      total += vintages[age] = kept;
    }
    this.total = total;
    this.addition = addition;
    this.release = credited - direct;
    this.credited = credited;
  }
}

export interface PpbYear {
  /** Aged 0 to 7. */
  vintages: number[];
  addition: number;
  release: number;
  credited: number;
  /** What the eight-year rule credits beyond what was wanted. */
  forced: number;
}

/** One year of the PPB, from opening vintages aged 0 to 7. */
export function rollPpb(opening: readonly number[], profitSharing: number, wanted: number, mode: PpbMode): PpbYear {
  const ppb = new Ppb(mode);
  ppb.start(opening);
  ppb.roll(profitSharing, ppb.toCredit(profitSharing, wanted));
  const { addition, release, credited } = ppb;
  return { vintages: [...ppb.vintages], addition, release, credited, forced: max(0, credited - wanted) };
}
