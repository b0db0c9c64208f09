import type { Cell } from '../../functions/cells/cell';
import { cellAddress, contains, sheetPrefix, type Area } from '../address';
import { cellKey, forEachIn, positionOf, sheetNamed, type Book, type BookCell, type BookSheet } from '../book';
import { namesOf, type NamedArea } from '../namedAreas';
import { isSameFormula, isSameInput, isSameResult, noiseAt } from './canonical';

/** `overwritten` is a value where there was a formula. `saved` is a figure in a file that its formula does not give. */
export type DifferenceKind = 'input' | 'formula' | 'overwritten' | 'result' | 'saved';

export interface Difference {
  kind: DifferenceKind;
  /** With its sheet. */
  cell: string;
  /** The smallest named range that holds it. */
  name?: string;
  /** A value, or the text of a formula. */
  before: Cell;
  after: Cell;
}

export interface NameChange {
  name: string;
  kind: 'input' | 'result';
  /** Of a name for one cell. */
  before?: Cell;
  after?: Cell;
  /** Where both are numbers. */
  change?: number;
  relative?: number;
  /** Of a name for several: how many of their values differ, place by place. */
  changedCells?: number;
  /** Where the name was added, removed or repointed; `null` on the side that lacks it. */
  refersTo?: { before: string | null; after: string | null };
}

export interface Comparison {
  addedSheets: string[];
  removedSheets: string[];
  names: NameChange[];
  /** On the sheets that both have, in reading order. */
  cells: Difference[];
}

export function isUnchanged({ addedSheets, removedSheets, names, cells }: Comparison): boolean {
  return addedSheets.length + removedSheets.length + names.length + cells.length === 0;
}

const EMPTY: BookCell = { value: null };

export const isCalculated = ({ formula, isSpilled }: BookCell): boolean => formula !== undefined || isSpilled === true;

function noiseOn(sheet: BookSheet | undefined): number {
  let scale = 0;
  for (const { value } of sheet?.cells.values() ?? [])
    if (typeof value === 'number') scale = Math.max(scale, Math.abs(value));
  return noiseAt(scale);
}

type Change = Pick<Difference, 'kind' | 'before' | 'after'>;

function changesIn(before: BookCell, after: BookCell, noise: number): Change[] {
  const values = { before: before.value, after: after.value };
  const isTyped = (cell: BookCell): boolean => !isCalculated(cell) && (cell.value ?? '') !== '';
  if (isCalculated(before) && isTyped(after))
    return [{ kind: 'overwritten', before: before.formula ?? before.value, after: after.value }];
  if (!isCalculated(before) && !isCalculated(after))
    return isSameInput(before.value, after.value) ? [] : [{ kind: 'input', ...values }];
  const results: Change[] = isSameResult(before.value, after.value, noise) ? [] : [{ kind: 'result', ...values }];
  if (isSameFormula(before.formula, after.formula)) return isTyped(before) ? [{ kind: 'input', ...values }] : results;
  const formula: Change = {
    kind: 'formula',
    before: before.formula ?? before.value,
    after: after.formula ?? after.value,
  };
  return before.formula && after.formula ? [formula, ...results] : [formula];
}

/** Places the changes of one sheet. */
function placer(sheet: string, names: readonly NamedArea[]): (key: number, change: Change) => Difference {
  const size = ({ rows, columns }: Area): number => rows * columns;
  const own = names.flatMap(({ name, target }) => (target?.sheet.name === sheet ? { name, area: target.area } : []));
  own.sort((a, b) => size(a.area) - size(b.area));
  const prefix = sheetPrefix(sheet);
  return (key, { kind, before, after }) => {
    const position = positionOf(key);
    const name = own.find(({ area }) => contains(area, position))?.name;
    return { kind, cell: prefix + cellAddress(position), name, before, after };
  };
}

function sheetDifferences(before: BookSheet, after: BookSheet, names: readonly NamedArea[]): Difference[] {
  const [noise, place] = [noiseOn(before), placer(after.name, names)];
  const found: [key: number, changes: Change[]][] = [];
  function look(key: number, old: BookCell, now: BookCell): void {
    if (old.value === now.value && old.formula === now.formula && !old.isSpilled === !now.isSpilled) return;
    const changes = changesIn(old, now, noise);
    if (changes.length > 0) found.push([key, changes]);
  }
  for (const [key, old] of before.cells) look(key, old, after.cells.get(key) ?? EMPTY);
  for (const [key, now] of after.cells) if (!before.cells.has(key)) look(key, EMPTY, now);
  return found.sort(([a], [b]) => a - b).flatMap(([key, changes]) => changes.map((change) => place(key, change)));
}

