import { InputError, type Note } from '../errors';
import { sumOf } from '../numerics/vector';
import { aggregate } from './aggregation';
import { relyOn, type Regime } from './regime';
import { SEGMENT_CORRELATIONS, type Segment } from './segments';
import {
  adverseDevelopment,
  regionalConcentration,
  STANDARD_DEVIATIONS,
  type AdverseDevelopmentCover,
} from './volumeMeasure';

export interface Volumes {
  premium: number;
  reserve: number;
}

export interface SegmentExposure {
  segment: Segment;
  /** The volume measures in each region; a single entry where regions are not given. */
  regions: readonly Volumes[];
  /** The premium volume of the whole segment, where it is not the sum over regions: each takes its own larger year. */
  premium?: number;
  /** The factor for geographical diversification, where the user has worked it out. */
  div?: number;
  /** The non-proportional factor itself, or whether such cover is in place. */
  nonProportional?: number | boolean;
  premiumSigma?: number;
  reserveSigma?: number;
  cover?: AdverseDevelopmentCover;
  /** The part of a health segment that is under a risk equalisation system, with the deviations published for it. */
  equalised?: Volumes & { premiumSigma?: number; reserveSigma?: number };
}

export interface SegmentRisk extends Volumes {
  segment: Segment;
  div: number;
  volume: number;
  nonProportional: number;
  /** After the non-proportional factor. */
  premiumSigma: number;
  /** After any adverse development cover. */
  reserveSigma: number;
  development?: { recovery: number; factor: number };
  sigma: number;
  /** The charge if this segment stood alone. */
  charge: number;
}

export interface PremiumReserveRisk {
  module: Segment['module'];
  segments: SegmentRisk[];
  volume: number;
  sigma: number;
  scr: number;
}

/** Art. 116(2) and 147(2): the share of the volume that no spread over regions lowers. */
export const UNDIVERSIFIED_VOLUME = 0.75;

function nonProportionalFactor(exposure: SegmentExposure, regime: Regime, note: Note): number {
  const { segment, nonProportional: given, premiumSigma } = exposure;
  if (typeof given === 'number') {
    if (given < segment.nonProportional) note(`${segment.code}: an NP of ${given} is below the standard factor.`);
    return given;
  }
  if (segment.nonProportional === 1) return 1;
  // Art. 218: an undertaking's own deviation replaces the product of the gross deviation and the factor.
  if (premiumSigma !== undefined && given !== true) {
    note(`${segment.code}: the Premium sigma is used as given. Fill in NP to have the 80% factor applied to it.`);
    return 1;
  }
  if (given === true) return segment.nonProportional;
  if (relyOn(regime.factorNeedsCover, note)) {
    if (given === undefined)
      note(`${segment.code}: no non-proportional cover is assumed. Enter yes under NP if it is.`);
    return 1;
  }
  if (given === false) note(`${segment.code}: these rules grant the 80% factor without cover. An NP of 1 waives it.`);
  return segment.nonProportional;
}

function hasOwnDeviation({ segment, premiumSigma, reserveSigma }: SegmentExposure): boolean {
  const differs = (own: number | undefined, ...standard: number[]): boolean =>
    own !== undefined && standard.every((value) => Math.abs(own - value) > 1e-12);
  const { grossPremiumSigma, nonProportional } = segment;
  return (
    differs(premiumSigma, grossPremiumSigma, grossPremiumSigma * nonProportional) ||
    differs(reserveSigma, segment.reserveSigma)
  );
}

/** Annex III. */
function diversification(exposure: SegmentExposure, regime: Regime, note: Note): number {
  const { code } = exposure.segment;
  const volumes = exposure.regions.map(({ premium, reserve }) => premium + Math.max(0, reserve));
  const div = exposure.div ?? regionalConcentration(volumes);
  if (div === 1) return 1;
  if (regime.undiversifiedSegments.value.includes(code)) {
    note(`${code}: DIV is set to 1, as Annex III requires for this segment.`);
    return 1;
  }
  if (hasOwnDeviation(exposure)) {
    note(`${code}: DIV is set to 1, as Annex III requires with an undertaking-specific deviation.`);
    return 1;
  }
  if (code === 'NL12') relyOn(regime.undiversifiedSegments, note);
  return div;
}

/** Art. 149: the deviation of an equalisation system counts by its share of the volume. */
function blended(standard: number, published: number | undefined, part: number, whole: number): number {
  if (published === undefined || whole === 0) return standard;
  return standard + (published - standard) * Math.min(1, Math.max(0, part / whole));
}

/** Art. 116 and 117(2); for health, Art. 147 and 148(2). */
function segmentRisk(exposure: SegmentExposure, regime: Regime, note: Note): SegmentRisk {
  const { segment, regions, cover, equalised } = exposure;
  const premium = exposure.premium ?? sumOf(regions, (region) => region.premium);
  const provision = sumOf(regions, (region) => region.reserve);
  if (provision < 0) note(`${segment.code}: a negative reserve volume counts as 0.`);
  const reserve = Math.max(0, provision);

  const div = diversification(exposure, regime, note);
  const volume = (premium + reserve) * (UNDIVERSIFIED_VOLUME + (1 - UNDIVERSIFIED_VOLUME) * div);

  const nonProportional = nonProportionalFactor(exposure, regime, note);
  const development = cover && adverseDevelopment(cover, segment, regime, note);
  if (cover && development?.factor !== 1 && cover.reserve < reserve)
    note(`${segment.code}: the ADC reserve is below the Reserve, yet the cover's factor applies to all of it.`);
  const ownPremiumSigma = (exposure.premiumSigma ?? segment.grossPremiumSigma) * nonProportional;
  const ownReserveSigma = (exposure.reserveSigma ?? segment.reserveSigma) * (development?.factor ?? 1);
  const premiumSigma = blended(ownPremiumSigma, equalised?.premiumSigma, equalised?.premium ?? 0, premium);
  const reserveSigma = blended(ownReserveSigma, equalised?.reserveSigma, equalised?.reserve ?? 0, reserve);
  const [p, r] = [premiumSigma * premium, reserveSigma * reserve];
  const sigma = volume === 0 ? 0 : Math.sqrt(p * p + p * r + r * r) / (premium + reserve);

  const charge = STANDARD_DEVIATIONS * sigma * volume;
  return {
    segment,
    premium,
    reserve,
    div,
    volume,
    nonProportional,
    premiumSigma,
    reserveSigma,
    development,
    sigma,
    charge,
  };
}

/** Each segment comes once, and there is at least one. */
export function premiumReserveRisk(
  exposures: readonly SegmentExposure[],
  regime: Regime,
  note: Note,
): PremiumReserveRisk {
  const first = exposures[0].segment;
  const stranger = exposures.find(({ segment }) => segment.module !== first.module)?.segment;
  if (stranger) {
    throw new InputError(
      `volumes: ${first.code} is ${first.module} and ${stranger.code} is ${stranger.module}, which are separate ` +
        'modules. Use one formula for each, with the option module.',
    );
  }
  const segments = exposures.map((exposure) => segmentRisk(exposure, regime, note));
  const chargeOf = (code: string): number => segments.find(({ segment }) => segment.code === code)?.charge ?? 0;
  const scr = aggregate(SEGMENT_CORRELATIONS[first.module], chargeOf);
  const volume = sumOf(segments, (risk) => risk.volume);
  return { module: first.module, segments, volume, sigma: volume === 0 ? 0 : scr / STANDARD_DEVIATIONS / volume, scr };
}
