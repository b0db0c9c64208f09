import { DEFAULT_RISK, RUNS } from '../expenses/study';
import { VOLUMES } from '../margin/study';
import { call, column, columnOf, one, pick, range } from '../support/cells';
import { TGF05_EXTRACT } from '../support/figures';
import { percent, printed, recalculated } from './figures';

const scr = (name, ...args) => pick(call(`SCR.${name}`, ...args), 'SCR');
const HEADER = ['Segment', 'Premium', 'Reserve'];

export const standardFormula = {
  title: 'Standard formula',
  method: 'standard-formula',
  about: `These examples come from [Le Touzo's thesis](#risk-margin) and from [that on expenses](#expenses). All are
    under the rules before 2027. **No published example is reproduced** for the market sub-modules from holdings, natural and man-made
    catastrophes, undertaking-specific parameters, or any rule of 2027. The tests check those against calculations made from the text.`,
  examples: [
    {
      title: 'Premium and reserve risk of a French insurer',
      source: "Le Touzo's thesis, section 3.2.1, figures 3.5, 3.6, 3.8 and 3.9",
      uses: 'SCR.PREMIUMRESERVE',
      remark: `The thesis leaves out the 80% factor of Art. 117(3). It prints DIV to two decimals, and the further digits were backed out of
        its volumes.`,
      figures() {
        const charge = (prefix, at, np) => {
          const rows = VOLUMES.filter(([code]) => code.startsWith(prefix)).map((row) => [
            row[0],
            row[at],
            row[1],
            row[at + 1],
            np,
          ]);
          return scr('PREMIUMRESERVE', [[...HEADER, 'DIV', 'NP'], ...rows], 2020);
        };
        return [
          printed('Health, reference undertaking', 946074.54, 0.1, charge('H', 2, 1)),
          printed('Health, the insurer', 8980499.11, 0.1, charge('H', 4, 1)),
          printed('Non-life, reference undertaking', 18553857.1, 0.1, charge('NL', 2, 1)),
          printed('Non-life, the insurer', 60388376.79, 0.1, charge('NL', 4, 1)),
          recalculated('Non-life, with the 80% factor', [18495428.09, 58251486.82], 0.1, [
            charge('NL', 2, null),
            charge('NL', 4, null),
          ]),
        ];
      },
    },
    {
      title: 'Small non-life and health cases',
      source: "Le Touzo's thesis, tables 2.2 to 2.4, 2.12, 2.13 and 2.15 to 2.17",
      uses: 'SCR.PREMIUMRESERVE SCR.ACCIDENT SCR.DEFAULT',
      figures() {
        const segments = [
          ['NL1', 150, 150, 0.1, 0.09],
          ['NL4', 300, 200, 0.08, 0.1],
          ['NL8', 40, 10, 0.09, 0.2],
        ];
        const small = call('SCR.PREMIUMRESERVE', [[...HEADER, 'Premium sigma', 'Reserve sigma'], ...segments], 2020);
        const benefits = [
          ['Country', 'People', 'Death', 'Permanent disability', '12-month disability', 'Medical treatment'],
          ['France', 670000, 100000, 50000, 10000, 500],
        ];
        const names = [
          [1000, 2],
          [500, 1],
          [15000, 1],
          [1500, 3],
          [2500, 2],
        ].map((row, at) => [`N${at}`, 1, ...row]);
        const defaults = call('SCR.DEFAULT', [['Name', 'Type', 'LGD', 'Step'], ...names], 2020);
        return [
          printed('Premium and reserve risk, three segments', 159.01, 0.005, pick(small, 'SCR')),
          recalculated('Their deviation, %', 6.2356, 5e-5, percent(pick(small, 'SCR', 'Sigma'))),
          printed('Mass accident', 4539250, 1e-4, scr('ACCIDENT', benefits, 'mass', 2020)),
          printed(
            'Five counterparties: variances and deviation',
            [28467.17, 18923.87, 217.69],
            0.01,
            ['V inter', 'V intra', 'Std dev'].map((label) => pick(defaults, label)),
          ),
          printed('Their type 1 charge', 653.08, 0.01, pick(defaults, 'Type 1')),
        ];
      },
    },
    {
      title: 'Non-life lapse',
      source: "Le Touzo's thesis, figures 2.2 and 2.3",
      uses: 'CURVE.PV SCR.LAPSE',
      remark:
        'The thesis applies a yearly rate of -0.6% to each month, and prints a provision of -1,123.2 from rounded terms.',
      figures: () =>
        [
          ['At -0.6% a month', 'year', -1123.33, 449.33],
          ['At -0.6% a year', 'month', -1083.53, 433.41],
        ].flatMap(([title, period, provision, charge]) => {
          const value = one('CURVE.PV', column(range(12).map(() => -90)), -0.006, 'end', 'period', period);
          return [
            recalculated(`${title}: provision`, provision, 0.01, value),
            recalculated(
              'Charge',
              charge,
              0.01,
              scr(
                'LAPSE',
                [
                  ['Name', 'Provision'],
                  ['Annual policies', value],
                ],
                2020,
              ),
            ),
          ];
        }),
    },
    {
      title: 'Life shocks',
      source: "Le Touzo's thesis, tables 2.5 to 2.8",
      uses: 'SCR.SHOCK RM.EXACT',
      remark: `The thesis prints a longevity charge of 40.61: it does not compound survival, and discounts a year too many. For disability
        it cuts the share still on claim by 20%, which shortens claims, where Art. 139 cuts the rate of recovery.`,
      figures() {
        const [base, shocked] = [TGF05_EXTRACT, call('SCR.SHOCK', TGF05_EXTRACT, 'mortality', 2020)].map(
          (table) => 3000 * one('LIFE.QX', table, 52),
        );
        const rates = [0.16, 0.17, 0.18, 0.18, 0.18, 0.2, 0.21, 0.22, 0.23, 0.23].map((q, at) => [51 + at, q / 100]);
        const curve = [[-0.62, -0.62, -0.61, -0.59, -0.56, -0.53, -0.49, -0.45, -0.4, -0.37].map((rate) => rate / 100)];
        const lives = [
          ['Age', 'Amount', 'Term'],
          [51, 10000, 10],
        ];
        const annuity = call(
          'RM.EXACT',
          0,
          curve,
          2020,
          'annuitants',
          lives,
          'table',
          [['Age', 'qx'], ...rates],
          'annuitytiming=end',
        );
        const onClaim = [100, 55.86, 39.37, 27.52, 20.82, 18.18];
        const exits = column(range(5).map((at) => 1 - onClaim[at + 1] / onClaim[at]));
        let left = 100;
        const longer = columnOf(call('SCR.SHOCK', exits, 'recovery', 2020), 'Value').map((rate) => (left *= 1 - rate));
        return [
          recalculated('A death benefit, before and after the shock', [5.0326, 5.7875], 1e-4, [base, shocked]),
          recalculated('Its mortality charge', 0.7549, 1e-4, shocked - base),
          recalculated('An annuity for ten years', 101646.44, 0.01, pick(annuity, 0, 'Best estimate')),
          recalculated('Its longevity charge', 206.41, 0.01, pick(annuity, 0, 'Life longevity')),
          recalculated('Still disabled after the shock, %', [64.69, 49.41, 37.51, 30.21, 27.14], 0.01, longer),
        ];
      },
    },
    {
      title: 'The modules and the MCR of a savings insurer',
      source: 'The thesis on expenses, section III and tables 4, 5, 15, 16 and 18, in millions of euros',
      uses: 'SCR.LIFE SCR.MARKET SCR.DEFAULT SII.MCR',
      remark: 'The inputs are the rounded charges that the thesis prints for its seven runs.',
      figures() {
        const [header, ...runs] = RUNS;
        const module = (name, from) =>
          runs.map((run) =>
            scr(
              name,
              range(4, from).map((at) => [header[at], run[at]]),
              2015,
            ),
          );
        const volumes = [
          ['Segment', 'Provisions', 'Premium'],
          ['Guaranteed benefits', 11336 - 424],
          ['FDB', 424],
        ];
        const minimum = call('SII.MCR', volumes, 571, 3.7, 2015);
        return [
          printed('Life', [56, 106.9, 64.5, 78.3, 77.6, 77.1, 86.2], 0.1, module('LIFE', 4)),
          printed('Market', [499.5, 513.8, 499.5, 505.7, 505.7, 505.3, 469.2], 1, module('MARKET', 8)),
          printed('Default', 13, 0.5, DEFAULT_RISK),
          printed('Linear MCR', 382, 0.5, pick(minimum, 'Linear MCR')),
          printed('MCR', 257, 0.5, pick(minimum, 'MCR')),
        ];
      },
    },
  ],
};
