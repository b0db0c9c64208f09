import { dropPadding } from '../cell';
import type { Input } from '../input';
import { readRecords } from '../records';
import { KEY_COLUMNS, keyed, onlyRow, type Keyed } from './byGroup';

const COLUMNS = { group: KEY_COLUMNS.group, value: ['Fair value', 'Juste valeur'] } as const;

export function readFairValues(input: Input): Keyed<number> {
  if (dropPadding(input.cells).length <= 1)
    return { input, entries: [{ name: '', value: input.number(input.single('a fair value'), 'it') }] };
  const { rows } = readRecords(input, COLUMNS, [['value']]);
  return keyed(
    input,
    rows,
    () => undefined,
    (own) => onlyRow(input, own).number('value'),
  );
}
