import type { Item } from '../../../../functions/cells/charges';
import { mapValues } from '../../../../functions/cells/labelledValues';
import { keysOf } from '../../../../functions/cells/records';
import type { Correlations } from '../../../../src/solvency/aggregation';
import { link } from '../given';
import type { List } from '../page';
import { f, joined, type Entry, type Term } from '../terms';
import { trace } from '../trace';
import type { Work } from '../work';
import { aggregated, lowerTriangle, onBasis, type Aggregated, type Bases } from './correlation';
import { numberAt, partOf } from './values';

/** The table of the argument `charges`. */
export function chargesOf<Key extends string>(work: Work, items: Readonly<Record<Key, Item>>): Record<Key, Bases> {
  const keys = keysOf(items);
  const given = work.given('charges');
  const figures = (charges: unknown, basis: string): number[] => keys.map((key) => numberAt(charges, 'of', key, basis));
  const remark = 'One that is left out counts as 0. Articles are those of Regulation 2015/35.';
  const table = work.page.table(
    'Charges as given',
    remark,
    'Item',
    keys.map((key) => items[key].names[0]),
  );
  const links = work.links('charges', (input) => figures(work.read('charges', input), 'gross'));
  const columns = [table.add('Value', 'amount', (row) => links[row])];
  columns[0].shownAt = (row) => (keys[row] === 'taxRate' ? 'rate' : 'amount');

  if (partOf(work.read('charges'), 'hasNet') === true) {
    const read = (basis: string) => (cells: typeof given.cells) =>
      figures(work.read('charges', work.input('charges', cells)), basis);
    const [gross, net] = ['gross', 'net'].map((basis) => trace(given.cells, read(basis)));
    const nets = read('net')(given.cells).map((figure, row): Entry => {
      const own = net[row];
      if (!own) return figure === 0 ? 0 : work.refuse('this layout of charges');
      if (own.row === gross[row]?.row && own.column === gross[row].column) return columns[0].at(row);
      return link(given, own, 'charges');
    });
    columns.push(table.add('Net', 'amount', (row) => nets[row]));
  }
  table.add('Source', 'text', (row) => items[keys[row]].source);
  return mapValues(items, (_, key) => columns.map((column) => column.at(keys.indexOf(key))));
}

/** The same charges from the result, for a function that works them out itself. */
export function chargesShown<Key extends string>(
  work: Work,
  items: Readonly<Record<Key, Pick<Item, 'names'>>>,
): Record<Key, Bases> {
  work.redoesOnly('The aggregation', 'Each charge');
  const headings = work.columnOf('Net') < 0 ? ['Value'] : ['Value', 'Net'];
  return mapValues(items, ({ names: [label] }) => {
    const row = work.rowOf(label);
    return headings.map((heading) => (row < 0 ? f`0` : work.resultAt(row, heading)));
  });
}

export function byRegulation<Risk extends string>(
  work: Work,
  [title, source]: readonly [string, string],
  { risks, lower }: Correlations<Risk>,
  items: Readonly<Record<NoInfer<Risk>, Pick<Item, 'names'>>>,
  charges: Readonly<Record<NoInfer<Risk>, Bases>>,
  correlation = lowerTriangle(lower),
): Aggregated {
  const labels = risks.map((risk) => items[risk].names[0]);
  return aggregated(work.page, { title, source, labels, charges: risks.map((risk) => charges[risk]), correlation });
}

/** Lists a figure on each basis that `like` has. */
export function onEachBasis(
  list: List,
  label: string,
  like: Bases,
  why: string,
  entry: (basis: number) => Term,
): Bases {
  return like.map((_, basis) => list.add(onBasis(label, basis), entry(basis), 'amount', basis === 0 ? why : ''));
}

export const anyOf = (parts: readonly Bases[]): Term => f`MAX(${joined(parts.flat(), ',')})>0`;

export function compareBases(work: Work, figures: Readonly<Record<string, Bases>>): void {
  for (const [label, bases] of Object.entries(figures))
    bases.forEach((figure, basis) => work.compare(label, basis === 0 ? 'Value' : 'Net', figure));
}
