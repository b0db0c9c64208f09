import { sheetPrefix, type Area } from './address';
import { sheetNamed, type Book, type BookSheet } from './book';
import { locate } from './calls';

export interface NamedArea {
  /** With its sheet, for a name that only one sheet sees. */
  name: string;
  refersTo: string;
  /** There is none for a name that holds a constant or a formula. */
  target?: { sheet: BookSheet; area: Area };
}

export function namesOf(book: Book): NamedArea[] {
  return book.names.map(({ name, refersTo, sheetId }) => {
    const scope = book.sheets.find(({ id }) => id === sheetId);
    const located = locate(book, scope, refersTo);
    const sheet = located && sheetNamed(book, located.sheet);
    return {
      name: (scope ? sheetPrefix(scope.name) : '') + name,
      refersTo,
      ...(located && sheet && { target: { sheet, area: located.area } }),
    };
  });
}
