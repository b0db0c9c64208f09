import type { Curve } from '../curves/curve';
import {
  added,
  alongPattern,
  amountIn,
  discounted,
  scaled,
  yearsOf,
  type Discounted,
  type Schedule,
  type Yearly,
} from './years';

/** What passes between the insurer and its reinsurers, each as a positive amount. */
export interface CededFlows {
  claims: Yearly;
  commission?: Yearly;
  profitShare?: Yearly;
  premiums?: Yearly;
  reinstatements?: Yearly;
  refund?: Yearly;
}

export type CededYear = Record<keyof CededFlows, number> & Discounted;

/** Art. 41 of Regulation 2015/35, before default. What the insurer receives is positive. */
export function cededBestEstimate(flows: CededFlows, curve: Curve, schedule: Schedule): CededYear[] {
  return yearsOf(...Object.values(flows).map((amounts) => amounts ?? [])).map((year) => {
    const of = (kind: keyof CededFlows): number => amountIn(flows[kind] ?? [], year);
    const [claims, commission, profitShare] = [of('claims'), of('commission'), of('profitShare')];
    const [premiums, reinstatements, refund] = [of('premiums'), of('reinstatements'), of('refund')];
    const cashFlow = claims + commission + profitShare + refund - premiums - reinstatements;
    const parts = { claims, commission, profitShare, premiums, reinstatements, refund };
    return { ...parts, ...discounted(year, cashFlow, curve, schedule) };
  });
}

export interface ProportionalTreaty {
  cession: number;
  /** The claims that the treaty covers, for each unit of the gross payments. */
  covered: number;
  /** As a share of ceded premiums. */
  commission: number;
}

export function proportionalFlows(claims: Yearly, premiums: Yearly, treaty: ProportionalTreaty): CededFlows {
  const ceded = scaled(premiums, treaty.cession);
  return {
    claims: scaled(claims, treaty.cession * treaty.covered),
    premiums: ceded,
    commission: scaled(ceded, treaty.commission),
  };
}

export interface ExcessTreaty {
  /** The premium of the running treaty for the cover that is left, and what is still to pay of that treaty. */
  unearned: number;
  payable: number;
  /** The premiums of the treaties to come, by year. */
  future: Yearly;
  /** The share of their planned subject premium that comes from contracts recognised today. */
  recognised: number;
  isAdjustable: boolean;
  lossRatio: number;
  pattern: Yearly;
  /** Reinstatement premiums, as a share of the claims recovered. */
  reinstatement: number;
}

/**
 * Institut des Actuaires (2016), section 5.2: only recognised contracts give recoveries, yet a treaty's premium is due
 * in full, and comes back in part only if it is adjustable.
 */
export function excessFlows(treaty: ExcessTreaty): CededFlows {
  const { future, recognised } = treaty;
  const exposure = added([treaty.unearned], scaled(future, recognised));
  const claims = alongPattern(scaled(exposure, treaty.lossRatio), treaty.pattern);
  return {
    claims,
    premiums: added([treaty.payable], future),
    reinstatements: scaled(claims, treaty.reinstatement),
    refund: treaty.isAdjustable ? scaled(future, 1 - recognised) : [],
  };
}
