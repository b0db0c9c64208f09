import type { Curve } from '../curves/curve';
import { MissingDataError } from '../errors';
import { sumOf } from '../numerics/vector';

export interface CostOfCapital {
  rate: number;
  lambda: number;
  floor: number;
}

export interface MarginYear {
  year: number;
  scr: number;
  weight: number;
  discountFactor: number;
  cost: number;
}

export function weightOf(year: number, { lambda, floor }: CostOfCapital): number {
  return Math.max(lambda ** year, floor);
}

/** Says how far a curve falls short of the whole run-off, where discounting would stop at the first missing rate. */
export function checkReach(curve: Curve, years: number): void {
  try {
    curve.discount(years);
  } catch (error) {
    const last = curve.maturities?.at(-1);
    if (!(error instanceof MissingDataError) || last === undefined) throw error;
    throw new MissingDataError(
      `curve: its last rate is for maturity ${last}, and the run-off lasts ${years} years, which is ` +
        `${Number((years - last).toPrecision(10))} more. Give a longer curve, or add extrapolate=forward.`,
    );
  }
}

/** Art. 37(1). The capital held during year t is paid for at its end, so even SCR(0) is discounted by a year. */
export function riskMargin(scrFromYear0: readonly number[], curve: Curve, basis: CostOfCapital): MarginYear[] {
  checkReach(curve, scrFromYear0.length);
  return scrFromYear0.map((scr, year) => {
    const weight = weightOf(year, basis);
    const discountFactor = curve.discount(year + 1);
    return { year, scr, weight, discountFactor, cost: basis.rate * weight * scr * discountFactor };
  });
}

export function totalMargin(scrFromYear0: readonly number[], curve: Curve, basis: CostOfCapital): number {
  return sumOf(riskMargin(scrFromYear0, curve, basis), ({ cost }) => cost);
}
