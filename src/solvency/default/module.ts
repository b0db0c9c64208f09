import type { Note } from '../../errors';
import { sumOf } from '../../numerics/vector';
import { aggregate, pairOf } from '../aggregation';
import { relyOn, type Regime } from '../regime';
import { interVariance, intraVariance, type Counterparty } from './variance';

/** `overdue` is a receivable from an intermediary that has been due for more than three months. */
export const EXPOSURE_TYPES = ['1', '2', 'overdue', 'defaulted'] as const;
export type ExposureType = (typeof EXPOSURE_TYPES)[number];

export interface Exposure {
  /** Exposures of type 1 with the same name are one single name (Art. 190). */
  name: string;
  type: ExposureType;
  lgd: number;
  /** Used for type 1 only. */
  pd: number;
}

/** Art. 200: a multiple of the standard deviation while that is within a share of the total LGD, and then all of it. */
export const TYPE_1_BANDS = { lowShare: 0.07, lowMultiple: 3, highShare: 0.2, highMultiple: 5 };

/** Art. 202. */
export const TYPE_2_FACTORS = { overdue: 0.9, other: 0.15 };

/** Art. 189(1). */
export const DEFAULT_CORRELATIONS = pairOf('type1', 'type2', 0.75);

export interface Type1Risk {
  lgd: number;
  inter: number;
  intra: number;
  deviation: number;
  /** Of the standard deviation. There is none where the charge is the whole LGD. */
  multiple: number | undefined;
  charge: number;
}

export interface DefaultRisk {
  names: (Counterparty & { name: string })[];
  type1: Type1Risk;
  type2Parts: { type: ExposureType; lgd: number; factor: number; charge: number }[];
  type2: number;
  scr: number;
}

/** Art. 192(1) and 199(1): the losses are added, and weight the probabilities. */
function singleNames(exposures: readonly Exposure[]): DefaultRisk['names'] {
  const names = new Map<string, DefaultRisk['names'][number]>();
  for (const { name, type, lgd, pd } of exposures) {
    if (type !== '1') continue;
    const known = names.get(name);
    if (!known) names.set(name, { name, lgd, pd });
    else if (lgd > 0) {
      known.lgd += lgd;
      known.pd += ((pd - known.pd) * lgd) / known.lgd;
    }
  }
  return [...names.values()];
}

/** Art. 200 and 201. The simplification of Art. 112b takes the higher multiple in both bands. */
export function type1Risk(names: readonly Counterparty[], isSimplified = false): Type1Risk {
  const { lowShare, lowMultiple, highShare, highMultiple } = TYPE_1_BANDS;
  const lgd = sumOf(names, (name) => name.lgd);
  const [inter, intra] = [interVariance(names), intraVariance(names)];
  const deviation = Math.sqrt(inter + intra);
  const isLow = deviation <= lowShare * lgd && !isSimplified;
  const multiple = isLow ? lowMultiple : deviation <= highShare * lgd ? highMultiple : undefined;
  return { lgd, inter, intra, deviation, multiple, charge: multiple === undefined ? lgd : multiple * deviation };
}

function type2Factor(type: ExposureType, regime: Regime, note: Note): number {
  if (type !== 'defaulted') return type === 'overdue' ? TYPE_2_FACTORS.overdue : TYPE_2_FACTORS.other;
  if (regime.defaultedLoansAsType2.value) return relyOn(regime.defaultedLoans, note).factor;
  note('under these rules defaulted and forborne loans bear spread risk instead. List them among the holdings.');
  return 0;
}

/** Art. 189 and 200 to 202. */
export function defaultRisk(
  exposures: readonly Exposure[],
  regime: Regime,
  note: Note,
  isSimplified = false,
): DefaultRisk {
  const names = singleNames(exposures);
  const type1 = type1Risk(names, isSimplified);
  const type2Parts = EXPOSURE_TYPES.flatMap((type) => {
    const own = type === '1' ? [] : exposures.filter((exposure) => exposure.type === type);
    if (own.length === 0) return [];
    const [lgd, factor] = [sumOf(own, (exposure) => exposure.lgd), type2Factor(type, regime, note)];
    return [{ type, lgd, factor, charge: factor * lgd }];
  });
  const type2 = sumOf(type2Parts, ({ charge }) => charge);
  const scr = aggregate(DEFAULT_CORRELATIONS, (risk) => (risk === 'type1' ? type1.charge : type2));
  return { names, type1, type2Parts, type2, scr };
}
