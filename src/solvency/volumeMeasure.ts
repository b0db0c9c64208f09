import { InputError, type Note } from '../errors';
import { relyOn, type Regime } from './regime';
import type { Segment } from './segments';

/** Art. 116(3) and 147(3), net of reinsurance. */
export interface PremiumParts {
  /** To be earned in the next 12 months. */
  next: number;
  /** Earned in the last 12 months; 0 under the undertaking of Art. 116(4). */
  last: number;
  /** The present value of what existing contracts earn after the next 12 months. */
  existing: number;
  /** Of contracts that start in the next 12 months and run a year at most: what they earn over 12 months after they start. */
  futureAnnual: number;
  /** Of those that run longer: what they earn after the next 12 months, in full. */
  futureMultiYear: number;
}

/** Art. 116(3)(d). */
export const MULTI_YEAR_SHARE = 0.3;

export function premiumVolume({ next, last, existing, futureAnnual, futureMultiYear }: PremiumParts): number {
  return Math.max(next, last) + existing + futureAnnual + MULTI_YEAR_SHARE * futureMultiYear;
}

/** Annex III: the sum of the squared shares of the regions. */
export function regionalConcentration(volumes: readonly number[]): number {
  const total = volumes.reduce((all, volume) => all + volume, 0);
  return total === 0 ? 1 : volumes.reduce((all, volume) => all + (volume / total) ** 2, 0);
}

export interface AdverseDevelopmentCover {
  /** The undiscounted best estimate that it covers, net of other reinsurance. */
  reserve: number;
  attachment: number;
  limit: number;
  /** The share of the layer that is ceded. */
  share: number;
  /** The additional premium that falls due on a recovery. */
  premium: number;
}

/** Art. 115 and 146. */
export const STANDARD_DEVIATIONS = 3;

/** Art. 117(4) and (5), 148(4) and (5): the factor on the reserve deviation, and the recovery behind it. */
export function adverseDevelopment(
  { reserve, attachment, limit, share, premium }: AdverseDevelopmentCover,
  { code, reserveSigma }: Segment,
  regime: Regime,
  note: Note,
): { recovery: number; factor: number } {
  if (!relyOn(regime.adverseDevelopmentCover, note)) {
    note(`${code}: these rules do not recognise an adverse development cover, so it is not used.`);
    return { recovery: 0, factor: 1 };
  }
  const highest = reserve * (1 + reserveSigma);
  if (attachment > highest * (1 + 1e-12)) {
    throw new InputError(
      `volumes: the ADC attachment of ${code} is ${attachment}, and a cover counts only if it attaches at ` +
        `${Number(highest.toPrecision(12))} or below. Leave the cover out.`,
    );
  }
  const stress = STANDARD_DEVIATIONS * reserveSigma * reserve;
  const recovery = Math.min(reserve + stress - attachment, limit);
  return { recovery, factor: Math.max(0, 1 - (recovery * share - Math.max(0, premium)) / stress) };
}
