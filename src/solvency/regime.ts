import { InputError, type Note } from '../errors';
import type { MotorAmounts } from './catastrophe/manMade';
import { NATURAL_2019, NATURAL_2027, type NaturalTables, type Peril } from './catastrophe/perils';
import { SECURITISATION_2019, SECURITISATION_2027, type SecuritisationFactors } from './market/spreadFactors';
import { MCR_FACTORS_2019, MCR_FACTORS_2027, type McrFactors } from './mcrFactors';
import { RELATIVE_SHOCKS, SHIFTED_SHOCKS, type RateShocks } from './rateShocks';

/** A regulatory value and where it is laid down. "Art." is Delegated Regulation (EU) 2015/35. */
export interface Parameter<T> {
  value: T;
  source: string;
  /** What the value is, where it was taken from a secondary source and not checked against the legal text. */
  unconfirmed?: string;
  /** Set where no source at all was found for such a value, and that of the earlier rules is kept. */
  isCarriedOver?: true;
}

/** What differs between the two sets of rules. What they share stands beside the calculation that uses it. */
export interface Regime {
  name: string;
  rateShocks: Parameter<RateShocks>;
  /** The correlation of interest and spread risk when rates fall. */
  interestSpreadCorrelation: Parameter<number>;
  /** Whether interest risk may take the euro and the home currency pegged to it as one. */
  poolsPeggedCurrency: Parameter<boolean>;
  symmetricLimit: Parameter<number>;
  longTermEquity: Parameter<true>;
  /** Whether equity under a legislative programme may bear a lower stress. */
  legislativeEquity: Parameter<boolean>;
  securitisation: Parameter<SecuritisationFactors>;
  /** Whether an STS position with a single rating counts as rated. No other securitisation does. */
  oneRatingServesSts: Parameter<boolean>;
  /** The least share of the nominal at which a public guarantee of the first loss gives relief. */
  firstLossGuarantee: Parameter<number | undefined>;
  /** Whether sovereigns and regional authorities get better steps, and negative equity leaves the base. */
  revisedConcentration: Parameter<boolean>;
  defaultedLoansAsType2: Parameter<boolean>;
  defaultedLoans: Parameter<{ leastLoss: number; factor: number }>;
  /** The least LGD of a mortgage loan, as a share of what is not guaranteed. */
  mortgageFloor: Parameter<number>;
  /** F for a reinsurer that has pledged 60% or more of its assets. */
  pledgedCollateralFactor: Parameter<number | undefined>;
  /** Where there is none, repos and default funds are of type 2 at their value. */
  securitiesFinancing: Parameter<{ defaultFundLoss: number; defaultFundProbability: number } | undefined>;
  /** Whether the 80% factor on premium risk is granted only to those who have non-proportional cover. */
  factorNeedsCover: Parameter<boolean>;
  undiversifiedSegments: Parameter<readonly string[]>;
  adverseDevelopmentCover: Parameter<boolean>;
  naturalTables: Parameter<NaturalTables>;
  /** What one unit of sum insured on vehicles counts for. */
  motorWeights: Parameter<Partial<Record<Peril, number>>>;
  /** Whether the zones of 2019 still hold. Halley carries no zone tables. */
  keepsZoneTables: Parameter<boolean>;
  /** Whether the area outside which premiums measure natural perils is that of 2019. */
  premiumFreeArea: Parameter<true>;
  motorAmounts: Parameter<MotorAmounts>;
  /** The policy limit, in euros, that parts the two groups of vehicles. */
  motorPolicyLimit: Parameter<number>;
  /** The least sum insured of a vessel that counts, in euros. */
  leastVessel: Parameter<number>;
  /** Whether the ratios for accidents and pandemics are those of 2019. */
  healthCatastrophe: Parameter<true>;
  mcrFactors: Parameter<McrFactors>;
  costOfCapital: Parameter<number>;
  /** The risk margin weights SCR(t) by max(lambda^t, floor). */
  lambda: Parameter<number>;
  lambdaFloor: Parameter<number>;
}

