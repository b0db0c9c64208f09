import { paymentTime, TIMINGS } from '../../src/curves/flows';
import type { Note } from '../../src/errors';
import { durationMargin, DURATIONS, percentageMargin, runOffShares } from '../../src/solvency/reference/simplified';
import type { Regime } from '../../src/solvency/regime';
import { riskMargin, type MarginYear } from '../../src/solvency/riskMargin';
import { columnNamed, readList } from '../cells/list';
import {
  basicCurve,
  costOfCapital,
  costOptions,
  GUIDELINE,
  MARGIN_COLUMNS,
  marginColumns,
  PERCENTAGE,
} from '../cells/margin/basis';
import { BEST_ESTIMATE, drivenYears, openingCharges } from '../cells/margin/drivenCharges';
import { anyNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { rules } from '../cells/rules';
import { number } from '../cells/scalar';
import { series, valuesFrom, withoutTrailingZeros } from '../cells/series';
import { checkRegime, wholeScr, type Figure } from '../cells/solvency/results';
import { stepsTable, underRegime } from '../cells/solvencyTable';
import { yearTable } from '../cells/yearTable';
import { define } from '../define';

const openingScr = {
  ...wholeScr,
  help: "The reference undertaking's SCR in year 0: no avoidable market risk, and no tax relief",
};

function referenceScr(scr: Figure, regime: Regime, note: Note): number {
  checkRegime(regime, scr);
  if (scr.table?.find('Adjustment DT'))
    scr.input.refuse(
      'it has an Adjustment DT, and the reference undertaking has none (Art. 38(1)). Leave that out of its charges.',
    );
  if (scr.table?.find('Market'))
    note('the SCR has market risk, which counts only where it cannot be avoided (Art. 38(1)).');
  return scr.value;
}

export const drivers = define({
  name: 'RM.DRIVERS',
  summary:
    'The risk margin where each module or sub-module runs off with its own driver, and they are aggregated anew each year.',
  source: `${GUIDELINE}, method 1`,
  returns: `By year from 0 and Total: each charge that is given, BSCR, then ${MARGIN_COLUMNS}.`,
  args: {
    charges: openingCharges,
    drivers: yearTable(
      'What each charge runs off with. It follows the column of its own name, or else of its module, or else Best estimate',
      0,
      'columns named after charges, or Best estimate',
    ),
    curve: basicCurve,
    rules,
  },
  options: costOptions,
  run: ({ charges, drivers, curve, rules }, options, note) => {
    checkRegime(rules, drivers);
    const years = drivenYears(charges, drivers);
    const basis = costOfCapital(rules, options, note);
    const columnOf = (label: string) => [label, ({ year }: MarginYear) => years[year].charges[label]] as const;
    return tabulate(
      riskMargin(
        years.map(({ scr }) => scr),
        curve,
        basis,
      ),
      {
        Year: ({ year }) => year,
        ...Object.fromEntries(Object.keys(years[0].charges).map(columnOf)),
        BSCR: ({ year }) => years[year].bscr,
        ...marginColumns(basis, rules, 'Guideline 62, method 1'),
      },
    );
  },
  example: {
    args: [
      [
        ['Life', 30],
        ['Non-life', 40],
        ['Operational', 10],
      ],
      [
        ['Year', 'Best estimate', 'Non-life'],
        [0, 500, 200],
        [1, 250, 0],
      ],
      0.02,
      2025,
    ],
    pick: ['Total'],
    gives: 4.6828,
    because: 'the SCR is √(30² + 40²) + 10, then 15 + 5: 6% × (60 / 1.02 + 20 / 1.02²)',
  },
});

export const proportional = define({
  name: 'RM.PROPORTIONAL',
  summary: 'The risk margin where the whole SCR runs off in proportion to the net best estimate.',
  source: `${GUIDELINE}, method 2`,
  returns: `By year from 0 and Total: Best estimate, then ${MARGIN_COLUMNS}.`,
  args: {
    scr: openingScr,
    provisions: series('The best estimate net of reinsurance at each date, or the result of CURVE.RUNOFF', {
      column: BEST_ESTIMATE,
      firstYear: 0,
    }),
    curve: basicCurve,
    rules,
  },
  options: costOptions,
  run: ({ scr: opening, provisions, curve, rules }, options, note) => {
    const scr = referenceScr(opening, rules, note);
    const { input, start } = provisions;
    checkRegime(rules, provisions);
    // A run-off table numbers its years from 1, and its first Opening is the valuation date.
    const isRunOff = start === 1 && columnNamed(readList(input), ['Opening']) > 0;
    if (start !== 0 && !isRunOff) input.refuse(`it starts at year ${start}. Give it from year 0, the valuation date.`);
    const values = withoutTrailingZeros(provisions.values);
    const byYear = runOffShares(values, 'provisions: the best estimate').map((share) => share * scr);
    const basis = costOfCapital(rules, options, note);
    return tabulate(riskMargin(byYear, curve, basis), {
      Year: ({ year }) => year,
      'Best estimate': ({ year }) => values[year],
      ...marginColumns(basis, rules, 'Guideline 62, method 2'),
    });
  },
  example: {
    args: [25, [[100, 60, 20]], 0.02, 2025],
    pick: ['Total'],
    gives: 2.6183,
    because: 'that is 6% × (25 / 1.02 + 15 / 1.02² + 5 / 1.02³)',
  },
});

export const duration = define({
  name: 'RM.DURATION',
  summary: "The risk margin from today's SCR and the duration of the net obligations.",
  source: `${GUIDELINE}, method 3`,
  returns:
    'Best estimate, Duration, Weighted duration, Duration used, SCR, Cost of capital, Discount factor and Risk margin, with Value and Source.',
  args: {
    scr: openingScr,
    flows: series('The cash flows by year, net of reinsurance', { column: ['Cash flow', 'Payments', 'Flux'] }),
    curve: basicCurve,
    rules,
  },
  options: {
    timing: option.oneOf('When in each year the flows fall', TIMINGS, 'mid'),
    method: option.oneOf(
      "modified divides Macaulay's duration by 1 + r(1), and macaulay does not",
      DURATIONS,
      'modified',
    ),
    ...costOptions,
  },
  run: ({ scr: opening, flows, curve, rules }, options, note) => {
    const scr = referenceScr(opening, rules, note);
    const basis = costOfCapital(rules, options, note);
    const timed = valuesFrom(flows, 1).map((amount, index) => ({
      time: paymentTime(index + 1, options.timing),
      amount,
    }));
    const result = durationMargin(scr, timed, options.method, curve, basis);
    if (basis.lambda < 1)
      note("the Guideline's formula has no weights. Here each year of the duration counts at its weight.");
    return stepsTable(
      ['Item'],
      [
        ['Best estimate', result.bestEstimate, 'The present value of the flows'],
        ['Duration', result.duration, 'Their mean time, weighted by present value'],
        ['Weighted duration', result.weighted, 'Art. 37(1): each year at its weight'],
        ['Duration used', result.used, options.method === 'modified' ? 'Divided by 1 + r(1)' : "Macaulay's"],
        ['SCR', scr, 'Art. 38'],
        ['Cost of capital', basis.rate, 'Art. 39'],
        ['Discount factor', result.discountFactor, 'For one year'],
        ['Risk margin', result.margin, underRegime('Guideline 62, method 3: the product of the four above', rules)],
      ],
    );
  },
  example: {
    args: [25, [[51, 52.02]], 0.02, 2025, 'timing=end'],
    pick: ['Risk margin'],
    gives: 2.1626,
    because: 'the duration is 1.5 years: 6% × 25 × (1.5 / 1.02) / 1.02',
  },
});

export const percent = define({
  name: 'RM.PERCENT',
  summary: 'The risk margin as a share of the net best estimate, for an insurer with one line of business.',
  source: `${GUIDELINE}, method 4`,
  returns: 'Best estimate, Rate and Risk margin, with Value and Source.',
  args: {
    provisions: number('The best estimate, net of reinsurance', anyNumber),
    percent: number('The margin as a share of it, which the insurer must justify', PERCENTAGE),
    rules,
  },
  run: ({ provisions, percent, rules }) =>
    stepsTable(
      ['Item'],
      [
        ['Best estimate', provisions, 'Net of reinsurance'],
        ['Rate', percent, "The insurer's own, for the regime in force"],
        [
          'Risk margin',
          percentageMargin(provisions, percent, 'provisions: it'),
          underRegime('Guideline 62, method 4', rules),
        ],
      ],
    ),
  example: { args: [1500, 0.08, 2025], pick: ['Risk margin'], gives: 120, because: 'that is 8% of 1,500' },
});
