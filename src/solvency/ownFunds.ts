/** Art. 82. Where it says "less than", the limit itself is taken. */
export const TIER_LIMITS = {
  /** Of all tier 1. */
  restrictedTier1: 0.2,
  lowerTiersOfScr: 0.5,
  tier3OfScr: 0.15,
  tier2OfMcr: 0.2,
};

export interface OwnFunds {
  /** It is negative where losses exceed the capital. */
  unrestricted: number;
  restricted: number;
  tier2: number;
  /** With the net deferred tax assets (Art. 76). */
  tier3: number;
  ancillaryTier2: number;
  ancillaryTier3: number;
}

export interface Tiers {
  unrestricted: number;
  restricted: number;
  tier2: number;
  tier3: number;
  total: number;
}

export interface Eligibility {
  available: Tiers;
  forScr: Tiers;
  forMcr: Tiers;
}

function tiers(unrestricted: number, restricted: number, tier2: number, tier3: number): Tiers {
  return { unrestricted, restricted, tier2, tier3, total: unrestricted + restricted + tier2 + tier3 };
}

/** Art. 82. Restricted tier 1 above its limit counts as tier 2. Ancillary funds and tier 3 do not cover the MCR. */
export function eligibleFunds(funds: OwnFunds, scr: number, mcr: number): Eligibility {
  const { restrictedTier1, lowerTiersOfScr, tier3OfScr, tier2OfMcr } = TIER_LIMITS;
  const { unrestricted } = funds;
  const restricted = Math.min(funds.restricted, (Math.max(0, unrestricted) * restrictedTier1) / (1 - restrictedTier1));
  const basicTier2 = funds.tier2 + funds.restricted - restricted;
  const allTier3 = funds.tier3 + funds.ancillaryTier3;
  const tier2 = Math.min(basicTier2 + funds.ancillaryTier2, lowerTiersOfScr * scr);
  const tier3 = Math.min(allTier3, tier3OfScr * scr, lowerTiersOfScr * scr - tier2);
  return {
    available: tiers(unrestricted, funds.restricted, funds.tier2 + funds.ancillaryTier2, allTier3),
    forScr: tiers(unrestricted, restricted, tier2, tier3),
    forMcr: tiers(unrestricted, restricted, Math.min(basicTier2, tier2OfMcr * mcr), 0),
  };
}
