import { isBlankOrZero, isError, type Cell } from '../cell';
import type { Input } from '../input';
import { isTotalOrNote } from '../labels';
import { asOption } from '../nonlife/yearly';
import { readRecords, type RecordRow } from '../records';
import { LABEL_COLUMNS } from './columns';
import type { PointRow, Points } from './points';

export type Label = Exclude<Cell, null>;

/** Where the records name no group. */
export const ONE_GROUP = 'All';

/** A name that a result will show in its first column. */
export function nameIn<Key extends string>(input: Input, row: RecordRow<Key>, key: Key): Label {
  const cell = row.cell(key);
  if (cell === null || isBlankOrZero(cell) || isError(cell))
    return input.reject(cell === 0 ? null : cell, row.place(key), 'a name');
  return cell;
}

/** Names that differ only in case or outer spaces are one. */
export const nameKey = (name: Label): string => String(name).trim().toLowerCase();

/** An item for each name, under its first spelling. */
export class ByName<Item> {
  readonly #asWritten = new Map<Label, Item>();
  readonly #byKey = new Map<string, [Label, Item]>();

  constructor(
    private readonly input: Input,
    private readonly create: (name: Label) => Item,
  ) {}

  of(name: Label): Item {
    const known = this.#asWritten.get(name);
    if (known !== undefined) return known;
    if (isTotalOrNote(name))
      this.input.refuse(`the next function would take "${name}" for a total or a note. Give it another name.`);
    const key = nameKey(name);
    const entry = this.#byKey.get(key) ?? [name, this.create(name)];
    this.#byKey.set(key, entry);
    this.#asWritten.set(name, entry[1]);
    return entry[1];
  }

  get entries(): [Label, Item][] {
    return [...this.#byKey.values()];
  }
}

export type Membership = ReadonlyMap<string, Label>;

export const groupsOption = asOption<Membership>({
  help: "Each point's group, in place of a column Group",
  accepts: 'records with Point and Group, such as the result of IFRS17.GROUP',
  read(input) {
    const { point, group } = LABEL_COLUMNS;
    const groups = new Map<string, Label>();
    for (const row of readRecords(input, { point, group }, [['point'], ['group']]).rows) {
      const [name, itsGroup] = [String(nameIn(input, row, 'point')), nameIn(input, row, 'group')];
      if ((groups.get(name) ?? itsGroup) !== itsGroup)
        input.refuse(`point ${name} has a second group in row ${row.rowNumber}. Give each point its own name.`);
      groups.set(name, itsGroup);
    }
    return groups;
  },
});

/** A point's name or, where there are none, its rank. */
export function pointName(points: Points, row: PointRow, index: number): Label {
  return points.records.has('point') ? nameIn(points.input, row, 'point') : index + 1;
}

export type GroupFinder = (row: PointRow, index: number) => Label;

export function groupFinder(points: Points, groups: Membership | undefined): GroupFinder {
  const { input, records } = points;
  if (!groups) return records.has('group') ? (row) => nameIn(input, row, 'group') : () => ONE_GROUP;
  if (records.has('group')) input.call.note('the option groups overrules the column Group.');
  return (row, index) =>
    groups.get(String(pointName(points, row, index))) ??
    input.missing(`${points.describe(row)} is not among the points of groups. Add it there.`);
}
