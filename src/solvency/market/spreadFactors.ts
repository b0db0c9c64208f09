import type { Point } from '../../numerics/line';
import type { ByStep, CreditQuality } from '../creditQuality';
import type { Securitisation } from './holding';

/** In each band of five years of duration, the stress is a + b x the years into the band. The last band has no end. */
export interface Factors {
  bands: readonly (readonly [a: number, b: number])[];
  source: string;
}

/** A credit quality that a table lacks falls back on the table for bonds. */
export type FactorTable = Readonly<Partial<Record<CreditQuality, Factors>>>;
export type FullTable = Readonly<Record<CreditQuality, Factors>>;

export const BAND_YEARS = 5;

/** Art. 176(2) and 178(2). */
export const LEAST_DURATION = 1;

/** In percent: b for the first band, then "a b" for each of the others. */
function factors(source: string, percents: string): Factors {
  const bands = `0 ${percents}`.split('|').map((band) => {
    const [a, b] = band.trim().split(' ');
    return [Number(`${a}e-2`), Number(`${b}e-2`)] as const;
  });
  return { bands, source };
}

/** The rows of steps 0 to 5, and of step 6 where it differs from step 5. */
function rated(source: string, unrated: Factors, rows: readonly string[]): FullTable {
  const [s0, s1, s2, s3, s4, s5, s6 = s5] = rows.map((row) => factors(source, row));
  return { 0: s0, 1: s1, 2: s2, 3: s3, 4: s4, 5: s5, 6: s6, unrated };
}

/** Unrated infrastructure debt takes the factors of step 3. */
function infrastructure(source: string, rows: readonly string[]): FactorTable {
  const [s0, s1, s2, s3] = rows.map((row) => factors(source, row));
  return { 0: s0, 1: s1, 2: s2, 3: s3, unrated: { ...s3, source: 'Art. 180' } };
}

export const NO_STRESS = factors('Art. 180(2)', '0');

export const BOND_FACTORS = rated(
  'Art. 176(3)',
  factors('Art. 176(4)', '3 | 15 1.7 | 23.5 1.2 | 29.5 1.2 | 35.5 0.5'),
  [
    '0.9 | 4.5 0.5 | 7 0.5 | 9.5 0.5 | 12 0.5',
    '1.1 | 5.5 0.6 | 8.5 0.5 | 11 0.5 | 13.5 0.5',
    '1.4 | 7 0.7 | 10.5 0.5 | 13 0.5 | 15.5 0.5',
    '2.5 | 12.5 1.5 | 20 1 | 25 1 | 30 0.5',
    '4.5 | 22.5 2.5 | 35 1.8 | 44 0.5 | 46.6 0.5',
    '7.5 | 37.5 4.2 | 58.5 0.5 | 61 0.5 | 63.5 0.5',
  ],
);

export const COVERED_FACTORS: FactorTable = {
  0: factors('Art. 180(1)', '0.7 | 3.5 0.5'),
  1: factors('Art. 180(1)', '0.9 | 4.5 0.5'),
};

export const SOVEREIGN_FACTORS = rated('Art. 180(3)', BOND_FACTORS.unrated, [
  '0',
  '0',
  '1.1 | 5.5 0.6 | 8.4 0.5 | 10.9 0.5 | 13.4 0.5',
  '1.4 | 7 0.7 | 10.5 0.5 | 13 0.5 | 15.5 0.5',
  '2.5 | 12.5 1.5 | 20 1 | 25 1 | 30 0.5',
  '4.5 | 22.5 2.5 | 35 1.8 | 44 0.5 | 46.5 0.5',
]);

/** A regional authority of a Member State that Implementing Regulation (EU) 2015/2011 does not list. */
export const REGIONAL_FACTORS: Factors = { ...SOVEREIGN_FACTORS[2], source: 'Art. 180' };

export const INFRASTRUCTURE_FACTORS = infrastructure('Art. 180(11)', [
  '0.64 | 3.2 0.36 | 5 0.36 | 6.8 0.36 | 8.6 0.36',
  '0.78 | 3.9 0.43 | 6.05 0.36 | 7.85 0.36 | 9.65 0.36',
  '1 | 5 0.5 | 7.5 0.36 | 9.3 0.36 | 11.1 0.36',
  '1.67 | 8.35 1 | 13.35 0.67 | 16.7 0.67 | 20.05 0.36',
]);

export const INFRASTRUCTURE_CORPORATE_FACTORS = infrastructure('Art. 180(14)', [
  '0.68 | 3.38 0.38 | 5.25 0.38 | 7.13 0.38 | 9 0.38',
  '0.83 | 4.13 0.45 | 6.38 0.38 | 8.25 0.38 | 10.13 0.38',
  '1.05 | 5.25 0.53 | 7.88 0.38 | 9.75 0.38 | 11.63 0.38',
  '1.88 | 9.38 1.13 | 15 0.75 | 18.75 0.75 | 22.5 0.38',
]);

/** Art. 180(4): the step whose stress an unrated insurer takes at each solvency ratio. */
export const SPREAD_STEP_BY_RATIO = [
  [0.75, 5],
  [0.95, 4],
  [1.22, 3],
  [1.75, 2],
  [1.96, 1],
] as const satisfies readonly Point[];

