import { InputError, type Note } from '../../../src/errors';
import { gather } from '../../../src/ifrs17/statements/totals';
import { isBlankOrZero, isError } from '../cell';
import { GROUP } from '../groupFlows';
import type { Input } from '../input';
import { listed, suggestAmong } from '../labels';
import { wholeNumber } from '../numbers';
import type { RecordRow } from '../records';

export const KEY_COLUMNS = { group: GROUP, period: ['Period', 'Période'] } as const;

/** A thousand years of months. */
export const PERIOD = wholeNumber(1, 12_000);

/** What a table says of one group in one period. */
export interface Entry<T> {
  /** Empty where the table names no groups. */
  name: string;
  /** Without it, the first period of the call. */
  period?: number;
  value: T;
}

export interface Keyed<T> {
  input: Input;
  entries: readonly Entry<T>[];
}

/** Unlike headings, "A+" and "A-" are different groups. */
export const groupKey = (name: string): string => name.toLowerCase();

export function nameIn<Key extends string>(input: Input, row: RecordRow<Key>, key: Key): string {
  const cell = row.cell(key);
  if (isError(cell)) input.reject(cell, row.place(key), 'a name');
  return isBlankOrZero(cell) ? '' : String(cell).trim();
}

/** Gathers the rows of each group and period. Either every row names its group, or none does. */
export function keyed<Key extends string, T>(
  input: Input,
  rows: readonly RecordRow<Key | 'group'>[],
  periodOf: (row: RecordRow<Key | 'group'>) => number | undefined,
  read: (rows: RecordRow<Key | 'group'>[], name: string) => T,
): Keyed<T> {
  const labelled = rows.map((row) => ({ row, name: nameIn(input, row, 'group'), period: periodOf(row) }));
  const unnamed = labelled.find(({ name }) => name === '');
  if (unnamed && labelled.some(({ name }) => name !== ''))
    input.reject(null, unnamed.row.place('group'), 'the name of its group, other than 0');
  const parts = gather(labelled, ({ name, period }) => `${period} ${groupKey(name)}`);
  const entries = [...parts.values()].map((own) => {
    const [{ name, period }] = own;
    return {
      name,
      period,
      value: inGroup(name, () =>
        read(
          own.map(({ row }) => row),
          name,
        ),
      ),
    };
  });
  return { input, entries };
}

export function periodIn(
  has: (key: 'period') => boolean,
): (row: { number(key: 'period', bounds: typeof PERIOD): number }) => number | undefined {
  return (row) => (has('period') ? row.number('period', PERIOD) : undefined);
}

export function onlyRow<Key extends string>(input: Input, rows: readonly RecordRow<Key>[]): RecordRow<Key> {
  if (rows.length > 1)
    input.refuse(
      `rows ${rows[0].rowNumber} and ${rows[1].rowNumber} are for the same group and period. Give one row for each, under Group and Period.`,
    );
  return rows[0];
}

/** Names the group in any refusal that its calculation meets. */
export function inGroup<T>(name: string, calculate: () => T): T {
  try {
    return calculate();
  } catch (error) {
    if (error instanceof InputError && name !== '')
      error.message = error.message.replace(': ', () => `: in group ${name}, `);
    throw error;
  }
}

/** Calculates each group, and makes one note of the same remark about several. */
export function eachGroup<Item, T>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  note: Note,
  calculate: (item: Item, note: Note) => T,
): T[] {
  const remarks = new Map<string, Set<string>>();
  const results = items.map((item) => {
    const name = nameOf(item);
    return inGroup(name, () =>
      calculate(item, (text) => void remarks.set(text, (remarks.get(text) ?? new Set()).add(name))),
    );
  });
  for (const [text, names] of remarks) note(names.has('') ? text : `in ${listed([...names], 'and')}, ${text}`);
  return results;
}

/** The groups of a call, under the names that they are first given. */
export class GroupNames {
  readonly #names = new Map<string, string>();

  constructor(names: readonly string[]) {
    for (const name of names)
      if (name !== '' && !this.#names.has(groupKey(name))) this.#names.set(groupKey(name), name);
    if (this.#names.size === 0) this.#names.set('', '');
  }

  get all(): string[] {
    return [...this.#names.values()];
  }

  find(name: string): string | undefined {
    return this.#names.get(groupKey(name));
  }

  /** A table need not name a group that is the only one. */
  resolve(input: Input, name: string): string {
    if (name === '' && this.#names.size === 1) return this.all[0];
    if (name === '') input.refuse(`it names no group, and there are ${this.#names.size}. Add a column Group.`);
    const known = this.find(name);
    if (known !== undefined) return known;
    const hint = this.#names.has('') ? 'Add a column Group to flows.' : suggestAmong(name, this.all);
    return input.refuse(`there is no group "${name}" to measure. ${hint}`);
  }

  /** For a table that has one entry for a group. */
  index<T>({ input, entries }: Keyed<T>): Map<string, T> {
    return new Map(entries.map(({ name, value }) => [this.resolve(input, name), value]));
  }
}
