import type { Note } from '../../errors';
import { sum } from '../../numerics/vector';
import { rootSumOfSquares, varianceOf, type Correlations } from '../aggregation';
import { relyOn, type Regime } from '../regime';
import { covered, diversifiedPremium, netLoss, type Cover, type CoveredLoss } from './cover';
import { pairKey, PERIL_RULES, PERILS, type Peril } from './perils';

export interface ZoneExposure {
  /** Counted from 1. */
  zone: number;
  /** Fire and onshore marine property. For subsidence, residential buildings. */
  property: number;
  motor: number;
  /** The most that the zone's policies can pay. */
  mostPayable?: number;
}

export interface WeightedZone extends ZoneExposure {
  sumInsured: number;
  weight: number;
  weighted: number;
}

export interface ZoneTables {
  weights: readonly number[];
  correlations: Correlations<string>['lower'];
}

/** The factor Q of a country. It is 0 for one that the annex of this peril does not list. */
export function countryFactor(peril: Peril, country: string, regime: Regime, note: Note): number {
  const factor = relyOn(regime.naturalTables, note)[peril].factors[country];
  if (factor === undefined) note(`${country} has no ${peril} factor under these rules, and bears no charge for it.`);
  return factor ?? 0;
}

/** Art. 121(5) to (7) and their like, before the country's factor. Each zone comes once. */
export function aggregateZones(
  exposures: readonly ZoneExposure[],
  tables: ZoneTables,
  motorWeight: number,
  factor: number,
): { zones: WeightedZone[]; sumInsured: number } {
  const byZone = tables.correlations.map(() => 0);
  const zones = exposures.map((exposure) => {
    const { zone, property, motor, mostPayable = Infinity } = exposure;
    const sumInsured = property + motorWeight * motor;
    const weight = tables.weights[zone - 1];
    const weighted = Math.min(weight * sumInsured, mostPayable / factor);
    byZone[zone - 1] = weighted;
    return { ...exposure, sumInsured, weight, weighted };
  });
  return { zones, sumInsured: Math.sqrt(varianceOf(tables.correlations, byZone)) };
}

export interface CountryExposure {
  peril: Peril;
  country: string;
  /** Weighted and aggregated over the country's zones. */
  sumInsured: number;
  cover: Cover;
}

/** Risks outside the area of Annex XIII. */
export interface OutsideExposure {
  peril: Peril;
  premium: number;
  div: number;
  cover: Cover;
}

export interface CountryLoss extends CountryExposure {
  factor: number;
  specifiedLoss: number;
  /** Before reinsurance, which is the same in both scenarios. */
  gross: number;
  scenarios: readonly [a: number, b: number];
  charge: number;
}

export interface PerilRisk {
  peril: Peril;
  countries: CountryLoss[];
  outside?: OutsideExposure & CoveredLoss;
  charge: number;
}

function countryLoss(exposure: CountryExposure, regime: Regime, note: Note): CountryLoss {
  const { peril, country, sumInsured, cover } = exposure;
  const factor = countryFactor(peril, country, regime, note);
  const specifiedLoss = factor * sumInsured;
  const [a, b] = PERIL_RULES[peril].scenarios.map((shares) => shares.map((share) => share * specifiedLoss));
  if (a.length > 1 && cover.recoveries[0] > 0 !== cover.recoveries[1] > 0)
    note(`${peril} in ${country} has recoveries in one scenario only. Give both Recoveries and Recoveries B.`);
  const netA = netLoss(a, cover);
  const netB = a.length === 1 ? netA : netLoss(b, cover, 1);
  return { ...exposure, factor, specifiedLoss, gross: sum(a), scenarios: [netA, netB], charge: Math.max(netA, netB) };
}

/** Between two countries for one peril. What the annex does not list is independent. */
export function countryCorrelation(peril: Peril, a: string, b: string, regime: Regime): number {
  return a === b ? 1 : (regime.naturalTables.value[peril].correlations[pairKey(a, b)] ?? 0);
}

function perilRisk(
  peril: Peril,
  countries: CountryLoss[],
  other: OutsideExposure | undefined,
  regime: Regime,
): PerilRisk {
  const lower = countries.map(({ country }, i) =>
    countries.slice(0, i + 1).map((second) => countryCorrelation(peril, country, second.country, regime)),
  );
  const outside = other && {
    ...other,
    ...covered(PERIL_RULES[peril].premiumFactor * diversifiedPremium(other.premium, other.div), other.cover),
  };
  const charges = countries.map(({ charge }) => charge);
  return { peril, countries, outside, charge: Math.sqrt(varianceOf(lower, charges) + (outside?.net ?? 0) ** 2) };
}

/** Art. 120 to 126. A country comes once for each peril, and so does the outside. */
export function naturalCatastrophe(
  countries: readonly CountryExposure[],
  outside: readonly OutsideExposure[],
  regime: Regime,
  note: Note,
): { perils: PerilRisk[]; scr: number } {
  const perils = PERILS.map((peril) => {
    const losses = countries.filter((each) => each.peril === peril).map((each) => countryLoss(each, regime, note));
    const other = outside.find((each) => each.peril === peril);
    if (other && peril === 'subsidence') note('subsidence outside the listed countries bears no charge.');
    return perilRisk(peril, losses, other, regime);
  });
  return { perils, scr: rootSumOfSquares(perils.map(({ charge }) => charge)) };
}
