import { existsSync, statSync } from 'node:fs';
import { aboutFile } from '../../workbook/import/refusal';
import type { Workbook } from '../../workbook/workbook';
import { emptySheet, type Book } from '../../workbook/book';
import { EngineWorkbook } from '../engine/engineWorkbook';
import { openHeadless } from '../engine/headless';
import { byCause, type Problem } from '../engine/problems';
import { recalculate, type Recalculation } from '../recalculation';
import { newXlsx, readXlsx, type XlsxFile } from '../../workbook/xlsx/read';
import type { Store } from '../../workbook/xlsx/store';
import { writeXlsx } from '../../workbook/xlsx/write';
import { readBytes, writeWhole } from './files';
import { EXIT, print, UsageError, warn, type ExitStatus } from './outcome';

export function openFile(path: string): XlsxFile {
  const bytes = readBytes(path);
  return aboutFile(path, () => readXlsx(bytes));
}

function openOrCreate(path: string): XlsxFile {
  return existsSync(path) && statSync(path).size > 0 ? openFile(path) : newXlsx();
}

/** The engine needs a sheet to start with, and this one never reaches a file. */
const PLACEHOLDER = emptySheet('placeholder', 'Halley (empty)');

/** The engine lends a formula's cell the number format of its result, which is no change of the user's. */
function withSavedStyles(book: Book, saved: Book): Book {
  const sheets = book.sheets.map((sheet) => {
    const before = saved.sheets.find(({ id }) => id === sheet.id)?.cells;
    const isAsSaved = (key: number): boolean => before?.get(key)?.formula !== undefined;
    return {
      ...sheet,
      cells: new Map(
        [...sheet.cells].map(([key, cell]) => [
          key,
          isAsSaved(key) ? { ...cell, style: before?.get(key)?.style } : cell,
        ]),
      ),
    };
  });
  return { ...book, sheets: sheets.filter(({ id }) => id !== PLACEHOLDER.id) };
}

/** Opens a workbook in the engine, lets `change` work on it, and recalculates. `current` recalculates before that. */
export async function runBook(
  saved: Book,
  change: (workbook: Workbook, current: () => Promise<Book>) => Promise<unknown>,
): Promise<Recalculation> {
  const engine = openHeadless(saved.sheets.length > 0 ? saved : { ...saved, sheets: [PLACEHOLDER] });
  try {
    await change(new EngineWorkbook(engine), async () => (await recalculate(engine, saved)).toSave);
    const result = await recalculate(engine, saved);
    return { ...result, toSave: withSavedStyles(result.toSave, saved) };
  } finally {
    engine.dispose();
  }
}

export function checkExtension(path: string, file: XlsxFile): void {
  const extension = file.parts.contentType(file.workbookPath)?.includes('macroEnabled') ? '.xlsm' : '.xlsx';
  if (!path.toLowerCase().endsWith(extension))
    throw new UsageError(`Excel would not open this workbook as ${path}. End its name with ${extension}.`);
}

export function saveBook(path: string, file: XlsxFile, book: Book, store: Store | undefined): void {
  checkExtension(path, file);
  writeWhole(path, writeXlsx(file, book, store));
}

const MOST_SHOWN = 30;

export function reportProblems(problems: readonly Problem[]): void {
  const ordered = byCause(problems);
  for (const { cell, error, message } of ordered.slice(0, MOST_SHOWN)) warn(`${cell}  ${error}  ${message}`);
  if (ordered.length > MOST_SHOWN)
    warn(`${ordered.length - MOST_SHOWN} more cells are in error. "halley calc --json" lists them all.`);
}

/** Changes the workbook at `path`, which is created if need be. What `change` returns is printed once it is saved. */
export async function changeFile(
  path: string,
  { store, mustExist }: { store?: Store; mustExist?: boolean },
  change: (workbook: Workbook, file: { isNew: boolean; current(): Promise<Book> }) => Promise<string>,
): Promise<ExitStatus> {
  const file = mustExist ? openFile(path) : openOrCreate(path);
  let report = '';
  const { toSave, problems } = await runBook(file.book, async (workbook, current) => {
    report = await change(workbook, { isNew: file.book.sheets.length === 0, current });
  });
  saveBook(path, file, toSave, store);
  print(report);
  reportProblems(problems);
  return problems.every(({ isUnsupported }) => isUnsupported) ? EXIT.success : EXIT.refused;
}
