import {
  example10,
  example12,
  example12C,
  example3,
  example6,
  example7,
  example8,
  example9,
  GAINS,
} from '../ifrs17/illustrativeExamples';
import {
  balance,
  columnsOf,
  figuresOf,
  gmm,
  pnl,
  records,
  reinsurance,
  revenue,
  rowOf,
  threeYears,
  yearly,
} from '../ifrs17/tables';
import { columnOf, pick, sum } from '../support/cells';
import { quoted, recalculated, unpublished } from './figures';

const CENT = 0.01;
/** The IASB rounds to whole units at each step. */
const ROUNDING = 1.5;
const EXACT = 1e-9;

const byYear = (table, expected, basis = recalculated, tolerance = CENT) =>
  Object.entries(expected).map(([label, values]) =>
    basis(`${label} by year`, values, tolerance, columnOf(table, label)),
  );

export const ifrs17 = {
  title: 'IFRS 17',
  method: 'ifrs17',
  about: `The source is the IASB's Illustrative Examples on IFRS 17. **The IASB's own tables were not seen**: inputs and whole figures come from
    secondary sources that cite them. The IASB rounds at each step, so its figures get a tolerance of 1.5, and the recalculated ones
    have no rounding.`,
  examples: [
    {
      title: 'Example 1: recognition',
      source: 'Paragraphs IE4 to IE11',
      uses: 'IFRS17.GMM',
      figures() {
        const [a, b] = [200, 400].map((claims) =>
          figuresOf(gmm(threeYears(900, claims, 120), 0.05), 1, 'New cash flows', 'New CSM', 'New loss'),
        );
        return [
          quoted('1A: CSM', 235, ROUNDING, a[1]),
          quoted('1B: loss', 309, ROUNDING, b[2]),
          recalculated('1A: cash flows, CSM and loss', [-355.35, 235.35, 0], CENT, a),
          recalculated('1B: the same', [189.3, 0, 309.3], CENT, b),
        ];
      },
    },
    {
      title: 'Examples 2A and 3A: a favourable change',
      source: 'Paragraphs IE12 to IE41',
      uses: 'IFRS17.GMM',
      figures() {
        const table = example3(150, 140, 30);
        return [
          quoted('Year 2: change in the CSM', 68, ROUNDING, pick(table, 2, 'Change in CSM')),
          quoted('Year 2: revenue', 261, ROUNDING, pick(table, 2, 'Revenue')),
          ...byYear(table, {
            'Finance on cash flows': [27.23, 18.59, 6.67],
            'CSM interest': [11.77, 8.24, 6],
            'Change in cash flows': [0, -57.14, 0],
            'Change in risk adjustment': [0, -10, 0],
            'Change in CSM': [0, 67.14, 0],
            Loss: [0, 0, 0],
            'CSM release': [82.37, 120.06, 126.07],
            'Future cash flows': [371.88, 133.33, 0],
            'Risk adjustment': [80, 30, 0],
            CSM: [164.75, 120.06, 0],
            Revenue: [222.37, 260.06, 196.07],
            'Service expenses': [100, 50, 40],
            Profit: [83.37, 183.23, 143.4],
            'Finance in loss component': [0, 0, 0],
            Allocated: [0, 0, 0],
          }),
        ];
      },
    },
    {
      title: 'Examples 2B and 3B: a group turns onerous',
      source: 'Paragraphs IE12 to IE41',
      uses: 'IFRS17.GMM IFRS17.REVENUE',
      figures() {
        const table = example3(400, 450, 88);
        return [
          quoted('Revenue in all', 682, ROUNDING, pick(revenue(table), 'Insurance revenue', 'Total')),
          ...byYear(table, {
            'Finance on cash flows': [27.23, 18.59, 21.43],
            'CSM interest': [11.77, 8.24, 0],
            'Change in cash flows': [0, 238.1, 0],
            'Change in risk adjustment': [0, 48, 0],
            'Change in CSM': [0, -172.98, 0],
            Loss: [0, 113.11, 0],
            'CSM release': [82.37, 0, 0],
            'Future cash flows': [371.88, 428.57, 0],
            'Risk adjustment': [80, 88, 0],
            CSM: [164.75, 0, 0],
            Revenue: [222.37, 140, 320.2],
            'Service expenses': [100, 413.11, 232.2],
            Profit: [83.37, -299.94, 66.57],
            'Finance in loss component': [0, 0, 4.69],
            Allocated: [0, 0, 117.8],
          }),
        ];
      },
    },
    {
      title: 'Example 6: discretion',
      source: 'Paragraphs IE56 to IE71',
      uses: 'IFRS17.GMM',
      remark: "The yearly charge, the margins and the deaths are not confirmed as the IASB's inputs.",
      figures() {
        const table = example6();
        const later = [
          'Change in CSM',
          'Finance on cash flows',
          'CSM interest',
          'CSM release',
          'Future cash flows',
          'Risk adjustment',
          'CSM',
        ];
        return [
          quoted('CSM at recognition', 374, ROUNDING, pick(table, 1, 'New CSM')),
          quoted('Year 2: change in the CSM', -55, ROUNDING, pick(table, 2, 'Change in CSM')),
          recalculated(
            'The CSM in year 1',
            [374.68, 14.99, 131.2, 258.46],
            CENT,
            figuresOf(table, 1, 'New CSM', 'CSM interest', 'CSM release', 'CSM'),
          ),
          recalculated(
            'Movements and balances of year 2',
            [-55.89, 196.08, 10.34, 106.99, 3043.09, 10, 105.91],
            CENT,
            figuresOf(table, 2, ...later),
          ),
        ];
      },
    },
    {
      title: 'Example 7: acquisition cash flows',
      source: 'Paragraphs IE72 to IE80',
      uses: 'IFRS17.GMM',
      figures: () => [
        quoted('CSM', 195, 0, pick(example7(), 1, 'New CSM')),
        ...byYear(example7(), { Revenue: [300, 300, 300], 'Service expenses': [230, 230, 230] }, quoted, EXACT),
      ],
    },
    {
      title: 'Example 8: a loss and its reversal',
      source: 'Paragraphs IE81 to IE98',
      uses: 'IFRS17.GMM',
      remark: `The example releases none of the new CSM in the year of the reversal, so it is matched with no coverage units in year 2. The last two
        rows give that year its units, as Halley does by default under paragraph B119.`,
      figures() {
        const [table, usual] = [example8('actual', records({ Period: 2, 'Coverage units': 0 })), example8()];
        return [
          quoted('Year 1: loss component', 359, ROUNDING, pick(table, 1, 'Loss component')),
          quoted('Year 1: liability', 903, ROUNDING, pick(table, 1, 'Liability')),
          quoted('Year 2: CSM', 103, ROUNDING, pick(table, 2, 'CSM')),
          recalculated('The loss and its reversal', [529.3, -183.54], CENT, [
            pick(table, 1, 'New loss'),
            pick(table, 2, 'Loss'),
          ]),
          ...byYear(table, {
            'Finance expenses': [54.46, 37.19, 9.87],
            'Finance in loss component': [21.69, 14.81, 0],
            Allocated: [191.13, 191.13, 0],
            Revenue: [288.87, 288.87, 287.28],
            'Service expenses': [738.17, 25.33, 100],
            'Loss component': [359.86, 0, 0],
            CSM: [0, 102.17, 0],
            Liability: [903.76, 277.41, 0],
          }),
          recalculated('With units in year 2: release', 51.09, CENT, pick(usual, 2, 'CSM release')),
          recalculated('Revenue by year', [288.87, 339.96, 233.64], CENT, columnOf(usual, 'Revenue')),
        ];
      },
    },
    {
      title: 'A variable fee case, after Example 9',
      source: 'Modelled on paragraphs IE99 to IE112',
      uses: 'IFRS17.VFA IFRS17.PNL',
      remark:
        "**Neither the inputs nor the results are confirmed as the IASB's.** The value of the guarantee is an input.",
      figures() {
        const table = example9();
        const effects = [1, 2, 3].map((year) =>
          sum(figuresOf(table, year, 'Finance on cash flows', 'Change in cash flows')),
        );
        return [
          unpublished('Financial effect on the cash flows', [1403, 1214.14, 1624.26], CENT, effects),
          ...byYear(
            table,
            { 'CSM release': [300.34, 330.76, 380.36], CSM: [591.66, 327.42, 0], Revenue: [320.64, 338.76, 385.36] },
            unpublished,
          ),
          unpublished(
            'Profit by year and in all',
            [312.34, 338.76, 385.36, 1036.46],
            CENT,
            rowOf(pnl(table, 'investment', [GAINS]), 'Profit'),
          ),
        ];
      },
    },
    {
      title: 'A premium allocation case, after Example 10',
      source: 'Modelled on paragraphs IE113 to IE123',
      uses: 'IFRS17.PAA IFRS17.BALANCE',
      remark: "**Neither the inputs nor the results are confirmed as the IASB's.**",
      figures() {
        const table = example10();
        return [
          ...Object.entries({
            Revenue: [732, 488, 0],
            'Service expenses': [656, 424, 10],
            Profit: [76, 64, -10],
            'LRC excluding loss': [488, 0, 0],
          }).map(([label, values]) => unpublished(`${label} by half-year`, values, EXACT, columnsOf(table, label))),
          unpublished(
            'Incurred claims at each date',
            [0, 636, 1060, 0],
            EXACT,
            rowOf(balance(table), 'Incurred claims'),
          ),
        ];
      },
    },
    {
      title: 'Examples 11 and 12: reinsurance held',
      source: 'Paragraphs IE124 to IE138O',
      uses: 'IFRS17.REINSURANCE',
      remark:
        "The premium of 11A is not confirmed as the IASB's, and only the first year of 12C was compared. Signs are Halley's: an asset is negative.",
      figures() {
        const recognised = (premium) => {
          const table = reinsurance(
            yearly({ Premiums: [premium], Recoveries: [0, 270], 'Coverage units': [0, 1], 'Risk adjustment': [18] }),
            0,
          );
          return [sum(figuresOf(table, 1, 'New cash flows', 'New risk adjustment')), pick(table, 1, 'New CSM')];
        };
        const closing = (rise) => figuresOf(example12(rise), 1, 'Future cash flows', 'CSM', 'Loss component');
        return [
          unpublished('11A: fulfilment cash flows and CSM', [-28, 28], 0, recognised(260)),
          quoted('11B: the same', [12, -12], 0, recognised(300)),
          quoted('12A: cash flows, CSM and loss recovery', [-105, -10, 0], EXACT, closing(50)),
          quoted('12B: the same', [-138, 5, -18], EXACT, closing(160)),
          quoted(
            '12C: loss recovery and CSM in year 1',
            [-27, -72, -24, -48, -18],
            EXACT,
            figuresOf(example12C(), 1, 'New loss', 'New CSM', 'CSM release', 'CSM', 'Loss component'),
          ),
        ];
      },
    },
  ],
};
