import type { Curve } from '../../curves/curve';
import { sequence, sum } from '../../numerics/vector';
import { sensitivity, type HullWhite } from './hullWhite';
import { blackCall, normal } from './options';

/** An at-the-money option, on a swap of 1 that pays its fixed rate yearly. Payer and receiver are then worth the same. */
export interface Swaption {
  expiry: number;
  tenor: number;
  strike: number;
  annuity: number;
  /** To the expiry. */
  discount: number;
  /** The forward value at expiry of each flow of the bond that pays the strike. They add up to 1. */
  flows: readonly number[];
}

export function swaptionOn(curve: Curve, expiry: number, tenor: number): Swaption {
  const discount = curve.discount(expiry);
  const prices = sequence(tenor, 1).map((year) => curve.discount(expiry + year));
  const annuity = sum(prices);
  const strike = (discount - prices[tenor - 1]) / annuity;
  const flows = prices.map((price, index) => ((strike + Number(index === tenor - 1)) * price) / discount);
  return { expiry, tenor, strike, annuity, discount, flows };
}

/** Bachelier's price is the normal volatility times this. */
export function normalVega({ annuity, expiry }: Swaption): number {
  return annuity * Math.sqrt(expiry / (2 * Math.PI));
}

/** The strike plus the shift must be above 0. */
export function blackPrice({ annuity, strike, expiry }: Swaption, volatility: number, shift: number): number {
  return annuity * blackCall(strike + shift, strike + shift, volatility * Math.sqrt(expiry));
}

export interface Priced {
  price: number;
  /** Its derivative in the model's volatility. */
  vega: number;
}

/** Jamshidian (1989): the bond falls through par at one value of the short rate, so the option is a sum of simple ones. */
export function hullWhitePrice({ expiry, discount, flows }: Swaption, model: HullWhite): Priced {
  const { meanReversion, rateVolatility } = model;
  const spread = Math.sqrt(sensitivity(2 * meanReversion, expiry));
  const exposures = flows.map((_, index) => spread * sensitivity(meanReversion, index + 1));
  // The root, in standard deviations under the forward measure of the expiry, by Newton's method.
  let root = 0;
  for (let step = 0; step < 50 && rateVolatility > 0; step++) {
    let excess = -1;
    let slope = 0;
    flows.forEach((flow, index) => {
      const deviation = rateVolatility * exposures[index];
      const value = flow * Math.exp(-deviation * (root + deviation / 2));
      excess += value;
      slope += deviation * value;
    });
    root += excess / slope;
    if (Math.abs(excess) < 1e-10) break;
  }
  let price = normal(-root);
  let vega = 0;
  flows.forEach((flow, index) => {
    const shifted = root + rateVolatility * exposures[index];
    price -= flow * normal(-shifted);
    vega += flow * exposures[index] * Math.exp(-(shifted * shifted) / 2);
  });
  return { price: discount * price, vega: (discount * vega) / Math.sqrt(2 * Math.PI) };
}
