import type { Curve } from '../curves/curve';
import {
  added,
  amountIn,
  discounted,
  less,
  meanOutstanding,
  priceIndex,
  yearsOf,
  type Discounted,
  type RateByYear,
  type Schedule,
  type Yearly,
} from './years';

export const HANDLING_DRIVERS = ['payments', 'reserve'] as const;

export interface ClaimsBasis extends Schedule {
  /** Claims-handling expenses, as a share of their driver. */
  handling: number;
  /** Payments net of recoveries, which is the default, or the year's mean reserve for them. */
  driver?: (typeof HANDLING_DRIVERS)[number];
  /** As a share of payments net of recoveries. */
  overheads?: number;
  /** Yearly investment-management expenses, as a share of the mean undiscounted reserve. */
  investment: number;
  /** Where it is given, the amounts are at the prices of the valuation date. */
  inflation?: RateByYear;
  /** By default, that of claims. */
  expenseInflation?: RateByYear;
}

export interface OtherFlows {
  /** Salvage and subrogation. */
  recoveries?: Yearly;
  administration?: Yearly;
  /** Whether unpaid administration is part of the reserve that bears investment expenses. */
  isAdministrationReserved?: boolean;
}

export interface ClaimsFlows {
  payments: number;
  recoveries: number;
  handling: number;
  administration: number;
  overheads: number;
  investment: number;
}

export type ClaimsYear = ClaimsFlows & Discounted;

export function expensesOf({ handling, administration, overheads, investment }: ClaimsFlows): number {
  return handling + administration + overheads + investment;
}

export function outgoOf(flows: ClaimsFlows): number {
  return flows.payments - flows.recoveries + expensesOf(flows);
}

/** Claims with the expenses of Art. 31 of Regulation 2015/35, for each year of `years`. */
export function loadedClaims(years: number[], claims: Yearly, basis: ClaimsBasis, others: OtherFlows): ClaimsFlows[] {
  const { inflation = (): number => 0, expenseInflation = inflation, overheads = 0, elapsed = 0 } = basis;
  const [claimPrices, expensePrices] = [inflation, expenseInflation].map((rates) =>
    priceIndex(rates, years.length, basis.timing),
  );
  const at = (prices: Yearly, amounts: Yearly = []): number[] =>
    prices.map((price, index) => price * (amounts[index] ?? 0));
  const overTheYear = (amounts: Yearly): number[] =>
    meanOutstanding(amounts).map((mean, index) => (index === 0 ? mean * (1 - elapsed) : mean));

  const [payments, recoveries] = [at(claimPrices, claims), at(claimPrices, others.recoveries)];
  const net = less(payments, recoveries);
  const administration = at(expensePrices, others.administration);
  // The drivers are in money of the day, so an expense takes only the drift of its prices from those of claims.
  const drift = expensePrices.map((price, index) => price / claimPrices[index]);
  const handling = at(drift, basis.driver === 'reserve' ? overTheYear(net) : net).map((base) => base * basis.handling);
  const reserve = overTheYear(added(net, handling, others.isAdministrationReserved ? administration : []));

  return years.map((year, index) => ({
    payments: payments[index],
    recoveries: recoveries[index],
    handling: handling[index],
    administration: administration[index],
    overheads: overheads * amountIn(net, year) * drift[index],
    investment: basis.investment * amountIn(reserve, year),
  }));
}

/** The claims provision of Art. 36(3) of Regulation 2015/35. `payments` start in year 1. */
export function claimsBestEstimate(
  payments: Yearly,
  curve: Curve,
  basis: ClaimsBasis,
  others: OtherFlows = {},
): ClaimsYear[] {
  const years = yearsOf(payments, others.recoveries ?? [], others.administration ?? []);
  return loadedClaims(years, payments, basis, others).map((flows, index) => ({
    ...flows,
    ...discounted(index + 1, outgoOf(flows), curve, basis),
  }));
}
