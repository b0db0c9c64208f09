import type { Cell } from '../../functions/cells/cell';
import { parseReference, sheetPrefix, type Position } from '../../workbook/address';
import { isSameName } from '../../workbook/workbook';
import { cellKey, type Book, type BookCell } from '../../workbook/book';

export interface NamedCell {
  /** With its sheet, for a name that only one sheet sees. */
  name: string;
  sheet: string;
  position: Position;
  cell: BookCell;
}

/** The names that refer to one cell. */
export function namedCells({ names, sheets }: Book): NamedCell[] {
  return names.flatMap(({ name, refersTo, sheetId, isHidden }) => {
    const target = parseReference(refersTo);
    const sheet = target && sheets.find((each) => isSameName(each.name, target.sheet));
    if (isHidden || !target || !sheet || target.area.rows * target.area.columns > 1) return [];
    const scope = sheets.find(({ id }) => id === sheetId);
    const cell = sheet.cells.get(cellKey(target.area)) ?? { value: null };
    return [{ name: (scope ? sheetPrefix(scope.name) : '') + name, sheet: sheet.name, position: target.area, cell }];
  });
}

export function namedValues(book: Book): Record<string, Cell> {
  return Object.fromEntries(namedCells(book).map(({ name, cell }) => [name, cell.value]));
}
