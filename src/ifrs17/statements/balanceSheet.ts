import { sum } from '../../numerics/vector';
import { cashTerms, isHeld, isPremiumAllocation, liabilityTerms, type Balances, type Close } from '../accounts';
import type { Ledger } from '../ledger';
import { gather, type Line } from './totals';

export interface BalanceBasis {
  /** Of each period, in order. */
  periods: readonly { closes: readonly Close[]; investmentReturn: number }[];
  /** Cash and investments at the opening. */
  assets: number;
  portfolioOf(close: Close): string;
}

/** What does not come from the contracts' own balances. */
interface Books {
  assets: number;
  acquisitionAsset: number;
  retained: number;
}

type Side = 'opening' | 'closing';

function linesAt(closes: readonly Close[], side: Side, books: Books, basis: BalanceBasis, ledger: Ledger): Line[] {
  const { add, total } = ledger;
  const totalOf = (some: readonly Close[], terms: (balances: Balances) => number[]): number =>
    total(some.flatMap((close) => terms(close[side])));
  // Paragraph 78 sets groups off against each other only within a portfolio.
  const position = (some: readonly Close[]): { assets: number; liabilities: number } => {
    const amounts = [...gather(some, basis.portfolioOf).values()].map((own) => totalOf(own, liabilityTerms));
    return {
      assets: -total(amounts.filter((amount) => amount < 0)),
      liabilities: total(amounts.filter((amount) => amount > 0)),
    };
  };
  const issuedGroups = closes.filter(({ model }) => !isHeld(model));
  const [issued, held] = [position(issuedGroups), position(closes.filter(({ model }) => isHeld(model)))];
  const allocated = issuedGroups.filter(({ model }) => isPremiumAllocation(model));
  const oci = -totalOf(closes, ({ ociLoss }) => [ociLoss]);
  return [
    ['Cash and investments', '', books.assets],
    ['Acquisition asset', '28B', books.acquisitionAsset],
    ['Insurance contract assets', '78(a)', issued.assets],
    ['Reinsurance contract assets', '78(c)', held.assets],
    ['Assets', '', add(books.assets, books.acquisitionAsset, issued.assets, held.assets)],
    ['Insurance contract liabilities', '78(b)', issued.liabilities],
    ['Reinsurance contract liabilities', '78(d)', held.liabilities],
    ['Liabilities', '', add(issued.liabilities, held.liabilities)],
    ['Retained earnings', '', books.retained],
    ['Accumulated OCI', '90', oci],
    ['Equity', '', add(books.retained, oci)],
    ['Future cash flows', '32(a)', totalOf(issuedGroups, ({ cashFlows }) => [cashFlows])],
    ['Risk adjustment', '37', totalOf(issuedGroups, ({ risk }) => [risk])],
    ['CSM', '38', totalOf(issuedGroups, ({ csm }) => [csm])],
    [
      'Remaining coverage under the PAA',
      '55',
      totalOf(allocated, ({ coverage, lossComponent }) => [coverage, lossComponent]),
    ],
    ['Incurred claims', '40(b)', totalOf(issuedGroups, ({ licCashFlows, licRisk }) => [licCashFlows, licRisk])],
    ['Contracts issued, net', '', add(issued.liabilities, -issued.assets)],
    ['Of which loss component', '49', totalOf(issuedGroups, ({ lossComponent }) => [lossComponent])],
  ];
}

/** At the opening and at each close. Equity is rolled forward by profit, so that it equals net assets only if all is booked. */
export function balanceSheets(basis: BalanceBasis, ledger: Ledger): Line[][] {
  const { add, total } = ledger;
  const { periods, assets } = basis;
  const first = periods[0].closes;
  const acquisitionAsset = total(periods.flatMap(({ closes }) => closes.map(({ movements }) => movements.asset)));
  const owed = total(first.flatMap(({ opening }) => [...liabilityTerms(opening), -opening.ociLoss]));
  let books: Books = { assets, acquisitionAsset, retained: add(assets, acquisitionAsset, -owed) };
  const sheets = [linesAt(first, 'opening', books, basis, ledger)];
  for (const { closes, investmentReturn } of periods) {
    const all = closes.map(({ movements }) => movements);
    books = {
      assets: total([books.assets, investmentReturn, ...all.flatMap(cashTerms)]),
      acquisitionAsset: total([books.acquisitionAsset, ...all.map(({ asset }) => -asset)]),
      retained: total([books.retained, investmentReturn, ...all.map(({ profit }) => profit)]),
    };
    sheets.push(linesAt(closes, 'closing', books, basis, ledger));
  }
  return sheets;
}

/** Whether it matters which groups are in one portfolio. */
export function hasBothSigns(closes: readonly Close[]): boolean {
  return [...gather(closes, ({ model }) => isHeld(model)).values()].some((own) => {
    const amounts = own.map(({ closing }) => sum(liabilityTerms(closing)));
    return amounts.some((amount) => amount > 0) && amounts.some((amount) => amount < 0);
  });
}
