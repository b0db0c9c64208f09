import type { Timing } from '../../curves/flows';
import type { Mortality } from '../../mortality/table';
import type { LifeModule } from '../life/module';
import type { SegmentExposure } from '../premiumReserve';
import type { Segment } from '../segments';

/** The annuities of one module: lines 34 and 33 of Annex I. */
export interface AnnuityLine {
  name: string;
  annuities: LifeModule;
}

export const ANNUITY_LINES: Readonly<Record<LifeModule, AnnuityLine>> = {
  life: { name: 'Annuities', annuities: 'life' },
  health: { name: 'Health annuities', annuities: 'health' },
};

/** What the margin is allocated to, and what a reinsurer has a share of. */
export type Line = Segment | AnnuityLine;

export const isSegment = (line: Line): line is Segment => 'code' in line;

/** An amount before reinsurance, and the part of it that the reinsurers take. */
export interface Ceding<T> {
  gross: T;
  ceded: T;
}

/** Each by year from 1, on the contracts that exist at the valuation date. */
export interface YearlyFlows {
  /** Paid on claims that have happened, with their expenses. */
  claims: readonly number[];
  /** The same on cover that has not yet expired. */
  futureClaims: readonly number[];
  /** Received. */
  premiums: readonly number[];
  earned: readonly number[];
}

/** One segment in one region. */
export interface Business extends Ceding<YearlyFlows> {
  segment: Segment;
}

export interface SegmentTerms extends Pick<
  SegmentExposure,
  'div' | 'nonProportional' | 'premiumSigma' | 'reserveSigma'
> {
  /** Earned in the 12 months before the valuation date. */
  lastPremium?: Ceding<number>;
}

export interface Annuitant {
  /** Where it stands in the user's list. */
  row: number;
  mortality: Mortality;
  age: number;
  /** In the first year. */
  amount: number;
  /** The instalments still to be paid; `Infinity` for life. */
  periods: number;
  cededShare: number;
  module: LifeModule;
  /** Art. 141 and 158: whether a change in the law or in the person's health could raise it. */
  isRevisable: boolean;
}

export interface AnnuityTerms {
  frequency: number;
  timing: Timing;
  growth: number;
  /** Expenses as a share of the payments. They are not ceded. */
  handling: number;
}

export interface Reinsurer {
  name: string;
  /** That of its group, or its own (Art. 190). */
  singleName: string;
  row: number;
  pd: number;
  /** Of what each line cedes. */
  shares: ReadonlyMap<Line, number>;
  /** At the valuation date, adjusted for market risk. */
  collateral: number;
  f?: number;
  isPledged: boolean;
}

/** The charges of year 0 that do not follow from cash flows. */
export interface OpeningCharges {
  catastrophe: Readonly<Record<Segment['module'], Ceding<number>>>;
  lapse: Readonly<Record<Segment['module'], number>>;
  /** Type 2 exposures, at their value. */
  receivables: number;
  overdue: number;
  market: number;
}

/**
 * The premium volume at each date. `existing` is all that the existing contracts have still to earn (Art. 116(3) and (4)).
 * `larger` takes the last 12 months where they exceed the next. `later` keeps only what is earned after month 12, and
 * only in year 0.
 */
export const PREMIUM_RULES = ['existing', 'larger', 'later'] as const;

/** The risk-mitigating effect, reinsurer by reinsurer (Art. 196) or of all together (Art. 107). */
export const MITIGATIONS = ['full', 'shared'] as const;

/** What the reference undertaking of Art. 38 takes over, and how it is read. */
export interface Portfolio {
  business: readonly Business[];
  timing: Timing;
  terms: ReadonlyMap<Segment, SegmentTerms>;
  annuitants: readonly Annuitant[];
  annuityTerms: AnnuityTerms;
  reinsurers: readonly Reinsurer[];
  charges: OpeningCharges;
  premiumRule: (typeof PREMIUM_RULES)[number];
  mitigation: (typeof MITIGATIONS)[number];
  /** Of the one bank that holds all the assets. Without it, they bear no default risk. */
  bankPd?: number;
}
