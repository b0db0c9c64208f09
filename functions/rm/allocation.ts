import { apportion, booked } from '../../src/numerics/money';
import { sum } from '../../src/numerics/vector';
import { totalMargin } from '../../src/solvency/riskMargin';
import { isNamed } from '../cells/labels';
import { basicCurve, costOfCapital, costOptions } from '../cells/margin/basis';
import { notNegative, positive, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate, withTotal } from '../cells/result';
import { rules } from '../cells/rules';
import { withoutTrailingZeros } from '../cells/series';
import { checkRegime, isResult } from '../cells/solvency/results';
import { inWords, underRegime } from '../cells/solvencyTable';
import { yearTable } from '../cells/yearTable';
import { define } from '../define';

/** The columns of a margin's own table. */
const NO_LINES = ['SCR', 'Total', 'Diversification', 'Weight', 'Cost of capital', 'Discount factor', 'Value', 'Source'];

export const allocate = define({
  name: 'RM.ALLOCATE',
  summary: 'Shares the risk margin among lines of business, by what each adds to the SCR over its lifetime.',
  source: 'Regulation 2015/35, Art. 37(3)',
  returns: 'By Line and Total: Own cost (the cost of capital on its SCR), Share, Value and Source.',
  args: {
    lines: yearTable(
      'The SCR of each line at each date, such as RM.EXACT gives with show=euler or show=standalone',
      0,
      'a column for each line, and SCR for the whole',
    ),
    curve: basicCurve,
    rules,
  },
  options: {
    margin: option.number('The margin to share; by default, that of the column SCR', positive, undefined),
    decimals: option.number(
      'Rounds to this many places, and still adds back; by default, no rounding',
      wholeNumber(0, 10),
      undefined,
    ),
    ...costOptions,
  },
  run: ({ lines, curve, rules }, { decimals, ...options }, note) => {
    const { input } = lines;
    checkRegime(rules, lines);
    if (lines.find(['BSCR', 'Best estimate']) && isResult(input))
      input.refuse('it is not by line of business. Give RM.EXACT the option show=euler or show=standalone.');
    const basis = costOfCapital(rules, options, note);
    const costOf = (scr: readonly number[]): number => totalMargin(withoutTrailingZeros(scr), curve, basis);
    const names = lines.names.filter((name) => !isNamed(name, NO_LINES));
    const costs = names.map((name) => costOf(lines.column(name)));
    const total = sum(costs);
    if (!(total > 0))
      input.refuse(`the cost of capital of its lines adds up to ${inWords(total)}. Give each line's SCR.`);

    const whole = lines.find(['SCR']) && costOf(lines.column('SCR', notNegative));
    if (whole && isResult(input) && Math.abs(sum(lines.column('Value')) - whole) > 1e-9 * whole)
      input.refuse('its own margin rests on another curve, coc, lambda or floor. Give both formulas the same.');
    if (!whole && options.margin === undefined)
      note(
        "there is no column SCR and no option margin, so the margin is the sum of the lines', with no diversification.",
      );
    const margin = booked(options.margin ?? (whole || total), decimals);
    const parts = apportion(margin, costs, decimals);
    return tabulate(names, {
      Line: (name) => name,
      'Own cost': summed((_, line) => costs[line]),
      Share: withTotal((_, line) => costs[line] / total, 1),
      Value: withTotal((_, line) => parts[line].toNumber(), margin.toNumber()),
      Source: withTotal(() => 'Art. 37(3)', underRegime('Art. 37', rules)),
    });
  },
  example: {
    args: [
      [
        ['Year', 'Motor', 'Fire', 'SCR'],
        [0, 90, 30, 102],
        [1, 45, 15, 52.02],
      ],
      0.02,
      2025,
    ],
    pick: ['Motor'],
    gives: 6.75,
    because: 'motor holds three quarters of the capital, and the margin is 6% × (102 / 1.02 + 52.02 / 1.02²)',
  },
});
