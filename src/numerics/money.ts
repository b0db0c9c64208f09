import Decimal from 'decimal.js';

/** Amounts that must foot. Halves round away from 0, as they do in Excel. */
export const Money = Decimal.clone({ precision: 34, rounding: Decimal.ROUND_HALF_UP });

/** The amount as it is booked. A cell showing 1.005 may hold 1.00499999999999989, and Excel rounds what it shows. */
export function booked(amount: number, decimals?: number): Decimal {
  return decimals === undefined ? new Money(amount) : new Money(amount.toPrecision(15)).toDecimalPlaces(decimals);
}

/** Adds up without binary rounding, so that a total foots as its lines do. */
export function moneySum(amounts: readonly Decimal[]): Decimal {
  return amounts.reduce((total, amount) => total.plus(amount), new Money(0));
}

/**
 * Shares an amount in proportion to weights, whose sum must not be 0. With `decimals` the parts add back to the rounded
 * amount exactly: each is rounded down, and the units left go to the largest remainders, the earliest first.
 */
export function apportion(amount: Decimal, weights: readonly number[], decimals?: number): Decimal[] {
  if (amount.isNegative() && !amount.isZero())
    return apportion(amount.neg(), weights, decimals).map((part) => part.neg());
  const whole = decimals === undefined ? amount : amount.toDecimalPlaces(decimals);
  const total = moneySum(weights.map((weight) => new Money(weight)));
  const exact = weights.map((weight) => whole.times(weight).div(total));
  if (decimals === undefined) return exact;

  const parts = exact.map((part) => part.toDecimalPlaces(decimals, Decimal.ROUND_FLOOR));
  const unit = new Money(10).pow(-decimals);
  const remainders = exact.map((part, index) => ({ index, size: part.minus(parts[index]) }));
  const unitsLeft = whole.minus(moneySum(parts)).div(unit).round().toNumber();
  for (const { index } of remainders.sort((a, b) => b.size.comparedTo(a.size)).slice(0, unitsLeft))
    parts[index] = parts[index].plus(unit);
  return parts;
}
