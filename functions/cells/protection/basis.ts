import type { Curve } from '../../../src/curves/curve';
import { PERIODS, PERIODS_PER_YEAR } from '../../../src/curves/flows';
import { InputError } from '../../../src/errors';
import type { Costs } from '../../../src/protection/modelPoint';
import { Steps } from '../../../src/protection/steps';
import type { Option, ValuesOf } from '../input';
import { lifeOptions } from '../mortality/lives';
import { mortalityOption } from '../mortality/table';
import { asOption, inflation, readRates } from '../nonlife/yearly';
import { notNegative, positive, share, type Bounds } from '../numbers';
import * as option from '../option';
import { classFactors, FACTOR } from './classes';

export const LOAN_RATE: Bounds = {
  wanted: 'a decimal above 0 and below 1, such as 0.04 or 4%',
  allows: (rate) => rate > 0 && rate < 1,
};

const UP_TO_THREE: Bounds = {
  wanted: 'a decimal from 0 to 3, such as 0.8 or 80%',
  allows: (value) => value >= 0 && value <= 3,
};

const periodOf = (frequency: number): string | undefined =>
  PERIODS.find((period) => PERIODS_PER_YEAR[period] === frequency);

const INSTALMENTS: Bounds = { wanted: '1, 2, 4 or 12', allows: (frequency) => periodOf(frequency) !== undefined };

export const COST_BOUNDS: Readonly<Record<keyof Costs, Bounds>> = {
  commission: share,
  initialCommission: UP_TO_THREE,
  renewalCommission: share,
  premiumExpense: share,
  expense: notNegative,
  paidUpExpense: notNegative,
  acquisition: notNegative,
  acquisitionRate: share,
};

const cost = (key: keyof Costs, help: string): Option<number> => option.number(help, COST_BOUNDS[key], 0);

const lapseRates = asOption({
  help: 'Yearly lapse rates, by policy year; by default, none',
  accepts: 'one rate, or a rate for each policy year, of which the last is kept',
  read: (input) => readRates(input, ['Lapse', 'Lapses', 'Lapse rate', 'Value', 'Rate', 'Résiliations', 'Taux'], share),
});

/** The assumptions that pricing, projection and valuation all take. */
export const basisOptions = {
  period: option.oneOf('The length of each step', PERIODS, 'year'),
  frequency: option.number(
    'The premiums in a year: 12 for monthly; by default, one at each step',
    INSTALMENTS,
    undefined,
  ),
  mortality: option.number('A factor on all the death rates', FACTOR, 1),
  factors: asOption({
    help: 'Factors on the death rates by class, such as Smoker or Female non-smoker',
    accepts: 'classes beside factors, or the result of TERM.EXPERIENCE',
    read: classFactors,
  }),
  female: mortalityOption('The table for women'),
  smoker: mortalityOption('The table for smokers'),
  femalesmoker: mortalityOption('The table for women who smoke'),
  fraction: lifeOptions.fraction,
  lapses: lapseRates,
  inflation: asOption(inflation('The yearly inflation of expenses, by projection year; by default, none')),
  loanrate: option.number('The rate of the loan that decreasing cover follows', LOAN_RATE, undefined),
  premiumterm: option.oneOf(
    'For decreasing cover with no Premium term: shortened is two thirds of the term, or from 16 years 5 fewer',
    ['shortened', 'full'],
    'shortened',
  ),
  commission: cost('commission', 'Level commission, as a share of every premium'),
  initialcommission: cost('initialCommission', "Commission, as a share of the first policy year's premiums"),
  renewalcommission: cost('renewalCommission', 'Commission, as a share of the premiums after the first policy year'),
  commissioncap: option.number('The most level commission in a year, for each life', positive, undefined),
  premiumexpense: cost('premiumExpense', 'Expenses, as a share of every premium'),
  expense: cost('expense', "A policy's yearly expenses while premiums are due, at today's prices"),
  paidupexpense: cost('paidUpExpense', "A policy's yearly expenses once premiums have stopped"),
  acquisition: cost('acquisition', 'The cost of issuing a policy'),
  acquisitionrate: cost('acquisitionRate', 'Spent at issue: a share of the yearly premium for each year of the term'),
  acquisitionyears: option.number('The most years that count for acquisitionrate', positive, 25),
};

export type BasisOptions = ValuesOf<typeof basisOptions>;

export function costsOf(options: BasisOptions): Costs {
  return {
    commission: options.commission,
    initialCommission: options.initialcommission,
    renewalCommission: options.renewalcommission,
    premiumExpense: options.premiumexpense,
    expense: options.expense,
    paidUpExpense: options.paidupexpense,
    acquisition: options.acquisition,
    acquisitionRate: options.acquisitionrate,
  };
}

export function stepsOf(options: BasisOptions, curve: Curve): Steps {
  const stepsPerYear = PERIODS_PER_YEAR[options.period];
  const premiumsPerYear = options.frequency ?? stepsPerYear;
  if (premiumsPerYear > stepsPerYear) {
    const period = periodOf(premiumsPerYear);
    throw new InputError(`frequency: a premium each ${period} needs steps as short. Add period=${period}.`);
  }
  return new Steps({
    stepsPerYear,
    premiumsPerYear,
    fraction: options.fraction,
    lapseRate: options.lapses?.() ?? (() => 0),
    inflation: options.inflation?.() ?? (() => 0),
    commissionCap: options.commissioncap ?? Infinity,
    acquisitionYears: options.acquisitionyears,
    curve,
  });
}
