import { SEGMENTS, type Segment } from '../solvency/segments';

export const BUSINESS = ['direct', 'proportional', 'nonproportional'] as const;
export type Business = (typeof BUSINESS)[number];

export interface LineOfBusiness {
  /** In Annex I of Regulation 2015/35. */
  number: number;
  name: string;
  /** Annuities have none: they are valued as life obligations. */
  segment?: Segment;
}

const DIRECT_LINES = 12;

/** The line for non-proportional reinsurance accepted on each direct line, from 1 to 12. */
const NON_PROPORTIONAL = [25, 25, 25, 26, 28, 27, 28, 26, 28, 28, 28, 28];

const ANNUITIES: Readonly<Record<number, string>> = {
  33: 'Annuities from non-life contracts, health',
  34: 'Annuities from non-life contracts, other than health',
};

/** The French statutory categories have no official mapping. These are starting points, the likeliest first. */
export const FRENCH_CATEGORIES: Readonly<Record<number, readonly number[]>> = {
  20: [1, 2, 3],
  21: [1, 2, 3],
  22: [4],
  23: [5],
  24: [7, 8],
  25: [7, 8],
  26: [7, 8],
  27: [7, 5],
  28: [8],
  29: [10],
  30: [11],
  31: [12],
  34: [6],
  35: [7],
  36: [8],
  37: [9],
  38: [9],
};

export function lineOfBusiness(number: number): LineOfBusiness | undefined {
  const segment = SEGMENTS.find(({ lines }) => lines.includes(number));
  if (!segment) return number in ANNUITIES ? { number, name: ANNUITIES[number] } : undefined;
  const isProportional = number > DIRECT_LINES && number <= 2 * DIRECT_LINES;
  return { number, name: isProportional ? `${segment.name}, proportional reinsurance` : segment.name, segment };
}

/** Where a risk goes when it is written as that kind of business; nowhere if its line cannot be. */
export function lineFor(number: number, business: Business): number | undefined {
  if (number > 2 * DIRECT_LINES) return number in ANNUITIES || business === 'nonproportional' ? number : undefined;
  const direct = ((number - 1) % DIRECT_LINES) + 1;
  return { direct, proportional: direct + DIRECT_LINES, nonproportional: NON_PROPORTIONAL[direct - 1] }[business];
}
