import type { Cell } from '../../functions/cells/cell';
import { suggestAmong } from '../../functions/cells/labels';
import { isWords, numberIn } from '../../functions/cells/numbers';
import { calendarDate, dateToSerial, serialToDate } from '../../functions/cells/dates';
import { isShownAsDate } from '../../workbook/import/spreadsheet';
import { isSameName, type Workbook } from '../../workbook/workbook';
import type { Book } from '../../workbook/book';
import type { Store } from '../../workbook/xlsx/store';
import { namedCells, namedValues, type NamedCell } from './namedCells';
import { EXIT, print, UsageError, type ExitStatus } from './outcome';
import { openFile, reportProblems, runBook, saveBook } from './books';
import { formatTable } from './table';

export interface CalcOptions {
  set?: string[];
  out?: string;
  json?: boolean;
  store?: Store;
}

/** A number, a logical value or a date as YYYY-MM-DD. Anything else is text, even if it starts with =. */
function typedValue(name: string, text: string): Cell {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text)?.map(Number) ?? [];
  if (year && calendarDate(year, month, day)) return dateToSerial(text);
  if (/^(true|false)$/i.test(text)) return /^true$/i.test(text);
  if (text === '') return null;
  if (isWords(text) || text.startsWith('#')) return text;
  const value = numberIn(text);
  if (value === undefined)
    throw new UsageError(
      `--set ${name}: "${text}" could be either of two numbers. Write it with a decimal point and no separator.`,
    );
  return value;
}

function settingIn(book: Book, setting: string): { target: NamedCell; value: Cell } {
  const [, name, text] = /^\s*([^=]*[^=\s])\s*=\s*(.*?)\s*$/s.exec(setting) ?? [];
  if (name === undefined) throw new UsageError(`--set takes NAME=VALUE, and "${setting}" is not that.`);
  const cells = namedCells(book);
  const target = cells.find((cell) => isSameName(cell.name, name));
  if (!target && book.names.some((other) => isSameName(other.name, name)))
    throw new UsageError(`--set ${name}: that name is not one cell.`);
  if (!target)
    throw new UsageError(
      `--set ${name}: the workbook has no such name. ${suggestAmong(
        name,
        cells.map((cell) => cell.name),
      )}`,
    );
  if (target.cell.formula || target.cell.isSpilled)
    throw new UsageError(`--set ${name}: that cell is calculated by a formula. Set one of its inputs.`);
  return { target, value: typedValue(name, text) };
}

/** Checks each --set at once, and returns what puts them in their cells. */
export function applySettings(book: Book, set: readonly string[]): (workbook: Workbook) => Promise<void> {
  const settings = set.map((setting) => settingIn(book, setting));
  return async (workbook) => {
    for (const { target, value } of settings)
      await workbook.write(target.sheet, { ...target.position, cells: [[value]] });
  };
}

function printNames(book: Book): void {
  const shown = ({ cell: { value, style } }: NamedCell): Cell =>
    typeof value === 'number' && isShownAsDate(value, style?.format) ? serialToDate(value) : value;
  const named = namedCells(book);
  const groups = [
    ['Results', named.filter(({ cell }) => cell.formula || cell.isSpilled)],
    ['Inputs', named.filter(({ cell }) => !cell.formula && !cell.isSpilled)],
  ] as const;
  const rows = groups.flatMap(([title, cells]) =>
    cells.length === 0 ? [] : [[title, null], ...cells.map((each) => [`  ${each.name}`, shown(each)])],
  );
  print(rows.length > 0 ? formatTable(rows) : 'The workbook was recalculated. It has no name that refers to one cell.');
}

export async function calc(path: string, { set = [], out, json, store }: CalcOptions): Promise<ExitStatus> {
  const file = openFile(path);
  const { calculated, toSave, problems } = await runBook(file.book, applySettings(file.book, set));
  if (out) saveBook(out, file, toSave, store);

  if (json) {
    print(
      JSON.stringify({
        names: namedValues(calculated),
        errors: problems.map(({ cell, error, message }) => ({ cell, error, message })),
      }),
    );
  } else {
    printNames(calculated);
    reportProblems(problems);
    if (out) print(`Wrote ${out}`);
  }
  return problems.length > 0 ? EXIT.refused : EXIT.success;
}