export type SecuritisationFactors = Readonly<Record<Securitisation, FullTable>>;

const WHOLE_VALUE = factors('Art. 178', '100');
const UNRATED_SENIOR_STS = factors('Art. 178(5)', '4.6 | 23 2.5 | 35.5 1.8 | 44.5 0.5 | 47 0.5');
const perYear = (source: string, percents: string): FullTable => rated(source, WHOLE_VALUE, percents.split(' '));

/** Art. 178(6) sends an unrated non-senior STS position to step 5 of the table for senior ones. */
function sts(senior: string[], nonSenior: string[]): Pick<SecuritisationFactors, 'STS senior' | 'STS non-senior'> {
  return {
    'STS senior': rated('Art. 178(3)', UNRATED_SENIOR_STS, senior),
    'STS non-senior': rated('Art. 178(4)', factors('Art. 178(6)', senior[5]), nonSenior),
  };
}

const RESECURITISATION = perYear('Art. 178(7)', '33 40 51 91 100 100');
const NON_STS_2019 = perYear('Art. 178(8)', '12.5 13.4 16.6 19.7 82 100');

export const SECURITISATION_2019: SecuritisationFactors = {
  ...sts(
    [
      '1 | 5 0.6 | 8 0.6 | 11 0.6 | 14 0.6',
      '1.2 | 6 0.7 | 9.5 0.5 | 12 0.5 | 14.5 0.5',
      '1.6 | 8 0.8 | 12 0.6 | 15 0.6 | 18 0.6',
      '2.8 | 14 1.7 | 22.5 1.1 | 28 1.1 | 33.5 0.6',
      '5.6 | 28 3.1 | 43.5 2.2 | 54.5 0.6 | 57.5 0.6',
      '9.4 | 47 5.3 | 73.5 0.6 | 76.5 0.6 | 79.5 0.6',
    ],
    [
      '2.8 | 14 1.6 | 22 1.6 | 30 1.6 | 38 1.6',
      '3.4 | 17 1.9 | 26.5 1.5 | 34 1.5 | 41.5 1.5',
      '4.6 | 23 2.3 | 34.5 1.6 | 42.5 1.6 | 50.5 1.6',
      '7.9 | 39.5 4.7 | 63 3.2 | 79 3.2 | 95 1.6',
      '15.8 | 79 8.8 | 100 0',
      '26.7 | 100 0',
    ],
  ),
  'non-STS senior': NON_STS_2019,
  'non-STS non-senior': NON_STS_2019,
  resecuritisation: RESECURITISATION,
};

export const SECURITISATION_2027: SecuritisationFactors = {
  ...sts(
    [
      '0.7 | 3.5 0.5 | 6 0.5 | 8.5 0.5 | 11 0.5',
      '0.9 | 4.5 0.6 | 7.5 0.5 | 10 0.5 | 12.5 0.5',
      '1.4 | 7 0.7 | 10.5 0.5 | 13 0.5 | 15.5 0.5',
      '2.5 | 12.5 1.5 | 20 1 | 25 1 | 30 0.5',
      '4.5 | 22.5 2.5 | 35 1.8 | 44 0.5 | 46.5 0.5',
      '7.5 | 37.5 4.2 | 58.5 0.5 | 61 0.5 | 63.5 0.5',
    ],
    [
      '2 | 9.8 1.1 | 15.3 1.1 | 20.8 1.1 | 26.3 1.1',
      '2.6 | 12.8 1.4 | 19.8 1.1 | 25.3 1.1 | 30.8 1.1',
      '4 | 20.2 2 | 30.2 1.4 | 37.2 1.4 | 44.2 1.4',
      '7.1 | 35.3 4.2 | 56.3 2.9 | 70.8 2.9 | 85.3 1.5',
      '12.7 | 63.5 7.3 | 100 0',
      '21.3 | 100 0',
    ],
  ),
  'non-STS senior': perYear('Art. 178(8)', '2.7 3.3 4.4 7.5 14.3 23.5 100'),
  'non-STS non-senior': perYear('Art. 178(8a)', '7.4 9 12 18.8 38.9 63.8 100'),
  resecuritisation: RESECURITISATION,
};

/** Art. 179: spreads widen by these amounts, or fall by a share of their level. */
export const CREDIT_DERIVATIVE_SHOCKS: { widening: ByStep; unratedWidening: number; narrowing: number } = {
  widening: [0.013, 0.015, 0.026, 0.045, 0.084, 0.162, 0.162],
  unratedWidening: 0.05,
  narrowing: 0.75,
};

/** Art. 181(b). It is 100% for an unrated asset, and for infrastructure at step 3. */
export const MATCHING_REDUCTION: ByStep = [0.45, 0.5, 0.6, 0.75, 1, 1, 1];

export function stressAt({ bands }: Factors, modifiedDuration: number): number {
  const duration = Math.max(LEAST_DURATION, modifiedDuration);
  const band = Math.min(bands.length, Math.ceil(duration / BAND_YEARS)) - 1;
  return Math.min(1, bands[band][0] + bands[band][1] * (duration - band * BAND_YEARS));
}
