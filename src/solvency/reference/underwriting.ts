import type { Note } from '../../errors';
import { premiumReserveRisk, type SegmentExposure, type SegmentRisk } from '../premiumReserve';
import type { Regime } from '../regime';
import type { Risk, SubModules } from './modules';
import { isSegment, type Line, type Portfolio } from './portfolio';
import type { Position } from './position';

type Additive = 'catastrophe' | 'lapse' | 'longevity' | 'expense' | 'revision';

const ADDITIVE = {
  nonLife: [
    ['nonLife.catastrophe', 'catastrophe'],
    ['nonLife.lapse', 'lapse'],
  ],
  health: [
    ['health.catastrophe', 'catastrophe'],
    ['health.lapse', 'lapse'],
  ],
  life: [
    ['life.longevity', 'longevity'],
    ['life.expense', 'expense'],
    ['life.revision', 'revision'],
  ],
  slt: [
    ['slt.longevity', 'longevity'],
    ['slt.expense', 'expense'],
    ['slt.revision', 'revision'],
  ],
} as const satisfies Record<string, (readonly [Risk, Additive])[]>;

/** The sub-modules that are plain sums over lines, and what this line adds to each. */
export function additiveRisks(line: Line): readonly (readonly [Risk, Additive])[] {
  if (isSegment(line)) return line.module === 'health' ? ADDITIVE.health : ADDITIVE.nonLife;
  return line.annuities === 'life' ? ADDITIVE.life : ADDITIVE.slt;
}

export const PREMIUM_RESERVE = { 'non-life': 'nonLife.premiumReserve', health: 'health.premiumReserve' } as const;

export interface Underwriting {
  charges: SubModules;
  segments: SegmentRisk[];
}

/** `cover` is the share of each line's reinsurance that is in force: 1 for the charge itself, less for Art. 196. */
export function underwritingRisk(
  positions: readonly Position[],
  terms: Portfolio['terms'],
  cover: (line: Line) => number,
  regime: Regime,
  note: Note,
): Underwriting {
  const charges: SubModules = {};
  const exposures: SegmentExposure[] = [];
  for (const { line, gross, ceded } of positions) {
    const inForce = cover(line);
    for (const [risk, key] of additiveRisks(line))
      charges[risk] = (charges[risk] ?? 0) + gross[key] - inForce * ceded[key];
    if (!isSegment(line)) continue;
    const own = terms.get(line);
    exposures.push({
      segment: line,
      regions: gross.regions.map(({ premium, reserve }, region) => ({
        premium: premium - inForce * ceded.regions[region].premium,
        reserve: reserve - inForce * ceded.regions[region].reserve,
      })),
      premium: gross.premium && gross.premium - inForce * (ceded.premium ?? 0),
      div: own?.div,
      nonProportional: own?.nonProportional,
      premiumSigma: own?.premiumSigma,
      reserveSigma: own?.reserveSigma,
    });
  }
  const segments = (['non-life', 'health'] as const).flatMap((module) => {
    const own = exposures.filter(({ segment }) => segment.module === module);
    if (own.length === 0) return [];
    const risk = premiumReserveRisk(own, regime, note);
    charges[PREMIUM_RESERVE[module]] = risk.scr;
    return risk.segments;
  });
  return { charges, segments };
}
