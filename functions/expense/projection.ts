import { InputError } from '../../src/errors';
import { actionFactor } from '../../src/expenses/action';
import { projectExpenses, underVariant, VARIANTS, type ExpenseYear } from '../../src/expenses/variants';
import { sumOf } from '../../src/numerics/vector';
import { actionOption } from '../cells/expenses/action';
import { labelOf, LINE_TRAITS, readLines, type ProjectedLine } from '../cells/expenses/lines';
import { isNamed } from '../cells/labels';
import { mapNumbers, numberGrid } from '../cells/numberGrid';
import { share } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate, type Column } from '../cells/result';
import { range } from '../cells/scalar';
import { inflationRates } from '../cells/solvency/inflation';
import { yearTable } from '../cells/yearTable';
import { define } from '../define';

const EXIT_RATE = ['Exit rate', 'Taux de sortie'];
const OWN_COLUMNS = ['Year', 'Inflation', 'Price index', 'Action factor', 'Expenses', 'Unindexed', 'Unshocked'];

export const project = define({
  name: 'EXPENSE.PROJECT',
  summary: 'Future expenses by year, from unit costs, the run-off of their drivers and inflation.',
  source: 'Regulation 2015/35, Art. 23 and 31',
  returns:
    'By Year and Total: Inflation, Price index, Action factor, each line, Expenses (their sum), and of these the Unindexed and the Unshocked. SCR.EXPENSE takes it as both of its first arguments.',
  args: {
    lines: range(
      'The unit costs, such as the result of EXPENSE.UNITCOST',
      `the result of EXPENSE.UNITCOST, or records with Function, Driver and Unit cost, and optionally Volume, ${LINE_TRAITS}`,
    ),
    volumes: yearTable(
      'The volume of each driver in each year, counted as it was for the unit costs',
      1,
      'a column for each driver, and Exit rate for a management action',
    ),
    inflation: range(
      'The yearly rates of inflation',
      'one rate, a rate for each year, or a table with the column Inflation',
    ),
  },
  options: {
    variant: option.oneOf(
      "range keeps each line on its own driver, function pools the ranges of each function, single puts every cost on the first function's drivers",
      VARIANTS,
      'range',
    ),
    fixed: option.number(
      "The share of today's costs that stays while any policy does, for lines with no Fixed share",
      share,
      0,
    ),
    action: actionOption('The management action on the lines marked Action', undefined),
  },
  run: ({ lines: given, volumes, inflation }, { variant, fixed, action }, note) => {
    const lines = underVariant(readLines(given, volumes, fixed, variant !== 'range'), variant);
    const clash = lines.find((line) => isNamed(labelOf(line), OWN_COLUMNS));
    if (clash) given.refuse(`"${clash.purpose}" is the name of a column of the result. Give that function another.`);
    if (action && !lines.some(({ hasAction }) => hasAction))
      throw new InputError('action: no line is subject to it. Enter yes under Action for those that are.');
    if (lines.some(({ fixedShare }) => fixedShare > 0))
      note(
        'a fixed share assumes that no new business helps to bear the costs, whereas Art. 31(4) assumes that it does.',
      );

    const years = Math.max(1, ...lines.map(({ driver }) => driver.findLastIndex(Boolean) + 1));
    const rates = inflationRates(inflation, volumes, years);
    const exitRates = action ? volumes.column(volumes.find(EXIT_RATE) ?? EXIT_RATE[0], share) : [];
    const totalOf = (counts: (line: ProjectedLine) => boolean): Column<ExpenseYear> =>
      summed(({ costs }) => sumOf(lines, (line, index) => (counts(line) ? costs[index] : 0)));
    return tabulate(projectExpenses(lines, rates, action && { scale: action, exitRates }), {
      Year: (_, index) => index + 1,
      Inflation: (year) => year.inflation,
      'Price index': ({ priceLevel }) => priceLevel,
      'Action factor': (year) => year.actionFactor,
      ...Object.fromEntries(
        lines.map((line, index) => [labelOf(line), summed<ExpenseYear>(({ costs }) => costs[index])]),
      ),
      Expenses: totalOf(() => true),
      Unindexed: totalOf(({ isIndexed, isShocked }) => isShocked && !isIndexed),
      Unshocked: totalOf(({ isShocked }) => !isShocked),
    });
  },
  example: {
    args: [
      [
        ['Function', 'Driver', 'Unit cost'],
        ['Administration', 'Policies', 80],
      ],
      [
        ['Year', 'Policies'],
        [1, 100],
        [2, 50],
      ],
      [[0.02], [0.02]],
    ],
    pick: [2, 'Expenses'],
    gives: 4161.6,
    because: 'that is 80 × 50 × 1.02²',
  },
});

export const action = define({
  name: 'EXPENSE.ACTION',
  summary: 'The factor by which a management action lowers the cost of handling benefits in a year of heavy exits.',
  source: 'Regulation 2015/35, Art. 23',
  returns: 'A factor for each rate, in the shape of exits.',
  args: { exits: numberGrid("The year's surrenders and deaths, as a share of the reserves", share) },
  options: { action: actionOption('How the factor falls as exits rise', 'standard') },
  run: ({ exits }, { action }) => mapNumbers(exits, (rate) => (action ? actionFactor(action, rate) : 1)),
  example: { args: [0.5], gives: 0.8333, because: 'costs rise by half of the exits: 1.25 / 1.5' },
});
