import { PROJECTED_SCR } from '../margin/study';
import { call, columnOf, pick } from '../support/cells';
import { EURO_2020, TGF05_EXTRACT } from '../support/figures';
import { printed, recalculated, unpublished } from './figures';

const RATES = [[-0.0062, -0.0062, -0.0061, -0.0059]];

export const riskMargin = {
  title: 'Risk margin',
  method: 'risk-margin',
  about: `The source is M. Le Touzo, _Mise en place opérationnelle de la méthode de quantification exacte de la marge de risque_,
    a thesis for the ISFA and the Institut des Actuaires, on a non-life insurer at 31 December 2020. It does not print the cash
    flows behind its projected SCR, so the exact method has no published example.`,
  examples: [
    {
      title: 'The margin on a projected SCR',
      source: 'The thesis, section 3.2.1, figures 3.14 and 3.15',
      uses: 'RM.MARGIN',
      remark: `The thesis prints a margin of 8,872,802. It discounts the capital of year t over t years, where Art. 37 has t + 1. It prints its
        curve to two decimals, and the third was partly inferred from the discounted SCR.`,
      figures() {
        const margin = (...rest) => call('RM.MARGIN', PROJECTED_SCR, ...rest);
        const table = margin(EURO_2020, 2020);
        const discounted = [1, 10, 20, 40].map(
          (year) => pick(table, year, 'SCR') * pick(table, year - 1, 'Discount factor'),
        );
        return [
          printed('SCR of year t, discounted over t years', [12361070, 4026766, 2814781, 263166], 1, discounted),
          recalculated('Risk margin', 8896446, 2, pick(table, 'Total')),
          recalculated('Under the rules of 2027', 5212168, 2, pick(margin(EURO_2020, 2027), 'Total')),
          recalculated(
            'At 5%, with a lambda of 0.975',
            5881601,
            2,
            pick(margin(EURO_2020, 2020, 'coc=5%; lambda=0.975'), 'Total'),
          ),
          recalculated('On a flat curve of 3%', 6634183, 2, pick(margin(0.03, 2020), 'Total')),
        ];
      },
    },
    {
      title: 'The proportional and duration methods',
      source: 'The thesis, tables 1.1 to 1.4',
      uses: 'RM.PROPORTIONAL RM.DURATION',
      remark: `The thesis prints 2.53 for the first, from a sum that mixes discounted and undiscounted terms. Its duration of 1.44 and margin
        of 2.18 do not follow from its own table.`,
      figures() {
        const proportional = call('RM.PROPORTIONAL', 25, [[74, 36, 15, 0]], RATES, 2020);
        const duration = call('RM.DURATION', 25, [[38, 21, 15, 0]], RATES, 2020, 'timing=end');
        return [
          recalculated('SCR by year', [25, 12.1622, 5.0676], 1e-4, columnOf(proportional, 'SCR')),
          recalculated('Proportional margin', 2.5579, 1e-4, pick(proportional, 'Total')),
          recalculated('Duration', 1.693, 1e-4, pick(duration, 'Duration')),
          recalculated('Margin by the modified duration', 2.5712, 1e-4, pick(duration, 'Risk margin')),
        ];
      },
    },
    {
      title: 'The exact method on one annuity',
      source:
        "An annuity of 10,000 for five years in arrears at age 50, on the thesis's extract of TGF05 and its curve",
      uses: 'RM.EXACT RM.COMPARE',
      figures() {
        const args = [
          0,
          EURO_2020,
          2020,
          'annuitants',
          [
            ['Age', 'Amount', 'Term'],
            [50, 10000, 5],
          ],
          'table',
          TGF05_EXTRACT,
          'annuitytiming=end',
        ];
        const [exact, methods] = [call('RM.EXACT', ...args), call('RM.COMPARE', ...args)];
        return [
          ...Object.entries({
            'Best estimate': [50648.32, 40347.89, 30126.53, 20000.53, 9961.01],
            'Life longevity': [49.31, 33.77, 20.92, 10.72, 3.56],
            'Life revision': [1519.45, 1210.44, 903.8, 600.02, 298.83],
            Operational: [227.92, 181.57, 135.57, 90, 44.82],
            SCR: [1760.44, 1400.88, 1044.82, 692.79, 344.57],
          }).map(([label, values]) => unpublished(`${label} by year`, values, 0.01, columnOf(exact, label))),
          unpublished('Risk margin', 319.07, 0.01, pick(exact, 'Total')),
          unpublished('Exact and proportional, side by side', [319.07, 319.55], 0.01, [
            pick(methods, 'Exact'),
            pick(methods, 'Proportional'),
          ]),
        ];
      },
    },
  ],
};
