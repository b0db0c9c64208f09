import { figuresOf, gmm, yearly } from '../ifrs17/tables';
import { A, B, EVEN, portfolio, RATE } from '../ifrs17/termStudy';
import { ASSETS, BASIS, EXPERIENCE, priced, RISK, TABLE } from '../protection/support';
import { call, columnOf, pick } from '../support/cells';
import { percent, printed, recalculated, unpublished } from './figures';

export const termLife = {
  title: 'Term life',
  method: 'term-life',
  about: `The source is N. Chabre, _Construction d'un modèle d'Assurance Décès et de ses états financiers sous la nouvelle norme
    comptable IFRS 17_, a thesis for the University of Strasbourg and the Institut des Actuaires (2018). It prints no death rates, curve or premium, so pricing and
    projection have no published example.`,
  examples: [
    {
      title: 'Actual against expected',
      source: 'The thesis, figure 20',
      uses: 'TERM.EXPERIENCE',
      figures() {
        const table = call('TERM.EXPERIENCE', EXPERIENCE, 'by=both');
        return [
          printed('By sex and smoking, %', [47.4, 84.8, 47.4, 82.8], 0.05, percent(columnOf(table, 'Factor'))),
          printed('In all, %', 50.9, 0.05, percent(pick(table, 'Total', 'Factor'))),
          printed('Total exposure, actual and expected', [234560, 22810290, 44833173], 0, table.at(-1).slice(1, 4)),
        ];
      },
    },
    {
      title: 'The risk adjustment',
      source: 'The thesis, annex 9, which prints a mean and a deviation and no result',
      uses: 'IFRS17.RA',
      figures() {
        const table = call('IFRS17.RA', 793626.492773339, 0.7, 'measure=cte', 'mean', 2624045.27);
        return Object.entries({
          VaR: 3040223.41,
          CTE: 3543838.84,
          'Risk adjustment': 919793.57,
          'Lower quartile': 2088752.34,
          'Upper quartile': 3159338.2,
        }).map(([label, value]) => recalculated(label, value, 0.01, pick(table, label)));
      },
    },
    {
      title: 'Recognition and the first year',
      source: 'The thesis, sections 3.1.4, 3.3.2 and 3.4.2, and annex 5',
      uses: 'IFRS17.GMM',
      remark: `The flows were made to have the values that the thesis prints, so this tests the accounting alone. The thesis releases 189,915, a
        twentieth of the CSM before interest, where paragraph B119 takes it after. Under the stress it prints a CSM of 409,432, having charged
        the year twice.`,
      figures() {
        const central = gmm(portfolio(B), RATE, 'periods=1');
        const revised = yearly({
          Premiums: [0, 2_096_163 * (1 + RATE)],
          Claims: 0,
          Expenses: 0,
          'Coverage units': EVEN.slice(0, -1),
          'Risk adjustment': [3_747_856],
        });
        const stressed = gmm(portfolio(B), RATE, 'periods=1', 'revised', revised, 'actual', [
          ['Claims'],
          [1.15 * 3_572_049],
        ]);
        return [
          printed('Loss under tariff A', 32_749_455, 1, pick(gmm(portfolio(A), RATE, 'periods=1'), 1, 'New loss')),
          printed('CSM under tariff B', 3_798_306, 1, pick(central, 1, 'New CSM')),
          recalculated('Its interest', -9610, 1, pick(central, 1, 'CSM interest')),
          recalculated('Its release', 189_435, 1, pick(central, 1, 'CSM release')),
          printed(
            'Mortality stress: changes in the estimate',
            [3_060_048, 102_025, -3_162_073],
            1,
            figuresOf(stressed, 1, 'Change in cash flows', 'Change in risk adjustment', 'Change in CSM'),
          ),
          recalculated(
            'Releases of the CSM and the risk adjustment',
            [31_331, 139_588],
            1,
            figuresOf(stressed, 1, 'CSM release', 'Risk adjustment release'),
          ),
          recalculated(
            'Incurred claims and expenses',
            1.15 * 3_572_049 + 650_228,
            1,
            pick(stressed, 1, 'Incurred claims and expenses'),
          ),
          recalculated('Closing CSM', 595_292, 1, pick(stressed, 1, 'CSM')),
        ];
      },
    },
    {
      title: 'Assets and their stresses',
      source: 'The thesis, sections 3.2, 3.4.1 and 3.4.3, and annex 7',
      uses: 'TERM.ASSETS',
      remark:
        'The thesis closes at 37,146,510, counting rent twice, and after the fall in equity at 34,005,314, counting dividends twice too.',
      figures() {
        const [central, equity, rates] = ['', 'stress=equity; adjustment=-0.11%', 'stress=rates'].map((option) =>
          call('TERM.ASSETS', ASSETS, option),
        );
        return [
          recalculated('Return by asset', [289161, 1027083, 29925, 0], 1, columnOf(central, 'Investment return')),
          printed('Return in all', 1346168, 1, pick(central, 'Total', 'Investment return')),
          recalculated('Closing assets', 37112889, 1, pick(central, 'Total', 'Closing')),
          recalculated('Fall in equity', -2169910, 1, pick(equity, 'CAC 40', 'Investment return')),
          recalculated('Closing assets after it', 33915897, 1, pick(equity, 'Total', 'Closing')),
          printed('A bond before and after rates rise', [98.19, 90.07], 0.005, [
            pick(rates, 'OAT', 'Price'),
            pick(rates, 'OAT', 'Shocked price'),
          ]),
        ];
      },
    },
    {
      title: 'From pricing to the CSM',
      source: "Four of the thesis's model points, with 500 policies each, on Makeham's law and a flat 2%",
      uses: 'TERM.PREMIUM TERM.VALUE IFRS17.GROUP',
      figures() {
        const points = priced();
        const values = call('TERM.VALUE', points, TABLE, 0.02, BASIS, RISK);
        return [
          unpublished('Net premiums', [171.26, 540.63, 558.78, 1058.87], 0.005, columnOf(points, 'Net premium')),
          unpublished(
            'Premiums at a loss ratio of 70%',
            [244.66, 772.33, 798.25, 1512.68],
            0.005,
            columnOf(points, 'Premium'),
          ),
          unpublished('Best estimate', -975774, 1, pick(values, 'Total', 'Best estimate')),
          unpublished('Risk adjustment, a 70% CTE', 865746, 1, pick(values, 'Total', 'Risk adjustment')),
          unpublished(
            'CSM, with the onerous point apart',
            229802,
            2,
            pick(call('IFRS17.GROUP', values), 'Total', 'CSM'),
          ),
        ];
      },
    },
  ],
};
