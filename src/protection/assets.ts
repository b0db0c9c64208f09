import { flatCurve } from '../curves/curve';
import { presentValue } from '../curves/flows';
import { sequence, sum, sumOf } from '../numerics/vector';

export type AssetKind = 'bond' | 'equity' | 'other equity' | 'property' | 'cash';

export interface Bond {
  /** Yearly, for each unit of nominal. */
  coupon: number;
  /** In years from the opening. */
  maturity: number;
  yield: number;
}

/** At market value, with its changes in profit or loss. */
export interface Asset {
  name: string;
  kind: AssetKind;
  value: number;
  beta: number | undefined;
  /** The year's total return, of which `incomeRate` is paid out. */
  returnRate: number;
  incomeRate: number;
  /** Read only where yields are to move. */
  bond: () => Bond;
}

/** Sharpe (1964): the capital asset pricing model. */
export function capmReturn(beta: number, riskFree: number, market: number): number {
  return riskFree + beta * (market - riskFree);
}

/** The covariance of an asset's returns with the market's, over the variance of the market's. */
export function betaOf(returns: readonly number[], market: readonly number[]): number {
  const mean = sum(market) / market.length;
  return sumOf(market, (each, at) => (each - mean) * returns[at]) / sumOf(market, (each) => (each - mean) ** 2);
}

/** For 100 of nominal, just after a coupon. */
export function bondPrice(coupon: number, yearsLeft: number, flatYield: number): number {
  const coupons = sequence(Math.ceil(yearsLeft)).map((back) => ({ time: yearsLeft - back, amount: 100 * coupon }));
  return presentValue([...coupons, { time: yearsLeft, amount: 100 }], flatCurve(flatYield));
}

/** What befalls the markets at the year's end. */
export interface MarketShock {
  falls?: Readonly<Partial<Record<AssetKind, number>>>;
  shockedYield?(yearsLeft: number, flatYield: number): number;
  /** Whether a fall in value takes the place of the year's return, or follows it. */
  isInstead: boolean;
}

export interface AssetYear {
  asset: Asset;
  weight: number;
  /** Of a bond whose yield moves, at the year's end. */
  prices?: readonly [before: number, after: number];
  /** Income included. */
  gain: number;
  income: number;
  /** What it receives, if it is the cash: all the income, and the net cash flow of the contracts. */
  received: number;
  closing: number;
  rebalanced: number;
}

function pricesOf({ kind, bond }: Asset, shock: MarketShock | undefined): AssetYear['prices'] {
  if (kind !== 'bond' || !shock?.shockedYield) return undefined;
  const { coupon, maturity, yield: before } = bond();
  const left = maturity - 1;
  if (left <= 0) return undefined;
  return [bondPrice(coupon, left, before), bondPrice(coupon, left, shock.shockedYield(left, before))];
}

/** One year, at whose end the total goes back to the opening weights. Until then, what is received earns nothing. */
export function assetYear(assets: readonly Asset[], netCashFlow: number, shock?: MarketShock): AssetYear[] {
  const opening = sumOf(assets, ({ value }) => value);
  const inflow = netCashFlow + sumOf(assets, ({ value, incomeRate }) => value * incomeRate);
  const cash = assets.find(({ kind }) => kind === 'cash');
  const years = assets.map((asset) => {
    const { value, returnRate, incomeRate, kind } = asset;
    const prices = pricesOf(asset, shock);
    const fall = prices ? 1 - prices[1] / prices[0] : (shock?.falls?.[kind] ?? 0);
    const isReplaced = shock?.isInstead && (prices !== undefined || shock.falls?.[kind] !== undefined);
    const gain = value * (isReplaced ? -fall : returnRate - fall * (1 + returnRate - incomeRate));
    const [income, received] = [value * incomeRate, asset === cash ? inflow : 0];
    return {
      asset,
      weight: value / opening,
      prices,
      gain,
      income,
      received,
      closing: value + gain - income + received,
    };
  });
  const closing = sumOf(years, (year) => year.closing);
  return years.map((year) => ({ ...year, rebalanced: closing * year.weight }));
}
