import { forwardCurve, type Curve } from '../curves/curve';
import { claimsBestEstimate, type ClaimsBasis } from './claims';
import { totalPresentValue, type RateByYear, type Yearly } from './years';

/** What one closing assumed. Its years are counted from its own date. */
export interface Closing {
  payments: Yearly;
  curve: Curve;
  inflation?: RateByYear;
}

export interface Change {
  opening: number;
  unwind: number;
  expectedPayments: number;
  expectedExpenses: number;
  expectedClosing: number;
  reestimation: number;
  inflation: number;
  curve: number;
  priorYears: number;
  newClaims: number;
  closing: number;
}

/**
 * From one year-end's claims provision to the next, changing one thing at a time: the date, along the opening curve's
 * forward rates; then the payments, the inflation and the curve.
 */
export function analyseChange(before: Closing, after: Closing, newClaims: Yearly, basis: ClaimsBasis): Change {
  const valueOf = (payments: Yearly, curve: Curve, inflation?: RateByYear): number =>
    totalPresentValue(claimsBestEstimate(payments, curve, { ...basis, inflation }));
  const years = claimsBestEstimate(before.payments, before.curve, { ...basis, inflation: before.inflation });
  const [first, ...later] = years;
  const opening = totalPresentValue(years);
  const expectedClosing = totalPresentValue(later) / before.curve.discount(1);

  const forward = forwardCurve(before.curve, 1);
  const assumed = (year: number): number => before.inflation?.(year + 1) ?? 0;
  const { inflation = assumed } = after;
  const reestimated = valueOf(after.payments, forward, assumed);
  const reinflated = valueOf(after.payments, forward, inflation);
  const priorYears = valueOf(after.payments, after.curve, inflation);
  const added = valueOf(newClaims, after.curve, inflation);
  return {
    opening,
    unwind: expectedClosing + first.cashFlow - opening,
    expectedPayments: first.payments,
    expectedExpenses: first.cashFlow - first.payments,
    expectedClosing,
    reestimation: reestimated - expectedClosing,
    inflation: reinflated - reestimated,
    curve: priorYears - reinflated,
    priorYears,
    newClaims: added,
    closing: priorYears + added,
  };
}
