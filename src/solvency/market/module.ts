import { aggregateCharges, bindingScenario, type Aggregation, type Charge, type Correlations } from '../aggregation';
import type { Direction } from '../rateShocks';
import type { Regime } from '../regime';

type OtherRisk = 'equity' | 'property' | 'spread' | 'concentration' | 'currency';
export type MarketRisk = 'interest' | OtherRisk;
export type MarketCharges = Readonly<Record<'interestUp' | 'interestDown' | OtherRisk, Charge>>;

export interface MarketModule extends Aggregation {
  direction: Direction;
  interest: Charge;
  correlations: Correlations<MarketRisk>;
  /** The correlation of interest risk with equity and property risk. */
  withEquity: number;
  withSpread: number;
}

/** Art. 164(3). */
export function marketCorrelations(direction: Direction, regime: Regime): Correlations<MarketRisk> {
  const [withEquity, withSpread] = direction === 'up' ? [0, 0] : [0.5, regime.interestSpreadCorrelation.value];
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

/** Art. 165(2). On a tie the fall in rates binds, as it diversifies less. */
export function bindingDirection(charges: Readonly<Record<Direction, Charge>>): Direction {
  return bindingScenario<Direction>(['down', 'up'], (direction) => charges[direction]);
}

export function marketModule(charges: MarketCharges, regime: Regime): MarketModule {
  const scenarios = { up: charges.interestUp, down: charges.interestDown };
  const direction = bindingDirection(scenarios);
  const interest = scenarios[direction];
  const correlations = marketCorrelations(direction, regime);
  const [, [withEquity], , [withSpread]] = correlations.lower;
  const aggregation = aggregateCharges(correlations, { ...charges, interest });
  return { ...aggregation, direction, interest, correlations, withEquity, withSpread };
}
