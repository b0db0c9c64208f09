import { AGE } from '../../../../functions/cells/mortality/ages';
import { ages, annuityStatusOptions, ANY_AGE, lifeOptions, SPAN } from '../../../../functions/cells/mortality/lives';
import { readMortality } from '../../../../functions/cells/mortality/table';
import { valueForEach, type NumberGrid } from '../../../../functions/cells/numberGrid';
import { CALENDAR_YEAR, type Bounds } from '../../../../functions/cells/numbers';
import { SHARE_OF_YEAR, TIMINGS } from '../../../../src/curves/flows';
import { TWO_LIVES } from '../../../../src/mortality/survival';
import { sequence } from '../../../../src/numerics/vector';
import type { Position } from '../../../address';
import { checkSize } from '../layout';
import type { Column, Table } from '../page';
import { f, type Term } from '../terms';
import type { Method, Work } from '../work';
import { CURVE_OPTIONS, discounting } from './discounting';
import { lifetime, type Lifetime } from './lives';

/** One of the contracts that a formula values. */
class Contract {
  readonly #grid: NumberGrid;
  readonly position: Position;

  constructor(private readonly work: Work) {
    this.#grid = ages.read(work.input('ages'));
    const filled = this.#grid.flatMap((line, row) =>
      line.flatMap((age, column) => (age === undefined ? [] : { row, column })),
    );
    const { row, column } = work.chosen;
    const index = Math.max(
      0,
      filled.findIndex((each) => each.row === row && each.column === column),
    );
    this.position = filled[index];
    if (filled.length > 1)
      work.setting(
        'Annuity',
        `${index + 1} of ${filled.length}`,
        'For another, select its cell of the result and explain that',
      );
  }

  value(name: string, bounds: Bounds, isBlankZero = false): number | undefined {
    const { row, column } = this.position;
    if (name === 'ages') return this.#grid[row][column];
    return this.work.has(name)
      ? valueForEach(this.work.input(name), this.#grid, bounds, isBlankZero)(row, column)
      : undefined;
  }

  figure(name: string, label: string, value: number): Term {
    const isOne = this.work.given(name).cells.flat().length === 1;
    return this.work.figure(name, label, 'time', value, isOne ? undefined : this.position);
  }
}

function lifeOf(work: Work, contract: Contract, second: '' | '2'): Lifetime & { age: number } {
  const suffix = second ? ', second life' : '';
  const age = contract.value(`ages${second}`, ANY_AGE) ?? work.refuse('a contract whose second age is blank');
  const ageCell = contract.figure(`ages${second}`, `Age${suffix}`, age);
  const table = second && work.read('table2') ? 'table2' : 'table';
  const { kind } = readMortality(work.input(table));
  const isByBirth = kind === 'generational' || kind === 'calendar';
  const born = isByBirth ? contract.value(`born${second}`, CALENDAR_YEAR) : undefined;
  const selected = kind === 'select' ? contract.value(`selected${second}`, AGE) : undefined;
  const why = 'It chooses the rates that are linked below, and is not live';
  if (born !== undefined) work.setting(`Born${suffix}`, born, why);
  if (selected !== undefined) work.setting(`Selected at age${suffix}`, selected, why);
  const { fraction } = work.call.options(lifeOptions);
  return { age, ...lifetime(work, { table, suffix, age, ageCell, born, selected }, fraction) };
}

function onTwoLives(work: Work, table: Table, [first, second]: readonly Column[]): Column {
  const { status } = work.call.options(annuityStatusOptions);
  const shares = status ? TWO_LIVES[status] : { both: 1, first: 1, second: 0 };
  const why = status ? `The status ${status}` : 'The first life is paid in full';
  const both = work.page.parameter('Paid while both live', shares.both, 'time', why);
  const onFirst = work.page.parameter('Paid to the first life alone', shares.first, 'time', why);
  const label = 'Paid to the second life alone';
  const onSecond = status
    ? work.page.parameter(label, shares.second, 'time', why)
    : work.figure('reversion', label, 'time');
  return table.add('Expected share paid', 'factor', (row) => {
    const [a, b] = [first.at(row), second.at(row)];
    return f`${both}*${a}*${b}+${onFirst}*${a}*(1-${b})+${onSecond}*(1-${a})*${b}`;
  });
}

