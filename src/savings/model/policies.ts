import { SHOCKS } from '../../solvency/life/shocks';
import { rateOfYear, type Company, type ModelPoint } from '../company';
import { targetRate } from '../crediting';
import { dynamicLapse, totalLapse, type LapseLaw } from '../lapse';
import type { Path } from '../scenarios/path';
import { Cohort, type Volumes } from './cohort';
import { ration } from './rationing';

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { max, min } = Math;

const NO_DYNAMIC_LAPSE: LapseLaw = { alpha: -1, beta: -0.5, gamma: 0.5, delta: 1, least: 0, most: 0 };

const lapseUp = SHOCKS['lapse up'].apply;
const lapseDown = SHOCKS['lapse down'].apply;

/** Lists of yearly rates, end to end. Model points of one age share their list, which is then held once. */
function tabulateRates(points: readonly ModelPoint[], years: number): { rates: Float64Array; cohorts: Cohort[] } {
  const places = new Map<readonly number[], number>();
  function placeOf(list: readonly number[]): number {
    const place = places.get(list) ?? places.size * (years + 1);
    places.set(list, place);
    return place;
  }
  const cohorts = points.map((point) => new Cohort(point, placeOf(point.deaths), placeOf(point.lapses)));
  const rates = new Float64Array(places.size * (years + 1));
  for (const [list, place] of places) {
    for (let year = 1; year <= years; year++) rates[place + year] = rateOfYear(list, year);
  }
  return { rates, cohorts };
}

/** All the model points in one scenario, with their totals. */
export class Policies implements Volumes {
  policies = 0;
  euro = 0;
  linked = 0;
  shadow = 0;

  /** Of the year, in the euro fund. `leaversShare` is the profit sharing that is within the benefits. */
  euroPaid = 0;
  leaversShare = 0;
  guaranteedInterest = 0;
  loadings = 0;
  exitRate = 0;
  euroStaying = 0;
  /** The profit sharing that would serve every target, and the leavers. */
  need = 0;
  /** The interest on what stays, guarantee included. */
  interest = 0;
  levies = 0;
  euroPremiums = 0;
  /** What leaves the accounts as benefits, levies and switches, beyond what leaves their shadows. */
  beyondGuarantee = 0;
  toLinked = 0;
  toEuro = 0;

  /** Of the year, in units. */
  linkedPaid = 0;
  linkedLoadings = 0;
  linkedStaying = 0;
  linkedPremiums = 0;

  readonly cohorts: readonly Cohort[];
  private readonly rates: Float64Array;
  private readonly order: Int32Array;
  private readonly law: LapseLaw;
  /** Most companies have none of these, and skip their steps. */
  private readonly hasIndexation: boolean;
  private readonly hasTransfers: boolean;
  private readonly premiumYears: number = 0;
  private readonly leavers: number = 0;
  private readonly partial: number = 0;
  private readonly inEquity: number = 0;
  private readonly inProperty: number = 0;
  /** The long rate of two years before the end of this one. */
  private earlierRate = 0;

  constructor(private readonly company: Company) {
    const { points, horizon, behaviour, levyRate, sharing, premiums, investment } = company;
    ({ rates: this.rates, cohorts: this.cohorts } = tabulateRates(points, horizon));
    this.order = new Int32Array(points.length);
    this.law = behaviour.law ?? NO_DYNAMIC_LAPSE;
    this.hasIndexation = points.some(({ indexation }) => indexation > 0);
    this.hasTransfers = levyRate > 0 || behaviour.toLinked > 0 || behaviour.toEuro > 0;
    this.premiumYears = premiums.rate > 0 ? premiums.years : 0;
    this.leavers = sharing.leavers;
    this.partial = behaviour.partial;
    this.inEquity = investment.linked.type1 + investment.linked.type2;
    this.inProperty = investment.linked.property;
  }

  start(path: Path): void {
    for (const cohort of this.cohorts) cohort.start();
    this.earlierRate = this.company.sharing.previousLongRate ?? path.longRate[0];
    this.addUp();
  }

