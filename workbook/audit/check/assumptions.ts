import { reference } from '../../address';
import { cellKey, sheetNamed, type Book } from '../../book';
import { callsIn, locate } from '../../calls';
import { isSameName, type Selection } from '../../workbook';
import { REGISTER_SHEET, registerIn, STATUS_COLUMN, UNCHANGED, type RegisterEntry } from '../register';
import { addressOf, type Finding } from './finding';

export interface Watched {
  entry: RegisterEntry;
  /** Its status. */
  cell: string;
  /** Where its figures are now. Excel moves the reference in the status formula with them, and not the text under Range. */
  cells: Selection | undefined;
}

export function watchedIn(book: Book): Watched[] {
  const sheet = sheetNamed(book, REGISTER_SHEET);
  if (!sheet) return [];
  const { entries, rows } = registerIn(book);
  return entries.map((entry, index) => {
    const key = cellKey({ row: rows[index], column: STATUS_COLUMN });
    const range = callsIn(sheet.cells.get(key)?.formula ?? '')[0]?.args[0];
    return { entry, cell: addressOf(sheet, key), cells: range === undefined ? undefined : locate(book, sheet, range) };
  });
}

const textOf = (cells: Selection | undefined): string => (cells ? reference(cells.sheet, cells.area) : '');

export function modifiedAssumptions(book: Book, all: readonly Watched[]): Finding[] {
  return all.flatMap(({ entry: { name, status, importedAt }, cell, cells }, index): Finding | [] => {
    const later = all.slice(index + 1);
    const finding = (message: string): Finding => ({ kind: 'assumption', cell, message });
    const isRepointed = later.some(({ entry }) => isSameName(entry.name, name));
    if (!cells)
      return isRepointed
        ? []
        : finding(`The status of ${name} no longer watches its cells: they were deleted, or it was typed over.`);
    // Registering the same cells again accepts the change.
    if (later.some((other) => isSameName(textOf(other.cells), textOf(cells)))) return [];
    if (status !== UNCHANGED)
      return finding(
        `${name} was modified: ${textOf(cells)} no longer holds the values registered on ${importedAt.slice(0, 10)}.`,
      );
    const named = textOf(locate(book, undefined, name));
    if (isRepointed || isSameName(named, textOf(cells))) return [];
    return finding(
      `The name ${name} ${named ? `now stands for ${named}` : 'is gone'}, and what was registered is in ${textOf(cells)}.`,
    );
  });
}
