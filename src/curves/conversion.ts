import { constantForwardCurve, forwardRate, type Curve, type SpotRates } from './curve';
import { PERIODS, PERIODS_PER_YEAR } from './flows';
import { bootstrap, parRate } from './quotes';

export const FORMS = ['spot', 'forward', 'par', 'discount'] as const;
export const COMPOUNDINGS = [...PERIODS, 'continuous'] as const;
export type Compounding = (typeof COMPOUNDINGS)[number];

/** How a curve is written down. A forward rate runs from the maturity before its own. */
export interface Convention {
  form: (typeof FORMS)[number];
  /** Of spot and forward rates. */
  compounding: Compounding;
  /** The coupons a year of par rates. */
  frequency: number;
}

function toAnnual(rate: number, compounding: Compounding): number {
  if (compounding === 'continuous') return Math.expm1(rate);
  const periods = PERIODS_PER_YEAR[compounding];
  return periods === 1 ? rate : Math.expm1(periods * Math.log1p(rate / periods));
}

function fromAnnual(rate: number, compounding: Compounding): number {
  if (compounding === 'continuous') return Math.log1p(rate);
  const periods = PERIODS_PER_YEAR[compounding];
  return periods === 1 ? rate : periods * Math.expm1(Math.log1p(rate) / periods);
}

export function curveFrom(given: SpotRates, { form, compounding, frequency }: Convention, name: string): Curve {
  const { maturities } = given;
  if (form === 'par') return bootstrap({ ...given, instrument: 'swap', frequency, name });
  let accumulated = 0;
  const rates = given.rates.map((value, index) => {
    if (form === 'spot') return toAnnual(value, compounding);
    const years = maturities[index] - (maturities[index - 1] ?? 0);
    accumulated =
      form === 'discount' ? -Math.log(value) : accumulated + years * Math.log1p(toAnnual(value, compounding));
    return Math.expm1(accumulated / maturities[index]);
  });
  return constantForwardCurve({ maturities, rates }, name);
}

export function valuesOf(curve: Curve, maturities: readonly number[], convention: Convention, name: string): number[] {
  const { form, compounding, frequency } = convention;
  return maturities.map((maturity, index) => {
    if (form === 'discount') return curve.discount(maturity);
    if (form === 'par') return parRate(curve, maturity, frequency, name);
    const rate = form === 'spot' ? curve.spot(maturity) : forwardRate(curve, maturities[index - 1] ?? 0, maturity);
    return fromAnnual(rate, compounding);
  });
}
