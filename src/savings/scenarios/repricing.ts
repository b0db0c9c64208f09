import type { Curve } from '../../curves/curve';
import { mapJob, type Job } from '../../numerics/job';
import { estimates, type Estimate } from './estimate';
import { blackCall, blackDeviation, impliedByModel } from './options';
import type { Path } from './path';
import type { ScenarioSettings } from './settings';
import { openScenarios, type ScenarioSource } from './source';
import { hullWhitePrice, normalVega, type Swaption } from './swaption';

/** An option struck at the forward price, where the call and the put are each worth half the straddle. */
export interface Instrument {
  name: string;
  /** A whole number of years, as the scenarios have no other dates. */
  expiry: number;
  /** The longest term that it reads at its expiry. */
  term: number;
  market: number | undefined;
  formula(settings: ScenarioSettings): number;
  /** Half the straddle, deflated. */
  payoff(path: Path): number;
  volatility(price: number): number | undefined;
}

export function swaptionInstrument(swaption: Swaption, market?: number): Instrument {
  const { expiry, tenor, strike } = swaption;
  return {
    name: `Swaption ${expiry} x ${tenor}`,
    expiry,
    term: tenor,
    market,
    formula: (settings) => hullWhitePrice(swaption, settings).price,
    payoff({ prices, stride, deflator }) {
      let bond = prices[expiry * stride + tenor];
      for (let term = 1; term <= tenor; term++) bond += strike * prices[expiry * stride + term];
      return (deflator[expiry] * Math.abs(bond - 1)) / 2;
    },
    volatility: (price) => price / normalVega(swaption),
  };
}

/** On a total return index of 1. `quoted` is the market's Black volatility. */
export function indexInstrument(
  asset: 'Equity' | 'Property',
  curve: Curve,
  expiry: number,
  quoted?: number,
): Instrument {
  const isEquity = asset === 'Equity';
  const strike = 1 / curve.discount(expiry);
  const priceAt = (volatility: number): number => blackCall(1, 1, volatility * Math.sqrt(expiry));
  return {
    name: `${asset} ${expiry}`,
    expiry,
    term: 1,
    market: quoted === undefined ? undefined : priceAt(quoted),
    formula(settings) {
      const own = isEquity ? settings.equityVolatility : settings.propertyVolatility;
      return priceAt(impliedByModel(settings, settings.correlations[0][isEquity ? 1 : 2], own, expiry));
    },
    payoff(path) {
      const returns = isEquity ? path.equityReturn : path.propertyReturn;
      let index = 1;
      for (let year = 1; year <= expiry; year++) index *= 1 + returns[year];
      return (path.deflator[expiry] * Math.abs(index - strike)) / 2;
    },
    volatility(price) {
      const deviation = blackDeviation(1, 1, price);
      return deviation === undefined ? undefined : deviation / Math.sqrt(expiry);
    },
  };
}

export interface Repriced {
  instrument: Instrument;
  /** An imported set has no closed form. */
  formula: number | undefined;
  simulated: Estimate;
}

export function repricingTest(
  source: ScenarioSource,
  curve: Curve,
  instruments: readonly Instrument[],
): Job<Repriced[]> {
  const years = Math.max(...instruments.map(({ expiry }) => expiry));
  const terms = Math.max(...instruments.map(({ term }) => term));
  const job = estimates(openScenarios(source, curve, { years, terms }), instruments.length, (path, figures) => {
    for (let at = 0; at < instruments.length; at++) figures[at] += instruments[at].payoff(path);
  });
  return mapJob(job, (all) =>
    instruments.map((instrument, at) => ({
      instrument,
      formula: source.kind === 'generated' ? instrument.formula(source) : undefined,
      simulated: all[at],
    })),
  );
}
