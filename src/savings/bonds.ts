import type { Curve } from '../curves/curve';
import { rootBetween } from '../numerics/root';
import { sumOf } from '../numerics/vector';
import type { CreditQuality } from '../solvency/creditQuality';
import type { HoldingKind } from '../solvency/market/holding';

/** Yearly coupons, and the nominal with the last. */
export interface BondTerms {
  nominal: number;
  /** A rate on the nominal. */
  coupon: number;
  /** In whole years, from 1. */
  maturity: number;
}

export interface BondLine extends BondTerms {
  name: string;
  book: number;
  /** The yearly rate of default, without recovery, at which risk-free discounting gives the market value. */
  defaultRate: number;
  /** The defaults of the next year, where they are not those that are priced: on a real-world path. */
  nextDefaultRate?: number;
  kind: HoldingKind;
  quality: CreditQuality;
}

/** The contractual flows, by year from 1. */
export function bondFlows({ nominal, coupon, maturity }: BondTerms): number[] {
  return Array.from({ length: maturity }, (_, index) => nominal * coupon + (index === maturity - 1 ? nominal : 0));
}

/** Those of several lines together. */
export function pooledFlows(lines: readonly BondTerms[]): number[] {
  const pooled: number[] = [];
  for (const line of lines) bondFlows(line).forEach((flow, index) => (pooled[index] = (pooled[index] ?? 0) + flow));
  return pooled;
}

/** The sum of amount(k) x factor^k, for k from 1. */
function compounded(amounts: readonly number[], factor: number): number {
  let value = 0;
  for (let index = amounts.length - 1; index >= 0; index--) value = (value + amounts[index]) * factor;
  return value;
}

const discounted = (flows: readonly number[], curve: Curve): number[] =>
  flows.map((flow, index) => flow * curve.discount(index + 1));

/** The yearly factor at which the amounts are worth `value`. None above 4 is looked for. */
function factorFor(amounts: readonly number[], value: number): number | undefined {
  return rootBetween((factor) => compounded(amounts, factor) - value, 0, 4);
}

/** The value of flows by year from 1, of which a share defaults every year. */
export function riskyValue(flows: readonly number[], defaultRate: number, curve: Curve): number {
  return compounded(discounted(flows, curve), 1 - defaultRate);
}

export function bondValue(line: BondLine, curve: Curve): number {
  return riskyValue(bondFlows(line), line.defaultRate, curve);
}

/** Risk-neutralisation: the default rate at which the flows are worth their price. Above the risk-free price it is negative. */
export function neutralDefaultRate(flows: readonly number[], price: number, curve: Curve): number | undefined {
  const survival = factorFor(discounted(flows, curve), price);
  return survival === undefined ? undefined : 1 - survival;
}

/** The yield at which flows by year from 1 are worth `value`. At the book value, it is the purchase yield. */
export function yieldAt(flows: readonly number[], value: number): number | undefined {
  const factor = factorFor(flows, value);
  return factor ? 1 / factor - 1 : undefined;
}

/** At the bond's own yield, as Art. 176(2) asks. A worthless bond has none. */
export function modifiedDuration(flows: readonly number[], value: number): number {
  const factor = factorFor(flows, value);
  if (!factor) return 0;
  const timed = flows.map((flow, index) => flow * (index + 1));
  return (factor * compounded(timed, factor)) / value;
}

/** The amortised cost at each date from 0 to the maturity, before any default. Income is the purchase yield on it. */
export function bookValues(line: BondTerms & { book: number }): number[] {
  const flows = bondFlows(line);
  const factor = factorFor(flows, line.book) ?? 0;
  const values = new Array<number>(line.maturity + 1).fill(0);
  for (let date = line.maturity - 1; date > 0; date--) values[date] = (values[date + 1] + flows[date]) * factor;
  values[0] = line.book;
  return values;
}

/** The share of the nominal that has not defaulted by a date. */
export function survivingShare(
  { defaultRate, nextDefaultRate = defaultRate }: Pick<BondLine, 'defaultRate' | 'nextDefaultRate'>,
  date: number,
): number {
  return date === 0 ? 1 : (1 - nextDefaultRate) * (1 - defaultRate) ** (date - 1);
}

export function bondsValue(lines: readonly BondLine[], curve: Curve): number {
  return sumOf(lines, (line) => bondValue(line, curve));
}

export function lastMaturity(lines: readonly BondTerms[]): number {
  return lines.reduce((last, { maturity }) => Math.max(last, maturity), 0);
}
