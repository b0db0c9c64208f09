import type { CreditQuality, SolvencyRatio } from '../creditQuality';
import type { Direction } from '../rateShocks';
import type { Regime } from '../regime';

export const SECURITISATIONS = [
  'STS senior',
  'STS non-senior',
  'non-STS senior',
  'non-STS non-senior',
  'resecuritisation',
] as const;
export type Securitisation = (typeof SECURITISATIONS)[number];

export const BONDS = [
  'bond',
  'covered bond',
  'EEA government',
  'sovereign',
  'regional authority',
  'guaranteed deposit',
  'infrastructure debt',
  'infrastructure corporate debt',
  'defaulted loan',
] as const;

export const EQUITIES = [
  'type 1 equity',
  'type 2 equity',
  'infrastructure equity',
  'infrastructure corporate equity',
] as const;
export type EquityClass = (typeof EQUITIES)[number];

/** These bear interest and currency risk only. The credit risk of the assets among them is in the default module. */
export const OTHER_POSITIONS = ['cash', 'receivable', 'mortgage', 'derivative', 'recoverable', 'asset'] as const;

export const HOLDING_KINDS = [
  ...BONDS,
  ...SECURITISATIONS,
  'credit derivative',
  ...EQUITIES,
  'property',
  ...OTHER_POSITIONS,
  'liability',
] as const;
export type HoldingKind = (typeof HOLDING_KINDS)[number];

export const EQUITY_TREATMENTS = ['strategic', 'long-term', 'duration-based'] as const;
export type EquityTreatment = (typeof EQUITY_TREATMENTS)[number];

export type Family = 'bond' | 'securitisation' | 'credit derivative' | 'equity' | 'property' | 'other' | 'liability';

const FAMILIES = new Map<HoldingKind, Family>([
  ...BONDS.map((kind) => [kind, 'bond'] as const),
  ...SECURITISATIONS.map((kind) => [kind, 'securitisation'] as const),
  ...EQUITIES.map((kind) => [kind, 'equity'] as const),
  ['credit derivative', 'credit derivative'],
  ['property', 'property'],
  ['liability', 'liability'],
]);

export const isEquity = (kind: HoldingKind): kind is EquityClass => FAMILIES.get(kind) === 'equity';
export const isSecuritisation = (kind: HoldingKind): kind is Securitisation => FAMILIES.get(kind) === 'securitisation';

/** Which sub-module stresses a kind of holding. From 2027, defaulted and forborne loans leave spread risk. */
export function familyOf(kind: HoldingKind, regime: Regime): Family {
  if (kind === 'defaulted loan' && regime.defaultedLoansAsType2.value) return 'other';
  return FAMILIES.get(kind) ?? 'other';
}

/** What few holdings have. */
export interface Terms {
  treatment?: EquityTreatment;
  /** The fall in value that the supervisor has approved for equity under a legislative programme (Art. 173). */
  approvedStress?: number;
  solvencyRatio?: SolvencyRatio;
  /** The risk-adjusted value of the collateral of an unrated bond or loan. */
  collateral?: number;
  /** The value of a public guarantee of the first loss. */
  guarantee?: number;
  /** Of a credit derivative: positive where protection is sold. */
  nominal?: number;
  /** The credit spread of the instrument under a credit derivative. */
  spread?: number;
  /** The value of a credit derivative when spreads widen and when they narrow. */
  underSpreads?: Readonly<Record<Direction, number>>;
  /** The value on each shocked curve, with discretionary benefits fixed and then adjusted. */
  underRates?: Readonly<Record<Direction, number>>;
  netUnderRates?: Readonly<Record<Direction, number>>;
  hasOneRating?: boolean;
  isMatching?: boolean;
  /** Outside the concentration sub-module by Art. 184(2)(b) or (c). */
  isIntraGroup?: boolean;
  /** Of a unit-linked holding: the share of a change in its value that policyholders bear. */
  unitLinked?: number;
}

/** A single name of Art. 182: a corporate group, or a building. */
export interface Issuer {
  name: string;
  /** The issuers of one list are numbered from 0. */
  index: number;
}

export interface Holding {
  /** Where it stands in the user's list. */
  row: number;
  name: string;
  /** There is none where concentration risk does not need it. */
  issuer: Issuer | undefined;
  kind: HoldingKind;
  /** In the reporting currency. Liabilities are positive. */
  value: number;
  currency: string;
  /** The modified duration. */
  duration: number;
  quality: CreditQuality;
  terms: Terms;
}

/** The share of a change in the holding's value that reaches own funds. */
export function ownShare({ terms }: Holding): number {
  return 1 - (terms.unitLinked ?? 0);
}

/** A holding under a fall in its value. */
export interface Stressed {
  holding: Holding;
  stress: number;
  loss: number;
  source: string;
}

/** A sub-module that takes holdings one at a time, so that a long list is gone through once and need not be kept. */
export interface Tally<Result> {
  add(holding: Holding): void;
  result(): Result;
}

/** An array, or a list that is read as it is gone through. */
export interface Holdings {
  readonly length: number;
  forEach(take: (holding: Holding) => void): void;
}

export function tallied<Result>(holdings: Holdings, tally: Tally<Result>): Result {
  holdings.forEach(tally.add);
  return tally.result();
}
