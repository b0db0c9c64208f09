import { InputError, type Note } from '../../../src/errors';
import type { Company } from '../../../src/savings/company';
import type { ScenarioSource } from '../../../src/savings/scenarios/source';
import { DEADLINE, SURPLUS_METHODS } from '../../../src/savings/surplus/methods';
import { CAPS } from '../../../src/savings/surplus/stochastic';
import { USUAL_SURPLUS, type SurplusRules } from '../../../src/savings/valuation/bestEstimate';
import { NO_OTHER_RISKS, type OtherRisks } from '../../../src/savings/valuation/capital';
import { workOf } from '../../../src/savings/valuation/scenarioJob';
import { SELECTIONS } from '../../../src/savings/valuation/selection';
import { BASIC_ITEMS, MARKET_ITEMS } from '../chargeItems';
import { curveOption } from '../curve';
import { shockOptions } from '../curves/extrapolation';
import type { Option, ValuesOf } from '../input';
import { listedLabels, readLabelledValues } from '../labelledValues';
import { wholeNumber } from '../numbers';
import * as option from '../option';
import { AMOUNT } from './bounds';

export const surplusOptions = {
  surplus: option.oneOf("The ACPR's method for the admissible PPB", SURPLUS_METHODS, USUAL_SURPLUS.method),
  lag: option.number(
    'The years from a release of the PPB to its first exit',
    wholeNumber(0, DEADLINE),
    USUAL_SURPLUS.lag,
  ),
  cap: option.oneOf('Where the value of the eligible PPB is held to the book PPB', CAPS, USUAL_SURPLUS.cap),
};

export function surplusRules(
  { surplus, lag, cap }: ValuesOf<typeof surplusOptions>,
  company: Company,
  note: Note,
): SurplusRules {
  if (surplus === 'flat') note('the ACPR allowed the flat rate of 70% for the 2019 closing only.');
  else if (company.horizon < DEADLINE + lag && company.balance.ppb.some(Boolean))
    note(
      `the horizon ends before the PPB is sure to be released, so surplus funds need one of ${DEADLINE + lag} years or more.`,
    );
  return { method: surplus, lag, cap };
}

const OTHER_LABELS = {
  default: { names: BASIC_ITEMS.default.names, bounds: AMOUNT },
  concentration: { names: MARKET_ITEMS.concentration.names, bounds: AMOUNT },
  currency: { names: MARKET_ITEMS.currency.names, bounds: AMOUNT },
  premium: { names: ['Premium', 'Premiums', 'Primes'], bounds: AMOUNT },
  priorPremium: { names: ['Prior premium', 'Prior premiums', 'Primes précédentes'], bounds: AMOUNT },
} as const;

const other: Option<OtherRisks> = {
  help: "The charges that the model does not project, and the euro fund's premiums of the last two years, for operational risk",
  accepts: `labels beside values: ${listedLabels(OTHER_LABELS)}`,
  fallback: NO_OTHER_RISKS,
  read: (input) => readLabelledValues(input, OTHER_LABELS).of,
};

export const solvencyOptions = {
  withva: curveOption('The same curve with its VA, on which the scenarios then start'),
  selection: option.oneOf(
    'Who bears a life shock: the model points whose provisions it raises, or the whole portfolio',
    SELECTIONS,
    'points',
  ),
  other,
  ...surplusOptions,
  ...shockOptions,
};

/** In years of one model point: some twenty times the SCR of 1,000 model points on 5,000 scenarios. */
const MOST_WORK = 1e11;

/** `runs` is how many times the scenarios are gone through. */
export function checkWork(company: Company, { count }: ScenarioSource, runs: number): void {
  const most = Math.floor(MOST_WORK / (runs * workOf(company)));
  if (count > most) {
    throw new InputError(
      `scenarios: ${count} of them on ${company.points.length} model points would take hours. Give ${most} or fewer, or group the model points.`,
    );
  }
}
