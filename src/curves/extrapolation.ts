// The method that applies from 30 January 2027: Directive 2009/138, Art. 77a, and Regulation 2015/35, Art. 46.
import { InputError } from '../errors';
import { roundAsExcel } from '../numerics/round';
import { sumOf } from '../numerics/vector';
import { fromLogAccumulation, fromSpot, logAccumulation, PUBLISHED_DECIMALS, type Curve } from './curve';

export interface Extrapolation {
  ufr: number;
  /** The speed of convergence, which is fixed rather than searched for. */
  alpha: number;
  firstSmoothingPoint: number;
  /** The liquid maturity just before that point. */
  previous: number;
  /** The weights of the last liquid forward rate, at that point and later maturities. They add up to 1. */
  weights: ReadonlyMap<number, number>;
}

/** The euro's. */
export const USUAL = { firstSmoothingPoint: 20, previous: 15, alpha: 0.11 } as const;

/** The phase-in of Art. 77a(2) starts from these, for the Swedish krona and for other currencies. */
const STARTING_ALPHAS = new Map([
  [0.4, 0.7],
  [USUAL.alpha, 0.2],
]);
export const PHASE_IN = { first: 2027, last: 2032 } as const;

export function phasedInAlpha(alpha: number, year: number): number {
  const start = STARTING_ALPHAS.get(alpha);
  if (start === undefined) {
    throw new InputError(
      `phasein: there is no phase-in towards an alpha of ${alpha}. Leave alpha out, or give 0.4 for the Swedish krona.`,
    );
  }
  const elapsed = Math.min(1, (year - PHASE_IN.first) / (PHASE_IN.last - PHASE_IN.first));
  return roundAsExcel(start + elapsed * (alpha - start), 10);
}

/** Continuously compounded. */
export function lastLiquidForwardRate(
  liquid: Curve,
  { firstSmoothingPoint, previous, weights }: Extrapolation,
): number {
  const atPoint = logAccumulation(liquid, firstSmoothingPoint);
  return sumOf([...weights], ([maturity, weight]) => {
    const other = maturity === firstSmoothingPoint ? previous : maturity;
    return (weight * (logAccumulation(liquid, other) - atPoint)) / (other - firstSmoothingPoint);
  });
}

/** The VA is in every forward rate up to the first smoothing point, so it counts with that point's weight. */
export function withVaShare(llfr: number, { firstSmoothingPoint, weights }: Extrapolation, va: number): number {
  return llfr + (weights.get(firstSmoothingPoint) ?? 0) * Math.log1p(va);
}

export function compoundedWith(curve: Curve, spread: number): Curve {
  return spread === 0 ? curve : fromSpot((time) => (1 + curve.spot(time)) * (1 + spread) - 1, curve.maturities);
}

/** Keeps `liquid` up to the first smoothing point, after which forward rates go from `llfr` towards the UFR. */
export function extrapolatedCurve(liquid: Curve, llfr: number, basis: Extrapolation): Curve {
  const { firstSmoothingPoint, alpha } = basis;
  const ultimate = Math.log1p(basis.ufr);
  const beyond = fromLogAccumulation((time) => {
    const years = time - firstSmoothingPoint;
    const fading = (-(llfr - ultimate) * Math.expm1(-alpha * years)) / alpha;
    return logAccumulation(liquid, firstSmoothingPoint) + years * ultimate + fading;
  });
  return fromSpot((time) => (time <= firstSmoothingPoint ? liquid : beyond).spot(time));
}

/** EIOPA adds the VA to the basic rates as published, which is to say rounded. */
export function riskFreeCurve(liquid: Curve, llfr: number, basis: Extrapolation, va: number): Curve {
  if (va === 0) return extrapolatedCurve(liquid, llfr, basis);
  const published = fromSpot((time) => roundAsExcel(liquid.spot(time), PUBLISHED_DECIMALS));
  return extrapolatedCurve(compoundedWith(published, va), withVaShare(llfr, basis, va), basis);
}
