import type { Point } from '../numerics/line';
import type { Correlations } from './aggregation';
import { UNDIVERSIFIABLE_SHARE } from './catastrophe/cover';
import { ACCIDENT_EVENTS, MASS_ACCIDENT_RATIOS, PANDEMIC } from './catastrophe/health';
import * as manMade from './catastrophe/manMade';
import * as nonLife from './catastrophe/nonLife';
import { PERIL_RULES } from './catastrophe/perils';
import { DEFAULT_PROBABILITIES, PROBABILITY_BY_RATIO, UNRATED_DEFAULT_PROBABILITY } from './creditQuality';
import { COLLATERAL_SHARES, MITIGATING_CONTRACTS } from './default/lossGivenDefault';
import { DEFAULT_CORRELATIONS, TYPE_1_BANDS, TYPE_2_FACTORS } from './default/module';
import { VARIANCE_CONSTANTS } from './default/variance';
import { LIFE_CORRELATIONS, SLT_CORRELATIONS } from './life/module';
import { HEALTH_SHOCKS, LIFE_SHOCKS } from './life/shocks';
import * as concentration from './market/concentration';
import { CURRENCY_SHOCK, PEGGED_SHOCKS } from './market/currency';
import * as equity from './market/equity';
import { marketCorrelations } from './market/module';
import * as spread from './market/spreadFactors';
import { ABSOLUTE_FLOORS, LIFE_MCR_FACTORS, MCR_CORRIDOR } from './mcrFactors';
import { OPERATIONAL } from './operational';
import { TIER_LIMITS } from './ownFunds';
import { UNDIVERSIFIED_VOLUME } from './premiumReserve';
import type { RateShocks } from './rateShocks';
import type { Parameter, Regime } from './regime';
import { SEGMENT_CORRELATIONS, SEGMENTS } from './segments';
import { CREDIBILITY, LEAST_YEARS } from './specificParameters';
import { INTANGIBLE_FACTOR, MODULE_CORRELATIONS } from './total';
import * as underwriting from './underwriting';
import { MULTI_YEAR_SHARE, STANDARD_DEVIATIONS } from './volumeMeasure';

export const PARAMETER_MODULES = [
  'market',
  'default',
  'life',
  'health',
  'nonlife',
  'total',
  'mcr',
  'funds',
  'margin',
] as const;
export type ParameterModule = (typeof PARAMETER_MODULES)[number];

/** Figures under names, to any depth. */
export type Figures = number | boolean | string | undefined | { readonly [name: string]: Figures };

export type Entry = readonly [title: string, parameter: Parameter<Figures>];

const named = <T>(items: readonly T[], entry: (item: T, index: number) => [string, Figures]): Figures =>
  Object.fromEntries(items.map(entry));
const each = <T>(record: Readonly<Record<string, T>>, convert: (value: T) => Figures, prefix = ''): Figures =>
  named(Object.entries(record), ([name, value]) => [prefix + name, convert(value)]);
const byStep = (values: readonly number[]): Figures => named(values, (value, step) => [`step ${step}`, value]);
const at = (axis: string, points: readonly Point[]): Figures => named(points, ([x, y]) => [`${axis} ${x}`, y]);
const fromYear5 = (values: readonly number[]): Figures =>
  named(values, (value, index) => [`${LEAST_YEARS + index} years`, value]);

const pairs = ({ risks, lower }: Correlations<string>): Figures =>
  named(risks, (risk, i) => [risk, named(risks.slice(0, i), (other, j) => [`with ${other}`, lower[i][j]])]);

const bands = ({ bands, source }: spread.Factors): Figures => ({
  source,
  ...Object.fromEntries(bands.map(([a, b], band) => [`from ${band * spread.BAND_YEARS} years`, { a, b }])),
});
const factorTable = (table: spread.FactorTable): Figures => each(table, bands, 'step ');

