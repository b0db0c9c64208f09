import type { Note } from '../errors';
import type { Balances, Memo, Model, Movements } from './accounts';
import type { Estimate } from './estimate';
import type { Ledger } from './ledger';
import { releasedShare } from './margin';
import type { Calendar } from './projection';
import type { Rates } from './rates';

/** The accounting choices, which hold for every group of a call. */
export interface Policy extends Calendar {
  model: Model;
  ledger: Ledger;
  /** Paragraph 88(b). */
  oci?: boolean;
  /** Paragraph 81: interest on the risk adjustment is a finance expense. */
  unwindsRisk?: boolean;
  /** The service that premium and acquisition variances relate to (paragraphs B96(a) and B97(c)). */
  variances?: 'future' | 'current';
  /** By what acquisition cash flows are amortised (paragraph B125), or that they are expensed (paragraph 59(a)). */
  amortise?: 'time' | 'units' | 'expense';
  discountsUnits?: boolean;
  /** Paragraph 65A: the reinsurance covers events that have already happened. */
  isRetroactive?: boolean;
}

/** What happened in a period. Whatever is left out was as expected. */
export interface Experience {
  premiums?: number;
  /** All that were paid, whenever they were incurred. */
  claims?: number;
  expenses?: number;
  acquisition?: number;
  investment?: number;
  units?: number;
  /** Of the claims paid, those that were incurred in earlier periods. */
  earlierClaims?: number;
  /** Of the payments outstanding at the close, those for the period's own claims. */
  outstanding?: number;
  licRisk?: number;
}

export interface UnderlyingItems {
  gain: number;
  /** Paragraph 89(b): the income on them that is in profit or loss, where the rest is in OCI. */
  bookReturn?: number;
}

/** The reinsured share of the losses on the underlying groups. */
export interface CoveredLosses {
  newLoss: number;
  loss: number;
  lossComponent?: number;
}

export interface State extends Balances, Omit<Memo, 'licInterest'> {
  /** Unknown in an opening state that was typed. */
  licInterest?: number;
}

/** All that is known of one group in one period. */
export interface Period {
  index: number;
  /** As the user numbers it. */
  label: number;
  policy: Policy;
  note: Note;
  opening: State;
  /** The contracts that join at its start. */
  joining?: Estimate;
  /** The opening estimate, with those contracts. */
  atStart: Estimate;
  /** The same after changes in financial assumptions. */
  expected: Estimate;
  atClose: Estimate;
  actual: Experience;
  /** Locked-in rates under the general model, and otherwise those of the opening date. */
  basis: Rates;
  current: Rates;
  /** Those that accrete the CSM or, under the PAA, the liability for remaining coverage. */
  accretion?: Rates;
  items?: UnderlyingItems;
  covered?: CoveredLosses;
}

/** What a model makes of the remaining coverage. */
export interface CoverageResult {
  movements: Partial<Movements>;
  closing: Pick<Balances, 'cashFlows' | 'risk' | 'csm' | 'coverage' | 'lossComponent'>;
  basisValue: number;
  /** The fulfilment cash flows at current rates, less those at locked-in rates. */
  rateGap: number;
}

export type Cash = Pick<Movements, 'premiums' | 'acquisition' | 'asset' | 'investment' | 'expensesPaid'>;

/** The period's cash flows other than claims. */
export function cashOf({ expected, index, policy }: Period, actual: Experience): Cash {
  const { book } = policy.ledger;
  return {
    premiums: book(actual.premiums ?? expected.during('premiums', index)),
    acquisition: book(actual.acquisition ?? expected.during('acquisition', index)),
    asset: book(expected.during('asset', index)),
    investment: book(actual.investment ?? expected.during('investment', index)),
    expensesPaid: book(actual.expenses ?? expected.during('expenses', index)),
  };
}

/** Net of the reinsurer's expected default. */
export function expectedClaims({ expected, index, policy }: Period): number {
  return policy.ledger.book(expected.during('claims', index) + expected.during('default', index));
}

export function unitsOf({ actual, expected, index }: Period): number {
  return actual.units ?? expected.during('units', index);
}

/** Future units are those of the closing estimate. */
export function shareOfCover(period: Period): number {
  const { atClose, index, policy, basis } = period;
  return releasedShare(unitsOf(period), atClose.after('units', index + 1, policy.discountsUnits ? basis : undefined));
}

/** Paragraph B125: all acquisition cash flows, paid and to come, are spread over the cover that remains, without interest. */
export function amortisation(period: Period, cash: Cash, share: number): number {
  const { opening, atClose, index, policy } = period;
  const { book, add } = policy.ledger;
  const paid = add(opening.unamortised, cash.acquisition, cash.asset);
  if (policy.amortise === 'expense') return paid;
  const shareOfTime = 1 / Math.max(1, atClose.endOf('units') - index);
  return book((paid + atClose.acquisitionAfter(index + 1)) * (policy.amortise === 'units' ? share : shareOfTime));
}
