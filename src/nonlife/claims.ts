import type { Curve } from '../curves/curve';
import { paymentTime, type Timing } from '../curves/flows';

export interface ClaimsBasis {
  /** Claims-handling expenses, as a share of each payment. */
  handling: number;
  /** Yearly investment-management expenses, as a share of the mean undiscounted reserve. */
  investment: number;
  timing: Timing;
}

export interface ClaimsYear {
  year: number;
  payments: number;
  handling: number;
  investment: number;
  cashFlow: number;
  time: number;
  discountFactor: number;
  presentValue: number;
}

/** The claims provision of Art. 36(3) of Regulation 2015/35, with the expenses of Art. 31. `payments` start in year 1. */
export function claimsBestEstimate(payments: readonly number[], curve: Curve, basis: ClaimsBasis): ClaimsYear[] {
  const reserveAfter = [...payments.map(() => 0), 0];
  for (let year = payments.length; year > 0; year--) {
    reserveAfter[year - 1] = reserveAfter[year] + payments[year - 1] * (1 + basis.handling);
  }
  return payments.map((paid, index) => {
    const year = index + 1;
    const handling = paid * basis.handling;
    const investment = (basis.investment * (reserveAfter[year - 1] + reserveAfter[year])) / 2;
    const cashFlow = paid + handling + investment;
    const time = paymentTime(year, basis.timing);
    const discountFactor = curve.discount(time);
    const presentValue = cashFlow * discountFactor;
    return { year, payments: paid, handling, investment, cashFlow, time, discountFactor, presentValue };
  });
}
