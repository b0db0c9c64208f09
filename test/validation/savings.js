import { POINTS } from '../../workbook/templates/savings/referenceCompany';
import { ACPR_CURVE } from '../savings/acpr';
import { alm, byLabel, withColumn } from '../savings/company';
import { call, column, columnOf, one, pick, range, sum } from '../support/cells';
import { cellsOf } from '../support/imports';
import { percent, printed, quoted, recalculated, unpublished } from './figures';

const surplus = (...args) => one('PPB.SURPLUS', ...args);

/** The reference company's mean credited rate by year, in percent, when every target falls by its smoothing. */
function creditedRates(down, years) {
  const [weights, guarantees] = [
    [60, 25, 12, 2, 1],
    [0, 0.005, 0.01, 0.015, 0.02],
  ];
  let rates = guarantees.map((guarantee) => Math.max(0.015, guarantee));
  return range(years).map(() => {
    rates = rates.map((rate, at) => guarantees[at] + one('ALM.TARGET', 0, rate, guarantees[at], 0.008, 'down', down));
    return sum(rates.map((rate, at) => weights[at] * rate));
  });
}

export const savings = {
  title: 'Savings',
  method: 'savings',
  about: `The source is A. Veerakathy, _Admission de la PPB en fonds propres : quels impacts sur le pilotage des compagnies
    d'assurance vie ?_, a thesis for Paris-Dauphine and the Institut des Actuaires (2021), which quotes the ACPR's two examples. It prints no curve,
    bond lines or death rates for its own runs. So **the figures for a whole company come from no publication**, and neither do any for
    the scenarios, the stochastic SCR or the ORSA: [the method](methods/savings.md#how-it-is-checked) says how those are checked.`,
  examples: [
    {
      title: "The ACPR's stochastic method",
      source: "The ACPR's note of January 2020, as table 1.3 of the thesis quotes it",
      uses: 'PPB.ELIGIBLE PPB.SURPLUS',
      remark:
        'The example states neither its lag nor its horizon. A lag of 1 fits it, and so would no lag with a horizon of 40 years.',
      figures() {
        const value = (years, lag) =>
          surplus(
            one('PPB.ELIGIBLE', 100, 20),
            [[40, 40, 40, 40]],
            0.1,
            [range(years, 1).map((year) => 1.01 ** -year)],
            'ineligible=20',
            lag,
          );
        return [
          quoted('Surplus funds', 71, 0.5, value(400, 'lag=1')),
          recalculated('Unrounded', 71.296, 5e-5, value(400, 'lag=1')),
          recalculated('With no lag', 72.009, 5e-5, value(400, 'lag=0')),
          recalculated('With no lag, over 40 years', 71.2045, 5e-5, value(40, 'lag=0')),
        ];
      },
    },
    {
      title: "The ACPR's simplified method",
      source: "The ACPR's note of January 2020, as figure A.2 of the thesis quotes it",
      uses: 'PPB.SIMPLIFIED',
      figures() {
        const run = (round) =>
          call(
            'PPB.SIMPLIFIED',
            80,
            [...range(30, 1).map((year) => [year, round(100 - 2.5 * (year - 1))]), ['31-40', 160]],
            ACPR_CURVE,
          );
        const table = run(Number);
        return [
          quoted(
            'Discounted flows',
            [
              4.61, 4.44, 4.27, 4.1, 3.93, 3.76, 3.59, 3.42, 3.26, 3.11, 2.95, 2.79, 2.63, 2.46, 2.29, 2.13, 1.96, 1.8,
              1.64, 1.48, 1.34, 1.2, 1.06, 4.34,
            ],
            0.005,
            columnOf(table, 'Value'),
          ),
          quoted('Surplus funds', 69, 0.5, pick(table, 'Total', 'Value')),
          recalculated('Unrounded', 68.5725, 5e-5, pick(table, 'Total', 'Value')),
          recalculated('Benefits from year 8', 1425, 0, pick(table, 'Total', 'Benefits')),
          recalculated(
            'Surplus funds, on benefits rounded as printed',
            68.5786,
            5e-5,
            pick(run(Math.ceil), 'Total', 'Value'),
          ),
        ];
      },
    },
    {
      title: 'The PPB and its value',
      source: 'The thesis, tables 1.1, 2.4, 2.6 and 2.8, and sections 2.3.1 and 2.3.4',
      uses: 'PPB.ROLL PPB.RUNOFF PPB.SURPLUS PPB.RATIO',
      remark: `Table 1.1 has one zero too many in its youngest vintage. For the release over three years, table 2.8 prints 3.1265, since it discounts
        to the year of release twice.`,
      figures() {
        const rolled = call('PPB.ROLL', [range(8).map(() => 500_000)], 2_250_000, 2_250_000);
        const released = call(
          'PPB.RUNOFF',
          [[100, 150, 160, 190, 182, 148, 176, 176, 166, 236]],
          [[70, 30, 50, 10, 10, 40, 20, 10, 90]],
          100,
        );
        const paced = (releases, final) =>
          surplus(10, releases, [[0.04, 0.05, 0.12, 0.16]], [[1, 1.02, 1.01, 1.03]], 'lag=0; cap=none', 'final', final);
        const ratios = [3_769_488, 3_783_834, 2_800_000].map((funds) =>
          pick(call('PPB.RATIO', 8_382_647, 7_326_764, funds), 'With surplus funds', 'Ratio'),
        );
        return [
          recalculated(
            'Vintages after a year',
            [2_250_000, 500_000, 500_000, 500_000, 250_000, 0, 0, 0, 0],
            0,
            columnOf(rolled, 'Closing'),
          ),
          printed(
            'Release of the opening stock',
            [20, 20, 20, 18, 22, 0, 0, 0, 0],
            0,
            columnOf(released, 'Eligible release'),
          ),
          printed(
            'Value at negative rates, uncapped',
            10.1,
            1e-9,
            surplus(10, 10, [[0, 0, 0, 1]], [[1.03, 1.06, 1.04, 1.01]], 'cap=none'),
          ),
          recalculated(
            'Capped in each of three scenarios',
            29 / 3,
            1e-9,
            surplus(10, 10, 1, column([0.9, 1, 1.4]), 'lag=0'),
          ),
          printed('Released in one year', 3.31756288, 5e-9, paced(10, false)),
          recalculated('Released over three years', 3.10296784, 5e-9, paced([[5, 3, 2]], false)),
          recalculated('Both, with a final payout', [10.261312, 10.267516], 5e-7, [
            paced(10, true),
            paced([[5, 3, 2]], true),
          ]),
          printed('Solvency ratio by the three methods, %', [166, 166, 153], 0.5, percent(ratios)),
        ];
      },
    },
    {
      title: 'Steps of a year',
      source: 'The thesis, its summary, tables 3.1 to 3.5 and section 3.4',
      uses: 'ALM.TARGET ALM.REALISE ALM.SHARING',
      remark: `The thesis's rates come from its whole model, and these from the smoothing alone, on the opening weights. The financial result behind
        the profit sharing was backed out of its figure at 90%.`,
      figures: () => [
        printed('Credited rate, smoothing of 0.2%, %', [1.32, 1.13, 0.95, 0.78], 0.02, creditedRates(0.002, 4)),
        printed('Smoothing of 0.5%, first two years, %', [1.05, 0.62], 0.04, creditedRates(0.005, 2)),
        recalculated('Both, from the smoothing alone, %', [1.311, 1.117, 0.935, 0.765, 1.02, 0.595], 5e-4, [
          creditedRates(0.002, 4),
          creditedRates(0.005, 2),
        ]),
        printed(
          'Selling half a holding and buying it back',
          [
            [500, 550, 50],
            [500, 550, 50],
            [1050, 1100, 50],
          ],
          0,
          call('ALM.REALISE', 1000, 1100, 0.5)
            .slice(2)
            .map((row) => row.slice(1)),
        ),
        printed('Profit sharing at 85%', 1_927_652, 0.5, pick(call('ALM.SHARING', 2_267_826, 0, 'share=85%'), 'Owed')),
      ],
    },
    {
      title: 'A whole company, on the forward rates',
      source: "The thesis's company at 31 December 2019, on TH 00-02, with our own curve and bond lines",
      uses: 'ALM.BE',
      needsData: true,
      remark:
        'The separate implementation follows the same description of the method. It shows that the method is coded as described, and not that it is right.',
      figures() {
        const labels = ['Best estimate', 'FDB', 'Shareholders', 'Surplus funds'];
        const values = (changes) => {
          const result = byLabel(
            alm('BE', { table: cellsOf('mortality/t1580.xml'), scenarios: { Scenarios: 4 }, ...changes }),
          );
          return labels.map((label) => result[label].Deterministic);
        };
        const [reference, points] = [values(), withColumn(POINTS, 'Guarantee', (rate) => rate + 0.02)];
        return [
          ...[143_364_072.65, 16_020_530.21, 18_749_677.35, 3_684_919.61].map((value, at) =>
            unpublished(labels[at], value, 0.01, reference[at]),
          ),
          unpublished(
            'The four, over 10 years',
            [144_023_737.11, 14_564_094.59, 18_090_012.89, 3_955_371.91],
            0.01,
            values({ assumptions: { Horizon: 10 } }),
          ),
          unpublished(
            'With every guarantee 2 points higher',
            [162_177_440.01, 4_709_894.3, -63_690.01, 3_650_779.98],
            0.01,
            values({ points }),
          ),
        ];
      },
    },
  ],
};
