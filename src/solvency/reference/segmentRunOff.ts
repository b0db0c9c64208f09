import type { Curve } from '../../curves/curve';
import { paymentTime, type Flow, type Timing } from '../../curves/flows';
import { runOff } from '../../curves/measures';
import { sequence, sum, sumOf } from '../../numerics/vector';
import type { Volumes } from '../premiumReserve';
import type { Segment } from '../segments';
import { premiumVolume } from '../volumeMeasure';
import type { Business, Ceding, Portfolio, YearlyFlows } from './portfolio';
import { NO_EXPOSURE, type Exposure } from './position';

function timed(amounts: readonly number[], timing: Timing): Flow[] {
  return amounts.map((amount, index) => ({ time: paymentTime(index + 1, timing), amount }));
}

/** What is still to be paid at each date, on the forward curve of that date. */
function valuesToCome(amounts: readonly number[], timing: Timing, curve: Curve): (year: number) => number {
  const years = runOff(timed(amounts, timing), curve, timing === 'start');
  return (year) => years[year]?.opening ?? 0;
}

/**
 * The share of the future claims still to be paid at a date that have happened by then, and so are in the claims
 * provision. Claims happen as premium is earned; where none is, they all happen in year 1.
 */
function incurredShare({ futureClaims, earned }: YearlyFlows, year: number): number {
  if (year === 0) return 0;
  const [unearned, unpaid] = [sum(earned.slice(year)), sum(futureClaims.slice(year))];
  if (unearned <= 0 || unpaid <= 0) return 1;
  const stillToHappen = (sum(futureClaims) * unearned) / sum(earned);
  return Math.min(1, Math.max(0, 1 - stillToHappen / unpaid));
}

interface Measures extends Volumes {
  bestEstimate: number;
  /** The two parts of the premium volume: earned in the next year, and the value of what is earned later. */
  next: number;
  later: number;
}

function measuresOf(flows: YearlyFlows, incurred: readonly number[], timing: Timing, curve: Curve): Measures[] {
  const [claims, futureClaims, premiums, earned] = [flows.claims, flows.futureClaims, flows.premiums, flows.earned].map(
    (amounts) => valuesToCome(amounts, timing, curve),
  );
  return incurred.map((share, year) => {
    const next = flows.earned[year] ?? 0;
    const later = earned(year + 1) && (earned(year + 1) * curve.discount(year + 1)) / curve.discount(year);
    return {
      bestEstimate: claims(year) + futureClaims(year) - premiums(year),
      reserve: claims(year) + share * futureClaims(year),
      premium: next + later,
      next,
      later,
    };
  });
}

/** The volume measures and best estimate of one segment at each of `years` dates. Its other charges come later. */
export function segmentRunOff(segment: Segment, portfolio: Portfolio, years: number, curve: Curve): Ceding<Exposure>[] {
  const { timing, premiumRule, terms } = portfolio;
  const regions = portfolio.business
    .filter((business) => business.segment === segment)
    .map(({ gross, ceded }): Ceding<Measures[]> => {
      const incurred = sequence(years).map((year) => incurredShare(gross, year));
      return { gross: measuresOf(gross, incurred, timing, curve), ceded: measuresOf(ceded, incurred, timing, curve) };
    });
  const total = (side: keyof Ceding<never>, year: number, key: keyof Measures): number =>
    sumOf(regions, (region) => region[side][year][key]);

  function largerVolume(year: number, cededWeight: number): number {
    const net = (of: (side: keyof Ceding<never>) => number): number => of('gross') - cededWeight * of('ceded');
    return premiumVolume({
      next: net((side) => total(side, year, 'next')),
      last: net((side) => (year > 0 ? total(side, year - 1, 'next') : (terms.get(segment)?.lastPremium?.[side] ?? 0))),
      existing: net((side) => total(side, year, 'later')),
      futureAnnual: 0,
      futureMultiYear: 0,
    });
  }

  function exposureAt(year: number, side: keyof Ceding<never>): Exposure {
    const volumesOf = ({ premium, later, reserve }: Measures): Volumes => ({
      premium: premiumRule !== 'later' ? premium : year === 0 ? later : 0,
      reserve,
    });
    const exposure = {
      ...NO_EXPOSURE,
      bestEstimate: total(side, year, 'bestEstimate'),
      regions: regions.map((region) => volumesOf(region[side][year])),
    };
    if (premiumRule !== 'larger') return exposure;
    return { ...exposure, premium: largerVolume(year, 0) - (side === 'ceded' ? largerVolume(year, 1) : 0) };
  }
  return sequence(years).map((year) => ({ gross: exposureAt(year, 'gross'), ceded: exposureAt(year, 'ceded') }));
}

/** The last year in which anything is paid, received or earned. */
export function lastYearOf({ gross, ceded }: Business): number {
  const series: (readonly number[])[] = [...Object.values(gross), ...Object.values(ceded)];
  return Math.max(...series.map((amounts) => amounts.findLastIndex((amount) => amount !== 0) + 1));
}

/** Net of reinsurance. */
export function netFlowsOf(business: Business, timing: Timing): Flow[] {
  const outgo = ({ claims, futureClaims, premiums }: YearlyFlows, index: number): number =>
    (claims[index] ?? 0) + (futureClaims[index] ?? 0) - (premiums[index] ?? 0);
  const net = sequence(lastYearOf(business)).map(
    (index) => outgo(business.gross, index) - outgo(business.ceded, index),
  );
  return timed(net, timing);
}
