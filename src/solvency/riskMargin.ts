import type { Curve } from '../curves/curve';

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

/** Art. 37(1). The capital held during year t is paid for at its end, so even SCR(0) is discounted by a year. */
export function riskMargin(scrFromYear0: readonly number[], curve: Curve, basis: CostOfCapital): MarginYear[] {
  return scrFromYear0.map((scr, year) => {
    const weight = Math.max(basis.lambda ** year, basis.floor);
    const discountFactor = curve.discount(year + 1);
    return { year, scr, weight, discountFactor, cost: basis.rate * weight * scr * discountFactor };
  });
}
