import { MissingDataError } from '../errors';
import { firstAtLeast, sequence } from '../numerics/vector';

/** A term structure. Times are years from the valuation date, and rates are annually compounded. */
export interface Curve {
  discount(time: number): number;
  spot(time: number): number;
  /** Those at which it was given. A flat curve, or one from a formula, has none. */
  maturities?: readonly number[];
}

/** The maturities at which EIOPA publishes. */
export const PUBLISHED_MATURITIES: readonly number[] = sequence(150, 1);
export const PUBLISHED_DECIMALS = 5;

export const INTERPOLATIONS = ['forward', 'spot', 'step'] as const;
export type Interpolation = (typeof INTERPOLATIONS)[number];

export interface SpotRates {
  /** Ascending, and above 0. */
  maturities: readonly number[];
  rates: readonly number[];
}

export interface CurveRules {
  interpolation: Interpolation;
  /** Past the last maturity, `forward` keeps the last forward rate and `none` refuses. */
  extrapolate: 'none' | 'forward';
}

/** Twelve months added one at a time miss 1 by a rounding error, which must not move a flow into the next year. */
export const TIME_TOLERANCE = 1e-9;

export function fromSpot(spot: (time: number) => number, maturities?: readonly number[]): Curve {
  return { spot, discount: (time) => (1 + spot(time)) ** -time, maturities };
}

/** The rate at time 0 is taken over this much of a year. */
const INSTANT = 1e-6;

/** From y(t) = -ln P(t). */
export function fromLogAccumulation(y: (time: number) => number, maturities?: readonly number[]): Curve {
  return fromSpot((time) => Math.expm1(y(time || INSTANT) / (time || INSTANT)), maturities);
}

/** y(t) = -ln P(t). */
export function logAccumulation(curve: Curve, time: number): number {
  return time * Math.log1p(curve.spot(time));
}

export function flatCurve(rate: number): Curve {
  return fromSpot(() => rate);
}

/** `name` is what a message calls the curve. Before the first maturity, every interpolation gives the first rate. */
export function interpolatedCurve({ maturities, rates }: SpotRates, rules: CurveRules, name = 'curve'): Curve {
  const last = maturities.length - 1;
  const atNode = (node: number): number => maturities[node] * Math.log1p(rates[node]);
  const share = (node: number, time: number): number =>
    (time - maturities[node - 1]) / (maturities[node] - maturities[node - 1]);

  function atConstantForward(node: number, time: number): number {
    if (node === 0) return rates[0];
    const before = atNode(node - 1);
    return Math.expm1((before + share(node, time) * (atNode(node) - before)) / time);
  }

  return fromSpot((time) => {
    const node = firstAtLeast(maturities, time - TIME_TOLERANCE);
    if (node > last) {
      if (rules.extrapolate === 'forward') return atConstantForward(last, time);
      throw new MissingDataError(
        `${name}: its last rate is for maturity ${maturities[last]}, and time ${Number(time.toPrecision(10))} is needed. ` +
          'Give a longer curve, or add extrapolate=forward.',
      );
    }
    if (node === 0 || rules.interpolation === 'step' || maturities[node] - time < TIME_TOLERANCE) return rates[node];
    if (rules.interpolation === 'forward') return atConstantForward(node, time);
    return rates[node - 1] + share(node, time) * (rates[node] - rates[node - 1]);
  }, maturities);
}

/** Joins the rates by constant forward rates, and goes no further than the last. */
export function constantForwardCurve(rates: SpotRates, name?: string): Curve {
  return interpolatedCurve(rates, { interpolation: 'forward', extrapolate: 'none' }, name);
}

/** The interest that one unit earns between two dates, not annualised. */
export function accretion(curve: Curve, from: number, to: number): number {
  return curve.discount(from) / curve.discount(to) - 1;
}

/** The annually compounded rate between two later dates. */
export function forwardRate(curve: Curve, from: number, to: number): number {
  return Math.expm1((logAccumulation(curve, to) - logAccumulation(curve, from)) / (to - from));
}

/** The curve that today's forward rates imply for a date `years` from now. */
export function forwardCurve(curve: Curve, years: number): Curve {
  if (years === 0) return curve;
  const elapsed = logAccumulation(curve, years);
  const maturities = curve.maturities?.map((maturity) => maturity - years).filter((left) => left > TIME_TOLERANCE);
  return fromLogAccumulation((time) => logAccumulation(curve, years + time) - elapsed, maturities);
}
