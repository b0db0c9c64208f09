import { sum } from '../../numerics/vector';
import { euroReserves, linkedReserves } from '../company';
import type { Estimate } from '../valuation/bestEstimate';
import type { Solvency } from '../valuation/solvency';
import type { Position } from './roll';

/** A share of nothing is `undefined`. */
type Share = number | undefined;

export interface Indicators extends Pick<Position, 'year' | 'creditedRate' | 'accounts'> {
  euroReserve: number;
  linkedReserve: number;
  ppb: number;
  /** Capital and the capitalisation reserve. */
  statutoryEquity: number;
  assets: number;
  bestEstimate: number;
  riskMargin: number;
  ownFunds: number;
  scr: number;
  surplus: number;
  ratio: Share;
  ratioWithSurplus: Share;
  ratioError: Share;
  /** The next three are shares of the accounts and the PPB together. */
  capitalNeed: Share;
  capitalNeedWithSurplus: Share;
  futureMargin: Share;
  /** Surplus funds, over the accounts. */
  surplusRate: Share;
  leakage: Estimate;
}

/** The year's result has been paid out or added to the capital by then, so the future margin does not take it off again. */
export function indicatorsOf({ year, company, creditedRate, accounts }: Position, solvency: Solvency): Indicators {
  const { valuation, ownFunds, scr, riskMargin, ratio, ratioWithSurplus } = solvency;
  const [euroReserve, linkedReserve, ppb] = [euroReserves(company), linkedReserves(company), sum(company.balance.ppb)];
  const statutoryEquity = company.balance.capital + company.balance.capitalisationReserve;
  const surplus = valuation.of('surplus').value;
  const reserves = euroReserve + linkedReserve;
  const ofProvisions = (amount: number): Share => (reserves + ppb > 0 ? amount / (reserves + ppb) : undefined);
  return {
    ...{ year, creditedRate, accounts, euroReserve, linkedReserve, ppb, statutoryEquity },
    ...{ riskMargin, ownFunds, scr, surplus, ratio, ratioWithSurplus },
    assets: valuation.assets,
    bestEstimate: valuation.of('bestEstimate').value,
    ratioError: ratio === undefined ? undefined : solvency.errorOf((each) => each.ownFunds / each.scr),
    capitalNeed: ofProvisions(scr - ownFunds),
    capitalNeedWithSurplus: ofProvisions(scr - ownFunds - surplus),
    futureMargin: ofProvisions(ownFunds + riskMargin - statutoryEquity),
    surplusRate: reserves > 0 ? surplus / reserves : undefined,
    leakage: valuation.of('leakage'),
  };
}

export const GOALS = ['ratio', 'ratioWithSurplus', 'capitalNeedWithSurplus', 'futureMargin'] as const;
export type Goal = (typeof GOALS)[number];
export type Objectives = Readonly<Record<Goal, number>>;

/** Those of a French thesis on the admissible PPB (2021). */
export const USUAL_OBJECTIVES: Objectives = {
  ratio: 1.1,
  ratioWithSurplus: 1.5,
  capitalNeedWithSurplus: -0.04,
  futureMargin: -0.01,
};

/** The capital need is a ceiling, and the others are floors. */
export function isMet(goal: Goal, indicators: Indicators, objectives: Objectives): boolean {
  const value = indicators[goal];
  return (
    value !== undefined && (goal === 'capitalNeedWithSurplus' ? value <= objectives[goal] : value >= objectives[goal])
  );
}
