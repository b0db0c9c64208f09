import { actionFactor, type ManagementAction } from '../../expenses/action';
import { yearlyCost } from '../../expenses/projection';
import { sumOf } from '../../numerics/vector';
import { shocked, SHOCKS } from '../../solvency/life/shocks';
import { rateOfYear, type CostDriver, type ExpenseLine, type Expenses } from '../company';
import type { Path } from '../scenarios/path';
import type { Cohort, Volumes } from './cohort';
import type { GeneralAccount } from './generalAccount';
import type { Policies } from './policies';

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { max } = Math;

const inflationUp = SHOCKS['inflation up'].apply;

/** The volume of a driver that belongs to the policies. */
export function volumeOf(driver: CostDriver, volumes: Volumes): number {
  switch (driver) {
    case 'euro reserves':
      return volumes.euro;
    case 'unit-linked reserves':
      return volumes.linked;
    case 'policies':
      return volumes.policies;
    case 'benefits':
      return volumes.euroPaid + volumes.linkedPaid;
    default:
      return volumes.euro + volumes.linked;
  }
}

/** The totals of one product range. */
class RangeVolumes implements Volumes {
  policies = 0;
  euro = 0;
  linked = 0;
  euroPaid = 0;
  linkedPaid = 0;

  constructor(private readonly cohorts: readonly Cohort[]) {}

  addUp(): void {
    this.policies = this.euro = this.linked = this.euroPaid = this.linkedPaid = 0;
    for (const cohort of this.cohorts) {
      this.policies += cohort.policies;
      this.euro += cohort.euro;
      this.linked += cohort.linked;
      this.euroPaid += cohort.euroPaid;
      this.linkedPaid += cohort.linkedPaid;
    }
  }
}

interface Line extends ExpenseLine {
  volumes: Volumes;
  /** Of the year, for each unit of `volumeOf`. */
  perUnit: number;
}

/** A bare rate on the accounts of one fund, as most companies have. Such lines are added up, and need no loop. */
function isBareRate({ driver, range, fixedShare, isIndexed, isShocked, hasAction }: ExpenseLine): boolean {
  const isOnFund = driver === 'euro reserves' || driver === 'unit-linked reserves';
  return isOnFund && range === undefined && fixedShare === 0 && !isIndexed && isShocked && !hasAction;
}

/** The expenses of one scenario. */
export class Costs {
  /** Of the year. Those of the euro fund are without its commission and the investment costs. */
  euro = 0;
  linked = 0;
  investment = 0;
  priceLevel = 1;
  /** What the expense shock multiplies a cost by, if it is indexed and if it is not. */
  private indexedShock = 1;
  private plainShock = 1;
  private readonly euroRate: number = 0;
  private readonly linkedRate: number = 0;
  private readonly lines: readonly Line[];
  private readonly ranges: readonly RangeVolumes[];
  private readonly inflation: Float64Array;
  private readonly marketShare: number = 0;
  private readonly action: ManagementAction | undefined;
  private readonly isUnderShock: boolean;
  private readonly isCommissionShocked: boolean;

  constructor(
    expenses: Expenses,
    private readonly policies: Policies,
    years: number,
  ) {
    const ranges = new Map<string, RangeVolumes>();
    function volumesOf(range: string | undefined): Volumes {
      if (range === undefined) return policies;
      const volumes =
        ranges.get(range) ?? new RangeVolumes(policies.cohorts.filter(({ point }) => point.range === range));
      ranges.set(range, volumes);
      return volumes;
    }
    const rateOn = (driver: CostDriver): number =>
      sumOf(expenses.lines, (line) => (line.driver === driver && isBareRate(line) ? line.unitCost : 0));
    this.euroRate = rateOn('euro reserves');
    this.linkedRate = rateOn('unit-linked reserves');
    // Built field by field, so that every line has the one shape that keeps the yearly loop fast.
    this.lines = expenses.lines
      .filter((line) => !isBareRate(line))
      .map((line) => {
        const { driver, range, unitCost, openingVolume, fixedShare, isIndexed, isShocked, hasAction } = line;
        const volumes = volumesOf(range);
        return {
          driver,
          range,
          unitCost,
          openingVolume,
          fixedShare,
          isIndexed,
          isShocked,
          hasAction,
          volumes,
          perUnit: 0,
        };
      });
    this.ranges = [...ranges.values()];
    this.inflation = new Float64Array(years + 1).map((_, year) => rateOfYear(expenses.inflation, year || 1));
    this.marketShare = expenses.marketShare;
    this.action = expenses.action;
    this.isUnderShock = expenses.isUnderShock === true;
    this.isCommissionShocked = expenses.commission.isShocked;
  }

