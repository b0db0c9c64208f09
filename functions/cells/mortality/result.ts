import { MissingDataError } from '../../../src/errors';
import { columnsOf, type MortalityTable } from '../../../src/mortality/table';
import { sequence } from '../../../src/numerics/vector';
import type { Table } from '../result';

export const CORNERS = { generational: 'Age / Birth year', calendar: 'Age / Calendar year' } as const;

/** A mortality table in the layout that every function reads. */
export function mortalityResult(table: MortalityTable): Table {
  const columns = columnsOf(table);
  const isSelect = table.kind === 'select';
  const known = new Set(columns.flatMap(([key, rates]) => (isSelect && key !== undefined ? key : [...rates.keys()])));
  if (known.size === 0)
    throw new MissingDataError('table: no age is left with a rate. Check the ages and years of the arguments.');
  const first = Math.min(...known);
  const ages = sequence(Math.max(...known) - first + 1, first);
  if (isSelect) {
    const years = sequence(table.selectYears, 1);
    const rows = ages.map((age) => [
      age,
      ...years.map((year) => table.bySelectionAge.get(age)?.get(age + year - 1) ?? ''),
      table.ultimate.get(age) ?? '',
    ]);
    return { header: ['Age', ...years, 'Ultimate'], rows };
  }
  return {
    header:
      table.kind === 'aggregate' ? ['Age', 'qx'] : [CORNERS[table.kind], ...columns.map(([year]) => Number(year))],
    rows: ages.map((age) => [age, ...columns.map(([, rates]) => rates.get(age) ?? '')]),
  };
}
