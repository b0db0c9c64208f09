import { InputError } from '../../src/errors';
import { claimsBestEstimate } from '../../src/nonlife/claims';
import { KEPT, reviseFlows, rollForward as roll } from '../../src/nonlife/rollForward';
import * as arg from '../cells/arg';
import { orResultOf } from '../cells/fromResult';
import { byYearColumn, discountColumns, expenseOptions, PART_OF_YEAR, sums, yearColumn } from '../cells/nonlife/basis';
import { manual } from '../cells/nonlife/examples';
import { netOfRecoveries } from '../cells/nonlife/flowTable';
import { itemTable } from '../cells/nonlife/tables';
import { amounts, PAYMENTS, RATIO, yearly } from '../cells/nonlife/yearly';
import { anyNumber, positive, share, type Bounds } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { define } from '../define';

const paid = arg.number("What has been paid on earlier years' claims since that closing", anyNumber);

const RATE: Bounds = {
  wanted: 'a decimal from -0.2 to 0.2: one point is 0.01',
  allows: (rate) => Math.abs(rate) <= 0.2,
};

function needs(name: string, value: number, other: string, given: number | undefined): number {
  if (value !== 0 && given === undefined)
    throw new InputError(`${name}: it needs the option ${other}. Give both, or neither.`);
  return given ?? 0;
}

export const rollForward = define({
  name: 'BE.ROLLFORWARD',
  summary: 'The claims provision at a quarterly closing, rolled forward from the last full calculation.',
  source: manual('6.3.2'),
  returns:
    'The rows Opening, Unwind, Paid, Rate change and Exceptional, which add up to Prior years; then Current period and Closing.',
  args: {
    opening: orResultOf(
      'BE.CLAIMS or BE.ROLLFORWARD',
      [
        ['Total', 'Present value', 'Payments'],
        ['Closing', 'Value'],
      ],
      arg.number('The best estimate of claims at the last closing', anyNumber),
    ),
    paid,
  },
  options: {
    shift: option.number('How far interest rates have risen since', RATE, 0),
    duration: option.number('The modified duration, which shift needs', positive, undefined),
    exceptional: option.number('Events, exchange rates and other amounts to add', anyNumber, 0),
    current: option.number("What is still to pay on this year's claims, undiscounted", anyNumber, 0),
    ratio: option.number('The discount ratio of the latest accident year alone, which current needs', RATIO, undefined),
    rate: option.number('The yearly rate at which the provision accrues; by default it does not', RATE, 0),
    elapsed: option.number('The years since the last closing, which rate needs', PART_OF_YEAR, undefined),
  },
  run: ({ opening, paid }, options) => {
    const { shift, current, rate, exceptional } = options;
    const rolled = roll({
      ...options,
      opening,
      paid,
      duration: needs('shift', shift, 'duration', options.duration),
      ratio: needs('current', current, 'ratio', options.ratio),
      elapsed: needs('rate', rate, 'elapsed', options.elapsed),
    });
    return itemTable([
      ['Opening', opening],
      ['Unwind', rolled.unwind],
      ['Paid', -paid],
      ['Rate change', rolled.rateChange],
      ['Exceptional', exceptional],
      ['Prior years', rolled.priorYears],
      ['Current period', rolled.currentPeriod],
      ['Closing', rolled.closing],
    ]);
  },
  example: {
    args: [100, 50, 'duration=1.8; shift=2%'],
    pick: ['Closing'],
    gives: 48.2,
    because: 'the manual prints that, in section 6.3.2.1',
  },
});

export const revise = define({
  name: 'BE.REVISE',
  summary:
    "Earlier years' claims provision during the year: actual against expected payments, and the flows that remain.",
  source: manual('6.3.2.1'),
  returns:
    "By year from the last closing, and Total: Opening, Expected, Paid and Gap (positive is favourable), then the columns of BE.CLAIMS, with times from today's date.",
  args: {
    payments: netOfRecoveries(
      amounts('The payments by year that were projected at the last closing', { column: PAYMENTS }),
    ),
    paid,
    elapsed: arg.number('The years since that closing', {
      wanted: 'a share of the year above 0 and below 1, such as 0.25',
      allows: (part) => part > 0 && part < 1,
    }),
    curve: arg.curve("Today's risk-free spot rates"),
  },
  options: {
    keep: option.oneOf(
      'Whether the gap is made up by the remaining flows (ultimate), or leaves them as they were',
      KEPT,
      'ultimate',
    ),
    threshold: option.number(
      'The gap, as a share of expected payments, up to which the flows are kept anyway',
      share,
      0,
    ),
    due: option.number("The share of year 1's payments expected by now; by default, elapsed", PART_OF_YEAR, undefined),
    ...expenseOptions,
  },
  run: ({ payments, paid, elapsed, curve }, options, note) => {
    const opening = yearly(payments);
    const { expected, gap, remaining } = reviseFlows(opening, { ...options, paid, due: options.due ?? elapsed }, note);
    const years = claimsBestEstimate(remaining, curve, { ...options, elapsed });
    return tabulate(years, {
      ...yearColumn,
      Opening: byYearColumn(opening),
      Expected: byYearColumn([expected]),
      Paid: byYearColumn([paid]),
      Gap: byYearColumn([gap]),
      ...sums({
        Payments: 'payments',
        Handling: 'handling',
        Overheads: options.overheads > 0 && 'overheads',
        Investment: 'investment',
      }),
      ...discountColumns,
    });
  },
  example: {
    args: [[[400, 200]], 130, 0.25, 0.02],
    pick: [2, 'Payments'],
    gives: 188,
    because: '30 more was paid than expected, and that is 200 × 470 / 500',
  },
});
