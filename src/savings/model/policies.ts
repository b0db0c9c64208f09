import { SHOCKS } from '../../solvency/life/shocks';
import { rateOfYear, type Company, type ModelPoint } from '../company';
import { targetRate } from '../crediting';
import { dynamicLapse, totalLapse, type LapseLaw } from '../lapse';
import type { Path } from '../scenarios/path';
import { Cohort, type Volumes } from './cohort';
import { ration } from './rationing';

const NO_DYNAMIC_LAPSE: LapseLaw = { alpha: -1, beta: -0.5, gamma: 0.5, delta: 1, least: 0, most: 0 };

const lapseUp = SHOCKS['lapse up'].apply;
const lapseDown = SHOCKS['lapse down'].apply;

function underShock(shock: 'up' | 'down', rate: number): number {
  return shock === 'up' ? Math.min(1, lapseUp(rate)) : lapseDown(rate);
}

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
  /** What the shadow accounts pay out: as benefits, levies and switches. */
  guaranteedOutgo = 0;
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
  private readonly hasTransfers: boolean;
  /** The long rate of the year before the valuation date, where it is known. */
  private readonly previousLongRate: number | undefined;

  constructor(private readonly company: Company) {
    const { points, horizon, behaviour, levyRate, sharing } = company;
    ({ rates: this.rates, cohorts: this.cohorts } = tabulateRates(points, horizon));
    this.order = new Int32Array(points.length);
    this.law = behaviour.law ?? NO_DYNAMIC_LAPSE;
    this.hasTransfers = levyRate > 0 || behaviour.toLinked > 0 || behaviour.toEuro > 0;
    this.previousLongRate = sharing.previousLongRate;
  }

  start(): void {
    for (const cohort of this.cohorts) cohort.start();
    this.addUp();
  }

  /** Deaths and lapses in both funds, and the target of those who stay. The opening accounts are left as they are. */
  leave(path: Path, year: number): void {
    const { cohorts, rates, law } = this;
    const { sharing, behaviour, investment, premiums } = this.company;
    const { leavers } = sharing;
    const { partial } = behaviour;
    const { longRate } = path;
    const marketRate = longRate[year - 1];
    const earlierRate = year > 1 ? longRate[year - 2] : (this.previousLongRate ?? marketRate);
    const reference = (longRate[year] + marketRate + earlierRate) / 3;
    const mix = investment.linked;
    const cashReturn = path.cashReturn[year];
    const linkedGrowth =
      1 +
      cashReturn +
      (mix.type1 + mix.type2) * (path.equityReturn[year] - cashReturn) +
      mix.property * (path.propertyReturn[year] - cashReturn);
    const premiumRate = year <= premiums.years ? premiums.rate : 0;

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
    let premium = 0;
    for (let index = 0; index < cohorts.length; index++) {
      const cohort = cohorts[index];
      const { euro, linked, lapseShock } = cohort;
      if (euro === 0 && linked === 0) {
        cohort.euroPaid = cohort.linkedPaid = cohort.euroStaying = cohort.linkedStaying = 0;
        cohort.policiesStaying = cohort.premium = cohort.target = 0;
        continue;
      }
      const alive = 1 - rates[cohort.deathsAt + year];
      let structural = rates[cohort.lapsesAt + year];
      let lapse = totalLapse(structural, dynamicLapse(law, cohort.creditedRate - marketRate));
      if (lapseShock !== undefined) {
        structural = underShock(lapseShock, structural);
        lapse = underShock(lapseShock, lapse);
      }
      const surrenders = (euro > 0 ? lapse : structural) - partial * structural;
      cohort.policiesStaying = cohort.policies * alive * (surrenders > 0 ? 1 - surrenders : 1);
      premium += cohort.premium = alive > 0 ? premiumRate * (euro + linked) : 0;

      if (cohort.isIndexed) cohort.index(marketRate);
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
    this.guaranteedOutgo = guaranteedPaid;
    this.loadings = loadings;
    this.euroStaying = euroStaying;
    this.exitRate = this.euro > 0 ? 1 - euroStaying / this.euro : 1;
    this.need = targets + leaversShare;
    this.linkedPaid = linkedPaid;
    this.linkedLoadings = linkedLoadings;
    this.linkedStaying = linkedStaying;
    this.linkedPremiums = premium * premiums.linkedShare;
    this.euroPremiums = premium * (1 - premiums.linkedShare);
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
    const { linkedShare } = this.company.premiums;
    let forcedRate = 0;
    if (this.euroStaying === 0) this.euroPaid += credited - this.leaversShare;
    else if (credited < need) ration(cohorts, this.order, credited - this.leaversShare);
    else forcedRate = (credited - need) / this.euroStaying;

    let interest = 0;
    let policies = 0;
    let euro = 0;
    let linked = 0;
    for (let index = 0; index < cohorts.length; index++) {
      const cohort = cohorts[index];
      const { floor, euroStaying, premium } = cohort;
      const servedRate = floor + cohort.target;
      const creditedRate = servedRate + forcedRate;
      const euroPremium = premium * (1 - linkedShare);
      cohort.servedRate = servedRate;
      cohort.creditedRate = creditedRate;
      cohort.shadow = cohort.shadow * (1 + floor) + euroPremium;
      interest += euroStaying * creditedRate;
      euro += cohort.euro = euroStaying * (1 + creditedRate) + euroPremium;
      linked += cohort.linked = cohort.linkedStaying + premium * linkedShare;
      policies += cohort.policies = cohort.euro > 0 || cohort.linked > 0 ? cohort.policiesStaying : 0;
    }
    this.interest = interest;
    this.policies = policies;
    this.euro = euro;
    this.linked = linked;
    if (this.hasTransfers) this.transfer();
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
      const left = later.get(rates) ?? rates.slice(Math.min(date, rates.length - 1));
      later.set(rates, left);
      return left;
    }
    return this.cohorts.map(({ point, policies, euro, linked, creditedRate, servedRate }) => {
      const [deaths, lapses] = [from(point.deaths), from(point.lapses)];
      return { ...point, policies, euro, linked, creditedRate, servedRate, deaths, lapses };
    });
  }

  /** Withholds the social levies from the year's interest, then makes the switches between the funds. */
  private transfer(): void {
    const { levyRate, behaviour, premiums } = this.company;
    this.levies = this.toLinked = this.toEuro = 0;
    for (const cohort of this.cohorts) {
      const { floor } = cohort;
      const shadowStaying = (cohort.shadow - cohort.premium * (1 - premiums.linkedShare)) / (1 + floor);
      const levy = levyRate * Math.max(0, cohort.euroStaying * cohort.creditedRate);
      const shadowLevy = levyRate * Math.max(0, shadowStaying * floor);
      const toLinked = behaviour.toLinked * (cohort.euro - levy);
      const shadowToLinked = behaviour.toLinked * (cohort.shadow - shadowLevy);
      const toEuro = behaviour.toEuro * cohort.linked;
      cohort.euro = cohort.euro - levy - toLinked + toEuro;
      cohort.shadow = cohort.shadow - shadowLevy - shadowToLinked + toEuro;
      cohort.linked = cohort.linked - toEuro + toLinked;
      this.levies += levy;
      this.toLinked += toLinked;
      this.toEuro += toEuro;
      this.guaranteedOutgo += shadowLevy + shadowToLinked;
    }
    this.addUp();
  }
}
