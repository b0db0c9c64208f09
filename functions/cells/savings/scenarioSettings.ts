import { leastEigenvalue, type RealRates, type ScenarioSettings } from '../../../src/savings/scenarios/settings';
import type { Input } from '../input';
import { mapValues, readLabelledValues, type Label, type LabelledValues } from '../labelledValues';
import { listed, type Names } from '../labels';
import type { Bounds } from '../numbers';
import { keysOf } from '../records';
import { CORRELATION } from '../solvency/matrix';

export const MOST_SCENARIOS = 1_000_000;

/** Absolute volatilities of rates are near 0.01, and relative ones above 0.1. */
const HIGHEST_ABSOLUTE = 0.05;
const HIGH_ABSOLUTE = 0.02;

export const ABSOLUTE_VOLATILITY: Bounds = {
  wanted: `an absolute (normal) volatility from 0 to ${HIGHEST_ABSOLUTE}, such as 0.006 or 60bp, and not a relative (Black) one`,
  allows: (value) => value >= 0 && value <= HIGHEST_ABSOLUTE,
};
export const INDEX_VOLATILITY: Bounds = {
  wanted: 'a volatility from 0 to 1, such as 0.2 or 20%',
  allows: (value) => value >= 0 && value <= 1,
};
export const REVERSION: Bounds = {
  wanted: 'a speed from 0 to 1 a year, such as 0.03 or 3%',
  allows: (value) => value >= 0 && value <= 1,
};
const REAL_REVERSION: Bounds = { wanted: 'a speed from 0 to 10 a year', allows: (value) => value >= 0 && value <= 10 };
export const REAL_RATE: Bounds = {
  wanted: 'a rate from -0.2 to 0.2, such as 0.01 or 1%',
  allows: (value) => Math.abs(value) <= 0.2,
};
const COUNT: Bounds = {
  wanted: `an even number from 4 to ${MOST_SCENARIOS}, as scenarios come in antithetic pairs`,
  allows: (value) => value % 2 === 0 && value >= 4 && value <= MOST_SCENARIOS,
};
const SEED: Bounds = {
  wanted: 'a whole number of 0 or more, of up to 15 digits',
  allows: (value) => Number.isSafeInteger(value) && value >= 0,
};

const required = (names: Names, bounds: Bounds): Label => ({ names, bounds, required: true });

const [RATES, EQUITY, PROPERTY, REAL] = [
  ['Rate', 'taux', 'Rates'],
  ['Equity', 'actions'],
  ['Property', 'immobilier'],
  ['Real rate', 'taux réel', 'Real'],
];

function correlation(one: readonly string[], other: readonly string[]): Label {
  const pairs = one.flatMap((first) => other.flatMap((second) => [`${first} ${second}`, `${second} ${first}`]));
  const others = pairs.flatMap((pair) => [`${pair} correlation`, `Correlation ${pair}`]);
  return { names: [`${one[0]}-${other[0].toLowerCase()} correlation`, ...others], bounds: CORRELATION };
}

export const REAL_LABELS = {
  short: { names: ['Short real rate', 'Taux réel court'], bounds: REAL_RATE },
  long: { names: ['Long real rate', 'Taux réel long'], bounds: REAL_RATE },
  mean: { names: ['Mean real rate', 'Taux réel moyen'], bounds: REAL_RATE },
  shortReversion: { names: ['Short real reversion', 'Retour à la moyenne réel court'], bounds: REAL_REVERSION },
  longReversion: { names: ['Long real reversion', 'Retour à la moyenne réel long'], bounds: REAL_REVERSION },
  shortVolatility: { names: ['Short real volatility', 'Volatilité réelle courte'], bounds: ABSOLUTE_VOLATILITY },
  longVolatility: { names: ['Long real volatility', 'Volatilité réelle longue'], bounds: ABSOLUTE_VOLATILITY },
} as const satisfies Record<keyof RealRates, Label>;

