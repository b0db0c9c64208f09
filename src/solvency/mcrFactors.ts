/** By segment code: alpha is on the provisions, and beta on the premium written. */
export type McrFactors = Readonly<Record<string, { alpha: number; beta: number }>>;

/** From text such as "NL1 8.5 9.4", in percent. */
function factors(text: string): McrFactors {
  const rows = text.split(', ').map((row) => row.split(' '));
  return Object.fromEntries(
    rows.map(([code, alpha, beta]) => [code, { alpha: Number(`${alpha}e-2`), beta: Number(`${beta}e-2`) }]),
  );
}

/** Annex XIX. */
export const MCR_FACTORS_2019 = factors(
  'NL1 8.5 9.4, NL2 7.5 7.5, NL3 10.3 14, NL4 9.4 7.5, NL5 10.3 13.1, NL6 17.7 11.3, NL7 11.3 6.6, NL8 18.6 8.5, ' +
    'NL9 18.6 12.2, NL10 18.6 15.9, NL11 18.6 15.9, NL12 18.6 15.9, H1 4.7 4.7, H2 13.1 8.5, H3 10.7 7.5, H4 18.6 15.9',
);

export const MCR_FACTORS_2027: McrFactors = {
  ...MCR_FACTORS_2019,
  ...factors('NL6 16 17.7, NL7 5.2 7.8, NL8 20.3 6, H1 5.4 4.7, H2 13.1 8, H3 10.3 9, H4 15.9 15.9'),
};

/** Art. 251, under both regimes. */
export const LIFE_MCR_FACTORS = {
  'Guaranteed benefits': 0.037,
  FDB: -0.052,
  'Unit-linked': 0.007,
  'Other life': 0.021,
  'Capital at risk': 0.0007,
};

/** Art. 248, as shares of the SCR. */
export const MCR_CORRIDOR = { floor: 0.25, cap: 0.45 };

/** Art. 129(1)(d) of Directive 2009/138/EC, in euros, as indexed from 19 October 2022. Liability is classes 10 to 15. */
export const ABSOLUTE_FLOORS = {
  'non-life': 2_700_000,
  liability: 4_000_000,
  life: 4_000_000,
  reinsurer: 3_900_000,
  'captive reinsurer': 1_300_000,
};
