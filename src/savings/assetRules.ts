// French statutory accounting for the assets of a life insurer.

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { max, min } = Math;

/** A holding at its book value (valeur nette comptable) and its market value. */
export interface Position {
  book: number;
  market: number;
}

/** The gain on selling a share of a holding. Buying it back leaves the market value, and adds this to the book value. */
export function realisedGain(book: number, market: number, share: number): number {
  return share * (market - book);
}

/** What to buy, or if negative to sell, for a class to have its weight. Nothing is traded out of a total of 0 or less. */
export function rebalancingTrade(market: number, weight: number, total: number): number {
  return total > 0 ? weight * total - market : 0;
}

/** The capitalisation reserve takes the gains and losses on sales of bonds, and cannot fall below 0. */
export function capitalisationReserveAfter(reserve: number, gain: number): number {
  return max(0, reserve + gain);
}

/** The part of a loss on bonds that the reserve cannot take, and which comes off income. It is never positive. */
export function lossBeyondReserve(reserve: number, gain: number): number {
  return min(0, reserve + gain);
}

/**
 * The provision pour risque d'exigibilité: the net unrealised loss on equity and property, built up by a third of it a
 * year. `netGain` is their market value less their book value.
 */
export function preAfter(pre: number, netGain: number): number {
  const loss = max(0, -netGain);
  return min(loss, pre + loss / 3);
}
