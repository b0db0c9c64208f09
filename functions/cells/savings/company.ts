import type { Curve } from '../../../src/curves/curve';
import { InputError } from '../../../src/errors';
import { sequence, sum } from '../../../src/numerics/vector';
import { bondsValue } from '../../../src/savings/bonds';
import { RUN_OFF, type Company, type Premiums } from '../../../src/savings/company';
import { dropPadding } from '../cell';
import { actionOption } from '../expenses/action';
import type { Input, Option, ValuesOf } from '../input';
import { keyOf, type Names } from '../labels';
import { mortalityTable } from '../mortality/table';
import { INFLATION_RATE, readRates } from '../nonlife/yearly';
import { share, wholeNumber, type Bounds } from '../numbers';
import * as option from '../option';
import { range } from '../scalar';
import { ASSETS_ACCEPTED, readAssets } from './assetLines';
import { Assumptions, ASSUMPTIONS_ACCEPTED } from './assumptions';
import { BALANCE_ACCEPTED, readBalancing } from './balance';
import { EXPENSES_ACCEPTED, readExpenses } from './expenseLines';
import { POINTS_ACCEPTED, readModelPoints, type LapseSource } from './modelPoints';

/** The first arguments of every function that takes the company. */
export const companyArguments = {
  points: range('The model points', POINTS_ACCEPTED),
  assets: range('The assets of the general account, without the unit-linked ones', ASSETS_ACCEPTED),
  balance: range('The rest of the statutory balance sheet', BALANCE_ACCEPTED),
  assumptions: range('Profit sharing, lapses, investment, expenses and tax', ASSUMPTIONS_ACCEPTED),
  table: mortalityTable('The mortality table'),
};

/** No projection or policy is longer. */
const YEARS = sequence(150, 1);

/** The rates up to the last that differs, which the model carries on. */
function ratesOption(help: string, column: Names, bounds: Bounds): Option<number[] | undefined> {
  function read(input: Input): number[] {
    const rates = YEARS.map(readRates(input, column, bounds)());
    return rates.slice(0, rates.findLastIndex((rate) => rate !== rates.at(-1)) + 2);
  }
  return {
    help,
    accepts: 'one rate, or a rate for each year from 1, of which the last is kept',
    fallback: undefined,
    read,
  };
}

export const companyOptions = {
  lapses: ratesOption(
    'The structural lapse by policy year, in place of one rate',
    ['Lapse', 'Rate', 'Rachat', 'Taux'],
    share,
  ),
  expenses: option.range('Lines of expenses, besides the rates among the assumptions', EXPENSES_ACCEPTED),
  inflation: ratesOption('The inflation of the lines that are indexed', ['Inflation', 'Rate', 'Taux'], INFLATION_RATE),
  action: actionOption('The management action on the lines marked Action', undefined),
};

export const PREMIUM_RATE: Bounds = {
  wanted: 'a rate from 0 to 0.5, such as 0.07 or 7%',
  allows: (rate) => rate >= 0 && rate <= 0.5,
};

export const premiumOptions = {
  premiums: option.number("Further premiums at each year's end, as a share of the opening accounts", PREMIUM_RATE, 0),
  linkedshare: option.number('The share of those premiums that buys units', share, 0),
  premiumyears: option.number('For how many years they are paid; by default, all', wholeNumber(1, 120), undefined),
};

export function premiumsOf({ premiums, linkedshare, premiumyears }: ValuesOf<typeof premiumOptions>): Premiums {
  if (premiums > 0) return { rate: premiums, linkedShare: linkedshare, years: premiumyears ?? YEARS.length };
  if (linkedshare > 0 || premiumyears)
    throw new InputError(
      'premiums: linkedshare and premiumyears describe premiums, and there are none. Add their rate.',
    );
  return RUN_OFF;
}

function lapseSource(assumptions: Assumptions, byPolicyYear: readonly number[] | undefined): LapseSource {
  if (!byPolicyYear) return assumptions.has('lapse') ? { flat: assumptions.of('lapse') } : undefined;
  if (assumptions.of('lapse') > 0)
    assumptions.input.refuse('Structural lapse is given beside the option lapses. Keep one.');
  return { byPolicyYear };
}

export interface Use {
  /** That of the valuation, on which the bonds are made risk-neutral. */
  curve: Curve;
  /** Whether the SCR is wanted, which needs the credit quality of the bonds. */
  needsSteps?: boolean;
  premiums?: Premiums;
}

/** Everything that can be wrong with the company is refused here, before any scenario runs. */
export function readCompany(
  args: ValuesOf<typeof companyArguments>,
  options: ValuesOf<typeof companyOptions>,
  { curve, needsSteps = false, premiums = RUN_OFF }: Use,
): Company {
  const assumptions = new Assumptions(args.assumptions);
  const horizon = assumptions.of('horizon');
  const lapses = lapseSource(assumptions, options.lapses);
  const spelling = new Map<string, string>();
  const points = readModelPoints(args.points, { mortality: args.table, lapses, years: horizon }).map((point) => {
    const key = keyOf(point.range);
    if (!spelling.has(key)) spelling.set(key, point.range);
    return { ...point, range: spelling.get(key) ?? point.range };
  });
  const assets = readAssets(args.assets, curve, needsSteps);
  const balance = readBalancing(args.balance, { points, assets });
  const market = {
    cash: assets.cash,
    property: assets.property.market,
    equity: assets.equity.market,
    bonds: bondsValue(assets.bonds, curve),
  };
  const total = sum(Object.values(market));
  if (total < 0)
    args.assets.refuse(`their market value is ${total}. Give assets that are worth more than the overdraft.`);
  const { behaviour } = assumptions;
  const hasUnits = points.some(({ linked }) => linked > 0) || behaviour.toLinked > 0 || premiums.linkedShare > 0;
  const expenses = options.expenses && dropPadding(options.expenses.cells).length > 0 ? options.expenses : undefined;
  return {
    points,
    assets,
    balance,
    investment: assumptions.investment(market, hasUnits),
    sharing: assumptions.sharing,
    behaviour,
    expenses: readExpenses(assumptions, { ...options, expenses }, { points, assets: total }),
    premiums,
    taxRate: assumptions.of('taxRate'),
    levyRate: assumptions.of('levyRate'),
    horizon,
  };
}