function rateShocks(shocks: RateShocks): Figures {
  const byMaturity = (points: readonly Point[]): Figures => at('maturity', points);
  const factor = each(shocks.factor, byMaturity);
  if (shocks.form === 'relative') return { factor, leastRise: shocks.leastRise };
  return { factor, shift: each(shocks.shift, byMaturity), floor: byMaturity(shocks.floor), ufrShift: shocks.ufrShift };
}

const fixed = (title: string, value: Figures, source: string): Entry => [title, { value, source }];
const shown = <T>(title: string, parameter: Parameter<T>, convert: (value: T) => Figures): Entry => {
  return [title, { ...parameter, value: convert(parameter.value) }];
};

function market(regime: Regime): Entry[] {
  const { widening, ...derivativeShocks } = spread.CREDIT_DERIVATIVE_SHOCKS;
  const { byRatio, ...unratedSteps } = concentration.UNRATED_STEPS;
  return [
    fixed('Market correlation if rates rise', pairs(marketCorrelations('up', regime)), 'Art. 164(3)'),
    shown('Market correlation if rates fall', regime.interestSpreadCorrelation, () =>
      pairs(marketCorrelations('down', regime)),
    ),
    shown('Interest', regime.rateShocks, rateShocks),
    ['Interest may pool a pegged currency', regime.poolsPeggedCurrency],
    fixed('Equity', equity.EQUITY_SHOCKS, 'Art. 169'),
    fixed('Equity, strategic or duration-based', equity.REDUCED_EQUITY_SHOCK, 'Art. 169 to 171'),
    shown('Equity, long-term', regime.longTermEquity, () => equity.REDUCED_EQUITY_SHOCK),
    ['Equity under a legislative programme may bear less', regime.legislativeEquity],
    fixed('Equity correlation', pairs(equity.EQUITY_CORRELATIONS), 'Art. 168(4)'),
    fixed('Symmetric adjustment', equity.SYMMETRIC_ADJUSTMENT, 'Art. 172(2)'),
    ['Symmetric adjustment limit', regime.symmetricLimit],
    fixed('Property', equity.PROPERTY_SHOCK, 'Art. 174'),
    fixed('Spread, least duration', spread.LEAST_DURATION, 'Art. 176(2)'),
    fixed('Spread, bond', factorTable(spread.BOND_FACTORS), 'Art. 176'),
    fixed('Spread, covered bond', factorTable(spread.COVERED_FACTORS), 'Art. 180(1)'),
    fixed('Spread, EEA government', bands(spread.NO_STRESS), 'Art. 180(2)'),
    fixed('Spread, sovereign', factorTable(spread.SOVEREIGN_FACTORS), 'Art. 180(3)'),
    fixed('Spread, regional authority', bands(spread.REGIONAL_FACTORS), 'Art. 180'),
    fixed('Spread, infrastructure', factorTable(spread.INFRASTRUCTURE_FACTORS), 'Art. 180(11)'),
    fixed('Spread, infrastructure corporate', factorTable(spread.INFRASTRUCTURE_CORPORATE_FACTORS), 'Art. 180(14)'),
    fixed('Spread, step of an unrated insurer', at('ratio', spread.SPREAD_STEP_BY_RATIO), 'Art. 180(4)'),
    shown('Spread', regime.securitisation, (tables) => each(tables, factorTable)),
    ['Spread, one rating serves an STS position', regime.oneRatingServesSts],
    ['Spread, least guarantee of a first loss', regime.firstLossGuarantee],
    fixed('Spread, credit derivative', { widening: byStep(widening), ...derivativeShocks }, 'Art. 179'),
    fixed('Spread, matching reduction', byStep(spread.MATCHING_REDUCTION), 'Art. 181'),
    fixed('Currency', CURRENCY_SHOCK, 'Art. 188'),
    fixed('Currency, pegged', PEGGED_SHOCKS, 'Regulation 2015/2017'),
    fixed('Concentration threshold', byStep(concentration.THRESHOLDS), 'Art. 185'),
    fixed('Concentration factor', byStep(concentration.CONCENTRATION_FACTORS), 'Art. 186'),
    fixed('Concentration factor, sovereign', byStep(concentration.SOVEREIGN_CONCENTRATION_FACTORS), 'Art. 187(4)'),
    fixed('Concentration', concentration.SPECIFIC_CONCENTRATIONS, 'Art. 187'),
    fixed('Concentration step, unrated', { insurer: at('ratio', byRatio), ...unratedSteps }, 'Art. 182'),
    ['Concentration has better steps for public bodies', regime.revisedConcentration],
  ];
}

