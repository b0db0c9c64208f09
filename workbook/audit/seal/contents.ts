// The sheet on which a seal records a workbook. docs/audit.md specifies it, and it may never change within format 1.
import type { Cell, Grid } from '../../../functions/cells/cell';
import { sha256Hex } from '../../../functions/cells/hash';
import { InputError } from '../../../src/errors';
import { areaAddress, parseArea, SHEET_ROWS } from '../../address';
import { cellKey, emptyBook, emptySheet, positionOf, type Book, type BookCell, type BookSheet } from '../../book';
import { namesOf } from '../../namedAreas';

export const CONTENTS_HEADER = ['Kind', 'Sheet', 'Cells', 'Values', 'Formulas'];

type Line = [kind: string, sheet: string | null, cells: string | null, values: string | null, formulas: string | null];

/** A cell holds 32,767 characters. A formula has at most 8,192, and twice that with its escapes. */
const FULL_LINE = 4000;
const LONGEST_TEXT = 2000;

/** A longer text is recorded by its start and its hash. */
function recorded(value: Cell): Cell {
  if (typeof value !== 'string' || value.length <= LONGEST_TEXT) return value;
  return `${value.slice(0, 200)}… SHA-256 ${sha256Hex(new TextEncoder().encode(value))}`;
}

/** As JSON, which no program that saves the file will reinterpret or round. */
function written(values: readonly Cell[]): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(values).replace(/[\u007f-\u009f\u2028\u2029\ufffe\uffff]/g, escaped);
}

const kindOf = ({ formula, isSpilled }: BookCell): string => (formula ? 'formula' : isSpilled ? 'result' : 'input');
const lengthOf = ({ value, formula = '' }: BookCell): number =>
  formula.length + (typeof value === 'string' ? value.length : 20);

/** The workbook as a seal can record it. */
export function recordable(book: Book): Book {
  const isLong = ({ value }: BookCell): boolean => typeof value === 'string' && value.length > LONGEST_TEXT;
  const shortened = (sheet: BookSheet): BookSheet => {
    const cells = new Map([...sheet.cells].map(([key, cell]) => [key, { ...cell, value: recorded(cell.value) }]));
    return { ...sheet, cells };
  };
  return {
    ...book,
    sheets: book.sheets.map((sheet) => ([...sheet.cells.values()].some(isLong) ? shortened(sheet) : sheet)),
  };
}

/** Neighbours of one kind in a row share a line. */
function addSheetLines(lines: Line[], { name, cells }: BookSheet): void {
  lines.push(['sheet', name, null, null, null]);
  let [first, length] = [0, 0];
  let run: BookCell[] = [];
  function close(): void {
    if (run.length === 0) return;
    const address = areaAddress({ ...positionOf(first), rows: 1, columns: run.length });
    const formulas = run[0].formula ? written(run.map(({ formula = '' }) => formula)) : null;
    lines.push([kindOf(run[0]), name, address, written(run.map(({ value }) => value)), formulas]);
    for (const { spill } of run)
      if (spill && spill.rows * spill.columns > 1) lines.push(['spill', name, areaAddress(spill), null, null]);
    [run, length] = [[], 0];
  }
  for (const key of Float64Array.from(cells.keys()).sort()) {
    const cell = cells.get(key);
    if (!cell || ((cell.value ?? '') === '' && kindOf(cell) === 'input')) continue;
    const isNext = key === first + run.length && positionOf(key).column > 0;
    if (run.length > 0 && !(isNext && kindOf(cell) === kindOf(run[0]) && length < FULL_LINE)) close();
    if (run.length === 0) first = key;
    run.push(cell);
    length += lengthOf(cell);
  }
  close();
}

/** The names come first, each with its value if it has one cell, since they are what a reader looks for. */
export function contentLines(book: Book): Line[] {
  const lines = namesOf(book).map(({ refersTo, target }, index): Line => {
    const { name, sheetId } = book.names[index];
    const isOneCell = target && target.area.rows * target.area.columns === 1;
    const value = isOneCell ? written([target.sheet.cells.get(cellKey(target.area))?.value ?? null]) : null;
    return ['name', book.sheets.find(({ id }) => id === sheetId)?.name ?? null, name, value, written([refersTo])];
  });
  for (const sheet of book.sheets) addSheetLines(lines, sheet);
  if (lines.length > SHEET_ROWS - 10)
    throw new InputError(
      `The workbook needs ${lines.length} lines in a seal, more than a sheet has rows. Split it in two.`,
    );
  return lines;
}

function listIn(text: Cell): Cell[] {
  try {
    const list: unknown = JSON.parse(String(text));
    return Array.isArray(list) ? list : [];
  } catch {
    return [];
  }
}

/** A line that cannot be read is passed over: the seal's hash has already shown that it was edited. */
export function bookInLines(lines: Grid): Book {
  const book = emptyBook();
  const sheets = new Map<Cell, BookSheet>();
  for (const [kind, name, address, values, formulas] of lines) {
    if (kind === 'sheet') sheets.set(name, emptySheet(String(name), String(name)));
    if (kind === 'name')
      book.names.push({
        name: String(address),
        refersTo: String(listIn(formulas)[0]),
        ...(name !== null && { sheetId: String(name) }),
      });
    const [cells, area] = [sheets.get(name)?.cells, kind === 'name' ? undefined : parseArea(String(address))];
    if (!cells || !area) continue;
    const first = cellKey(area);
    if (kind === 'spill') cells.set(first, { value: null, ...cells.get(first), spill: area });
    const texts = kind === 'formula' ? listIn(formulas) : [];
    (kind === 'spill' ? [] : listIn(values)).forEach((value, at) =>
      cells.set(
        first + at,
        kind === 'input'
          ? { value }
          : kind === 'formula'
            ? { value, formula: String(texts[at]) }
            : { value, isSpilled: true },
      ),
    );
  }
  return { ...book, sheets: [...sheets.values()] };
}
