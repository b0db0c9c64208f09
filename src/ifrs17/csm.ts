import { accretion, type Curve } from '../curves/curve';
import { InputError, type Note } from '../errors';
import { coverageUnits } from './coverageUnits';
import { ledgerOf } from './ledger';
import { absorb } from './margin';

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
  opening: number;
  rate: number;
  interest: number;
  /** The effect on the CSM, so an adverse change is negative. */
  futureService: number;
  releasedShare: number;
  release: number;
  closing: number;
  allocated: number;
  /** The period's charge to profit or loss; a reversal is negative. */
  loss: number;
  lossComponent: number;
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
  const { lockedInCurve, elapsed, periodsPerYear } = basis;
  const ledger = ledgerOf(basis.decimals);
  const { book, add } = ledger;
  let closing = book(basis.openingCsm);
  let lossComponent = book(basis.openingLoss);

  const units = coverageUnits(basis.coverageUnits.length > 0 ? basis.coverageUnits : [0], periodsPerYear);
  const periods = units.map(({ releasedShare: share }, index) => {
    const opening = closing;
    const rate = accretion(lockedInCurve, elapsed + index / periodsPerYear, elapsed + (index + 1) / periodsPerYear);
    const interest = book(opening * rate);

    const requested = book(basis.allocations[index] ?? 0);
    if (requested > lossComponent * (1 + 1e-9)) {
      throw new InputError(
        `allocated: period ${index + 1} takes ${requested} out of a loss component of ${lossComponent}. Take no more than that.`,
      );
    }
    const allocated = Math.min(requested, lossComponent);

    const before = { csm: add(opening, interest), lossComponent: add(lossComponent, -allocated) };
    const adjusted = absorb(book(basis.changes[index] ?? 0), before, ledger);
    const { loss, effect: futureService } = adjusted;
    const release = book(adjusted.csm * share);
    closing = add(adjusted.csm, -release);
    lossComponent = adjusted.lossComponent;
    return {
      opening,
      rate,
      interest,
      futureService,
      releasedShare: share,
      release,
      closing,
      allocated,
      loss,
      lossComponent,
    };
  });
  if (lossComponent > Math.max(1, basis.openingLoss) * 1e-9) {
    note(
      'a loss component remains when cover ends. Its run-off (paragraph 50(a)) follows the expected claims: give it in the option allocated.',
    );
  }
  return periods;
}
