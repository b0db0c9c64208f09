import { riskMargin } from '../../src/solvency/riskMargin';
import * as arg from '../cells/arg';
import { basicCurve, costOfCapital, costOptions, MARGIN_COLUMNS, marginColumns } from '../cells/margin/basis';
import { notNegative } from '../cells/numbers';
import { tabulate } from '../cells/result';
import { withoutTrailingZeros } from '../cells/series';
import { checkRegime } from '../cells/solvency/results';
import { define } from '../define';

export const margin = define({
  name: 'RM.MARGIN',
  summary: 'The risk margin: the discounted cost of holding the SCR until the obligations have run off.',
  source: 'Regulation 2015/35, Art. 37 and 39',
  returns: `By year from 0 and Total: ${MARGIN_COLUMNS}.`,
  args: {
    scr: arg.series("The reference undertaking's SCR by year, from year 0, the valuation date", {
      column: ['SCR'],
      firstYear: 0,
      bounds: notNegative,
    }),
    curve: basicCurve,
    rules: arg.rules,
  },
  options: costOptions,
  run: ({ scr, curve, rules }, options, note) => {
    checkRegime(rules, scr);
    if (scr.start !== 0)
      scr.input.refuse(`it starts at year ${scr.start}. Give the SCR from year 0, the valuation date.`);
    const basis = costOfCapital(rules, options, note);
    return tabulate(riskMargin(withoutTrailingZeros(scr.values), curve, basis), {
      Year: ({ year }) => year,
      ...marginColumns(basis, rules),
    });
  },
  example: {
    args: [[[100, 70, 30]], 0.02, 2025],
    pick: ['Total'],
    gives: 11.6154,
    because: 'that is 6% × (100 / 1.02 + 70 / 1.02² + 30 / 1.02³)',
  },
});
