import type { Curve } from '../curves/curve';
import { sumOf } from '../numerics/vector';
import { claimsBestEstimate, type ClaimsBasis } from './claims';
import { totalPresentValue, type Yearly } from './years';

export interface CurrencyBook {
  currency: string;
  payments: Yearly;
  curve: Curve;
  /** What one unit is worth in the reporting currency, at the valuation date. */
  exchangeRate: number;
}

export interface CurrencyValue extends CurrencyBook {
  undiscounted: number;
  local: number;
  converted: number;
}

/** Art. 33 of Regulation 2015/35: each currency is discounted on its own curve, and only then converted. */
export function valueInCurrency(book: CurrencyBook, basis: ClaimsBasis): CurrencyValue {
  const years = claimsBestEstimate(book.payments, book.curve, basis);
  const local = totalPresentValue(years);
  const undiscounted = sumOf(years, ({ cashFlow }) => cashFlow);
  return { ...book, undiscounted, local, converted: local * book.exchangeRate };
}
