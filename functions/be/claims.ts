import { claimsBestEstimate } from '../../src/nonlife/claims';
import { valueInCurrency } from '../../src/nonlife/currencies';
import { summarise } from '../../src/nonlife/discounting';
import * as arg from '../cells/arg';
import { curveOptions } from '../cells/curve';
import {
  basisOf,
  basisOptions,
  discountColumns,
  expenseOptions,
  lag,
  sums,
  tableTiming,
  yearColumn,
} from '../cells/nonlife/basis';
import { readCurrencyBooks } from '../cells/nonlife/currencies';
import { manual } from '../cells/nonlife/examples';
import { flowTable, holds, netOfRecoveries } from '../cells/nonlife/flowTable';
import { itemTable } from '../cells/nonlife/tables';
import { amounts, amountsOption, PAYMENTS, yearly } from '../cells/nonlife/yearly';
import { anyNumber, notNegative } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { define } from '../define';

export const claims = define({
  name: 'BE.CLAIMS',
  summary: 'The best estimate of claims that have already happened: future payments and their expenses, discounted.',
  source: `Regulation 2015/35, Art. 31 and 36; ${manual('3.5')}`,
  returns:
    'By year and Total: Payments, Handling, Investment, Cash flow, Time, Discount factor and Present value; with their options, also Recoveries, Administration and Overheads.',
  args: {
    payments: netOfRecoveries(
      amounts('Future claim payments by year, such as the result of RESERVE.PAYMENTS', { column: PAYMENTS }),
    ),
    curve: arg.curve('The risk-free spot rates'),
  },
  options: {
    ...basisOptions,
    recoveries: amountsOption('Salvage and subrogation by year, such as RESERVE.PAYMENTS of their own triangle', {
      column: ['Recoveries', 'Recours', ...PAYMENTS],
    }),
    expenses: amountsOption('Administration and any other expenses, as amounts by year', {
      column: ['Expenses', 'Administration', 'Frais'],
      bounds: notNegative,
    }),
  },
  run: ({ payments, curve }, options, note) => {
    if (holds(payments.input, 'Recoveries'))
      options.recoveries?.input.refuse('payments already has a column Recoveries. Leave this option out.');
    const [recoveries, administration] = [options.recoveries, options.expenses].map((each) => yearly(each, payments));
    if (recoveries.some((amount) => amount < 0)) note('some recoveries are negative, and add to the provision.');
    const basis = basisOf(options, payments.calendarYear);
    return tabulate(claimsBestEstimate(yearly(payments), curve, basis, { recoveries, administration }), {
      ...yearColumn,
      ...sums({
        Payments: 'payments',
        Recoveries: options.recoveries !== undefined && 'recoveries',
        Handling: 'handling',
        Administration: options.expenses !== undefined && 'administration',
        Overheads: options.overheads > 0 && 'overheads',
        Investment: 'investment',
      }),
      ...discountColumns,
    });
  },
  example: {
    args: [[[1000, 500]], 0.03, 'handling=10%; timing=end'],
    pick: ['Total', 'Present value'],
    gives: 1586.39,
    because: 'that is 1100 / 1.03 + 550 / 1.03²',
  },
});

export const currencies = define({
  name: 'BE.CURRENCIES',
  summary: 'The best estimate of claims in several currencies, each discounted on its own curve and then converted.',
  source: 'Regulation 2015/35, Art. 33',
  returns:
    'By currency: Cash flow and Local value in that currency, and Rate; with a Total, the converted Present value.',
  args: {
    payments: arg.range('Future claim payments, in their own currencies', 'Year, then a column under each currency'),
    curves: arg.range('The risk-free spot rates', 'Maturity, then a column under each currency'),
    rates: arg.range('What one unit of each currency is worth in the reporting one', 'currencies beside closing rates'),
  },
  options: {
    ...expenseOptions,
    pool: option.range('The currency whose curve serves the immaterial ones that have none', 'a currency'),
    ...curveOptions,
  },
  run: ({ payments, curves, rates }, options) =>
    tabulate(
      readCurrencyBooks(payments, curves, rates, options.pool).map((book) => valueInCurrency(book, options)),
      {
        Currency: ({ currency }) => currency,
        'Cash flow': ({ undiscounted }) => undiscounted,
        'Local value': ({ local }) => local,
        Rate: ({ exchangeRate }) => exchangeRate,
        ...sums({ 'Present value': 'converted' }),
      },
    ),
  example: {
    args: [
      [
        ['Year', 'EUR', 'USD'],
        [1, 102, 208],
      ],
      [
        ['Maturity', 'EUR', 'USD'],
        [1, 0.02, 0.04],
        [2, 0.025, 0.04],
      ],
      [
        ['EUR', 1],
        ['USD', 0.9],
      ],
      'timing=end',
    ],
    pick: ['Total', 'Present value'],
    gives: 280,
    because: 'that is 102 / 1.02 + 0.9 × 208 / 1.04',
  },
});

export const discount = define({
  name: 'BE.DISCOUNT',
  summary: 'The discount ratio and duration of yearly flows, which the quarterly and proportional shortcuts need.',
  source: manual('2.2.2 and 6.3.2'),
  returns:
    'The rows Undiscounted, Present value, Discount ratio, Duration and Modified duration; with reserve, Best estimate.',
  args: {
    flows: flowTable('Flows by year, such as the result of BE.CLAIMS', ['Cash flow', ...PAYMENTS]),
    curve: arg.curve('The risk-free spot rates'),
  },
  options: {
    timing: tableTiming,
    lag,
    reserve: option.number(
      'The undiscounted reserve of a negligible book that runs off like these flows',
      anyNumber,
      0,
    ),
  },
  run: ({ flows, curve }, { timing, lag, reserve }, note) => {
    if (flows.has('Receipt factor'))
      note('premiums are discounted here with the other flows, not at their own receipt.');
    const summary = summarise(flows.main, curve, { ...flows.schedule(timing), lag });
    return itemTable([
      ['Undiscounted', summary.undiscounted],
      ['Present value', summary.presentValue],
      ['Discount ratio', summary.ratio],
      ['Duration', summary.duration],
      ['Modified duration', summary.modifiedDuration],
      ...(reserve === 0 ? [] : [['Best estimate', reserve * summary.ratio] as const]),
    ]);
  },
  example: {
    args: [[[0, 100]], 0.25, 'timing=end'],
    pick: ['Modified duration'],
    gives: 1.6,
    because: 'that is 2 / 1.25',
  },
});
