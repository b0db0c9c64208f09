export const PERILS = ['windstorm', 'earthquake', 'flood', 'hail', 'subsidence'] as const;
export type Peril = (typeof PERILS)[number];

interface PerilRules {
  /** The events of scenario A and of scenario B, as shares of the specified loss. */
  scenarios: readonly [readonly number[], readonly number[]];
  /** On the premiums for risks outside the area of Annex XIII. */
  premiumFactor: number;
  source: string;
}

export const PERIL_RULES: Readonly<Record<Peril, PerilRules>> = {
  windstorm: {
    scenarios: [
      [0.8, 0.4],
      [1, 0.2],
    ],
    premiumFactor: 1.75,
    source: 'Art. 121',
  },
  earthquake: { scenarios: [[1], [1]], premiumFactor: 1.2, source: 'Art. 122' },
  flood: {
    scenarios: [
      [0.65, 0.45],
      [1, 0.1],
    ],
    premiumFactor: 1.1,
    source: 'Art. 123',
  },
  hail: {
    scenarios: [
      [0.7, 0.5],
      [1, 0.2],
    ],
    premiumFactor: 0.3,
    source: 'Art. 124',
  },
  subsidence: { scenarios: [[1], [1]], premiumFactor: 0, source: 'Art. 125' },
};

/** A value by country. GP, MQ, MF and RE are Guadeloupe, Martinique, Saint Martin and Réunion. */
export type ByCountry = Readonly<Record<string, number | undefined>>;

export interface CountryTables {
  factors: ByCountry;
  /** By a pair of codes in alphabetical order, such as "AT-CH". A pair that is not there has 0. */
  correlations: ByCountry;
}

export type NaturalTables = Readonly<Record<Peril, CountryTables>>;

export const pairKey = (a: string, b: string): string => (a < b ? `${a}-${b}` : `${b}-${a}`);

/** From text such as "AT 0.06, BE 0.16", in percent. */
export function percentsByCountry(text: string): ByCountry {
  const entries = text.split(', ').map((entry) => entry.split(' '));
  return Object.fromEntries(entries.map(([country, percent]) => [country, Number(`${percent}e-2`)]));
}

/** "AT: CH HU" stands for the pairs AT-CH and AT-HU. */
function pairs(correlation: number, text: string): ByCountry {
  const keys = text.split('; ').flatMap((line) => {
    const [first, others] = line.split(': ');
    return others.split(' ').map((other) => pairKey(first, other));
  });
  return Object.fromEntries(keys.map((key) => [key, correlation]));
}

const ANTILLES = 'GP: MQ MF; MQ: MF';

/** Annexes V to VIII, and Art. 125 for subsidence. */
export const NATURAL_2019: NaturalTables = {
  windstorm: {
    factors: percentsByCountry(
      'AT 0.06, BE 0.16, CH 0.09, CZ 0.04, DE 0.07, DK 0.25, ES 0.01, FI 0.04, FR 0.12, HU 0.02, IE 0.22, IS 0.03, ' +
        'LU 0.12, NL 0.18, NO 0.08, PL 0.04, SE 0.085, SI 0.04, UK 0.17, GP 2.74, MQ 3.19, MF 5.16, RE 2.5',
    ),
    correlations: {
      ...pairs(1, ANTILLES),
      ...pairs(0.75, 'BE: LU NL'),
      ...pairs(
        0.5,
        'AT: CH HU SI; BE: DE FR UK; CH: FR; DE: DK FR LU NL PL; DK: NL NO SE; FR: LU NL; HU: SI; IE: UK; LU: NL; ' +
          'NL: UK; NO: SE',
      ),
      ...pairs(
        0.25,
        'AT: BE CZ DE FR LU NL; BE: CH CZ DK IE PL; CH: CZ DE ES HU LU NL SI; CZ: DE FR HU LU NL PL SI; DE: IE NO UK; ' +
          'DK: FR LU PL UK; ES: FR; FI: NO SE; FR: UK; IE: LU NL; LU: NO PL UK; NL: NO PL; NO: UK',
      ),
    },
  },
  earthquake: {
    factors: percentsByCountry(
      'AT 0.1, BE 0.02, BG 1.6, CH 0.25, CY 2.12, CZ 0.1, DE 0.1, FR 0.06, GR 1.75, HR 1.6, HU 0.2, IT 0.77, MT 1, ' +
        'PT 1.2, RO 1.7, SI 1, SK 0.16, GP 4.09, MQ 4.71, MF 5',
    ),
    correlations: { ...pairs(0.75, ANTILLES), ...pairs(0.25, 'AT: SK; BE: DE; BG: GR; CH: DE FR; HR: SI; IT: SI') },
  },
  flood: {
    factors: percentsByCountry(
      'AT 0.13, BE 0.1, BG 0.15, CH 0.3, CZ 0.3, DE 0.2, FR 0.12, HU 0.25, IT 0.15, PL 0.16, RO 0.3, SI 0.3, ' +
        'SK 0.35, UK 0.12',
    ),
    correlations: {
      ...pairs(0.75, 'AT: DE; CZ: PL SK; DE: PL'),
      ...pairs(0.5, 'AT: CZ HU SK; BG: RO; CZ: DE; HU: RO'),
      ...pairs(
        0.25,
        'AT: BG CH PL RO; BE: DE FR; BG: HU; CH: DE FR IT; CZ: HU RO; DE: FR HU RO SK; HU: PL SK; IT: SI; PL: RO SK; ' +
          'RO: SK; SI: SK',
      ),
    },
  },
  hail: {
    factors: percentsByCountry(
      'AT 0.08, BE 0.03, CH 0.06, CZ 0.045, DE 0.02, ES 0.01, FR 0.01, IT 0.05, LU 0.03, NL 0.02, SI 0.08',
    ),
    correlations: pairs(0.25, 'BE: LU NL; LU: NL'),
  },
  subsidence: { factors: percentsByCountry('FR 0.05'), correlations: {} },
};

function amended(peril: Peril, factors: string, correlations: ByCountry = {}): CountryTables {
  const before = NATURAL_2019[peril];
  return {
    factors: { ...before.factors, ...percentsByCountry(factors) },
    correlations: { ...before.correlations, ...correlations },
  };
}

/** Annexes V to VIIIa. */
export const NATURAL_2027: NaturalTables = {
  windstorm: amended('windstorm', 'IS 0.06, PL 0.03, GP 6, MQ 5, MF 10'),
  earthquake: amended('earthquake', 'RO 1'),
  flood: amended(
    'flood',
    'BE 0.12, CZ 0.25, RO 0.13, DK 0.04, FI 0.04, IE 0.17, LU 0.13, NL 0.035, NO 0.05, SE 0.045',
    pairs(0.25, 'BE: LU NL; DE: LU NL; FR: LU; IE: UK'),
  ),
  hail: amended('hail', 'BE 0.035, DE 0.03, FR 0.02, LU 0.1, NL 0.03, PL 0.02'),
  subsidence: amended('subsidence', 'FR 0.06, BE 0.02'),
};
