import { costOfCapital, costOptions } from '../../../../functions/cells/margin/basis';
import { f, type Entry } from '../terms';
import type { Method, Work } from '../work';
import { CURVE_OPTIONS, discounting } from './discounting';
import { asSeries, padded } from './values';

function writeMargin(work: Work, capital: readonly Entry[], origin = ''): void {
  const basis = costOfCapital(work.regime(), work.call.options(costOptions), work.call.note);
  const rate = work.figure('coc', 'Cost of capital (Art. 39)', 'rate', basis.rate);
  const lambda = work.figure('lambda', 'Yearly factor (Art. 37)', 'factor', basis.lambda);
  const floor = work.figure('floor', 'Least weight (Art. 37)', 'factor', basis.floor);
  const remark = `Art. 37(1): the capital held during a year is paid for at its end.${origin}`;
  const table = work.page.table('Risk margin', remark, 'Year', work.labels);
  const year = table.labels;
  const scr = table.add('SCR', 'amount', (row) => capital[row]);
  const weight = table.add('Weight', 'factor', (row) => (row === 0 ? 1 : f`MAX(${lambda}^${year.at(row)},${floor})`));
  const cost = table.add('Cost', 'amount', (row) => f`${rate}*${weight.at(row)}*${scr.at(row)}`);
  const factor = discounting(work)(
    table,
    table.add('Time', 'time', (row) => f`${year.at(row)}+1`),
  );
  const value = table.add('Value', 'amount', (row) => f`${cost.at(row)}*${factor.at(row)}`);
  value.total();
  work.compareColumns(value, weight, factor);
}

export const margin: Method = {
  options: [...CURVE_OPTIONS, 'coc', 'lambda', 'floor'],
  write: (work) =>
    writeMargin(
      work,
      work.links('scr', (input) => padded(asSeries(work.read('scr', input)).values, work.labels.length)),
    ),
};

/** For the functions that project the SCR themselves. Their other options bear on that projection alone. */
export const lastStepOfMargin: Method = {
  options: 'all',
  write(work) {
    if (work.columnOf('SCR') < 0)
      work.refuse('this layout, which shows no margin', 'Explain the formula without the option show.');
    work.redoesOnly('The last step', 'The SCR of each year');
    const capital = work.labels.map((_, year) => work.resultAt(year + 1, 'SCR'));
    writeMargin(work, capital, " The SCR is Halley's own.");
  },
};
