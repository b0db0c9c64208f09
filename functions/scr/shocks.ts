import { TIMINGS } from '../../src/curves/flows';
import { curve } from '../cells/curve';
import { expenseShockTable } from '../cells/expenses/shockTable';
import { notNegative, share } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { series } from '../cells/series';
import { SHOCK_NAMES, shockedAssumptions } from '../cells/solvency/assumptions';
import { moduleOption as module } from '../cells/solvency/lifeTables';
import { wordArgument } from '../cells/solvency/vocabulary';
import { define } from '../define';

export const shock = define({
  name: 'SCR.SHOCK',
  summary: 'A life or SLT health assumption after one of the shocks of the standard formula.',
  source: 'Regulation 2015/35, Art. 137 to 143 and 152 to 159',
  returns: 'By Year: Base, the shocked Value and Source. For a mortality table, the shocked table in the same layout.',
  args: {
    assumptions: range(
      'Yearly rates or amounts by projection year, where year 1 is the next 12 months',
      'one number, a row or column from year 1, or years beside values; for mortality and longevity, also a mortality table',
    ),
    shock: wordArgument('The shock to apply', SHOCK_NAMES),
    rules,
  },
  options: {
    module,
    renewal: option.flag(
      'The rates are those at which a right to renew or extend is used, so a lapse shock is on 1 less them',
    ),
  },
  run: ({ assumptions, shock, rules }, options) => shockedAssumptions(assumptions, shock, options, rules),
  example: { args: [[[0.08], [0.06]], 'lapse up', 2025], pick: [2], gives: 0.09, because: 'lapse rates rise by half' },
});

export const expense = define({
  name: 'SCR.EXPENSE',
  summary: 'The capital charge for expense risk, in life or SLT health, split into its level and inflation effects.',
  source: 'Regulation 2015/35, Art. 140 and 157',
  returns:
    'By Year: Expenses, Inflation, Shocked, Discount factor, both present values, Level effect, Inflation effect and their sum, Value; the row SCR has the sums.',
  args: {
    expenses: series(
      'The expenses by year, with their inflation. A table may give parts of them as Unindexed and Unshocked',
      {
        column: ['Expenses', 'Total', 'Frais'],
        bounds: notNegative,
      },
    ),
    inflation: range(
      'The yearly rates of inflation that are in those expenses',
      'one rate, a row or column from year 1, or years beside rates',
    ),
    curve: curve('The risk-free spot rates'),
    rules,
  },
  options: {
    timing: option.oneOf('When in each year the expenses are paid', TIMINGS, 'mid'),
    absorption: option.number(
      'The share of the loss that profit sharing takes, for an approximate column Net',
      share,
      0,
    ),
  },
  run: expenseShockTable,
  example: {
    args: [[[102], [104.04]], [[0.02], [0.02]], 0.03, 2025, 'timing=end'],
    pick: ['SCR'],
    gives: 22.9,
    because: 'the shocked expenses of 1.1 × 103 and 1.1 × 106.09 are worth 220, against 197.1 before',
  },
});
