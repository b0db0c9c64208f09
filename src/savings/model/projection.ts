import { OverflowError } from '../../errors';
import { lastMaturity } from '../bonds';
import type { Company } from '../company';
import type { Needs, Path } from '../scenarios/path';
import { Ppb } from '../vintages';
import { Costs } from './costs';
import { GeneralAccount } from './generalAccount';
import { Policies } from './policies';
import { Sharing } from './sharing';

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { abs, max, min } = Math;

/** What the projection of a company reads of a scenario. */
export function needsOf({ horizon, investment, assets, expenses }: Company, years = horizon): Needs {
  const inflation = expenses.marketShare > 0;
  return { years, terms: investment.term, lastMaturity: lastMaturity(assets.bonds), inflation };
}

/** Far above rounding, and far below any fault in the accounts. A share of the largest balance so far. */
const LARGEST_GAP = 1e-9;

/**
 * One company on one path after another: `start`, then `advance` for each year, then `windUp`. Its parts hold the
 * closing balances and the flows of the last year. They hand their figures on in fields, so a year builds no object.
 */
export class Projection {
  readonly assets: GeneralAccount;
  readonly policies: Policies;
  readonly costs: Costs;
  readonly ppb: Ppb;
  readonly sharing: Sharing;

  /** Of the year. Shareholders take the result after tax, and refund a loss. */
  linkedCommission = 0;
  result = 0;
  tax = 0;
  /** What is paid to or for policyholders, less what they pay in. The best estimate is its value. */
  outgo = 0;
  /** Book assets less liabilities and capital, which only rounding keeps from 0. */
  gap = 0;
  /** What the winding up pays, in the euro fund, of which guaranteed, in units, and to shareholders. */
  finalEuro = 0;
  finalGuaranteed = 0;
  finalLinked = 0;
  finalShareholders = 0;
  private largestBalance = 0;
  private readonly capital: number = 0;
  private readonly taxRate: number = 0;
  private readonly linkedCommissionRate: number = 0;

  constructor(readonly company: Company) {
    this.assets = new GeneralAccount(company);
    this.policies = new Policies(company);
    this.costs = new Costs(company.expenses, this.policies, company.horizon);
    this.ppb = new Ppb(company.sharing.mode);
    this.sharing = new Sharing(company, this.assets, this.policies, this.costs, this.ppb);
    this.capital = company.balance.capital;
    this.taxRate = company.taxRate;
    this.linkedCommissionRate = company.expenses.commission.linked;
  }

  /** Once nothing is owed, later years concern the shareholders alone. */
  get hasRunOff(): boolean {
    return this.policies.euro === 0 && this.policies.linked === 0 && this.ppb.total === 0;
  }

  start(path: Path): void {
    this.assets.start(path);
    this.policies.start(path);
    this.costs.start();
    this.ppb.start(this.company.balance.ppb);
    this.finalEuro = this.finalGuaranteed = this.finalLinked = this.finalShareholders = 0;
    this.largestBalance = abs(this.assets.book);
  }

  advance(path: Path, year: number): void {
    this.open(path, year);
    this.close(path, year);
  }

  /** The part of a year that rests on its opening balances. */
  open(path: Path, year: number): void {
    this.sharing.weigh();
    this.policies.leave(path, year);
    this.costs.incur(path, year, this.assets);
  }

  close(path: Path, year: number): void {
    const { assets, sharing } = this;
    assets.age(path, year);
    this.payOut();
    assets.rebalance(path, year);
    sharing.decide();
    this.credit();
    this.payShareholders();
    this.checkBooks(year);
  }

  /** Sells everything. Policyholders take their accounts, the PPB and their share of the gains on equity and property. */
  windUp(): void {
    const { assets, policies } = this;
    this.sharing.weigh();
    const gains = this.company.sharing.share * this.sharing.theta * max(0, assets.netGain);
    policies.addUp();
    this.finalEuro = policies.euro + this.ppb.total + gains;
    this.finalGuaranteed = policies.shadow;
    this.finalLinked = policies.linked;
    this.finalShareholders = assets.market - this.finalEuro;
  }

