import type { Input } from '../../../../functions/cells/input';
import { expenseOptions } from '../../../../functions/cells/nonlife/basis';
import { holds } from '../../../../functions/cells/nonlife/flowTable';
import { amounts, inflation, PAYMENTS, yearly } from '../../../../functions/cells/nonlife/yearly';
import { readSeries, type Series } from '../../../../functions/cells/series';
import { SHARE_OF_YEAR } from '../../../../src/curves/flows';
import { sequence } from '../../../../src/numerics/vector';
import type { Column, Table } from '../page';
import { f, type Term } from '../terms';
import type { Method, Work } from '../work';
import { CURVE_OPTIONS, discounting, presentValues } from './discounting';
import { asSeries, padded } from './values';

const paymentsIn = (input: Input): Series => amounts('', { column: PAYMENTS }).read(input);

function priceIndex(
  work: Work,
  table: Table,
  name: string,
  what: string,
  share: Term,
  firstYear?: number,
): Column | undefined {
  if (!work.has(name)) return undefined;
  const rates = work.links(name, (input) => sequence(table.count, 1).map(inflation('').read(input)(firstYear)));
  const only =
    work.given(name).cells.flat().length === 1 &&
    work.page.inputs.add(`Inflation of ${what}`, rates[0], 'rate', `The option ${name}`);
  const rate = table.add(`Inflation of ${what}`, 'rate', (row) => only || rates[row]);
  const index: Column = table.add(`Prices of ${what}`, 'factor', (row) => {
    const since = f`(1+${rate.at(row)})^${share}`;
    return row === 0 ? since : f`${index.at(row - 1)}*(1+${rate.at(row - 1)})^(1-${share})*${since}`;
  });
  return index;
}

const meanOutstanding = (column: Column, row: number): Term => f`SUM(${column.span(row)})-${column.at(row)}/2`;

export const claims: Method = {
  options: [
    ...CURVE_OPTIONS,
    'handling',
    'driver',
    'overheads',
    'investment',
    'timing',
    'inflation',
    'expenseinflation',
    'recoveries',
    'expenses',
  ],
  write(work) {
    const { page, labels } = work;
    const { timing, driver } = work.call.options(expenseOptions);
    const label = 'Share of the year before payment';
    const share =
      typeof timing === 'number'
        ? work.figure('timing', label, 'time')
        : page.parameter(label, SHARE_OF_YEAR[timing], 'time', `The timing ${timing}`);
    const handlingRate = work.figure('handling', 'Claims handling', 'rate');
    work.setting('Handling is a share of', driver);
    const overheadRate = work.has('overheads') && work.figure('overheads', 'Overheads', 'rate');
    const investmentRate = work.figure('investment', 'Investment expenses', 'rate');

    const base = paymentsIn(work.input('payments'));
    const given = page.table('Amounts as given', '', 'Year', labels);
    function linked(
      name: string,
      heading: string,
      read = (input: Input): Series => asSeries(work.read(name, input)),
    ): Column {
      const links = work.links(name, (input) => padded(yearly(read(input), base), labels.length));
      const column = given.add(heading, 'amount', (row) => links[row]);
      column.total();
      return column;
    }
    const paid = linked('payments', 'Payments', paymentsIn);
    const within =
      holds(base.input, 'Recoveries') &&
      linked('payments', 'Recoveries', (input) => readSeries(input, { column: ['Recoveries'] }));
    const recovered = work.has('recoveries') && linked('recoveries', 'Recoveries');
    const administered = work.has('expenses') && linked('expenses', 'Administration');
    const claimPrices = priceIndex(work, given, 'inflation', 'claims', share, base.calendarYear);
    const ownPrices = priceIndex(work, given, 'expenseinflation', 'expenses', share, base.calendarYear);

    const remark =
      'Regulation 2015/35, Art. 31. A mean reserve is half way between what is unpaid as the year opens and as it closes.';
    const flows = page.table('Claims and their expenses', remark, 'Year', labels);
    const at = (prices: Column | undefined, row: number): Term => (prices ? f`*${prices.at(row)}` : f``);
    // The drivers are in money of the day, so an expense takes only the drift of its prices from those of claims.
    const drift = (row: number): Term =>
      ownPrices && claimPrices ? f`*${ownPrices.at(row)}/${claimPrices.at(row)}` : at(ownPrices, row);
    const payments = flows.add(
      'Payments',
      'amount',
      (row) => f`${within ? f`(${paid.at(row)}-${within.at(row)})` : paid.at(row)}${at(claimPrices, row)}`,
    );
    const recoveries =
      recovered && flows.add('Recoveries', 'amount', (row) => f`${recovered.at(row)}${at(claimPrices, row)}`);
    const net = recoveries
      ? flows.add('Net of recoveries', 'amount', (row) => f`${payments.at(row)}-${recoveries.at(row)}`)
      : payments;
    const driven =
      driver === 'reserve' ? flows.add('Mean reserve for claims', 'amount', (row) => meanOutstanding(net, row)) : net;
    const handling = flows.add('Handling', 'amount', (row) => f`${handlingRate}*${driven.at(row)}${drift(row)}`);
    const administration =
      administered &&
      flows.add('Administration', 'amount', (row) => f`${administered.at(row)}${at(ownPrices ?? claimPrices, row)}`);
    const overheads =
      overheadRate && flows.add('Overheads', 'amount', (row) => f`${overheadRate}*${net.at(row)}${drift(row)}`);
    const reserve = flows.add(
      'Mean reserve with handling',
      'amount',
      (row) => f`${meanOutstanding(net, row)}+${meanOutstanding(handling, row)}`,
    );
    const investment = flows.add('Investment', 'amount', (row) => f`${investmentRate}*${reserve.at(row)}`);
    const expenses = [handling, administration, overheads, investment].filter((column) => column !== false);

    const table = page.table(
      'Best estimate',
      'Art. 36: each cash flow times the discount factor for its time.',
      'Year',
      labels,
    );
    const cash = table.add(
      'Cash flow',
      'amount',
      (row) => f`${[net, ...expenses].map((column) => column.at(row)).join('+')}`,
    );
    const time = table.add('Time', 'time', (row) => f`${table.labels.at(row)}-1+${share}`);
    const factor = discounting(work)(table, time);
    const sums = [presentValues(table, cash, factor), cash, payments, ...(recoveries ? [recoveries] : []), ...expenses];
    for (const column of sums) column.total();
    work.magnitude = cash.all;
    work.compareColumns(...sums, factor);
  },
};
