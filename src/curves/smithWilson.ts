// EIOPA's technical documentation of the risk-free rates, whose letters the formulas below keep.
import { LuDecomposition, Matrix } from 'ml-matrix';
import { InputError } from '../errors';
import { sequence, sumOf } from '../numerics/vector';
import { fromLogAccumulation, type Curve } from './curve';
import { instrumentAt, type Quotes } from './quotes';

/** All that is needed to evaluate the curve, as in EIOPA's Qb_SW workbook. */
export interface SmithWilson {
  ufr: number;
  alpha: number;
  times: readonly number[];
  qb: readonly number[];
}

export interface SmithWilsonBasis {
  ufr: number;
  /** Searched for if not given. */
  alpha: number | undefined;
  convergencePoint: number;
  va: number;
}

/** Alpha is searched for in millionths. */
const ALPHA_UNIT = 1e6;
const LEAST_ALPHA = 50_000;
const GREATEST_ALPHA = 2_050_000;
const FIRST_STEP = 100_000;
export const GREATEST_GAP = 0.0001;
const MOST_PAYMENT_TIMES = 400;

export function usualConvergencePoint(lastLiquidPoint: number): number {
  return Math.max(lastLiquidPoint + 40, 60);
}

/** exp(-a M) sinh(a m), in a form that neither overflows nor loses its digits near 0. */
function dampedSinh(alpha: number, shorter: number, longer: number): number {
  return -0.5 * Math.exp(-alpha * (longer - shorter)) * Math.expm1(-2 * alpha * shorter);
}

/** H(t, u), the heart of the Wilson function. */
function heart(alpha: number, t: number, u: number): number {
  const shorter = Math.min(t, u);
  return alpha * shorter - dampedSinh(alpha, shorter, Math.max(t, u));
}

/** How far the forward intensity at `point` is from that of the UFR. */
export function convergenceGap({ alpha, times, qb }: SmithWilson, point: number): number {
  const damped = sumOf(times, (time, index) => dampedSinh(alpha, time, point) * qb[index]);
  const level = 1 + alpha * sumOf(times, (time, index) => time * qb[index]);
  return Math.abs((alpha * damped) / (level - damped));
}

/** Solves (Q' H Q) b = p - q for any alpha. Q, p and q do not depend on it. */
function fitter(quotes: Quotes, ufr: number): (alpha: number) => SmithWilson {
  // Each swap pays at the times of those before it, so the last one settles the count.
  const last = quotes.maturities.length - 1;
  const count = quotes.instrument === 'zero' ? last + 1 : instrumentAt(quotes, last).flows.length;
  if (count > MOST_PAYMENT_TIMES) {
    throw new InputError(
      `${quotes.name}: they pay at ${count} different times, and the limit is ${MOST_PAYMENT_TIMES}. Give only the liquid maturities.`,
    );
  }
  const instruments = quotes.maturities.map((_, index) => instrumentAt(quotes, index));
  const times = [...new Set(instruments.flatMap(({ flows }) => flows.map(({ time }) => time)))].sort((a, b) => a - b);
  const Q = Matrix.zeros(times.length, instruments.length);
  instruments.forEach(({ flows }, column) =>
    flows.forEach(({ time, amount }) => Q.set(times.indexOf(time), column, amount * (1 + ufr) ** -time)),
  );
  const transposed = Q.transpose();
  const shortfalls = Matrix.columnVector(Q.sum('column').map((q, column) => instruments[column].price - q));
  const H = Matrix.zeros(times.length, times.length);

  return (alpha) => {
    times.forEach((t, row) => {
      for (let column = 0; column <= row; column++) {
        const value = heart(alpha, t, times[column]);
        H.set(row, column, value).set(column, row, value);
      }
    });
    const system = new LuDecomposition(transposed.mmul(H).mmul(Q));
    if (system.isSingular())
      throw new InputError(`${quotes.name}: no curve can be fitted to them. Check that the maturities are distinct.`);
    return { ufr, alpha, times, qb: Q.mmul(system.solve(shortfalls)).getColumn(0) };
  };
}

/** The least alpha, to six decimals, at which the curve has converged. A rounded root could land one step short. */
function search(fitAt: (alpha: number) => SmithWilson, point: number, name: string): SmithWilson {
  const converges = (units: number): boolean => convergenceGap(fitAt(units / ALPHA_UNIT), point) <= GREATEST_GAP;
  let enough = LEAST_ALPHA;
  while (!converges(enough)) {
    enough += FIRST_STEP;
    if (enough > GREATEST_ALPHA) {
      throw new InputError(
        `${name}: no alpha up to ${GREATEST_ALPHA / ALPHA_UNIT} reaches the UFR by year ${point}. Check the rates and the option convergence, or give alpha.`,
      );
    }
  }
  for (let step = FIRST_STEP / 10; step >= 1 && enough > LEAST_ALPHA; step /= 10) {
    let trial = enough - 9 * step;
    while (trial < enough && !converges(trial)) trial += step;
    enough = trial;
  }
  return fitAt(enough / ALPHA_UNIT);
}

function fit(quotes: Quotes, { ufr, alpha, convergencePoint }: SmithWilsonBasis): SmithWilson {
  const fitAt = fitter(quotes, ufr);
  return alpha === undefined ? search(fitAt, convergencePoint, quotes.name) : fitAt(alpha);
}

/** The VA is added to the unrounded basic rates of each year up to the last liquid point, and those are fitted anew. */
export function fitSmithWilson(quotes: Quotes, basis: SmithWilsonBasis): SmithWilson {
  const basic = fit(quotes, basis);
  if (basis.va === 0) return basic;
  const { spot } = smithWilsonCurve(basic, quotes.name);
  const lastLiquidPoint = quotes.maturities[quotes.maturities.length - 1];
  const maturities = [...sequence(Math.ceil(lastLiquidPoint) - 1, 1), lastLiquidPoint];
  const rates = maturities.map((maturity) => spot(maturity) + basis.va);
  return fit({ ...quotes, instrument: 'zero', maturities, rates }, basis);
}

/** P(t) = (1 + UFR)^-t (1 + the sum of H(t, u) Qb). Nothing in the method keeps it above 0. */
export function smithWilsonCurve({ ufr, alpha, times, qb }: SmithWilson, name: string): Curve {
  return fromLogAccumulation((time) => {
    const excess = sumOf(times, (node, index) => heart(alpha, time, node) * qb[index]);
    if (!(excess > -1)) {
      throw new InputError(
        `${name}: the Smith-Wilson discount factor at maturity ${time} is not above 0. Check the figures, or give a larger alpha.`,
      );
    }
    return time * Math.log1p(ufr) - Math.log1p(excess);
  });
}