function counterparty(regime: Regime): Entry[] {
  return [
    fixed('Default correlation', pairs(DEFAULT_CORRELATIONS), 'Art. 189(1)'),
    fixed('PD', byStep(DEFAULT_PROBABILITIES), 'Art. 199(2)'),
    fixed('PD, unrated insurer', at('ratio', PROBABILITY_BY_RATIO), 'Art. 199(3)'),
    fixed('PD, other unrated', UNRATED_DEFAULT_PROBABILITY, 'Art. 199(9)'),
    fixed('Type 1', TYPE_1_BANDS, 'Art. 200'),
    fixed('Variance', VARIANCE_CONSTANTS, 'Art. 201'),
    fixed('Type 2', TYPE_2_FACTORS, 'Art. 202'),
    fixed('LGD', MITIGATING_CONTRACTS, 'Art. 192'),
    ['LGD, F of pledged reinsurance', regime.pledgedCollateralFactor],
    fixed('Collateral', COLLATERAL_SHARES, 'Art. 192(4), 197(2)'),
    ['LGD, mortgage floor', regime.mortgageFloor],
    ['Defaulted loans are of type 2', regime.defaultedLoansAsType2],
    ['Defaulted loans', regime.defaultedLoans],
    ['Securities financing', regime.securitiesFinancing],
  ];
}

function segments(module: 'non-life' | 'health', annex: string, matrixAnnex: string): Entry[] {
  const own = SEGMENTS.filter((segment) => segment.module === module);
  const figures = named(own, ({ code, grossPremiumSigma, reserveSigma, nonProportional }) => {
    return [code, { grossPremiumSigma, reserveSigma, nonProportional }];
  });
  return [
    fixed('Segment', figures, annex),
    fixed('Segment correlation', pairs(SEGMENT_CORRELATIONS[module]), matrixAnnex),
  ];
}

function health(regime: Regime): Entry[] {
  const catastrophe = { accident: ACCIDENT_EVENTS, massAccidentRatio: MASS_ACCIDENT_RATIOS, pandemic: PANDEMIC };
  return [
    fixed('Health correlation', pairs(underwriting.HEALTH_CORRELATIONS), 'Art. 144(3)'),
    fixed('NSLT correlation', pairs(underwriting.NSLT_CORRELATIONS), 'Art. 145'),
    ...segments('health', 'Annex XIV', 'Annex XV'),
    fixed('SLT correlation', pairs(SLT_CORRELATIONS), 'Art. 151(3)'),
    fixed('SLT shock', HEALTH_SHOCKS, 'Art. 155, 156, 158'),
    fixed('Health catastrophe correlation', pairs(underwriting.HEALTH_CATASTROPHE_CORRELATIONS), 'Art. 160'),
    shown('Health catastrophe', regime.healthCatastrophe, () => catastrophe),
  ];
}

