import { aggregateCharges, type Aggregation, type Charge, type Correlations } from './aggregation';
import type { Regime } from './regime';

type OtherRisk = 'equity' | 'property' | 'spread' | 'concentration' | 'currency';
export type MarketCharges = Readonly<Record<'interestUp' | 'interestDown' | OtherRisk, Charge>>;

export interface MarketModule extends Aggregation {
  direction: 'up' | 'down';
  interest: Charge;
  /** The correlation of interest risk with equity and property risk. */
  withEquity: number;
  withSpread: number;
}

/** Art. 164(3). */
function correlations(withEquity: number, withSpread: number): Correlations<'interest' | OtherRisk> {
  return {
    risks: ['interest', 'equity', 'property', 'spread', 'concentration', 'currency'],
    lower: [
      [1],
      [withEquity, 1],
      [withEquity, 0.75, 1],
      [withSpread, 0.75, 0.5, 1],
      [0, 0, 0, 0, 1],
      [0.25, 0.25, 0.25, 0.25, 0, 1],
    ],
  };
}

/**
 * Art. 165(2): the scenario with the larger net charge binds, even where the other has the larger gross one. The law
 * is silent on ties: we take the larger gross charge, then the fall in rates, which diversifies less.
 */
function bindingDirection(up: Charge, down: Charge): 'up' | 'down' {
  return up.net > down.net || (up.net === down.net && up.gross > down.gross) ? 'up' : 'down';
}

export function marketModule(charges: MarketCharges, regime: Regime): MarketModule {
  const direction = bindingDirection(charges.interestUp, charges.interestDown);
  const interest = direction === 'up' ? charges.interestUp : charges.interestDown;
  const withEquity = direction === 'up' ? 0 : 0.5;
  const withSpread = direction === 'up' ? 0 : regime.interestSpreadCorrelation.value;
  const aggregation = aggregateCharges(correlations(withEquity, withSpread), { ...charges, interest });
  return { ...aggregation, direction, interest, withEquity, withSpread };
}
