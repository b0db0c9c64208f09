import type { PremiumReserveRisk, SegmentRisk } from '../../../src/solvency/premiumReserve';
import type { Regime } from '../../../src/solvency/regime';
import { keysOf } from '../records';
import { summed, tabulate, withTotal, type Column, type Table } from '../result';
import { underRegime } from '../solvencyTable';
import { PREMIUM_PARTS, type SegmentVolumes } from '../volumes';

type Columns = Record<string, Column<SegmentRisk>>;

/** The parts of the premium volume, and the working of a cover, have columns only where they were given. */
export function premiumReserveTable(given: readonly SegmentVolumes[], risk: PremiumReserveRisk, regime: Regime): Table {
  const { module, segments, volume, sigma, scr } = risk;
  const [bySegment, overall] =
    module === 'health' ? ['Art. 147, 148', 'Art. 146, Annex XV'] : ['Art. 116, 117', 'Art. 115, Annex IV'];
  const parts: Columns = Object.fromEntries(
    (given[0].parts ? keysOf(PREMIUM_PARTS) : []).map((key) => [
      PREMIUM_PARTS[key][0],
      summed<SegmentRisk>((_, index) => given[index].parts?.[key] ?? 0),
    ]),
  );
  const cover: Columns = {
    'ADC recovery': ({ development }) => development?.recovery ?? '',
    'ADC factor': ({ development }) => development?.factor ?? '',
  };
  return tabulate(
    segments,
    {
      Segment: ({ segment }) => segment.code,
      ...parts,
      Premium: summed(({ premium }) => premium),
      Reserve: summed(({ reserve }) => reserve),
      DIV: ({ div }) => div,
      Volume: withTotal((each) => each.volume, volume),
      NP: ({ nonProportional }) => nonProportional,
      ...(given.some((each) => each.cover) ? cover : {}),
      'Premium sigma': ({ premiumSigma }) => premiumSigma,
      'Reserve sigma': ({ reserveSigma }) => reserveSigma,
      Sigma: withTotal((each) => each.sigma, sigma),
      Value: withTotal(({ charge }) => charge, scr),
      Source: withTotal(({ segment }) => `${bySegment}: ${segment.name}`, underRegime(overall, regime)),
    },
    'SCR',
  );
}
