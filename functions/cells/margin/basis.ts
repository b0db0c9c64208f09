import type { Note } from '../../../src/errors';
import { relyOn, type Regime } from '../../../src/solvency/regime';
import type { CostOfCapital, MarginYear } from '../../../src/solvency/riskMargin';
import { curve } from '../curve';
import type { ValuesOf } from '../input';
import { share, type Bounds } from '../numbers';
import * as option from '../option';
import { summed, withTotal, type Column } from '../result';
import { underRegime } from '../solvencyTable';

export const basicCurve = curve('The basic risk-free spot rates, without volatility or matching adjustment');

export const costOptions = {
  coc: option.number('The cost-of-capital rate; by default 6%, and 4.75% under the revised rules', share, undefined),
  lambda: option.number(
    'Year t is weighted by lambda^t; by default 1, and 0.96 under the revised rules',
    share,
    undefined,
  ),
  floor: option.number('The least weight; by default 0, and 0.5 under the revised rules', share, undefined),
};

export function costOfCapital(rules: Regime, given: ValuesOf<typeof costOptions>, note: Note): CostOfCapital {
  const rate = given.coc ?? relyOn(rules.costOfCapital, note);
  const lambda = given.lambda ?? relyOn(rules.lambda, note);
  const floor = given.floor ?? relyOn(rules.lambdaFloor, note);
  if (rate !== rules.costOfCapital.value || lambda !== rules.lambda.value || floor !== rules.lambdaFloor.value)
    note(`the options depart from the regime: coc is ${rate}, lambda ${lambda} and floor ${floor}.`);
  return { rate, lambda, floor };
}

export const MARGIN_COLUMNS =
  'SCR, Weight, Cost of capital, Discount factor (to the end of that year), Value and Source';

/** The columns that close every table of a margin by year. */
export function marginColumns(
  { rate }: CostOfCapital,
  rules: Regime,
  source = 'Art. 37(1)',
): Record<string, Column<MarginYear>> {
  return {
    SCR: ({ scr }) => scr,
    Weight: ({ weight }) => weight,
    'Cost of capital': () => rate,
    'Discount factor': ({ discountFactor }) => discountFactor,
    Value: summed(({ cost }) => cost),
    Source: withTotal(() => source, underRegime('Art. 37, 39', rules)),
  };
}

export const PERCENTAGE: Bounds = {
  wanted: 'a decimal above 0 and at most 1, such as 0.08 or 8%',
  allows: (rate) => rate > 0 && rate <= 1,
};

export const GUIDELINE = 'EIOPA, Guidelines on the valuation of technical provisions, Guideline 62';
