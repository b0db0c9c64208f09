import { InputError, type Note } from '../errors';
import { aggregateCharges, onBothBases, type Charge, type Correlations } from './aggregation';
import { OPERATIONAL } from './operational';

export type Module = 'market' | 'default' | 'life' | 'health' | 'nonLife';

/** Annex IV of Directive 2009/138/EC, under both regimes. */
export const MODULE_CORRELATIONS: Correlations<Module> = {
  risks: ['market', 'default', 'life', 'health', 'nonLife'],
  lower: [[1], [0.25, 1], [0.25, 0.25, 1], [0.25, 0.25, 0.25, 1], [0.25, 0.5, 0, 0, 1]],
};

/** Art. 203. */
export const INTANGIBLE_FACTOR = 0.8;

export interface BasicScr {
  diversification: Charge;
  intangibleCharge: number;
  bscr: Charge;
}

/** Art. 87. */
export function basicScr(modules: Readonly<Record<Module, Charge>>, intangibleAssets: number): BasicScr {
  const { diversification, total } = aggregateCharges(MODULE_CORRELATIONS, modules);
  const intangibleCharge = INTANGIBLE_FACTOR * intangibleAssets;
  return { diversification, intangibleCharge, bscr: onBothBases((basis) => total[basis] + intangibleCharge) };
}

/**
 * Art. 206(1): provisions absorb the gap between the gross and the net BSCR, up to the future discretionary benefits.
 * `bscr` is absent where no net charges are known, and `given` is the user's own figure, or 0.
 */
export function lossAbsorption(
  bscr: Charge | undefined,
  given: number,
  discretionaryBenefits: number,
  note: Note,
): number {
  const gap = bscr && Math.max(0, bscr.gross - bscr.net);
  if (discretionaryBenefits > 0) {
    if (gap === undefined || given !== 0) {
      throw new InputError(
        'charges: FDB works out Adjustment TP from Gross and Net columns. Give those, or Adjustment TP, not both.',
      );
    }
    return -Math.min(gap, discretionaryBenefits);
  }
  if (gap && given === 0)
    note(`net charges lower the BSCR by ${gap}, but none of it is deducted. Add FDB or Adjustment TP.`);
  if (gap !== undefined && -given > gap * (1 + 1e-9))
    note(`Adjustment TP exceeds the gap of ${gap} between the gross and net BSCR, its limit in Art. 206.`);
  return given;
}

export interface TaxPosition {
  rate: number;
  /** Deferred tax liabilities less assets on the balance sheet. */
  netLiability: number;
  /** The rise in deferred tax assets that probable future profit would support after the loss (Art. 207(2)). */
  justifiedAssets: number;
}

/** Art. 207: the tax on an instant loss of the BSCR, Adjustment TP and operational risk, as far as it can be used. */
export function taxAbsorption(loss: number, { rate, netLiability, justifiedAssets }: TaxPosition): number {
  return -Math.min(rate * Math.max(0, loss), Math.max(0, netLiability) + justifiedAssets);
}

export interface ScrParts {
  bscr: number;
  operational: number;
  /** The two loss-absorbing adjustments, neither positive. */
  provisions: number;
  deferredTax: number;
}

/** Art. 103 of Directive 2009/138/EC. */
export function solvencyCapital({ bscr, operational, provisions, deferredTax }: ScrParts, note: Note): number {
  if (-provisions > bscr) {
    throw new InputError(
      `charges: Adjustment TP is ${provisions}, and it cannot absorb more than the BSCR of ${bscr}.`,
    );
  }
  const loss = bscr + operational + provisions;
  if (-deferredTax > loss) {
    throw new InputError(
      `charges: Adjustment DT is ${deferredTax}, and it cannot absorb more than the loss of ${loss}.`,
    );
  }
  if (operational === 0 && bscr > 0) note('Operational is 0, which it seldom is. A blank cell may be read as 0.');
  if (operational > OPERATIONAL.cap * bscr * (1 + 1e-12)) {
    note('Operational is above 30% of the BSCR, which Art. 204(1) allows only for unit-linked expenses.');
  }
  return loss + deferredTax;
}
