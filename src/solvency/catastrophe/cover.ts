/** Reinsurance of a catastrophe: a quota share, then one layer of excess of loss on what is kept. */
export interface Cover {
  quotaShare: number;
  /** Of each event. */
  retention: number;
  /** The most that the layer pays for one event; 0 where there is no layer. */
  limit: number;
  reinstatements: number;
  /** The price of reinstating the whole limit once, paid in proportion to what is reinstated. */
  reinstatementPremium: number;
  /** What other treaties pay, after their reinstatement premiums: in the only scenario or in A, and in B. */
  recoveries: readonly [number, number];
}

export const NO_COVER: Cover = {
  quotaShare: 0,
  retention: 0,
  limit: 0,
  reinstatements: 0,
  reinstatementPremium: 0,
  recoveries: [0, 0],
};

/** The loss in own funds from a run of events, with no new cover bought between them (Art. 126). */
export function netLoss(events: readonly number[], cover: Cover, scenario: 0 | 1 = 0, repeats = 1): number {
  const { quotaShare, retention, limit, reinstatements, reinstatementPremium } = cover;
  let kept = 0;
  let inLayer = 0;
  for (const event of events) {
    const loss = event * (1 - quotaShare);
    kept += repeats * loss;
    inLayer += repeats * Math.min(limit, Math.max(0, loss - retention));
  }
  const recovered = Math.min(inLayer, limit * (1 + reinstatements));
  const premium = limit > 0 ? reinstatementPremium * Math.min(recovered / limit, reinstatements) : 0;
  return Math.max(0, kept - recovered + premium - cover.recoveries[scenario]);
}

/** A loss before and after reinsurance. */
export interface CoveredLoss {
  gross: number;
  net: number;
}

export function covered(gross: number, cover: Cover): CoveredLoss {
  return { gross, net: netLoss([gross], cover) };
}

/** Art. 121(9) and its like: losses that are set by premiums fall by up to half as the premiums spread over regions. */
export const UNDIVERSIFIABLE_SHARE = 0.5;

export function diversifiedPremium(premium: number, div: number): number {
  return premium * (UNDIVERSIFIABLE_SHARE + (1 - UNDIVERSIFIABLE_SHARE) * div);
}
