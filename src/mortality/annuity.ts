import type { Curve } from '../curves/curve';
import { SHARE_OF_YEAR, type Timing } from '../curves/flows';
import type { Mortality } from './table';

export interface AnnuityTerms {
  /** The greatest number of yearly payments; `Infinity` for life. */
  term: number;
  timing: Timing;
}

/** The value of 1 a year while the life survives. Deaths are spread evenly over each year of age. */
export function lifeAnnuity(mortality: Mortality, age: number, curve: Curve, { term, timing }: AnnuityTerms): number {
  const delay = SHARE_OF_YEAR[timing];
  let value = 0;
  let alive = 1;
  for (let year = 0; year < term && alive > 0; year++) {
    // A last payment in advance does not depend on that year's deaths, so the table need not cover it.
    const needsRate = delay > 0 || year < term - 1 || year === 0;
    const deathRate = needsRate ? mortality(age + year) : 0;
    const paid = alive * (1 - delay * deathRate);
    if (paid > 0) value += paid * curve.discount(year + delay);
    alive *= 1 - deathRate;
  }
  return value;
}