/** The cell of a name at a place within it, which is a key counted from its corner. */
function cellAt(named: NamedArea | undefined, place: number): BookCell | undefined {
  const target = named?.target;
  if (!target) return undefined;
  const key = cellKey(target.area) + place;
  return contains(target.area, positionOf(key)) ? target.sheet.cells.get(key) : undefined;
}

function forEachOf(named: NamedArea | undefined, visit: (cell: BookCell, place: number) => void): void {
  if (!named?.target) return;
  const corner = cellKey(named.target.area);
  forEachIn(named.target.sheet, named.target.area, (cell, key) => visit(cell, key - corner));
}

function nameChange(
  before: NamedArea | undefined,
  after: NamedArea | undefined,
  noise: number,
): Omit<NameChange, 'name'> | undefined {
  let [changedCells, isResult] = [0, false];
  function look(a: BookCell, b: BookCell): void {
    const isOutcome = isCalculated(a) || isCalculated(b);
    if (isOutcome ? isSameResult(a.value, b.value, noise) : isSameInput(a.value, b.value)) return;
    isResult = (changedCells++ === 0 || isResult) && isOutcome;
  }
  forEachOf(before, (cell, place) => look(cell, cellAt(after, place) ?? EMPTY));
  forEachOf(after, (cell, place) => cellAt(before, place) ?? look(EMPTY, cell));
  const isMoved = !isSameFormula(before?.refersTo, after?.refersTo);
  if (changedCells === 0 && !isMoved) return undefined;
  const moved = isMoved && { refersTo: { before: before?.refersTo ?? null, after: after?.refersTo ?? null } };
  const kind = isResult ? 'result' : 'input';
  const isOneCell = [before, after].every(
    (named) => !named || (named.target && named.target.area.rows * named.target.area.columns === 1),
  );
  if (!isOneCell) return { kind, changedCells, ...moved };
  const [from, to] = [cellAt(before, 0)?.value ?? null, cellAt(after, 0)?.value ?? null];
  const figures = typeof from === 'number' &&
    typeof to === 'number' && { change: to - from, ...(from !== 0 && { relative: (to - from) / Math.abs(from) }) };
  return { kind, before: from, after: to, ...figures, ...moved };
}

function nameChanges(before: readonly NamedArea[], after: readonly NamedArea[]): NameChange[] {
  const [old, now] = [before, after].map((names) => new Map(names.map((named) => [named.name.toLowerCase(), named])));
  const noises = new Map(
    [...new Set(before.map(({ target }) => target?.sheet))].map((sheet) => [sheet, noiseOn(sheet)]),
  );
  return [...new Map([...old, ...now])].flatMap(([key, { name }]) => {
    const change = nameChange(old.get(key), now.get(key), noises.get(old.get(key)?.target?.sheet) ?? 0);
    return change ? { name, ...change } : [];
  });
}

/** What differs from `before` to `after`. Sheets are matched by name, cells by address, and names wherever they point. */
export function compareBooks(before: Book, after: Book): Comparison {
  const [oldNames, newNames] = [namesOf(before), namesOf(after)];
  const lacking = (from: Book, other: Book): string[] =>
    from.sheets.flatMap(({ name }) => (sheetNamed(other, name) ? [] : name));
  return {
    addedSheets: lacking(after, before),
    removedSheets: lacking(before, after),
    names: nameChanges(oldNames, newNames),
    cells: after.sheets.flatMap((sheet) => {
      const old = sheetNamed(before, sheet.name);
      return old ? sheetDifferences(old, sheet, [...newNames, ...oldNames]) : [];
    }),
  };
}

/** Excel shows the figures that a file was saved with until it recalculates, so one that was altered there would be read. */
export function falselySaved(saved: Book, calculated: Book): Difference[] {
  const names = namesOf(calculated);
  return calculated.sheets.flatMap((sheet) => {
    const [stored, noise, place] = [sheetNamed(saved, sheet.name), noiseOn(sheet), placer(sheet.name, names)];
    return [...sheet.cells].flatMap(([key, cell]) => {
      const shown = stored?.cells.get(key)?.value;
      const isFalse =
        isCalculated(cell) && typeof shown === 'number' && !cell.isError && !isSameResult(cell.value, shown, noise);
      return isFalse ? place(key, { kind: 'saved', before: cell.value, after: shown }) : [];
    });
  });
}
