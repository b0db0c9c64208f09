import { InputError } from '../errors';
import { sequence, sum, sumOf } from '../numerics/vector';
import type { Triangle } from '../reserving/triangle';
import type { Yearly } from './years';

export const SPLITS = ['whole', 'cap'] as const;

export interface Claim {
  origin: number;
  /** Its movements, each with the calendar year in which it was booked. */
  movements: readonly { year: number; amount: number }[];
}

export interface Threshold {
  amount: number;
  /** Whether a large claim leaves the attritional ones whole, or only for its part above the threshold. */
  split: (typeof SPLITS)[number];
}

export interface Emergence {
  /** Large claims expected from one origin year. */
  frequency: number;
  /** The mean of their large part; by default, that of the known ones. */
  severity?: number;
  /** The share of them that comes to light in each development year. */
  pattern: Yearly;
}

export interface SplitOrigin {
  origin: number;
  count: number;
  largeCount: number;
  attritional: number;
  large: number;
}

export function costOf({ movements }: Claim, upTo = Infinity): number {
  return sumOf(movements, ({ year, amount }) => (year <= upTo ? amount : 0));
}

/** A claim is removed whole from every year if it is large today, so that no origin's history jumps. */
function partsOf(claim: Claim, { amount, split }: Threshold, upTo?: number): Record<'attritional' | 'large', number> {
  const cost = costOf(claim, upTo);
  const attritional = split === 'cap' ? Math.min(cost, amount) : costOf(claim) > amount ? 0 : cost;
  return { attritional, large: cost - attritional };
}

/** The claims of each year from the first origin to `lastYear`, with the years that have none. */
export function claimsByOrigin(claims: readonly Claim[], lastYear: number): [origin: number, claims: Claim[]][] {
  const first = claims.reduce((earliest, { origin }) => Math.min(earliest, origin), lastYear);
  const groups = sequence(lastYear - first + 1, first).map((origin): [number, Claim[]] => [origin, []]);
  for (const claim of claims) groups[claim.origin - first][1].push(claim);
  return groups;
}

/** Institut des Actuaires (2016), section 3.3.4. */
export function splitClaims(claims: readonly Claim[], threshold: Threshold, valuationYear: number): SplitOrigin[] {
  return claimsByOrigin(claims, valuationYear).map(([origin, own]) => ({
    origin,
    count: own.length,
    largeCount: own.filter((claim) => costOf(claim) > threshold.amount).length,
    attritional: sumOf(own, (claim) => partsOf(claim, threshold).attritional),
    large: sumOf(own, (claim) => partsOf(claim, threshold).large),
  }));
}

export function splitTriangle(
  claims: readonly Claim[],
  threshold: Threshold,
  valuationYear: number,
  part: 'attritional' | 'large',
): Triangle {
  const groups = claimsByOrigin(claims, valuationYear);
  return {
    origins: groups.map(([origin]) => origin),
    ages: sequence(groups.length, 1).map((years) => 12 * years),
    rows: groups.map(([origin, own]) =>
      sequence(valuationYear - origin + 1, origin).map((year) =>
        sumOf(own, (claim) => partsOf(claim, threshold, year)[part]),
      ),
    ),
  };
}

/** For each origin, the cost of the large claims that have yet to come to light. */
export function emergenceAllowances(origins: readonly SplitOrigin[], emergence: Emergence): number[] {
  const known = sumOf(origins, ({ largeCount }) => largeCount);
  if (emergence.severity === undefined && known === 0)
    throw new InputError('severity: no claim is above the threshold, so their mean cost is not known. Give it.');
  const severity = emergence.severity ?? sumOf(origins, ({ large }) => large) / known;
  return origins.map(
    (_, index) => emergence.frequency * severity * sum(emergence.pattern.slice(origins.length - index)),
  );
}
