import { fromSpot, type Curve } from '../curves/curve';
import {
  compoundedWith,
  extrapolatedCurve,
  lastLiquidForwardRate,
  withVaShare,
  type Extrapolation,
} from '../curves/extrapolation';
import { InputError } from '../errors';
import { interpolate } from '../numerics/line';
import { roundAsExcel } from '../numerics/round';
import { sequence, sum } from '../numerics/vector';
import { shockedRate, type Direction, type RateShocks } from './rateShocks';

export interface ShockBasis {
  /** The risk-free curve without any adjustment, which is the one that is shocked. */
  basic: Curve;
  withVa?: Curve;
  /** The rest serves the revised rules only. */
  firstSmoothingPoint: number;
  /** The market's own rates past the first smoothing point, where `basic` is extrapolated there. */
  liquid?: Curve;
  /** Asked for only when a rate past the first smoothing point is. */
  extrapolation(): Extrapolation;
}

const BASIS_POINT = 1e-4;

/** From 2027 the curve with VA is (1 + r)(1 + VA) - 1 up to the first smoothing point, and the VA is in whole points. */
function impliedVa(basic: Curve, withVa: Curve, firstSmoothingPoint: number): number {
  const reach = Math.min(
    firstSmoothingPoint,
    ...[basic, withVa].map(({ maturities }) => maturities?.at(-1) ?? Infinity),
  );
  const times = [...sequence(Math.ceil(reach) - 1, 1), reach];
  const implied = times.map((time) => (1 + withVa.spot(time)) / (1 + basic.spot(time)) - 1);
  const mean = sum(implied) / implied.length;
  const stray = implied.findIndex((va) => Math.abs(va - mean) > 2 * BASIS_POINT);
  if (stray >= 0) {
    throw new InputError(
      `withva: it is not the basic curve plus one VA up to maturity ${reach}; at maturity ${times[stray]} the gap is ${(implied[stray] / BASIS_POINT).toFixed(1)} basis points, against ${(mean / BASIS_POINT).toFixed(1)} on average. Give both curves for the same date and currency, and check fsp.`,
    );
  }
  const whole = roundAsExcel(mean, 4);
  return Math.abs(whole - mean) < 0.1 * BASIS_POINT ? whole : mean;
}

/** Far wider than any VA that EIOPA has published. */
const [LEAST_VA, GREATEST_VA] = [-0.005, 0.05];

/** The likely slip is to give the VA itself. */
function checkIsCurveWithVa(basic: Curve, withVa: Curve): void {
  const [time = 1] = basic.maturities ?? [];
  const gap = withVa.spot(time) - basic.spot(time);
  const isOneNumber = !withVa.maturities && (basic.maturities?.length ?? 1) > 1;
  if (isOneNumber || gap < LEAST_VA || gap > GREATEST_VA) {
    throw new InputError(
      `withva: it is ${isOneNumber ? 'one number' : `${(gap / BASIS_POINT).toFixed(0)} basis points from the basic curve`}. Give the whole curve with its VA, not the VA itself.`,
    );
  }
}

/** Art. 166 and 167. The VA is not shocked. */
export function shockedCurve(shocks: RateShocks, direction: Direction, basis: ShockBasis): Curve {
  const { basic, withVa, firstSmoothingPoint, liquid = basic } = basis;
  if (withVa) checkIsCurveWithVa(basic, withVa);
  const shocked = fromSpot((time) => {
    const isMarket = shocks.form === 'shifted' && time > firstSmoothingPoint;
    return shockedRate(shocks, direction, time, (isMarket ? liquid : basic).spot(time));
  }, basic.maturities);
  if (shocks.form === 'relative') {
    return withVa
      ? fromSpot((time) => shocked.spot(time) + (withVa.spot(time) - basic.spot(time)), basic.maturities)
      : shocked;
  }

  const va = withVa ? impliedVa(basic, withVa, firstSmoothingPoint) : 0;
  const shortEnd = compoundedWith(shocked, va);
  const extrapolate = (): Curve => {
    const usual = basis.extrapolation();
    const moved = { ...usual, ufr: usual.ufr + (direction === 'up' ? shocks.ufrShift : -shocks.ufrShift) };
    return extrapolatedCurve(shortEnd, withVaShare(lastLiquidForwardRate(shocked, moved), moved, va), moved);
  };
  let longEnd: Curve | undefined;
  return fromSpot((time) => {
    const rate = (time <= firstSmoothingPoint ? shortEnd : (longEnd ??= extrapolate())).spot(time);
    return direction === 'down' ? Math.max(rate, interpolate(shocks.floor, time)) : rate;
  });
}