  /** The company at the end of a year, to be valued or projected from there. Its horizon is as long as before. */
  companyAt(path: Path, date: number): Company {
    const { company, assets, ppb } = this;
    const { expenses, premiums } = company;
    const { cash, equity, property, capitalisationReserve, pre } = assets;
    const lines = expenses.lines.map((line) =>
      line.isIndexed ? { ...line, unitCost: line.unitCost * this.costs.priceLevel } : line,
    );
    return {
      ...company,
      points: this.policies.pointsAt(date),
      assets: {
        ...company.assets,
        cash,
        equity: { book: equity.book, market: equity.market },
        property: { book: property.book, market: property.market },
        bonds: assets.bonds.linesAt(date),
      },
      balance: {
        capital: this.capital,
        capitalisationReserve,
        pre,
        ppb: [...ppb.vintages],
        ineligible: min(company.balance.ineligible, ppb.total),
      },
      sharing: { ...company.sharing, previousLongRate: path.longRate[date - 1] },
      expenses: { ...expenses, lines, inflation: expenses.inflation.slice(min(date, expenses.inflation.length - 1)) },
      premiums: { ...premiums, years: max(0, premiums.years - date) },
    };
  }

  /** Rates are net of the loadings on the euro fund, so these move no cash. */
  private payOut(): void {
    const { assets, policies, costs } = this;
    const linkedClosing = policies.linkedStaying + policies.linkedPremiums;
    this.linkedCommission = costs.commissionShock * this.linkedCommissionRate * linkedClosing;
    const expenses = costs.euro + costs.linked + costs.investment + this.linkedCommission;
    assets.cash += policies.euroPremiums + policies.linkedLoadings - policies.euroPaid - expenses;
    assets.income -= costs.investment;
  }

  private credit(): void {
    const { policies, sharing } = this;
    const paid = policies.euroPaid;
    if (sharing.gains > 0) this.assets.realise(sharing.gains);
    this.ppb.roll(sharing.profitSharing, sharing.credited);
    policies.credit(sharing.credited);
    const transfers = policies.levies + policies.toLinked - policies.toEuro;
    this.assets.cash -= policies.euroPaid - paid + transfers + sharing.commission;
  }

  private payShareholders(): void {
    const { assets, policies, costs, sharing } = this;
    const expenses = costs.euro + costs.linked + sharing.commission + this.linkedCommission;
    const result =
      assets.income - policies.guaranteedInterest - sharing.profitSharing + policies.linkedLoadings - expenses;
    this.result = result;
    this.tax = result > 0 ? this.taxRate * result : 0;
    assets.cash -= result;
    const benefits = policies.euroPaid + policies.linkedPaid + policies.levies;
    this.outgo = benefits + expenses + costs.investment - policies.euroPremiums - policies.linkedPremiums;
  }

  private checkBooks(year: number): void {
    const { assets, policies } = this;
    const owed = policies.euro + this.ppb.total + assets.pre + assets.capitalisationReserve + this.capital;
    this.gap = assets.book - owed;
    const held = abs(assets.cash) + assets.equity.market + assets.property.market + abs(assets.bonds.market);
    const size = owed + held + abs(this.result) + policies.linkedLoadings;
    if (size > this.largestBalance) this.largestBalance = size;
    if (!(abs(this.gap) <= LARGEST_GAP * this.largestBalance)) this.failToClose(year);
  }

  private failToClose(year: number): never {
    if (Number.isFinite(this.gap)) throw new Error(`the books are out by ${this.gap} in year ${year}`);
    throw new OverflowError();
  }
}

/** One year on any path, real-world or not. The projection that is returned holds that year's accounts. */
export function projectYear(company: Company, path: Path): { closing: Company; accounts: Projection } {
  const accounts = new Projection(company);
  accounts.start(path);
  accounts.advance(path, 1);
  return { closing: accounts.companyAt(path, 1), accounts };
}