const CORRELATION_LABELS = {
  rateEquity: correlation(RATES, EQUITY),
  rateProperty: correlation(RATES, PROPERTY),
  equityProperty: correlation(EQUITY, PROPERTY),
  rateReal: correlation(RATES, REAL),
  equityReal: correlation(EQUITY, REAL),
  propertyReal: correlation(PROPERTY, REAL),
};

export const SETTING_LABELS = {
  count: required(['Scenarios', 'Simulations', 'Number of scenarios', 'Nombre de scénarios'], COUNT),
  seed: required(['Seed', 'Graine'], SEED),
  meanReversion: required(['Mean reversion', 'Reversion', 'Retour à la moyenne'], REVERSION),
  rateVolatility: required(['Rate volatility', 'Volatilité des taux', 'Volatilité taux'], ABSOLUTE_VOLATILITY),
  equityVolatility: required(['Equity volatility', 'Volatilité des actions', 'Volatilité actions'], INDEX_VOLATILITY),
  propertyVolatility: required(
    ['Property volatility', "Volatilité de l'immobilier", 'Volatilité immobilier'],
    INDEX_VOLATILITY,
  ),
  ...CORRELATION_LABELS,
  ...REAL_LABELS,
};

/** The calibrations' rows of working, so that their results can be stacked with the other settings. */
export const WORKING = {
  header: 'Setting',
  error: 'Root mean square error',
  implied: 'Implied volatility',
  observations: 'Observations',
};

type Given = LabelledValues<keyof typeof SETTING_LABELS>;

function correlationsOf({ input, of }: Given): number[][] {
  const matrix = [
    [1, of.rateEquity, of.rateProperty, of.rateReal],
    [of.rateEquity, 1, of.equityProperty, of.equityReal],
    [of.rateProperty, of.equityProperty, 1, of.propertyReal],
    [of.rateReal, of.equityReal, of.propertyReal, 1],
  ];
  const least = leastEigenvalue(matrix);
  if (least > -1e-12) return matrix;
  const given = keysOf(CORRELATION_LABELS).filter((key) => of[key] !== 0);
  const stated = given.map((key) => `${CORRELATION_LABELS[key].names[0]} ${of[key]}`);
  return input.refuse(
    `the correlation matrix is impossible, with an eigenvalue of ${least.toPrecision(3)}: ${listed(stated, 'and')} cannot all hold. Bring them nearer to 0.`,
  );
}

function realRatesOf({ input, of, has }: Given): RealRates | undefined {
  const keys = keysOf(REAL_LABELS);
  if (keys.every((key) => of[key] === 0) && !of.rateReal && !of.equityReal && !of.propertyReal) return undefined;
  const lacking = keys.find((key) => !has(key));
  if (lacking)
    input.missing(
      `${REAL_LABELS[lacking].names[0]} is required with the other settings of the real rates. Add it, even if it is 0.`,
    );
  return mapValues(REAL_LABELS, (_, key) => of[key]);
}

export function readScenarioSettings(input: Input): ScenarioSettings {
  const given = readLabelledValues(input, SETTING_LABELS, { skipped: Object.values(WORKING) });
  const { count, seed, meanReversion, rateVolatility, equityVolatility, propertyVolatility } = given.of;
  const still = (['rateVolatility', 'equityVolatility', 'propertyVolatility'] as const).filter((key) => !given.of[key]);
  for (const key of still) input.call.note(`${SETTING_LABELS[key].names[0]} is 0, which may be a blank cell.`);
  if (rateVolatility > HIGH_ABSOLUTE)
    input.call.note(`Rate volatility is ${rateVolatility}, which is high for an absolute one: most are below 0.015.`);
  return {
    kind: 'generated',
    count,
    seed,
    meanReversion,
    rateVolatility,
    equityVolatility,
    propertyVolatility,
    correlations: correlationsOf(given),
    realRates: realRatesOf(given),
  };
}
