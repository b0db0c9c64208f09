import type { Input } from '../input';
import type { Records } from '../records';
import { nameIn, type RowWith } from './rows';
import { nameMatcher } from './singleNames';

/**
 * The group of a company whose own row has none, where another row of the same company gives it. Art. 182(1) and 190(1)
 * make them one single name, and apart they would diversify. `key` is the column that names the company.
 */
export function groupFinder<Key extends string>(
  input: Input,
  records: Records<Key | 'group'>,
  key: NoInfer<Key>,
): (company: string, row: RowWith<Key | 'group'>) => string {
  if (!records.has('group') || !records.has(key)) return () => '';
  const match = nameMatcher(2 * records.lines.length);
  let groups: Set<string>[] | undefined;

  function groupsByCompany(): Set<string>[] {
    const found: Set<string>[] = [];
    for (const line of records.lines) {
      const row = records.rowAt(line);
      const [company, group] = [nameIn(input, row, key), nameIn(input, row, 'group')];
      if (company && group) (found[match(company).index] ??= new Set()).add(match(group).name);
    }
    return found;
  }

  return (company, row) => {
    groups ??= groupsByCompany();
    const [group = '', rival] = groups[match(company).index] ?? [];
    if (rival) input.reject(null, row.place('group'), `${group} or ${rival}, as other rows put ${company} in both`);
    return group;
  };
}
