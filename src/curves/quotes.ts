import { InputError } from '../errors';
import { rootBetween } from '../numerics/root';
import { sequence, sumOf } from '../numerics/vector';
import { constantForwardCurve, type Curve, type SpotRates } from './curve';
import type { Flow } from './flows';

export const INSTRUMENTS = ['zero', 'swap'] as const;

/** Market rates at the liquid maturities: zero-coupon rates, or par rates with `frequency` coupons a year. */
export interface Quotes extends SpotRates {
  instrument: (typeof INSTRUMENTS)[number];
  frequency: number;
  /** What a message calls them. */
  name: string;
}

export function lessCreditRisk(quotes: Quotes, adjustment: number): Quotes {
  return { ...quotes, rates: quotes.rates.map((rate) => rate - adjustment) };
}

export function upTo(quotes: Quotes, lastLiquidPoint: number | undefined): Quotes {
  if (lastLiquidPoint === undefined) return quotes;
  const count = quotes.maturities.indexOf(lastLiquidPoint) + 1;
  if (count === 0)
    throw new InputError(`llp: there is no quote at maturity ${lastLiquidPoint}. Give one of the quotes' maturities.`);
  return { ...quotes, maturities: quotes.maturities.slice(0, count), rates: quotes.rates.slice(0, count) };
}

function couponTimes(maturity: number, frequency: number, name: string): number[] {
  const count = Math.round(maturity * frequency);
  if (count === 0 || Math.abs(maturity * frequency - count) > 1e-4) {
    throw new InputError(
      `${name}: maturity ${maturity} is not a whole number of coupon periods, at ${frequency} a year. Correct it, or set the option frequency.`,
    );
  }
  return sequence(count, 1).map((coupon) => coupon / frequency);
}

/** What one of the quoted instruments pays, and its price. */
export function instrumentAt(quotes: Quotes, index: number): { flows: Flow[]; price: number } {
  const { instrument, frequency, name } = quotes;
  const [maturity, rate] = [quotes.maturities[index], quotes.rates[index]];
  if (instrument === 'zero') return { flows: [{ time: maturity, amount: 1 }], price: (1 + rate) ** -maturity };
  const times = couponTimes(maturity, frequency, name);
  const flows = times.map((time, coupon) => ({
    time,
    amount: rate / frequency + (coupon === times.length - 1 ? 1 : 0),
  }));
  return { flows, price: 1 };
}

/** The curve that reprices each quote, with a constant forward rate between neighbours. */
export function bootstrap(quotes: Quotes): Curve {
  const { maturities, name } = quotes;
  if (quotes.instrument === 'zero') return constantForwardCurve(quotes, name);
  const rates: number[] = [];
  maturities.forEach((maturity, index) => {
    const { flows, price } = instrumentAt(quotes, index);
    const known = constantForwardCurve({ maturities: maturities.slice(0, index), rates });
    const start = index === 0 ? 0 : maturities[index - 1];
    const atStart = index === 0 ? 1 : known.discount(start);
    const settled = sumOf(flows, ({ time, amount }) => (time <= start ? amount * known.discount(time) : 0));
    const later = flows.filter(({ time }) => time > start);
    const value = (intensity: number): number =>
      settled + atStart * sumOf(later, ({ time, amount }) => amount * Math.exp(-intensity * (time - start)));
    const intensity = rootBetween((trial) => value(trial) - price, -0.5, 3);
    if (intensity === undefined) {
      throw new InputError(
        `${name}: no forward rate reprices the par rate at maturity ${maturity}. Check it against those before it.`,
      );
    }
    rates.push(Math.expm1((intensity * (maturity - start) - Math.log(atStart)) / maturity));
  });
  return constantForwardCurve({ maturities, rates }, name);
}

/** The coupon rate at which a bond of that maturity is worth its principal. */
export function parRate(curve: Curve, maturity: number, frequency: number, name: string): number {
  const annuity = sumOf(couponTimes(maturity, frequency, name), (time) => curve.discount(Math.min(time, maturity)));
  return (frequency * (1 - curve.discount(maturity))) / annuity;
}
