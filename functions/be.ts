import { TIMINGS } from '../src/curves/flows';
import { claimsBestEstimate } from '../src/nonlife/claims';
import * as arg from './cells/arg';
import { share } from './cells/numbers';
import * as option from './cells/option';
import { summed, tabulate } from './cells/result';
import { valuesFrom, withoutTrailingZeros } from './cells/series';
import { define } from './define';

export const claims = define({
  name: 'BE.CLAIMS',
  summary: 'The best estimate of claims that have already happened: future payments and their expenses, discounted.',
  source:
    'Regulation 2015/35, Art. 31 and 36; Institut des Actuaires, manual on the non-life best estimate (2016), section 3.5',
  returns: 'By year and Total: Payments, Handling, Investment, Cash flow, Time, Discount factor and Present value.',
  args: {
    payments: arg.series('Future claim payments by year, such as the result of RESERVE.PAYMENTS', {
      column: ['Payments', 'Payment', 'Paiements', 'Règlements'],
    }),
    curve: arg.curve('The risk-free spot rates'),
  },
  options: {
    handling: option.number('Claims-handling expenses, as a share of payments', share, 0),
    investment: option.number('Yearly investment expenses, as a share of the mean undiscounted reserve', share, 0),
    timing: option.oneOf('When in each year its flow is paid', TIMINGS, 'mid'),
  },
  run: ({ payments, curve }, basis) =>
    tabulate(claimsBestEstimate(withoutTrailingZeros(valuesFrom(payments, 1)), curve, basis), {
      Year: ({ year }) => year,
      Payments: summed((year) => year.payments),
      Handling: summed(({ handling }) => handling),
      Investment: summed(({ investment }) => investment),
      'Cash flow': summed(({ cashFlow }) => cashFlow),
      Time: ({ time }) => time,
      'Discount factor': ({ discountFactor }) => discountFactor,
      'Present value': summed(({ presentValue }) => presentValue),
    }),
  example: {
    args: [[[1000, 500]], 0.03, 'handling=10%; timing=end'],
    pick: ['Total', 'Present value'],
    gives: 1586.39,
    because: 'that is 1100 / 1.03 + 550 / 1.03²',
  },
});
