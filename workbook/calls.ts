// The calls of Halley's functions in a formula, and the values that they are given.
import { answer } from '../functions/answer';
import { isError, type Cell } from '../functions/cells/cell';
import { isInNamespace, type WorksheetFunction } from '../functions/define';
import { findFunction } from '../functions/registry';
import { contains, parseArea, parseReference, type Area } from './address';
import { cellKey, extentOf, positionOf, sheetNamed, valuesIn, type Book, type BookSheet } from './book';
import { joinTokens, tokenize, type Token } from './formula';
import { isSameName, type Selection } from './workbook';

export interface FormulaCall {
  /** In capitals, with the namespace. */
  name: string;
  /** There is none for an unknown name. */
  declared: WorksheetFunction | undefined;
  /** The text of each argument. */
  args: string[];
  /** Whether the call is all that there is of the formula. */
  isWhole: boolean;
}

const meaningful = (formula: string): Token[] =>
  tokenize(formula.replace(/^\s*=?\s*@?/, '')).filter(({ kind }) => kind !== 'space');

/** Parts tokens at a mark that stands outside all brackets. It stops at the bracket that closes the list. */
export function partedAt(
  separator: string,
  tokens: readonly Token[],
  start: number,
): { parts: Token[][]; end: number } {
  const parts: Token[][] = [[]];
  let [depth, end] = [0, start];
  for (; end < tokens.length; end++) {
    const mark = tokens[end].kind === 'mark' ? tokens[end].text : '';
    if (mark === '(' || mark === '{') depth++;
    if ((mark === ')' || mark === '}') && depth-- === 0) break;
    if (depth === 0 && mark === separator) parts.push([]);
    else parts[parts.length - 1].push(tokens[end]);
  }
  return { parts, end };
}

/** In the order in which they are written, so a call comes before those among its arguments. */
export function callsIn(formula: string): FormulaCall[] {
  const tokens = meaningful(formula);
  return tokens.flatMap(({ kind, text }, at) => {
    if (kind !== 'function' || !isInNamespace(text)) return [];
    const { parts, end } = partedAt(',', tokens, at + 2);
    const isWhole = at === 0 && end === tokens.length - 1;
    return { name: text.toUpperCase(), declared: findFunction(text), args: parts.map(joinTokens), isWhole };
  });
}

/** An argument that is left out is a blank. */
function constantIn(text: string): Cell | undefined {
  if (text === '') return null;
  if (/^"(?:[^"]|"")*"$/s.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^(true|false)(\(\))?$/i.test(text)) return /^true/i.test(text);
  if (isError(text)) return text;
  const [, figure, percent] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(%?)$/i.exec(text) ?? [];
  return figure === undefined ? undefined : Number(figure) / (percent ? 100 : 1);
}

function arrayIn(text: string): Cell[][] | undefined {
  if (!/^\{.*\}$/s.test(text)) return undefined;
  const rows = partedAt(';', meaningful(text), 1).parts.map((row) =>
    partedAt(',', row, 0).parts.map((cell) => constantIn(joinTokens(cell))),
  );
  return rows.every((row): row is Cell[] => !row.includes(undefined)) ? rows : undefined;
}

/** A name may stand for another. */
const MOST_NAMES = 10;

/** What a name stands for, as seen from a sheet. Anything else stands for itself. */
export function meaningOf({ names }: Book, sheet: BookSheet | undefined, text: string): string {
  let meant = text;
  for (let step = 0; step < MOST_NAMES; step++) {
    const matches = names.filter(({ name }) => isSameName(name, meant));
    const found =
      matches.find(({ sheetId }) => sheet && sheetId === sheet.id) ?? matches.find(({ sheetId }) => !sheetId);
    if (!found) break;
    meant = found.refersTo;
  }
  return meant;
}

/** The cells that a range, a spill or a name stands for. `from` is the sheet of the formula. */
export function locate(book: Book, from: BookSheet | undefined, text: string): Selection | undefined {
  const meant = meaningOf(book, from, text);
  const anchor = /^(?:_xlfn\.)?ANCHORARRAY\((.+)\)$/i.exec(meant)?.[1] ?? /^(.+)#$/.exec(meant)?.[1];
  const address = anchor === undefined ? meant : meaningOf(book, from, anchor);
  const area = parseArea(address);
  const target = from && area ? { sheet: from.name, area } : parseReference(address);
  const sheet = target && sheetNamed(book, target.sheet);
  if (!target || !sheet) return target;
  const spill = anchor === undefined ? undefined : sheet.cells.get(cellKey(target.area))?.spill;
  return { sheet: sheet.name, area: spill ?? target.area };
}

/** A range may reach far past the data. Two rows and columns of blanks are as good as all of them. */
function withinReach(sheet: BookSheet, area: Area): Area {
  if (area.rows * area.columns <= 100_000) return area;
  const { rows, columns } = extentOf(sheet.cells.keys());
  const limited = (length: number, start: number, end: number): number =>
    Math.min(length, Math.max(0, end - start) + 2);
  return { ...area, rows: limited(area.rows, area.row, rows), columns: limited(area.columns, area.column, columns) };
}

export interface Resolved {
  /** Blanks are `null`. */
  cells: Cell[][];
  /** Where they are, if they are in a sheet. */
  source?: Selection;
}

/**
 * The value of an argument that is a constant, a range, a spill, a name, or a call of Halley's on such arguments. There is
 * none for anything else, which only the host can calculate. A long calculation is not run again.
 */
export function resolve(book: Book, from: BookSheet | undefined, text: string): Resolved | undefined {
  const meant = meaningOf(book, from, text);
  const constant = constantIn(meant);
  if (constant !== undefined) return { cells: [[constant]] };
  const array = arrayIn(meant);
  if (array) return { cells: array };
  const source = locate(book, from, meant);
  const sheet = source && sheetNamed(book, source.sheet);
  if (source && sheet) return { cells: valuesIn(sheet, withinReach(sheet, source.area)), source };

  const [call] = callsIn(meant);
  // A name whose formula calls for that name would never end.
  if (!call?.isWhole || !call.declared || call.declared.plan || meant !== text) return undefined;
  const args = resolveAll(book, from, call);
  const outcome =
    args &&
    answer(
      call.declared,
      args.map(({ cells }) => cells),
    );
  return outcome && { cells: 'value' in outcome ? outcome.value : [[outcome.error]] };
}

export function resolveAll(book: Book, from: BookSheet | undefined, { args }: FormulaCall): Resolved[] | undefined {
  const values = args.map((text) => resolve(book, from, text));
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** The formula in a cell, or the one whose result fills it. */
export function formulaAt(sheet: BookSheet, key: number): { key: number; formula: string; area: Area } | undefined {
  const position = positionOf(key);
  const [anchor, cell] = sheet.cells.get(key)?.isSpilled
    ? ([...sheet.cells].find(([, { spill }]) => spill && contains(spill, position)) ?? [])
    : [key, sheet.cells.get(key)];
  if (anchor === undefined || !cell?.formula) return undefined;
  return { key: anchor, formula: cell.formula, area: cell.spill ?? { ...position, rows: 1, columns: 1 } };
}
