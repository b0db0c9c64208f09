import { across, impact, INFLATION, LINES, RATES, RUNS, VOLUMES } from '../expenses/study';
import { call, columnOf, pick, range } from '../support/cells';
import { percent, printed, recalculated, unpublished } from './figures';

export const expenses = {
  title: 'Expenses',
  method: 'expenses',
  about: `The source is a French actuarial thesis on the modelling of expenses under Solvency II, for the fictitious savings insurer
    Actua Vie at 31 December 2015. The copy that was read has no title or author. It prints no unit cost,
    cash flow or curve, so the projection of expenses has no published example.`,
  examples: [
    {
      title: 'Solvency under seven models of expenses',
      source: 'The thesis, sections VI to VIII and tables 7, 10 to 12, 17 and 18, in millions of euros',
      uses: 'EXPENSE.IMPACT',
      remark: `The inputs are the thesis's rounded charges. It counts all own funds as tier 1, and so prints a coverage of 102.9% for its
        reference run. Its net deferred tax assets are tier 3, which Art. 82 limits to 15% of the SCR.`,
      figures() {
        const table = impact(RUNS);
        const coverage = across(table, 'Coverage without limits', 100);
        return [
          printed('BSCR', [520, 554.1, 523, 534.3, 534, 533.5, 501.4], 1, across(table, 'BSCR')),
          printed('SCR', [571, 605.4, 574, 585.5, 585.2, 584.6, 552.8], 1, across(table, 'SCR')),
          printed('Own funds', [587, 518, 575, 556, 557, 558, 552], 0.5, across(table, 'Own funds')),
          printed('Coverage without limits, %', [102.9, 85.6, 100.3, 95, 95.2, 95.5, 99.9], 0.2, coverage),
          ...Object.entries({
            BSCR: [520.04, 554.48, 523.05, 533.71, 533.43, 533.25, 501.77],
            Operational: [51.01, 51.33, 51.07, 51.16, 51.15, 51.15, 51.16],
            SCR: [571.05, 605.81, 574.12, 584.87, 584.58, 584.39, 552.92],
            'Own funds': [587, 518.15, 575.2, 556.05, 556.97, 557.89, 552.18],
          }).map(([label, values]) => recalculated(label, values, 0.01, across(table, label))),
          recalculated(
            'Coverage without limits, %',
            [102.79, 85.53, 100.19, 95.07, 95.28, 95.46, 99.87],
            0.01,
            coverage,
          ),
          recalculated(
            'Coverage of the reference run, %',
            85.2,
            0.05,
            percent(pick(table, 'SCR coverage', 'Reference')),
          ),
        ];
      },
    },
    {
      title: 'The management action',
      source: 'The thesis, table 14',
      uses: 'EXPENSE.ACTION',
      figures() {
        const factors = percent(call('EXPENSE.ACTION', [range(21).map((step) => step / 20)])[0]);
        return [
          printed(
            'Factors, rounded to a whole %',
            [100, 95, 95, 93, 92, 90, 88, 87, 86, 84, 83, 82, 81, 80, 79, 79, 78, 77, 76, 76, 75],
            0,
            factors.map((factor) => Math.round(factor + 1e-9)),
          ),
          recalculated(
            'Unrounded, %',
            [95.24, 95.45, 93.48, 83.33, 75],
            0.005,
            [1, 2, 3, 10, 20].map((step) => factors[step]),
          ),
        ];
      },
    },
    {
      title: 'Projection and shock',
      source: "Three years of administration and claims costs, by the thesis's formulas and Art. 140",
      uses: 'EXPENSE.PROJECT SCR.EXPENSE',
      figures() {
        const costs = call('EXPENSE.PROJECT', LINES, VOLUMES, INFLATION);
        const shock = call('SCR.EXPENSE', costs, costs, RATES, 2025, 'interpolation=step');
        return [
          unpublished('Administration by year', [8080000, 7791140, 7528702], 1, columnOf(costs, 'Administration')),
          unpublished('Present value', 28683122, 1, pick(shock, 'SCR', 'Present value')),
          unpublished('Charge', 3484361, 1, pick(shock, 'SCR', 'Value')),
        ];
      },
    },
  ],
};
