import { dateToSerial } from '../../../../functions/cells/dates';
import { Input } from '../../../../functions/cells/input';
import { numberGrid } from '../../../../functions/cells/numberGrid';
import { startCall } from '../../../../functions/cells/read';
import { TIME, timedFlows, timing, timingOptions, type When } from '../../../../functions/cells/timing';
import type { DayCount } from '../../../../src/curves/dayCount';
import { PERIODS_PER_YEAR, SHARE_OF_YEAR, type Flow, type Timing } from '../../../../src/curves/flows';
import { sequence } from '../../../../src/numerics/vector';
import { link } from '../given';
import type { Column, Table } from '../page';
import { f, type Term } from '../terms';
import { DATES } from '../trace';
import type { Method, Work } from '../work';
import { CURVE_OPTIONS, discounting, presentValues } from './discounting';

const FIRST = { row: 0, column: 0 };
const TITLE = ['Present value', 'Each flow times the discount factor for its time, (1 + spot rate) ^ -time.'] as const;

function periodicTimes(work: Work, flows: readonly Flow[], when: Timing): [Table, Column] {
  const { period } = work.call.options(timingOptions);
  const [share, perYear] = [SHARE_OF_YEAR[when], PERIODS_PER_YEAR[period]];
  const paid = work.page.parameter('Share of the period before payment', share, 'time', `The timing ${when}`);
  const periods = work.page.parameter('Periods in a year', perYear, 'whole', `The period is a ${period}`);
  const labels = flows.map(({ time }) => Math.round(time * perYear + 1 - share));
  const table = work.page.table(...TITLE, 'Period', labels);
  return [table, table.add('Time', 'time', (row) => f`(${table.labels.at(row)}-1+${paid})/${periods}`)];
}

function yearsBetween(from: Term, to: Term, dayCount: DayCount): Term {
  if (dayCount === 'act365') return f`(INT(${to})-INT(${from}))/365`;
  const inYears = (date: Term): Term => {
    if (dayCount === '30e360') return f`YEAR(${date})+(30*MONTH(${date})+MIN(30,DAY(${date})))/360`;
    const start = f`DATE(YEAR(${date})-1,12,31)`;
    return f`YEAR(${date})+(INT(${date})-${start})/(DATE(YEAR(${date}),12,31)-${start})`;
  };
  return f`(${inYears(to)})-(${inYears(from)})`;
}

function ownTimes(work: Work, flows: readonly Flow[], when: Exclude<When, Timing>): [Table, Column] {
  const { valuation, daycount } = work.call.options(timingOptions);
  const table = work.page.table(...TITLE, 'Flow', sequence(flows.length, 1));
  // Counted in actual days, a time gives back its date.
  const inDays = startCall(new Map([...work.options].filter(([name]) => name !== 'daycount')), () => undefined);
  const name = when === 'dated' ? 'flows' : 'timing';
  const timesIn = ({ cells }: Input): number[] => {
    const [own, all] = [cells, work.given('flows').cells].map((grid) => new Input(name, grid, inDays));
    return (when === 'dated' ? timedFlows(own, when) : timedFlows(all, own)).map(({ time }) => time);
  };
  if (!valuation) {
    const times = work.links(name, timesIn);
    return [table, table.add('Time', 'time', (row) => times[row])];
  }
  const start = work.page.inputs.add('Valuation date', link(work.given('valuation'), FIRST, 'valuation'), 'date');
  work.setting('Day count', daycount);
  const dates = work.links(
    name,
    (input) => timesIn(input).map((time) => dateToSerial(valuation) + Math.round(365 * time)),
    {
      kind: DATES,
      otherwise: (_, row) => (flows[row].amount === 0 ? start : work.refuse(`this layout of ${name}`)),
    },
  );
  const date = table.add('Date', 'date', (row) => dates[row]);
  return [table, table.add('Time', 'time', (row) => yearsBetween(start, date.at(row), daycount))];
}

export const presentValue: Method = {
  options: [...CURVE_OPTIONS, 'period', 'valuation', 'daycount'],
  write(work) {
    const when = timing('').read(work.input('timing'));
    const flows = timedFlows(work.input('flows'), when);
    if (flows.length === 0) work.refuse('flows that are all 0', 'Their present value is 0.');
    const isPeriodic = typeof when === 'string' && when !== 'dated';
    const [table, time] = isPeriodic ? periodicTimes(work, flows, when) : ownTimes(work, flows, when);
    const amounts = work.links('flows', (input) => timedFlows(input, when).map(({ amount }) => amount));
    const amount = table.add('Cash flow', 'amount', (row) => amounts[row]);
    const value = presentValues(table, amount, discounting(work)(table, time));
    amount.total();
    work.magnitude = value.all;
    work.compareAt('Present value', FIRST, value.total(), 'amount');
  },
};

export const discountFactors: Method = {
  options: CURVE_OPTIONS,
  write(work) {
    const grid = numberGrid('', TIME).read(work.input('times'));
    const positions = grid.flatMap((line, row) =>
      line.flatMap((time, column) => (time === undefined ? [] : { row, column })),
    );
    const table = work.page.table(
      'Discount factors',
      '(1 + spot rate) ^ -time.',
      'Number',
      sequence(positions.length, 1),
    );
    const times = positions.map((position) => link(work.given('times'), position, 'times'));
    const factor = discounting(work)(
      table,
      table.add('Time', 'time', (row) => times[row]),
    );
    positions.forEach((position, row) =>
      work.compareAt(`Discount factor ${row + 1}`, position, factor.at(row), 'factor'),
    );
  },
};