  /** What the expense shock multiplies the commissions by. */
  get commissionShock(): number {
    return this.isCommissionShocked ? this.plainShock : 1;
  }

  start(): void {
    this.priceLevel = 1;
    this.indexedShock = this.plainShock = this.isUnderShock ? shocked('expense', 1) : 1;
  }

  /** On the opening policies, accounts and assets, and on the year's benefits. */
  incur(path: Path, year: number, assets: GeneralAccount): void {
    const { policies, marketShare } = this;
    const inflation = (1 - marketShare) * this.inflation[year] + marketShare * path.inflation[year];
    this.priceLevel *= 1 + inflation;
    if (this.isUnderShock) {
      this.indexedShock *= (1 + inflationUp(inflation)) / (1 + inflation);
      this.plainShock *= 1 + inflationUp(0);
    }
    this.euro = this.plainShock * this.euroRate * policies.euro;
    this.linked = this.plainShock * this.linkedRate * policies.linked;
    this.investment = 0;
    if (this.lines.length > 0) this.addLines(assets);
  }

  /** A line stops with the last policy that it serves. One that serves both funds is split by their accounts, or benefits. */
  private addLines(assets: GeneralAccount): void {
    const { lines, ranges } = this;
    for (let index = 0; index < ranges.length; index++) ranges[index].addUp();
    for (let index = 0; index < lines.length; index++) {
      const line = lines[index];
      const { driver, volumes } = line;
      let euro = driver === 'unit-linked reserves' ? 0 : volumes.euro;
      let linked = driver === 'euro reserves' || driver === 'assets' ? 0 : volumes.linked;
      line.perUnit = 0;
      if (euro + linked === 0) continue;
      const own = volumeOf(driver, volumes);
      let factor = 1;
      if (line.hasAction && this.action !== undefined)
        factor = actionFactor(this.action, volumeOf('benefits', volumes) / volumeOf('reserves', volumes));
      if (driver === 'benefits' && own > 0) {
        euro = volumes.euroPaid;
        linked = volumes.linkedPaid;
      }
      const volume = driver === 'fixed' ? 1 : driver === 'assets' ? max(0, assets.market) : own;
      const shock = !line.isShocked ? 1 : line.isIndexed ? this.indexedShock : this.plainShock;
      const cost = shock * yearlyCost(line, volume, this.priceLevel, factor);
      if (driver === 'assets') this.investment += cost;
      else if (linked === 0) this.euro += cost;
      else if (euro === 0) this.linked += cost;
      else {
        this.euro += (cost * euro) / (euro + linked);
        this.linked += (cost * linked) / (euro + linked);
      }
      if (own > 0 && driver !== 'fixed' && driver !== 'assets') line.perUnit = (cost * (1 - line.fixedShare)) / own;
    }
  }

  /** About what the year's expenses would fall by without one model point. It holds until the accounts are credited. */
  causedBy(cohort: Cohort): number {
    let cost = this.plainShock * (this.euroRate * cohort.euro + this.linkedRate * cohort.linked);
    for (const { range, driver, perUnit } of this.lines) {
      if (range === undefined || range === cohort.point.range) cost += perUnit * volumeOf(driver, cohort);
    }
    return cost;
  }
}
