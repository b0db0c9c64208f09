import { lossRatiosOf, premiumsOf } from '../../../../functions/cells/byOrigin';
import type { Input } from '../../../../functions/cells/input';
import { sequence } from '../../../../src/numerics/vector';
import type { Column, Shown, Table } from '../page';
import { f, type Entry } from '../terms';
import type { Method, Work } from '../work';
import { byOrigin, DEVELOPMENT_OPTIONS, pattern, type Pattern } from './development';

/** Returns the columns to compare, the reserve first. */
export function reserves(work: Work, from: Pattern): Column[] {
  const remark = 'The latest amount times the factors still to come.';
  const { table, latest, toUltimate } = byOrigin(work, from, 'Chain-ladder reserves', remark);
  const ultimate = table.add('Ultimate', 'amount', (row) => f`${latest.at(row)}*${toUltimate.at(row)}`);
  const reserve = table.add('Reserve', 'amount', (row) => f`${ultimate.at(row)}-${latest.at(row)}`);
  for (const column of [ultimate, reserve]) column.total();
  return [reserve, ultimate, latest, toUltimate];
}

export const chainLadder: Method = {
  options: DEVELOPMENT_OPTIONS,
  write: (work) => work.compareColumns(...reserves(work, pattern(work))),
};

/** One figure for all origins is listed once, so that a constant is one input. */
function exposure(
  work: Work,
  table: Table,
  name: string,
  heading: string,
  shown: Shown,
  read: (input: Input) => number[],
): Column {
  const links = work.links(name, read);
  const shared: Entry | false =
    work.given(name).cells.flat().length === 1 &&
    work.page.inputs.add(heading, links[0], shown, `The argument ${name}`);
  return table.add(heading, shown, (row) => shared || links[row]);
}

/** More are summed as the geometric series that they are. */
const ITERATIONS_SHOWN = 5;

export const bornhuetterFerguson: Method = {
  options: [...DEVELOPMENT_OPTIONS, 'iterations'],
  write(work) {
    const from = pattern(work);
    const remark = 'The latest amount, plus the share of the expected ultimate that has yet to develop.';
    const { table, latest, toUltimate } = byOrigin(work, from, 'Bornhuetter-Ferguson reserves', remark);
    const premium = exposure(work, table, 'premiums', 'Premium', 'amount', (input) => premiumsOf(input, from.triangle));
    const ratio = exposure(work, table, 'lossratio', 'Loss ratio', 'rate', (input) =>
      lossRatiosOf(input, from.triangle),
    );
    const expected = table.add('Expected loss', 'amount', (row) => f`${premium.at(row)}*${ratio.at(row)}`);
    const developed = table.add('Developed', 'rate', (row) => f`1/${toUltimate.at(row)}`);

    const count = work.setting(
      'Iterations',
      work.number('iterations') ?? 1,
      "1 is Bornhuetter-Ferguson's, 2 Benktander's. Not live",
    );
    const iterate = (before: Column, turn: number): Column =>
      table.add(
        turn === count ? 'Ultimate' : `After iteration ${turn}`,
        'amount',
        (row) => f`${latest.at(row)}+(1-${developed.at(row)})*${before.at(row)}`,
      );
    const inOneStep = (row: number): Entry => {
      const left = f`(1-${developed.at(row)})^${count}`;
      return count === 0
        ? expected.at(row)
        : f`(1-${left})*${latest.at(row)}*${toUltimate.at(row)}+${left}*${expected.at(row)}`;
    };
    const ultimate =
      count > 0 && count <= ITERATIONS_SHOWN
        ? sequence(count, 1).reduce(iterate, expected)
        : table.add('Ultimate', 'amount', inOneStep);
    const reserve = table.add('Reserve', 'amount', (row) => f`${ultimate.at(row)}-${latest.at(row)}`);
    for (const column of [premium, expected, ultimate, reserve]) column.total();
    work.compareColumns(reserve, ultimate, latest, expected, developed);
  },
};