  /** Deaths and lapses in both funds, and the target of those who stay. The opening accounts are left as they are. */
  leave(path: Path, year: number): void {
    if (this.hasIndexation) this.index(path, year);
    this.bill(year);
    const { cohorts, rates, law, leavers, partial } = this;
    const marketRate = path.longRate[year - 1];
    const reference = (path.longRate[year] + marketRate + this.earlierRate) / 3;
    this.earlierRate = marketRate;
    const cashReturn = path.cashReturn[year];
    const linkedGrowth =
      1 +
      cashReturn +
      this.inEquity * (path.equityReturn[year] - cashReturn) +
      this.inProperty * (path.propertyReturn[year] - cashReturn);

    let euroPaid = 0;
    let leaversShare = 0;
    let guaranteedInterest = 0;
    let guaranteedPaid = 0;
    let loadings = 0;
    let euroStaying = 0;
    let targets = 0;
    let linkedPaid = 0;
    let linkedLoadings = 0;
    let linkedStaying = 0;
    for (let index = 0; index < cohorts.length; index++) {
      const cohort = cohorts[index];
      const { euro, linked, lapseShock } = cohort;
      if (euro === 0 && linked === 0) {
        cohort.euroPaid = cohort.linkedPaid = cohort.euroStaying = cohort.linkedStaying = 0;
        cohort.policiesStaying = cohort.target = 0;
        continue;
      }
      const alive = 1 - rates[cohort.deathsAt + year];
      let structural = rates[cohort.lapsesAt + year];
      let lapse = totalLapse(structural, dynamicLapse(law, cohort.creditedRate - marketRate));
      if (lapseShock > 0) {
        structural = min(1, lapseUp(structural));
        lapse = min(1, lapseUp(lapse));
      } else if (lapseShock < 0) {
        structural = lapseDown(structural);
        lapse = lapseDown(lapse);
      }
      // Dynamic lapses are full surrenders, and so is a lapse of the whole account.
      const emptied = euro > 0 ? lapse : structural;
      const surrenders = emptied === 1 ? 1 : emptied - partial * structural;
      cohort.policiesStaying = cohort.policies * alive * (surrenders > 0 ? 1 - surrenders : 1);

      const { floor, servedRate } = cohort;
      const staying = alive * (1 - lapse);
      const leaving = euro * (1 - staying);
      const leaversRate = leavers * servedRate > floor ? leavers * servedRate : floor;
      euroPaid += cohort.euroPaid = leaving * (1 + leaversRate);
      leaversShare += leaving * (leaversRate - floor);
      guaranteedInterest += euro * floor;
      loadings += euro * cohort.loading;
      euroStaying += cohort.euroStaying = euro * staying;
      cohort.target = targetRate(reference - cohort.margin, servedRate, floor, cohort.up, cohort.down);
      targets += cohort.target * euro * staying;
      guaranteedPaid += cohort.shadow * (1 - staying) * (1 + floor);
      cohort.shadow *= staying;

      const grown = linked * linkedGrowth;
      const charged = grown * cohort.linkedLoading;
      const kept = (grown - charged) * alive * (1 - structural);
      linkedLoadings += charged;
      linkedStaying += cohort.linkedStaying = kept;
      linkedPaid += cohort.linkedPaid = grown - charged - kept;
    }
    this.euroPaid = euroPaid;
    this.leaversShare = leaversShare;
    this.guaranteedInterest = guaranteedInterest;
    this.beyondGuarantee = euroPaid - guaranteedPaid;
    this.loadings = loadings;
    this.euroStaying = euroStaying;
    this.exitRate = this.euro > 0 ? 1 - euroStaying / this.euro : 1;
    this.need = targets + leaversShare;
    this.linkedPaid = linkedPaid;
    this.linkedLoadings = linkedLoadings;
    this.linkedStaying = linkedStaying;
  }

  /** The euro accounts once the year's interest and premiums are in them, if `credited` is taken for profit sharing. */
  euroAfter(credited: number): number {
    const left = this.euroStaying > 0 ? this.euro + this.guaranteedInterest + credited - this.euroPaid : 0;
    return left + this.euroPremiums;
  }

