import type { Ledger } from './ledger';

export interface Margin {
  csm: number;
  lossComponent: number;
}

export interface AdjustedMargin extends Margin {
  /** The charge to profit or loss; a reversal is negative. */
  loss: number;
  /** The effect on the CSM, so an adverse change is negative. */
  effect: number;
}

export const NO_MARGIN: Margin = { csm: 0, lossComponent: 0 };

/** Takes `loss` of a change in fulfilment cash flows to profit or loss, and the rest to the CSM. */
export function splitChange(change: number, loss: number, margin: Margin, { add }: Ledger): AdjustedMargin {
  return {
    loss,
    effect: add(loss, -change),
    csm: add(margin.csm, loss, -change),
    lossComponent: add(margin.lossComponent, loss),
  };
}

/** Paragraphs 38, 44(c), 47, 48 and 50(b): a bad change empties the CSM first, and a good one the loss component first. */
export function absorb(change: number, margin: Margin, ledger: Ledger): AdjustedMargin {
  const loss = change < 0 ? Math.max(change, -margin.lossComponent) : Math.max(0, ledger.add(change, -margin.csm));
  return splitChange(change, loss, margin, ledger);
}

/** Paragraph B119: the period's share of the units that remain. With none left after it, everything is released. */
export function releasedShare(units: number, later: number): number {
  return later > 0 ? units / (units + later) : 1;
}
