import { sequence, sum } from '../../../src/numerics/vector';
import type { GrossFlows } from '../../../src/nonlife/reporting';
import { added, less, timeOf, type Schedule, type Yearly, type YearTiming } from '../../../src/nonlife/years';
import { Input, type Argument, type Reader } from '../input';
import { isNamed, type Names } from '../labels';
import { checkCount } from '../limits';
import { columnNamed, readList } from '../list';
import { readSeries, type Series } from '../series';
import { TIME } from '../timing';
import { amounts, PAYMENTS, quietly, withoutHeading, yearly } from './yearly';

/** Flows by year: a plain series, a result table, or several result tables one under another, which are added up. */
export interface FlowTable {
  input: Input;
  /** The column that the argument is about, or the series itself. */
  main: Yearly;
  calendarYear?: number;
  has(column: string): boolean;
  /** The sum of those of the columns that it has. */
  of(...columns: string[]): Yearly;
  /** The times of the table's own column Time, or else those of `timing`, or else mid-year. */
  schedule(timing: YearTiming | undefined): Schedule;
}

const MOST_PARTS = 1000;

function partsOf(input: Input): Input[] {
  const starts = input.cells.flatMap((row, index) => (row.some((cell) => isNamed(cell, ['Year'])) ? [index] : []));
  checkCount(input, starts.length, MOST_PARTS, 'tables, one under another');
  if (starts.length < 2) return [input];
  return starts.map((start, part) => new Input(input.name, input.cells.slice(start, starts[part + 1]), input.call));
}

const differ = (a: number, b: number): boolean => Math.abs(a - b) > 1e-9;

function scheduleOf(input: Input, lists: readonly Series[], timing: YearTiming | undefined): Schedule {
  const all = lists.map((list) =>
    yearly(list).map((time, index) => input.number(time, `Time in year ${index + 1}`, TIME)),
  );
  const [times] = all.toSorted((a, b) => b.length - a.length);
  if (!times?.length || lists.some(({ start }) => start !== 1)) return { timing: timing ?? 'mid' };
  if (all.some((other) => other.some((time, index) => differ(time, times[index]))))
    input.refuse('its tables have different times. Value them one at a time.');
  if (timing !== undefined && times.some((time, index) => differ(time, timeOf(index + 1, { timing }))))
    input.refuse(`its column Time starts at ${times[0]}, which is not the timing ${timing}. Leave that option out.`);
  return { timing: timing ?? 'mid', times };
}

export function flowTable(help: string, column: Names): Argument<FlowTable> {
  const argument = amounts(help, { column });
  function read(input: Input): FlowTable {
    const parts = partsOf(input).map((part) => ({ part, list: readList(withoutHeading(part, column)) }));
    const mains = parts.map(({ part }) => argument.read(part));
    const [base] = mains;
    const holding = (name: string): Series[] =>
      parts.flatMap(({ part, list }) =>
        list.width > 2 && columnNamed(list, [name]) > 0 ? readSeries(quietly(part), { column: [name] }) : [],
      );
    return {
      input,
      main: added(...mains.map((main, part) => yearly(main, part === 0 ? undefined : base))),
      calendarYear: base.calendarYear,
      has: (name) => holding(name).length > 0,
      of: (...names) => added(...names.flatMap(holding).map((each) => yearly(each, base))),
      schedule: (timing) => scheduleOf(input, holding('Time'), timing),
    };
  }
  return { ...argument, read };
}

/** Payments less the recoveries that stand beside them, by the years of `base`. */
export function netClaims(table: FlowTable, base: FlowTable = table): Yearly {
  const { input, calendarYear, main } = table;
  return yearly({ input, calendarYear, start: 1, values: less(main, table.of('Recoveries')) }, base);
}

const NOT_CLAIMS = 'it is a premium provision. Give payments, or the result of BE.CLAIMS.';

/** For an argument that is about claims that have happened. */
export function claimsTable(help: string): Argument<FlowTable> {
  const argument = grossTable(help);
  function read(input: Input): FlowTable {
    const table = argument.read(input);
    if (table.has('Premiums')) input.refuse(NOT_CLAIMS);
    return table;
  }
  return { ...argument, read };
}