const MOTOR_AMOUNTS: MotorAmounts = { minimum: 6_000_000, multiplier: 50_000 };

const AMENDED_2019: Regime = {
  name: 'Regulation 2015/35 as amended in 2019',
  rateShocks: { value: RELATIVE_SHOCKS, source: 'Art. 166, 167' },
  interestSpreadCorrelation: { value: 0.5, source: 'Art. 164(3)' },
  poolsPeggedCurrency: { value: false, source: 'Art. 165' },
  symmetricLimit: { value: 0.1, source: 'Art. 172(4)' },
  longTermEquity: { value: true, source: 'Art. 171a' },
  legislativeEquity: { value: false, source: 'Art. 169' },
  securitisation: { value: SECURITISATION_2019, source: 'Art. 178' },
  oneRatingServesSts: { value: false, source: 'Art. 6' },
  firstLossGuarantee: { value: undefined, source: 'Art. 180(2)' },
  revisedConcentration: { value: false, source: 'Art. 182, 184, 187' },
  defaultedLoansAsType2: { value: false, source: 'Art. 176(1)' },
  defaultedLoans: { value: { leastLoss: 0, factor: 0 }, source: 'Art. 192, 202' },
  mortgageFloor: { value: 0, source: 'Art. 192(4)' },
  pledgedCollateralFactor: { value: undefined, source: 'Art. 192(2), 197(7)' },
  securitiesFinancing: { value: undefined, source: 'Art. 189(3)' },
  factorNeedsCover: { value: false, source: 'Art. 117(3)' },
  undiversifiedSegments: { value: ['NL6', 'NL10', 'NL11', 'NL12', 'H4'], source: 'Annex III' },
  adverseDevelopmentCover: { value: false, source: 'Art. 117, 148' },
  naturalTables: { value: NATURAL_2019, source: 'Annexes V to VIII, Art. 125' },
  motorWeights: { value: { flood: 1.5, hail: 5 }, source: 'Art. 123(7), 124' },
  keepsZoneTables: { value: true, source: 'Annexes X and XXII to XXVI' },
  premiumFreeArea: { value: true, source: 'Annex XIII' },
  motorAmounts: { value: MOTOR_AMOUNTS, source: 'Art. 129' },
  motorPolicyLimit: { value: 24_000_000, source: 'Art. 129' },
  leastVessel: { value: 250_000, source: 'Art. 130' },
  healthCatastrophe: { value: true, source: 'Annex XVI' },
  mcrFactors: { value: MCR_FACTORS_2019, source: 'Annex XIX' },
  costOfCapital: { value: 0.06, source: 'Art. 39' },
  lambda: { value: 1, source: 'Art. 37(1)' },
  lambdaFloor: { value: 0, source: 'Art. 37(1)' },
};

