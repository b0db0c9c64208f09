// The first method of the ACPR's note of January 2020 on the admissible PPB, under Article 91 of Directive 2009/138.

/** Where the value is held to the book amount, which it can exceed when rates are negative. */
export const CAPS = ['scenario', 'overall', 'none'] as const;
export type Cap = (typeof CAPS)[number];

/** The opening PPB, in the order in which it is released. */
export interface OpeningStock {
  ineligible: number;
  eligible: number;
}

export interface SurplusBasis extends OpeningStock {
  /** Years from a release to its first exit. */
  lag: number;
  /** Whether everyone leaves in the last year. Otherwise what is then unpaid is not valued. */
  final: boolean;
}

/** One scenario. Each array is indexed by the year, from 1 to `years`; index 0 is not read. */
export interface ReleasePath {
  years: number;
  /** Gross releases of the PPB. */
  releases: Float64Array;
  exits: Float64Array;
  deflators: Float64Array;
}

/** How much of the eligible stock is out once this much in all has been released. */
export function eligibleReleased(released: number, { ineligible, eligible }: OpeningStock): number {
  return Math.min(eligible, Math.max(0, released - ineligible));
}

/** The uncapped value in one scenario. Each release joins the accounts, earns nothing, and leaves with their exits. */
export function surplusValue({ years, releases, exits, deflators }: ReleasePath, basis: SurplusBasis): number {
  const { lag, final } = basis;
  let released = 0;
  let drawn = 0;
  let inAccounts = 0;
  let value = 0;
  for (let year = 1 + lag; year <= years; year++) {
    if (drawn < basis.eligible) {
      released += releases[year - lag];
      const drawnNow = eligibleReleased(released, basis);
      inAccounts += drawnNow - drawn;
      drawn = drawnNow;
    }
    const paid = final && year === years ? inAccounts : inAccounts * exits[year];
    value += deflators[year] * paid;
    inAccounts -= paid;
  }
  return value;
}

/** What a scenario adds to the mean. */
export function scenarioSurplus(value: number, book: number, cap: Cap): number {
  return cap === 'scenario' ? Math.min(value, book) : value;
}

/** The surplus funds, from the mean of `scenarioSurplus`. */
export function overallSurplus(mean: number, book: number, cap: Cap): number {
  return cap === 'overall' ? Math.min(mean, book) : mean;
}
