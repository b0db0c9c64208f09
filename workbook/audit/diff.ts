import type { Book } from '../book';
import { isSameName } from '../workbook';
import { compareBooks, type Comparison } from './compare';
import { REGISTER_SHEET } from './register';
import { withoutSeals } from './seal/chain';
import { recordable } from './seal/contents';

/** The audit trail grows from one closing to the next, which is no change in the closing itself. */
function closingIn(book: Book): Book {
  const { sheets, ...rest } = recordable(withoutSeals(book));
  return { ...rest, sheets: sheets.filter(({ name }) => !isSameName(name, REGISTER_SHEET)) };
}

/** Either may be a workbook, a file's `book`, or a `sealedBook`. */
export function diffClosings(before: Book, after: Book): Comparison {
  return compareBooks(closingIn(before), closingIn(after));
}