function nonLifeModule(regime: Regime): Entry[] {
  const volume = { deviations: STANDARD_DEVIATIONS, undiversified: UNDIVERSIFIED_VOLUME, multiYear: MULTI_YEAR_SHARE };
  const events = (shares: readonly number[]): Figures => named(shares, (share, index) => [`event ${index + 1}`, share]);
  const perils = each(PERIL_RULES, ({ scenarios: [a, b], ...rest }) => ({ ...rest, A: events(a), B: events(b) }));
  const { longTailSegments, longTail, other } = CREDIBILITY;
  return [
    fixed('Non-life correlation', pairs(underwriting.NON_LIFE_CORRELATIONS), 'Art. 114'),
    ...segments('non-life', 'Annex II, Art. 117(3)', 'Annex IV'),
    fixed('Premium and reserve', volume, 'Art. 115, 116, 146, 147'),
    ['The non-proportional factor needs cover', regime.factorNeedsCover],
    shown('Segments with a DIV of 1', regime.undiversifiedSegments, (codes) => codes.join(' ')),
    ['Adverse development covers count', regime.adverseDevelopmentCover],
    fixed('Credibility', { [longTailSegments.join(' ')]: fromYear5(longTail), other: fromYear5(other) }, 'Annex XVII'),
    fixed('Non-life lapse', underwriting.NON_LIFE_LAPSE, 'Art. 118, 150'),
    fixed('Catastrophe correlation', pairs(nonLife.CATASTROPHE_CORRELATIONS), 'Art. 119(2)'),
    fixed('Peril', perils, 'Art. 121 to 125'),
    ['Peril, motor weight', regime.motorWeights],
    shown('Country', regime.naturalTables, (tables) => each(tables, (table) => ({ ...table }))),
    ['The zone tables of 2019 hold', regime.keepsZoneTables],
    ['The area without premium measures is that of 2019', regime.premiumFreeArea],
    fixed('Share of a premium that regions do not lower', UNDIVERSIFIABLE_SHARE, 'Art. 121 to 124, 127'),
    fixed('Non-proportional property', nonLife.NON_PROPORTIONAL_PROPERTY_FACTOR, 'Art. 127'),
    shown('Motor, in euros', regime.motorAmounts, (amounts) => ({ ...amounts })),
    ['Motor policy limit, in euros', regime.motorPolicyLimit],
    fixed('Motor weight', manMade.MOTOR_WEIGHTS, 'Art. 129'),
    ['Least vessel, in euros', regime.leastVessel],
    fixed('Liability factor', manMade.LIABILITY_FACTORS, 'Annex XI'),
    fixed('Liability correlation', pairs(manMade.LIABILITY_CORRELATIONS), 'Annex XI'),
    fixed('Liability claim size', manMade.LIABILITY_CLAIM_SIZE, 'Art. 133'),
    fixed('Credit', manMade.CREDIT_LOSSES, 'Art. 134'),
    fixed('Other catastrophe', nonLife.OTHER_CATASTROPHE_FACTORS, 'Annex XII'),
  ];
}

/** The very values that the calculations use. */
export function parametersOf(regime: Regime): Readonly<Record<ParameterModule, Entry[]>> {
  return {
    market: market(regime),
    default: counterparty(regime),
    life: [
      fixed('Life correlation', pairs(LIFE_CORRELATIONS), 'Art. 136(3)'),
      fixed('Life shock', LIFE_SHOCKS, 'Art. 137 to 143'),
    ],
    health: health(regime),
    nonlife: nonLifeModule(regime),
    total: [
      fixed('Module correlation', pairs(MODULE_CORRELATIONS), 'Directive 2009/138/EC, Annex IV'),
      fixed('Intangible assets', INTANGIBLE_FACTOR, 'Art. 203'),
      fixed('Operational', OPERATIONAL, 'Art. 204'),
    ],
    mcr: [
      ['MCR', regime.mcrFactors],
      fixed('MCR', LIFE_MCR_FACTORS, 'Art. 251'),
      fixed('MCR corridor', MCR_CORRIDOR, 'Art. 248'),
      fixed('Absolute floor, in euros', ABSOLUTE_FLOORS, 'Directive 2009/138/EC, Art. 129(1)(d)'),
    ],
    funds: [fixed('Eligibility limit', TIER_LIMITS, 'Art. 82')],
    margin: [
      ['Cost of capital', regime.costOfCapital],
      ['Risk margin lambda', regime.lambda],
      ['Risk margin floor', regime.lambdaFloor],
    ],
  };
}
