import { bondFlows, bookValues, lastMaturity, survivingShare, type BondLine } from '../bonds';
import type { Path } from '../scenarios/path';

/** The name of a line that the model has bought. */
export const PURCHASE = 'Purchase';

/** The opening lines as one, by date. Defaults are not random and sales are pro rata, so a scenario only scales it. */
interface Schedule {
  flows: Float64Array;
  book: Float64Array;
}

/** Most shocks leave the lines as they are, and so share their schedule. */
const SCHEDULES = new WeakMap<readonly BondLine[], Schedule>();

function scheduleOf(lines: readonly BondLine[]): Schedule {
  const known = SCHEDULES.get(lines);
  if (known) return known;
  const dates = lastMaturity(lines) + 1;
  const schedule = { flows: new Float64Array(dates), book: new Float64Array(dates) };
  for (const line of lines) {
    const flows = bondFlows(line);
    bookValues(line).forEach((book, date) => {
      const surviving = survivingShare(line, date);
      schedule.book[date] += surviving * book;
      if (date > 0) schedule.flows[date] += surviving * flows[date - 1];
    });
  }
  SCHEDULES.set(lines, schedule);
  return schedule;
}

/** The bonds of one scenario: what is left of the opening lines, and the par bonds bought since. */
export class BondPortfolio {
  book = 0;
  market = 0;
  /** Of the year: coupons and redemptions; and coupons and amortisation, less defaults. */
  received = 0;
  income = 0;
  /** The share of the opening lines that has not been sold. */
  private held = 1;
  /** The value of 1 a year over the term of a purchase. */
  private annuity = 0;
  private readonly schedule: Schedule;
  /** Of the purchases, by the date at which they mature. */
  private readonly nominals: Float64Array;
  private readonly coupons: Float64Array;

  constructor(
    private readonly lines: readonly BondLine[],
    private readonly term: number,
    years: number,
  ) {
    this.schedule = scheduleOf(lines);
    this.nominals = new Float64Array(years + term + 1);
    this.coupons = new Float64Array(years + term + 1);
  }

  start(path: Path): void {
    this.held = 1;
    this.nominals.fill(0);
    this.coupons.fill(0);
    this.book = 0;
    this.age(path, 0);
  }

  /** Collects the year's flows, and values what is left. */
  age({ prices, stride }: Path, date: number): void {
    const { nominals, coupons, term, held } = this;
    const { flows, book: books } = this.schedule;
    const row = date * stride;
    let received = nominals[date] + coupons[date];
    let annuity = 0;
    let market = 0;
    let book = 0;
    for (let left = 1; left <= term; left++) {
      const price = prices[row + left];
      const nominal = nominals[date + left];
      const coupon = coupons[date + left];
      annuity += price;
      market += coupon * annuity + nominal * price;
      book += nominal;
      received += coupon;
    }
    if (date < flows.length) {
      let value = 0;
      for (let due = date + 1; due < flows.length; due++) value += flows[due] * prices[row + due - date];
      market += held * value;
      book += held * books[date];
      received += held * flows[date];
    }
    this.income = received + book - this.book;
    this.received = received;
    this.annuity = annuity;
    this.market = market;
    this.book = book;
  }

  buy({ prices, stride }: Path, date: number, amount: number): void {
    const { term } = this;
    this.nominals[date + term] = amount;
    this.coupons[date + term] = (amount * (1 - prices[date * stride + term])) / this.annuity;
    this.book += amount;
    this.market += amount;
  }

  /** Keeps the same share of every line. */
  keep(date: number, share: number): void {
    const { nominals, coupons } = this;
    for (let due = date + this.term - 1; due > date; due--) {
      nominals[due] *= share;
      coupons[due] *= share;
    }
    this.held *= share;
    this.book *= share;
    this.market *= share;
  }

  /** The lines that are held at the end of a year. Purchases carry no risk premium, and so no spread. */
  linesAt(date: number): BondLine[] {
    const kept = this.lines
      .filter(({ maturity }) => maturity > date)
      .map((line): BondLine => {
        const share = this.held * survivingShare(line, date);
        const [nominal, book] = [share * line.nominal, share * bookValues(line)[date]];
        return { ...line, nominal, book, maturity: line.maturity - date, nextDefaultRate: undefined };
      });
    const bought = Array.from(this.nominals.subarray(date + 1, date + this.term + 1), (nominal, index): BondLine => {
      const terms = { nominal, coupon: this.coupons[date + 1 + index] / nominal, maturity: index + 1 };
      return { ...terms, name: PURCHASE, book: nominal, defaultRate: 0, kind: 'EEA government', quality: 'unrated' };
    });
    return [...kept, ...bought].filter(({ nominal }) => nominal > 0);
  }
}
