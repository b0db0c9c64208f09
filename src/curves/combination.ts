import { sum, sumOf } from '../numerics/vector';
import { fromLogAccumulation, fromSpot, logAccumulation, type Curve } from './curve';

export interface SpreadRules {
  /** Whether the result is (1 + r)(1 + s) - 1 rather than r + s. */
  isCompounded: boolean;
  /** Past this maturity, forward rates are those of the curve without the spread. */
  until: number;
}

export function withSpread(curve: Curve, spreadAt: (time: number) => number, rules: SpreadRules): Curve {
  const { isCompounded, until } = rules;
  const raised = fromSpot((time) => {
    const [rate, spread] = [curve.spot(time), spreadAt(time)];
    return rate + spread + (isCompounded ? rate * spread : 0);
  });
  const after = fromLogAccumulation(
    (time) => logAccumulation(curve, time) + logAccumulation(raised, until) - logAccumulation(curve, until),
  );
  return fromSpot((time) => (time <= until ? raised : after).spot(time), curve.maturities);
}

/** The share of a market spread that is left once credit risk is paid for (IFRS 17, B80). */
export function illiquidityPremium(spread: number, creditRisk: number, share: number): number {
  return share * Math.max(0, spread - creditRisk);
}

export const AVERAGES = ['spot', 'discount'] as const;

/** The weighted mean of spot rates or of discount factors (IFRS 17, B73). Weights may be amounts, such as premiums. */
export function averageCurve(
  curves: readonly Curve[],
  weights: readonly number[],
  of: (typeof AVERAGES)[number],
): Curve {
  const mean = (time: number): number =>
    sumOf(curves, (curve, index) => weights[index] * curve[of](time)) / sum(weights);
  const { maturities } = curves[0];
  return of === 'spot' ? fromSpot(mean, maturities) : fromLogAccumulation((time) => -Math.log(mean(time)), maturities);
}