/** For an argument that is about the premium provision, which BE.CLAIMS does not give. */
export function premiumsTable(help: string): Argument<FlowTable> {
  const argument = grossTable(help);
  function read(input: Input): FlowTable {
    const table = argument.read(input);
    if (table.has('Handling') && table.has('Discount factor') && !table.has('Premiums'))
      input.refuse('it is a claims provision. Give the result of BE.PREMIUM, or 0.');
    return table;
  }
  return { ...argument, read };
}

/** Whether a table of payments has that column too. */
export function holds(input: Input, column: string): boolean {
  const list = readList(withoutHeading(input, PAYMENTS));
  return list.width > 2 && columnNamed(list, [column]) > 0;
}

/** Payments by year, from a reader that would take that one column of a provision and miss what is set against it. */
export function netOfRecoveries<Given extends Reader<Series | undefined>>(reader: Given): Given {
  function read(input: Input): Series | undefined {
    const payments = reader.read(input);
    if (holds(input, 'Premiums') && holds(input, 'Cash flow')) input.refuse(NOT_CLAIMS);
    if (!payments || !holds(input, 'Recoveries')) return payments;
    input.call.note(`${input.name}: its column Recoveries is taken off its payments.`);
    const recoveries = yearly(readSeries(quietly(input), { column: ['Recoveries'] }), payments);
    return { ...payments, start: 1, values: less(yearly(payments, payments), recoveries) };
  }
  return { ...reader, read };
}

const EXPENSES = ['Handling', 'Administration', 'Overheads', 'Investment', 'Acquisition', 'Refunds'];

/** The flows of a result of BE.CLAIMS or BE.PREMIUM. They must explain its Cash flow, or some would go unreported. */
export function grossFlowsOf(table: FlowTable): GrossFlows {
  const flows = {
    benefits: table.main,
    expenses: table.of(...EXPENSES),
    premiums: table.of('Premiums'),
    otherInflows: table.of('Recoveries', 'Clawback'),
  };
  const outgo = less(added(flows.benefits, flows.expenses), added(flows.premiums, flows.otherInflows));
  const stated = table.has('Cash flow') ? table.of('Cash flow') : outgo;
  const size = Math.max(...Object.values(flows).flat().map(Math.abs));
  const gaps = less(stated, outgo);
  const year = sequence(gaps.length, 1).find((each) => Math.abs(gaps[each - 1]) > 1e-4 * size);
  if (year)
    table.input.refuse(`the columns of year ${year} do not add up to its Cash flow. Give the table as it stands.`);
  return flows;
}

export function grossTable(help: string): Argument<FlowTable> {
  return flowTable(help, PAYMENTS);
}

export function cededTable(help: string): Argument<FlowTable> {
  return flowTable(help, ['Cash flow', 'Ceded', ...PAYMENTS]);
}

export function totalUnder(table: FlowTable, column: string): number {
  if (!table.has(column)) table.input.refuse(`it has no column "${column}". Give the whole result, such as B2#.`);
  return sum(table.of(column));
}

/** Ceded flows, for a report that wants them after the adjustment for default. */
export function afterDefault(table: FlowTable | undefined): Yearly {
  if (table && !table.has('Adjustment'))
    table.input.call.note(
      `${table.input.name} is no result of CEDED.DEFAULT, and is taken to be after default already.`,
    );
  return table?.main ?? [];
}

/** What the reinsurer owes in each year, with or without setting off what is owed to it. */
export function exposuresOf(table: FlowTable, isSetOff: boolean): Yearly {
  if (table.has('Adjustment')) table.input.refuse('it is already adjusted for default. Give the flows before it.');
  if (table.has('Handling'))
    table.input.refuse('it is a gross provision. Give ceded flows, such as those of CEDED.PROPORTIONAL.');
  if (isSetOff) return table.main;
  return added(table.main, table.of('Ceded premiums', 'Reinstatements')).map((owed) => Math.max(owed, 0));
}

/** Future premiums less refunds, from the table or else from an option. */
export function premiumsOf(table: FlowTable, given: Series | undefined): Yearly {
  if (given && table.has('Premiums'))
    given.input.refuse(`${table.input.name} already has a column Premiums. Leave this option out.`);
  return given ? yearly(given, table) : less(table.of('Premiums'), table.of('Refunds'));
}
