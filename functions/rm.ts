import { relyOn } from '../src/solvency/regime';
import { riskMargin } from '../src/solvency/riskMargin';
import * as arg from './cells/arg';
import { notNegative, share } from './cells/numbers';
import * as option from './cells/option';
import { summed, tabulate, withTotal } from './cells/result';
import { withoutTrailingZeros } from './cells/series';
import { underRegime } from './cells/solvencyTable';
import { define } from './define';

export const margin = define({
  name: 'RM.MARGIN',
  summary: 'The risk margin: the discounted cost of holding the SCR until the obligations have run off.',
  source: 'Regulation 2015/35, Art. 37 and 39',
  returns:
    'By year from 0 and Total: SCR, Weight, Cost of capital, Discount factor (to the end of that year), Value and Source.',
  args: {
    scr: arg.series("The reference undertaking's SCR by year, from year 0, the valuation date", {
      column: ['SCR'],
      firstYear: 0,
      bounds: notNegative,
    }),
    curve: arg.curve('The basic risk-free spot rates, without volatility or matching adjustment'),
    rules: arg.rules,
  },
  options: {
    coc: option.number('The cost-of-capital rate; by default 6%, and 4.75% under the revised rules', share, undefined),
    lambda: option.number(
      'Year t is weighted by lambda^t; by default 1, and 0.96 under the revised rules',
      share,
      undefined,
    ),
    floor: option.number('The least weight; by default 0, and 0.5 under the revised rules', share, undefined),
  },
  run: ({ scr, curve, rules }, { coc, lambda, floor }, note) => {
    if (scr.start !== 0)
      scr.input.refuse(`it starts at year ${scr.start}. Give the SCR from year 0, the valuation date.`);
    const basis = {
      rate: coc ?? relyOn(rules.costOfCapital, note),
      lambda: lambda ?? relyOn(rules.lambda, note),
      floor: floor ?? relyOn(rules.lambdaFloor, note),
    };
    if (
      basis.rate !== rules.costOfCapital.value ||
      basis.lambda !== rules.lambda.value ||
      basis.floor !== rules.lambdaFloor.value
    ) {
      note(
        `the options depart from the regime: coc is ${basis.rate}, lambda ${basis.lambda} and floor ${basis.floor}.`,
      );
    }
    return tabulate(riskMargin(withoutTrailingZeros(scr.values), curve, basis), {
      Year: ({ year }) => year,
      SCR: (year) => year.scr,
      Weight: ({ weight }) => weight,
      'Cost of capital': () => basis.rate,
      'Discount factor': ({ discountFactor }) => discountFactor,
      Value: summed(({ cost }) => cost),
      Source: withTotal(() => 'Art. 37(1)', underRegime('Art. 37, 39', rules)),
    });
  },
  example: {
    args: [[[100, 70, 30]], 0.02, 2025],
    pick: ['Total'],
    gives: 11.6154,
    because: 'that is 6% × (100 / 1.02 + 70 / 1.02² + 30 / 1.02³)',
  },
});