/** Room for a longer term, or for a younger age where payments are frequent. */
const SPARE_YEARS = 5;

export const annuity: Method = {
  options: [
    ...CURVE_OPTIONS,
    ...['timing', 'term', 'deferral', 'frequency', 'growth', 'increase', 'guarantee', 'born', 'selected', 'fraction'],
    ...['ages2', 'table2', 'born2', 'selected2', 'status', 'reversion'],
  ],
  write(work) {
    const { page } = work;
    const contract = new Contract(work);
    const lives = (work.has('ages2') ? (['', '2'] as const) : ([''] as const)).map((each) =>
      lifeOf(work, contract, each),
    );
    work.setting('Within a year of age', work.call.options(lifeOptions).fraction, 'The option fraction');
    const when = TIMINGS.find((word) => word === work.read('timing')) ?? 'start';
    const delay = page.parameter(
      'Share of the period before payment',
      SHARE_OF_YEAR[when],
      'time',
      `The timing ${when}`,
    );
    const frequency = work.figure('frequency', 'Payments in a year', 'whole');
    const years = contract.value('term', SPAN);
    const term = years === undefined ? undefined : contract.figure('term', 'Term', years);
    const deferral = contract.figure('deferral', 'Deferral', contract.value('deferral', SPAN, true) ?? 0);
    const growth = work.figure('growth', 'Yearly growth', 'rate');
    const increase = work.figure('increase', 'Yearly increase', 'time');
    const guarantee = work.has('guarantee') && work.figure('guarantee', 'Years guaranteed', 'time');

    const perYear = work.number('frequency') ?? 1;
    const lifelong = lives.map(
      ({ age, ages: [youngest, end] }) => end - (perYear === 1 ? youngest : Math.max(youngest, age - SPARE_YEARS)),
    );
    const span = Math.min(Math.max(...lifelong, work.number('guarantee') ?? 0), (years ?? Infinity) + SPARE_YEARS);
    const count = Math.ceil(span * perYear) + 1;
    checkSize(count);
    const remark =
      'Each payment times the probability that it is made and its discount factor. The last rows are spare.';
    const table = page.table('Payments', remark, 'Payment', sequence(count, 1));
    const before = (row: number): Term => f`(${table.labels.at(row)}-1)`;
    const time = table.add('Time', 'time', (row) => f`${deferral}+(${before(row)}+${delay})/${frequency}`);
    const amount = table.add('Amount', 'factor', (row) => {
      const year = f`INT(${before(row)}/${frequency})`;
      const due = f`(1+${increase}*${year})*(1+${growth})^${year}/${frequency}`;
      return term ? f`IF(${before(row)}<ROUND(${term}*${frequency},0),${due},0)` : due;
    });
    const aliveAt = guarantee
      ? table.add(
          'Must be alive at',
          'time',
          (row) => f`IF(${before(row)}<ROUND(${guarantee}*${frequency},0),${deferral},${time.at(row)})`,
        )
      : time;
    const survivals = lives.map(({ survival }) => survival(table, aliveAt));
    const paid = survivals.length > 1 ? onTwoLives(work, table, survivals) : survivals[0];
    const expected = table.add('Expected payment', 'factor', (row) => f`${amount.at(row)}*${paid.at(row)}`);
    const factor = discounting(work)(table, time);
    const value = table.add(
      'Present value',
      'factor',
      (row) => f`IF(${expected.at(row)}=0,0,${expected.at(row)}*${factor.at(row)})`,
    );
    // A sum that is cut short would look right.
    const total = value.total(f`IF(${expected.at(count - 1)}=0,SUM(${value.all}),NA())`);
    work.compareAt('Annuity', contract.position, total, 'factor');
  },
};
