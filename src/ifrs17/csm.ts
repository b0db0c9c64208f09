import Decimal from 'decimal.js';
import { accretion, type Curve } from '../curves/curve';
import { InputError, type Note } from '../errors';

const Money = Decimal.clone({ precision: 34, rounding: Decimal.ROUND_HALF_UP });

export interface CsmBasis {
  openingCsm: number;
  openingLoss: number;
  lockedInCurve: Curve;
  /** Years from initial recognition to the start of the first period. */
  elapsed: number;
  periodsPerYear: number;
  coverageUnits: readonly number[];
  /** Changes in fulfilment cash flows for future service, measured at each period's end; adverse is positive. */
  changes: readonly number[];
  /** What paragraph 50(a) takes out of the loss component in each period, net of its share of finance expenses. */
  allocations: readonly number[];
  /** Each movement is rounded to this many places, so that every period foots exactly. */
  decimals?: number;
}

export interface CsmPeriod {
  opening: Decimal;
  rate: number;
  interest: Decimal;
  /** The effect on the CSM, so an adverse change is negative. */
  futureService: Decimal;
  releasedShare: number;
  release: Decimal;
  closing: Decimal;
  allocated: Decimal;
  /** The period's charge to profit or loss; a reversal is negative. */
  loss: Decimal;
  lossComponent: Decimal;
}

/** Paragraphs 44(c), 48 and 50(b): a bad change empties the CSM first, and a good one the loss component first. */
function lossFrom(change: Decimal, csm: Decimal, lossComponent: Decimal): Decimal {
  return change.isNegative() ? Money.max(change, lossComponent.neg()) : Money.max(0, change.minus(csm));
}

/** Paragraph B119: the period's share of the units that remain. With none left after it, everything is released. */
function releasedShares(units: readonly number[]): Decimal[] {
  let later = new Money(0);
  return units
    .toReversed()
    .map((current) => {
      const share = later.isZero() ? new Money(1) : new Money(current).div(later.plus(current));
      later = later.plus(current);
      return share;
    })
    .reverse();
}

/** IFRS 17, paragraph 44, under the general model. */
export function rollCsm(basis: CsmBasis, note: Note): CsmPeriod[] {
  if (basis.openingCsm > 0 && basis.openingLoss > 0) {
    throw new InputError(
      `loss: a group cannot have both a loss component of ${basis.openingLoss} and a CSM of ${basis.openingCsm}. Set one to 0.`,
    );
  }
  const hasUnits = basis.coverageUnits.some((units) => units > 0);
  if (!hasUnits) note('no coverage units are left, so the whole CSM is released in period 1.');
  const { lockedInCurve, elapsed, periodsPerYear, decimals } = basis;
  const book = (amount: Decimal): Decimal => (decimals === undefined ? amount : amount.toDecimalPlaces(decimals));
  // A cell showing 1.005 may hold 1.00499999999999989, and Excel rounds what it shows.
  const given = (amount = 0): Decimal => book(new Money(decimals === undefined ? amount : amount.toPrecision(15)));
  let closing = given(basis.openingCsm);
  let lossComponent = given(basis.openingLoss);

  const periods = releasedShares(basis.coverageUnits.length > 0 ? basis.coverageUnits : [0]).map((share, index) => {
    const opening = closing;
    const rate = accretion(lockedInCurve, elapsed + index / periodsPerYear, elapsed + (index + 1) / periodsPerYear);
    const interest = book(opening.times(rate));

    const requested = given(basis.allocations[index]);
    if (requested.gt(lossComponent.times(1 + 1e-9))) {
      throw new InputError(
        `allocated: period ${index + 1} takes ${requested} out of a loss component of ${lossComponent}. Take no more than that.`,
      );
    }
    const allocated = Money.min(requested, lossComponent);

    const change = given(basis.changes[index]);
    const loss = lossFrom(change, opening.plus(interest), lossComponent.minus(allocated));
    const futureService = loss.minus(change);
    lossComponent = lossComponent.minus(allocated).plus(loss);

    const beforeRelease = loss.gt(0) ? new Money(0) : opening.plus(interest).plus(futureService);
    const release = book(beforeRelease.times(share));
    closing = beforeRelease.minus(release);
    const releasedShare = share.toNumber();
    return { opening, rate, interest, futureService, releasedShare, release, closing, allocated, loss, lossComponent };
  });
  if (lossComponent.gt(Math.max(1, basis.openingLoss) * 1e-9)) {
    note(
      'a loss component remains when cover ends. Its run-off (paragraph 50(a)) follows the expected claims: give it in the option allocated.',
    );
  }
  return periods;
}

/** Adds up a movement without binary rounding, so that a total foots as its lines do. */
export function exactSum(amounts: readonly Decimal[]): number {
  return amounts.reduce((total, amount) => total.plus(amount), new Money(0)).toNumber();
}
