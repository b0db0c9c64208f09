// The savings company at one date, as plain data. A shock or a lever makes a changed copy of it.
import type { ManagementAction } from '../expenses/action';
import type { CommissionScheme } from '../expenses/commission';
import type { CostLine } from '../expenses/projection';
import { sum, sumOf } from '../numerics/vector';
import type { EquityClass, EquityTreatment } from '../solvency/market/holding';
import type { Position } from './assetRules';
import type { BondLine } from './bonds';
import type { LapseLaw } from './lapse';
import type { PpbMode } from './vintages';

export interface ModelPoint {
  name: string;
  /** The product range, which may have expenses of its own. */
  range: string;
  policies: number;
  /** The accounts in the euro fund (PM) and in units. */
  euro: number;
  linked: number;
  /** The guaranteed rate (TMG), and whether the loading is still to come off it. */
  guarantee: number;
  isGross: boolean;
  /** The share of the long rate that is guaranteed where that is more, as for a guarantee on the TME. */
  indexation: number;
  loading: number;
  linkedLoading: number;
  /** Last year's credited rate, which savers compare with the market. */
  creditedRate: number;
  /** The same without any forced release of the PPB. The next target starts from it. */
  servedRate: number;
  /** How far the target stays below the market, and its largest yearly moves. */
  offset: number;
  up: number;
  down: number;
  /** Death rates and structural lapse rates, by year from the next. The last of each is carried on. */
  deaths: readonly number[];
  lapses: readonly number[];
  /** Art. 142(2) and (3). It bears on the structural and dynamic rates together. */
  lapseShock?: 'up' | 'down';
}

/** Equity is one holding. Its classes matter to the SCR alone, and their shares of it add up to 1. */
export interface EquityPart {
  kind: EquityClass;
  treatment?: EquityTreatment;
  share: number;
}

export const ASSET_CLASSES = ['cash', 'property', 'equity', 'bonds'] as const;
export type AssetClass = (typeof ASSET_CLASSES)[number];

/** The general account. Unit-linked assets equal their accounts, and stay outside it. */
export interface Assets {
  cash: number;
  property: Position;
  equity: Position;
  equityParts: readonly EquityPart[];
  bonds: readonly BondLine[];
}

/** With the euro accounts, these add up to the book value of the assets. */
export interface Balance {
  capital: number;
  capitalisationReserve: number;
  pre: number;
  /** The eight vintages of the PPB, aged 0 to 7. */
  ppb: readonly number[];
  /** The part of it that cannot count as own funds. */
  ineligible: number;
}

export interface InvestmentRules {
  /** The shares of market value that each year's trades restore. */
  weights: Readonly<Record<AssetClass, number>>;
  dividends: number;
  rents: number;
  /** The share of the gains on equity that is realised every year, whether or not it is needed. */
  realisation: number;
  /** The term of the par bonds that are bought. */
  term: number;
  /** The mix of the units. The rest earns the cash return. */
  linked: { type1: number; type2: number; property: number };
}

export interface SharingRules {
  /** The policyholders' contractual share of the financial result. */
  share: number;
  /** The share of last year's served rate that leavers earn. */
  leavers: number;
  mode: PpbMode;
  /** The long rate of a year ago. Without it, today's stands in. */
  previousLongRate?: number;
}

export interface Behaviour {
  /** Without a law there is no dynamic lapse. */
  law?: LapseLaw;
  /** The share of the structural lapse that is partial, and so ends no policy. */
  partial: number;
  /** The yearly shares of each account that are switched to the other. */
  toLinked: number;
  toEuro: number;
}

export const COST_DRIVERS = [
  'policies',
  'benefits',
  'reserves',
  'euro reserves',
  'unit-linked reserves',
  'assets',
  'fixed',
] as const;
export type CostDriver = (typeof COST_DRIVERS)[number];

/** A line on `assets` is an investment cost. A `fixed` one has a volume of 1. */
export interface ExpenseLine extends CostLine {
  driver: CostDriver;
  /** Without one, the line covers every model point. */
  range?: string;
  /** Whether the expense shock reaches it. */
  isShocked: boolean;
  hasAction: boolean;
}

export interface Expenses {
  lines: readonly ExpenseLine[];
  /** By year from the next. The last is carried on. */
  inflation: readonly number[];
  /** The weight of the scenario's own inflation against those rates. */
  marketShare: number;
  /** On the lines that have it. The exit rate is the benefits over the opening accounts, in the line's range. */
  action?: ManagementAction;
  /** `linked` is the rate on the unit-linked accounts. */
  commission: CommissionScheme & { linked: number; isShocked: boolean };
  /** Art. 140. */
  isUnderShock?: boolean;
}

/** Further payments into the existing policies, at each year's end. */
export interface Premiums {
  /** Of the opening accounts, euro and unit-linked together. */
  rate: number;
  linkedShare: number;
  years: number;
}

export const RUN_OFF: Premiums = { rate: 0, linkedShare: 0, years: 0 };

export interface Company {
  points: readonly ModelPoint[];
  assets: Assets;
  balance: Balance;
  investment: InvestmentRules;
  sharing: SharingRules;
  behaviour: Behaviour;
  expenses: Expenses;
  premiums: Premiums;
  taxRate: number;
  /** Social levies, withheld from the interest that is credited to the euro accounts. */
  levyRate: number;
  /** In years. Whatever is left then is paid out. */
  horizon: number;
}

export const euroReserves = ({ points }: Pick<Company, 'points'>): number => sumOf(points, ({ euro }) => euro);
export const linkedReserves = ({ points }: Pick<Company, 'points'>): number => sumOf(points, ({ linked }) => linked);

/** Of the general account. */
export function bookAssets({ cash, property, equity, bonds }: Assets): number {
  return cash + property.book + equity.book + sumOf(bonds, ({ book }) => book);
}

/** Of the general account, with the capital. */
export function bookLiabilities(company: Pick<Company, 'points' | 'balance'>): number {
  const { capital, capitalisationReserve, pre, ppb } = company.balance;
  return euroReserves(company) + sum(ppb) + pre + capitalisationReserve + capital;
}

/** The rate of a year counted from 1, in a list whose last rate is carried on. */
export function rateOfYear(rates: readonly number[], year: number): number {
  return rates[Math.min(year, rates.length) - 1];
}