const REVISED_2027: Regime = {
  name: 'revised rules of 2027 (Regulation 2026/269)',
  rateShocks: { value: SHIFTED_SHOCKS, source: 'Art. 166, 167', unconfirmed: 'the size of the interest rate shocks' },
  interestSpreadCorrelation: { value: 0.25, source: 'Art. 164(3)' },
  poolsPeggedCurrency: { value: true, source: 'Art. 165' },
  symmetricLimit: { value: 0.13, source: 'Art. 172(4)' },
  longTermEquity: { value: true, source: 'Directive 2009/138/EC, Art. 105a' },
  legislativeEquity: { value: true, source: 'Art. 173' },
  securitisation: {
    value: SECURITISATION_2027,
    source: 'Art. 178',
    unconfirmed: 'the table of securitisation factors',
  },
  oneRatingServesSts: { value: true, source: 'Art. 6' },
  firstLossGuarantee: { value: 0.05, source: 'Art. 180', unconfirmed: 'the relief for a guarantee of the first loss' },
  revisedConcentration: {
    value: true,
    source: 'Art. 182, 184',
    unconfirmed: 'the treatment of sovereigns, regional authorities and negative equity in concentration risk',
  },
  defaultedLoansAsType2: { value: true, source: 'Art. 176(1)' },
  defaultedLoans: {
    value: { leastLoss: 0.36, factor: 1 },
    source: 'Art. 192, 202',
    unconfirmed: 'the loss on defaulted and forborne loans',
  },
  mortgageFloor: { value: 0.05, source: 'Art. 192(4)', unconfirmed: 'the 5% floor on the LGD of a mortgage loan' },
  pledgedCollateralFactor: {
    value: 0.9,
    source: 'Art. 192(2), 197(7)',
    unconfirmed: 'the F of 0.9 for pledged reinsurance',
  },
  securitiesFinancing: {
    value: { defaultFundLoss: 0.18, defaultFundProbability: 0.00002 },
    source: 'Art. 192, 199',
    unconfirmed: 'the LGD of repos and default funds',
  },
  factorNeedsCover: {
    value: true,
    source: 'Art. 117(3)',
    unconfirmed: 'the condition that the 80% factor needs non-proportional cover',
  },
  undiversifiedSegments: {
    value: ['NL6', 'NL10', 'NL11', 'H4'],
    source: 'Annex III',
    unconfirmed: 'geographical diversification in segment NL12',
  },
  adverseDevelopmentCover: {
    value: true,
    source: 'Art. 117(4), 148(4)',
    unconfirmed: 'the formula for an adverse development cover',
  },
  naturalTables: {
    value: NATURAL_2027,
    source: 'Annexes V to VIIIa',
    unconfirmed: 'the table of country factors and correlations',
  },
  motorWeights: { value: { flood: 1.5, hail: 10 }, source: 'Art. 123(7), 124' },
  keepsZoneTables: { value: false, source: 'Annexes X and XXII to XXVI' },
  premiumFreeArea: {
    value: true,
    source: 'Annex XIII',
    unconfirmed: 'the area outside which premiums measure natural perils',
    isCarriedOver: true,
  },
  motorAmounts: {
    value: MOTOR_AMOUNTS,
    source: 'Art. 129',
    unconfirmed: 'the motor scenario of EUR 6,000,000 and 50,000, which indexation is likely to have raised',
    isCarriedOver: true,
  },
  motorPolicyLimit: { value: 32_400_000, source: 'Art. 129', unconfirmed: 'the policy limit of EUR 32,400,000' },
  leastVessel: { value: 337_500, source: 'Art. 130', unconfirmed: 'the threshold of EUR 337,500 for a vessel' },
  healthCatastrophe: {
    value: true,
    source: 'Annex XVI',
    unconfirmed: 'the table of ratios for accidents and pandemics',
  },
  mcrFactors: { value: MCR_FACTORS_2027, source: 'Annex XIX', unconfirmed: 'the table of MCR factors by segment' },
  costOfCapital: { value: 0.0475, source: 'Art. 39' },
  lambda: { value: 0.96, source: 'Art. 37(1)', unconfirmed: 'the yearly factor of 0.96' },
  lambdaFloor: { value: 0.5, source: 'Art. 37(1)' },
};

export const REGIMES: readonly Regime[] = [AMENDED_2019, REVISED_2027];

/** `date` is the valuation date, as YYYY-MM-DD. */
export function regimeAt(date: string, note: Note): Regime {
  if (date < '2015-01-01') throw new InputError(`rules: ${date} is before Solvency II. Give a date from 2015 on.`);
  if (date < '2020-01-01') {
    note('this date is before 2020, yet the rules are those amended in 2019. Some parameters then in force differ.');
  }
  return date < '2027-01-30' ? AMENDED_2019 : REVISED_2027;
}

/** The parameter's value, with a warning where it has not been checked against the legal text. */
export function relyOn<T>({ value, source, unconfirmed, isCarriedOver }: Parameter<T>, note: Note): T {
  const origin = isCarriedOver ? 'kept from the earlier rules' : 'from a secondary source';
  if (unconfirmed) note(`${unconfirmed} (${source}) is ${origin}, unconfirmed in the legal text.`);
  return value;
}