  /**
   * Shares out `credited`: the leavers have had theirs, the targets come next, and the rest goes to all alike. Where
   * nobody stays, the rest is paid with the benefits.
   */
  credit(credited: number): void {
    const { cohorts, need } = this;
    let forcedRate = 0;
    if (this.euroStaying === 0) {
      this.euroPaid += credited - this.leaversShare;
      this.beyondGuarantee += credited - this.leaversShare;
    } else if (credited < need) ration(cohorts, this.order, credited - this.leaversShare);
    else forcedRate = (credited - need) / this.euroStaying;

    let interest = 0;
    let policies = 0;
    let euro = 0;
    let linked = 0;
    for (let index = 0; index < cohorts.length; index++) {
      const cohort = cohorts[index];
      const { floor, euroStaying } = cohort;
      const servedRate = floor + cohort.target;
      const creditedRate = servedRate + forcedRate;
      cohort.servedRate = servedRate;
      cohort.creditedRate = creditedRate;
      cohort.shadow *= 1 + floor;
      interest += euroStaying * creditedRate;
      euro += cohort.euro = euroStaying * (1 + creditedRate);
      linked += cohort.linked = cohort.linkedStaying;
      policies += cohort.policies = cohort.policiesStaying;
    }
    this.interest = interest;
    this.policies = policies;
    this.euro = euro;
    this.linked = linked;
    if (this.hasTransfers || this.euroPremiums + this.linkedPremiums > 0) this.transfer();
  }

  /** Brings the totals up to date with the model points. */
  addUp(): void {
    this.policies = this.euro = this.linked = this.shadow = 0;
    for (const { policies, euro, linked, shadow } of this.cohorts) {
      this.policies += policies;
      this.euro += euro;
      this.linked += linked;
      this.shadow += shadow;
    }
  }

  /** The model points at the end of a year. */
  pointsAt(date: number): ModelPoint[] {
    const later = new Map<readonly number[], readonly number[]>();
    function from(rates: readonly number[]): readonly number[] {
      const left = later.get(rates) ?? rates.slice(min(date, rates.length - 1));
      later.set(rates, left);
      return left;
    }
    return this.cohorts.map(({ point, policies, euro, linked, creditedRate, servedRate }) => {
      const [deaths, lapses] = [from(point.deaths), from(point.lapses)];
      return { ...point, policies, euro, linked, creditedRate, servedRate, deaths, lapses };
    });
  }

  private index(path: Path, year: number): void {
    for (const cohort of this.cohorts) cohort.index(path.longRate[year - 1]);
  }

  /** Sets the year's premiums. A model point that reaches its last age pays none. */
  private bill(year: number): void {
    if (year > this.premiumYears && this.euroPremiums + this.linkedPremiums === 0) return;
    const { rate, linkedShare } = this.company.premiums;
    let total = 0;
    for (const cohort of this.cohorts) {
      const pays = year <= this.premiumYears && this.rates[cohort.deathsAt + year] < 1;
      total += cohort.premium = pays ? rate * (cohort.euro + cohort.linked) : 0;
    }
    this.linkedPremiums = total * linkedShare;
    this.euroPremiums = total * (1 - linkedShare);
  }

  /** Withholds the social levies from the year's interest, makes the switches between the funds, and takes the premiums. */
  private transfer(): void {
    const { levyRate, behaviour, premiums } = this.company;
    this.levies = this.toLinked = this.toEuro = 0;
    for (const cohort of this.cohorts) {
      const { floor, premium } = cohort;
      const euroPremium = premium * (1 - premiums.linkedShare);
      const levy = levyRate * max(0, cohort.euroStaying * cohort.creditedRate);
      const shadowLevy = levyRate * max(0, (cohort.shadow * floor) / (1 + floor));
      const toLinked = behaviour.toLinked * (cohort.euro - levy);
      const shadowToLinked = behaviour.toLinked * (cohort.shadow - shadowLevy);
      const toEuro = behaviour.toEuro * cohort.linked;
      cohort.euro = cohort.euro - levy - toLinked + toEuro + euroPremium;
      cohort.shadow = cohort.shadow - shadowLevy - shadowToLinked + toEuro + euroPremium;
      cohort.linked = cohort.linked - toEuro + toLinked + premium * premiums.linkedShare;
      this.levies += levy;
      this.toLinked += toLinked;
      this.toEuro += toEuro;
      this.beyondGuarantee += levy - shadowLevy + toLinked - shadowToLinked;
    }
    this.addUp();
  }
}
