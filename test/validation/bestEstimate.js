import {
  be,
  CEDED_CLAIMS,
  CEDED_PREMIUMS,
  CLAIMS,
  CURVE,
  onClaims,
  onPremiums,
  PAID,
  PATTERN,
  PAYMENTS,
  premiumProvision,
  total,
} from '../nonlife/manual';
import { call, column, columnOf, pick } from '../support/cells';
import { percent, printed, recalculated } from './figures';

const RUN_OFF = [252601, 111027, 67104, 44490, 28143, 16261, 10450, 7292, 4943];
const EXPENSES = 'handling=10%; investment=0.7136%';

export const bestEstimate = {
  title: 'Non-life best estimate',
  method: 'best-estimate',
  about: `The source is the Institut des Actuaires' manual on the non-life best estimate (April 2016), whose company is valued at
    31 December 2013. It keeps decimals that it does not show. It prints neither its curve nor its expense rates, which were backed
    out of its tables: a discounted figure tests the mechanics, and not those values.`,
  examples: [
    {
      title: 'Patterns and run-off',
      source: 'The manual, sections 3.4.3 and 4.3.2',
      uses: 'BE.PATTERN RESERVE.PAYMENTS BE.COMPLETE BE.SPREAD',
      figures() {
        const completed = (...options) => be('COMPLETE', PAID, call('RESERVE.CHAINLADDER', PAID), ...options);
        return [
          printed(
            'Factors',
            [2.002, 1.153, 1.068, 1.046, 1.03, 1.016, 1.008, 1.006, 1.013],
            0.0005,
            columnOf(PATTERN, 'Factor').slice(0, -1),
          ),
          printed(
            'Share paid to date, %',
            [36.12, 72.3, 83.34, 88.98, 93.04, 95.81, 97.33, 98.09, 98.71, 100],
            0.01,
            percent(columnOf(PATTERN, 'Cumulative')),
          ),
          printed(
            'Share paid each year, %',
            [36.12, 36.19, 11.04, 5.64, 4.06, 2.76, 1.53, 0.75, 0.62, 1.29],
            0.01,
            percent(columnOf(PATTERN, 'Pattern')),
          ),
          printed('Payments by year', RUN_OFF, 2, columnOf(PAYMENTS, 'Payments')),
          printed('The same, from the ultimates', RUN_OFF, 2, columnOf(completed(), 'Payments')),
          printed(
            'Payments of origin 2013',
            [138280, 42170, 21567, 15514, 10558, 5836, 2885, 2362, 4943],
            1,
            completed('show=increments')[10].slice(2),
          ),
          printed(
            'Run-off pattern, %',
            [46.58, 20.47, 12.37, 8.2, 5.19, 3, 1.93, 1.34, 0.91],
            0.01,
            columnOf(be('SPREAD', 100, PAYMENTS), 'Payments'),
          ),
          printed('Reserve', 542313, 10, total(PAYMENTS, 'Payments')),
        ];
      },
    },
    {
      title: 'Completion from chosen ultimates',
      source: 'The manual, section 3.4.2',
      uses: 'BE.COMPLETE',
      remark: 'The manual prints no result, and its formula has no factor from the last age to the oldest ultimate.',
      figures() {
        const complete = (...options) =>
          be(
            'COMPLETE',
            [PAID[0].slice(0, 6), ...PAID.slice(6)],
            column([487599, 391072, 402720, 381086, 382134]),
            ...options,
          );
        return [
          recalculated(
            'Factors and tail',
            [2.001904, 1.152625, 1.067721, 1.045625, 1.074769],
            1e-6,
            columnOf(complete('show=factors'), 'Factor'),
          ),
          recalculated('Payments by year', [252862, 107234, 65055, 42025, 26584], 1, columnOf(complete(), 'Payments')),
        ];
      },
    },
    {
      title: 'The claims provision',
      source: 'The manual, sections 3.5 and 3.5.2',
      uses: 'BE.CLAIMS',
      remark: 'The manual advises discounting from mid-year, but its tables fit year-end.',
      figures() {
        const gross = [[290491, 127681, 77170, 51163, 32365, 18700, 12018, 8386, 5685]];
        const recoveries = [[37890, 16654, 10066, 6673, 4222, 2439, 1568, 1094, 742]];
        return [
          printed(
            'Cash flows',
            [281127, 123968, 74954, 49640, 31374, 18129, 11632, 8089, 5457],
            2,
            columnOf(CLAIMS, 'Cash flow'),
          ),
          printed(
            'Discounted',
            [279991, 122687, 73317, 47684, 29460, 16580, 10330, 6959, 4539],
            2,
            columnOf(CLAIMS, 'Present value'),
          ),
          printed('Best estimate', 591547, 10, total(CLAIMS)),
          printed(
            'With recoveries apart',
            591547,
            10,
            total(be('CLAIMS', gross, CURVE, EXPENSES, 'timing=end', 'recoveries', recoveries)),
          ),
          recalculated('Best estimate, from the triangle as printed', 591539, 1, total(CLAIMS)),
          recalculated(
            'From mid-year',
            594405,
            1,
            total(be('CLAIMS', PAYMENTS, CURVE, EXPENSES, 'interpolation=spot')),
          ),
        ];
      },
    },
    {
      title: 'The premium provision',
      source: 'The manual, section 4.4.2',
      uses: 'BE.PREMIUM',
      remark: `The manual prints -20,872 for future premiums and 284,683 in all. It lists their investment expenses for every year, but
        adds only those of year 1.`,
      figures() {
        const [unearned, both] = [premiumProvision(365000, 0), premiumProvision(365000, 383250)];
        return [
          printed(
            'Unearned premium: investment expenses',
            [1801, 1006, 487, 304, 198, 123, 75, 50, 35, 14],
            2,
            columnOf(unearned, 'Investment'),
          ),
          printed(
            'Its cash flows',
            [113050, 112467, 34479, 17688, 12703, 8633, 4779, 2376, 1939, 3999],
            2,
            columnOf(unearned, 'Cash flow'),
          ),
          printed('Its best estimate', 305555, 10, total(unearned)),
          recalculated('The same, from the inputs as printed', 305554, 1, total(both, 'UPR value')),
          recalculated('Future premiums', -18608, 1, total(both, 'Future value')),
          recalculated('In all', 286946, 1, total(both)),
        ];
      },
    },
    {
      title: 'Reinsurance',
      source: 'The manual, section 5.5, a quota share of 30%; section 5.2.2, an excess of loss that renews on 1 July',
      uses: 'CEDED.PROPORTIONAL CEDED.XL',
      remark: 'Section 5.2.2 prints the flows and no totals.',
      figures() {
        const tables = [onClaims, onPremiums(365000, 0), onPremiums(0, 383250)];
        const treaty = (...options) => total(call('CEDED.XL', 10, 20, 0.8, 1, 0, 'recognised=50%', ...options));
        return [
          printed(
            'Ceded, undiscounted',
            [169202, 67331, -44278],
            10,
            tables.map((table) => total(table, 'Cash flow')),
          ),
          printed('Ceded on claims', 165610, 10, total(tables[0])),
          printed('On unearned premium', 65916, 10, total(tables[1])),
          printed('On future premiums', -45298, 10, total(tables[2])),
          recalculated('Excess of loss, flat premium', -4, 1e-9, treaty()),
          recalculated('Adjustable premium', 6, 1e-9, treaty('adjustable=true')),
        ];
      },
    },
    {
      title: "A reinsurer's default",
      source: 'The manual, section 5.4.5',
      uses: 'CEDED.DEFAULT',
      remark:
        'The manual multiplies by the recovery rate, and not by 1 less that rate. Its 50% hides the slip, which at 40% would give -1,681.',
      figures() {
        const adjusted = (flows, ...options) => call('CEDED.DEFAULT', flows, 0.01, CURVE, 'timing=end', ...options);
        const [claims, premiums] = [adjusted(CEDED_CLAIMS), adjusted(CEDED_PREMIUMS)];
        return [
          printed(
            'Probability of default, %',
            [1, 1.99, 2.97, 3.94, 4.9, 5.85, 6.79, 7.73, 8.65, 9.56],
            0.005,
            percent(columnOf(premiums, 'Probability')),
          ),
          printed('Losses on claims', [443, 388, 350, 308, 242, 167, 125, 99, 75], 1, columnOf(claims, 'Loss')),
          printed(
            'Losses on premiums',
            [-156, 676, 308, 210, 187, 152, 98, 55, 50, 116],
            1,
            columnOf(premiums, 'Loss'),
          ),
          printed('Adjustment on claims', -2101, 1, total(claims, 'Adjustment')),
          printed('Adjustment on premiums', -1601, 1, total(premiums, 'Adjustment')),
          recalculated(
            'On claims, with a recovery of 40%',
            -2521,
            1,
            total(adjusted(CEDED_CLAIMS, 'recovery=40%'), 'Adjustment'),
          ),
        ];
      },
    },
    {
      title: 'Quarterly closings',
      source: 'The manual, sections 6.3.2.1 and 6.3.2.2',
      uses: 'BE.ROLLFORWARD',
      figures() {
        const table = be('ROLLFORWARD', 100, 50, 'duration=1.8; shift=2%; current=12.5; ratio=85%');
        return [
          printed('Prior years', 48.2, 1e-9, pick(table, 'Prior years')),
          printed('Current period', 10.63, 0.01, pick(table, 'Current period')),
        ];
      },
    },
  ],
};
