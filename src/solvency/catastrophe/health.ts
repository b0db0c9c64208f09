import type { Note } from '../../errors';
import { sumOf } from '../../numerics/vector';
import { rootSumOfSquares } from '../aggregation';
import { relyOn, type Regime } from '../regime';
import { covered, type Cover, type CoveredLoss } from './cover';
import { percentsByCountry } from './perils';

/** Annex XVI: the share of those caught in an accident who suffer each event. */
export const ACCIDENT_EVENTS = { death: 0.1, permanentDisability: 0.035, temporaryDisability: 0.165, treatment: 0.3 };

/** Annex XVI: the share of a country's insured people who are caught in the mass accident. */
export const MASS_ACCIDENT_RATIOS = percentsByCountry(
  'AT 0.3, BE 0.25, BG 0.3, CH 0.25, CY 1.3, CZ 0.1, DE 0.05, DK 0.35, EE 0.45, ES 0.1, FI 0.35, FR 0.05, GR 0.3, ' +
    'HR 0.4, HU 0.15, IE 0.95, IS 2.45, IT 0.05, LT 0.2, LU 1.05, LV 0.2, MT 2.15, NL 0.15, NO 0.25, PL 0.1, PT 0.3, ' +
    'RO 0.15, SE 0.25, SI 0.4, SK 0.3, UK 0.05',
);

/** Art. 163 and Annex XVI. The last three are the shares of the sick who use each kind of care. */
export const PANDEMIC = { incomeProtection: 0.000075, infected: 0.4, hospital: 0.01, consultation: 0.2, noCare: 0.79 };

export const ACCIDENT_SCENARIOS = ['mass', 'concentration'] as const;
export type AccidentScenario = (typeof ACCIDENT_SCENARIOS)[number];

export interface AccidentExposure {
  country: string;
  /** The benefits payable on each event, for all the people insured in the country or in its fullest building. */
  benefits: Readonly<typeof ACCIDENT_EVENTS>;
  cover: Cover;
}

export interface AccidentLoss extends AccidentExposure, CoveredLoss {
  ratio: number;
}

/** Art. 161 and 162. Each country comes once. */
export function accidentRisk(
  exposures: readonly AccidentExposure[],
  scenario: AccidentScenario,
  regime: Regime,
  note: Note,
): { countries: AccidentLoss[]; scr: number } {
  relyOn(regime.healthCatastrophe, note);
  const countries = exposures.map((exposure) => {
    const { country, benefits, cover } = exposure;
    const ratio = scenario === 'mass' ? (MASS_ACCIDENT_RATIOS[country] ?? 0) : 1;
    if (ratio === 0) note(`${country} is not in Annex XVI, and bears no charge for a mass accident.`);
    const ifAllAreCaught =
      ACCIDENT_EVENTS.death * benefits.death +
      ACCIDENT_EVENTS.permanentDisability * benefits.permanentDisability +
      ACCIDENT_EVENTS.temporaryDisability * benefits.temporaryDisability +
      ACCIDENT_EVENTS.treatment * benefits.treatment;
    return { ...exposure, ratio, ...covered(ratio * ifAllAreCaught, cover) };
  });
  return { countries, scr: rootSumOfSquares(countries.map(({ net }) => net)) };
}

export interface PandemicExposure {
  country: string;
  /** The benefits of income protection on a permanent disability, for all those insured. */
  incomeProtection: number;
  /** Those with cover for medical expenses, and what each kind of care costs for one of them. */
  people: number;
  hospital: number;
  consultation: number;
  noCare: number;
}

export interface PandemicRisk {
  countries: { country: string; income: number; medical: number }[];
  gross: number;
}

/** Art. 163, before reinsurance. */
export function pandemicRisk(exposures: readonly PandemicExposure[], regime: Regime, note: Note): PandemicRisk {
  relyOn(regime.healthCatastrophe, note);
  const countries = exposures.map(({ country, incomeProtection, people, hospital, consultation, noCare }) => {
    const cost = PANDEMIC.hospital * hospital + PANDEMIC.consultation * consultation + PANDEMIC.noCare * noCare;
    return {
      country,
      income: PANDEMIC.incomeProtection * incomeProtection,
      medical: PANDEMIC.infected * people * cost,
    };
  });
  return { countries, gross: sumOf(countries, ({ income, medical }) => income + medical) };
}
