import {
  capitalisationReserveAfter,
  lossBeyondReserve,
  preAfter,
  realisedGain,
  rebalancingTrade,
  type Position,
} from '../assetRules';
import type { Company, InvestmentRules } from '../company';
import type { Path } from '../scenarios/path';
import { BondPortfolio } from './bondPortfolio';

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { max, min } = Math;

/** Equity, or property. */
class Holding implements Position {
  book = 0;
  market = 0;
  /** Of the year: dividends or rents, and the gain on what was sold. */
  paidOut = 0;
  realised = 0;

  private readonly payout: number = 0;

  constructor(
    private readonly opening: Position,
    payout: number,
  ) {
    this.payout = payout;
  }

  start(): void {
    this.book = this.opening.book;
    this.market = this.opening.market;
  }

  grow(totalReturn: number): void {
    const grown = this.market * (1 + totalReturn);
    this.paidOut = this.payout * grown;
    this.market = grown - this.paidOut;
  }

  trade(amount: number): void {
    this.realised = amount < 0 ? realisedGain(this.book, this.market, -amount / this.market) : 0;
    this.book += amount + this.realised;
    this.market += amount;
  }

  /** Sells and buys back. */
  realise(gain: number): void {
    this.book += gain;
    this.realised += gain;
  }
}

/** The assets behind the euro fund and the capital in one scenario, and the two reserves that follow them. */
export class GeneralAccount {
  cash = 0;
  capitalisationReserve = 0;
  pre = 0;
  /** The financial income of the year so far. */
  income = 0;
  readonly equity: Holding;
  readonly property: Holding;
  readonly bonds: BondPortfolio;
  private readonly rules: InvestmentRules;

  constructor(private readonly company: Company) {
    const { assets, investment, horizon } = company;
    this.rules = investment;
    this.equity = new Holding(assets.equity, investment.dividends);
    this.property = new Holding(assets.property, investment.rents);
    this.bonds = new BondPortfolio(assets.bonds, investment.term, horizon);
  }

  get book(): number {
    return this.cash + this.property.book + this.equity.book + this.bonds.book;
  }

  get market(): number {
    return this.cash + this.property.market + this.equity.market + this.bonds.market;
  }

  /** On equity and property together. */
  get netGain(): number {
    return this.equity.market - this.equity.book + (this.property.market - this.property.book);
  }

  start(path: Path): void {
    const { assets, balance } = this.company;
    this.cash = assets.cash;
    this.capitalisationReserve = balance.capitalisationReserve;
    this.pre = balance.pre;
    this.equity.start();
    this.property.start();
    this.bonds.start(path);
  }

  age(path: Path, year: number): void {
    const { equity, property, bonds } = this;
    bonds.age(path, year);
    equity.grow(path.equityReturn[year]);
    property.grow(path.propertyReturn[year]);
    const earned = this.cash * path.cashReturn[year] + equity.paidOut + property.paidOut;
    this.cash += earned + bonds.received;
    this.income = earned + bonds.income;
  }

  /** Trades back to the weights, takes the yearly share of the gains on equity, then sets both reserves for the year. */
  rebalance(path: Path, year: number): void {
    const { equity, property, market: total } = this;
    const { weights, realisation } = this.rules;
    const inEquity = rebalancingTrade(equity.market, weights.equity, total);
    const inProperty = rebalancingTrade(property.market, weights.property, total);
    equity.trade(inEquity);
    property.trade(inProperty);
    this.cash -= inEquity + inProperty;
    this.tradeBonds(path, year, total);
    if (realisation > 0 && equity.market > equity.book)
      equity.realise(realisedGain(equity.book, equity.market, realisation));

    const pre = preAfter(this.pre, this.netGain);
    this.income += equity.realised + property.realised - (pre - this.pre);
    this.pre = pre;
  }

  /** Realises gains on demand, on equity first. `gain` is within the net gain. */
  realise(gain: number): void {
    const { equity, property } = this;
    const onEquity = min(gain, max(0, equity.market - equity.book));
    equity.realise(onEquity);
    property.realise(gain - onEquity);
    this.income += gain;
  }

  private tradeBonds(path: Path, year: number, total: number): void {
    const { bonds } = this;
    const amount = rebalancingTrade(bonds.market, this.rules.weights.bonds, total);
    this.cash -= amount;
    if (amount >= 0) return bonds.buy(path, year, amount);
    const sold = -amount / bonds.market;
    const gain = realisedGain(bonds.book, bonds.market, sold);
    bonds.keep(year, 1 - sold);
    this.income += lossBeyondReserve(this.capitalisationReserve, gain);
    this.capitalisationReserve = capitalisationReserveAfter(this.capitalisationReserve, gain);
  }
}
