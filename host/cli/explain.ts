import { suggestAmong } from '../../functions/cells/labels';
import { cellAddress } from '../../workbook/address';
import { explainCell, VERDICT } from '../../workbook/audit/explain';
import { cellKey, sheetNamed, type Book } from '../../workbook/book';
import { locate } from '../../workbook/calls';
import { PASSED } from '../../workbook/templates/template';
import type { Selection } from '../../workbook/workbook';
import type { Store } from '../../workbook/xlsx/store';
import { openFile, reportProblems, runBook, saveBook } from './books';
import { EXIT, print, UsageError, warn, type ExitStatus } from './outcome';

export interface ExplainOptions {
  out: string;
  store?: Store;
}

/** A shell takes the quotes off 'My sheet'!A1. */
const withQuotes = (cell: string): string =>
  cell.replace(/^([^'].*)!(?=[^!]+$)/, (_, sheet: string) => `'${sheet.replaceAll("'", "''")}'!`);

function cellIn(book: Book, cell: string): Selection {
  const target = locate(book, book.sheets[0], withQuotes(cell));
  if (target && sheetNamed(book, target.sheet)) return target;
  const among = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name);
  if (target)
    throw new UsageError(
      `The workbook has no sheet ${target.sheet}. ${suggestAmong(target.sheet, among(book.sheets))}`,
    );
  const hint = book.names.length > 0 ? ` ${suggestAmong(cell, among(book.names))}` : '';
  throw new UsageError(`${cell} is neither a cell, such as Sheet1!B2, nor the name of one.${hint}`);
}

export async function explain(path: string, cell: string, { out, store }: ExplainOptions): Promise<ExitStatus> {
  const file = openFile(path);
  const target = cellIn(file.book, cell);
  let made = { sheet: '', name: '' };
  const { calculated, toSave, problems } = await runBook(file.book, async (workbook) => {
    made = await explainCell(workbook, target);
  });
  saveBook(out, file, toSave, store);
  const agrees = sheetNamed(calculated, made.sheet)?.cells.get(cellKey(VERDICT))?.value === PASSED;
  print(`Wrote ${out}. Its sheet "${made.sheet}" redoes ${made.name}${agrees ? ', and agrees with the add-in' : ''}.`);
  if (!agrees) warn(`The sheet does not agree with the add-in: see its check in ${cellAddress(VERDICT)}.`);
  reportProblems(problems);
  return agrees && problems.every(({ isUnsupported }) => isUnsupported) ? EXIT.success : EXIT.refused;
}
