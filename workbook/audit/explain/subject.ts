// The call that a selection stands for, and the values of its arguments.
import { NAMESPACE, type WorksheetFunction } from '../../../functions/define';
import { InputError } from '../../../src/errors';
import { cellAddress, SHEET_ROWS, sheetPrefix, type Area, type Position } from '../../address';
import { cellKey, sheetNamed, valuesIn, type Book, type BookSheet } from '../../book';
import { callsIn, formulaAt, locate, meaningOf, resolve, type FormulaCall } from '../../calls';
import { changeWhole } from '../../change';
import { joinTokens, localNames, tokenize } from '../../formula';
import { freeSheetName } from '../../names';
import { settledBook } from '../../settled';
import type { Selection, Workbook } from '../../workbook';
import { inSheet, Repeated, type Given } from './given';
import { checkSize } from './layout';
import { withoutLets } from './lets';
import { METHODS } from './methods';
import type { Method } from './work';

export const PICK = `${NAMESPACE}.PICK`;

export interface Subject {
  sheet: BookSheet;
  /** The cells that the formula fills. */
  area: Area;
  /** The address of the first, with its sheet. */
  address: string;
  /** As the user wrote it. */
  written: string;
  /** The same, without the names of LET. */
  formula: string;
  call: FormulaCall;
  declared: WorksheetFunction;
  method: Method;
  /** Where the selected cell is in `area`. */
  chosen: Position;
}

export const textOf = ({ name, args }: FormulaCall): string => `${name}(${args.join(',')})`;

function supported(): string {
  const names = [...METHODS.keys()].map((name) => `${NAMESPACE}.${name}`);
  return `These can be explained: ${names.slice(0, -1).join(', ')} and ${names.at(-1)}.`;
}

/** The calls that are no argument of another, PICK aside. */
function outerCalls(formula: string): FormulaCall[] {
  const calls = callsIn(formula).filter(({ name }) => name !== PICK);
  const outer: FormulaCall[] = [];
  for (let index = 0; index < calls.length;) {
    outer.push(calls[index]);
    index += callsIn(textOf(calls[index])).filter(({ name }) => name !== PICK).length;
  }
  return outer;
}

/** A cell that only picks from a result, or only repeats a cell, leads to the formula behind it. */
function sourceOf(book: Book, sheet: BookSheet, formula: string): Selection | undefined {
  const [pick] = callsIn(formula);
  return locate(book, sheet, pick ? pick.args[0] : formula.replace(/^=/, '').trim());
}

const MOST_STEPS_BACK = 10;

export function subjectAt(book: Book, selection: Selection, stepsBack = 0): Subject {
  const sheet = sheetNamed(book, selection.sheet);
  if (!sheet) throw new InputError(`There is no sheet ${selection.sheet}.`);
  const found = formulaAt(sheet, cellKey(selection.area));
  const address = sheetPrefix(sheet.name) + cellAddress(found?.area ?? selection.area);
  if (!found) throw new InputError(`${address} holds no formula. Select a cell with one of Halley's. ${supported()}`);
  const { formula: written, area } = found;
  const formula = withoutLets(written);

  const calls = outerCalls(formula);
  for (const call of calls) {
    const method = call.declared && METHODS.get(call.declared.name);
    const chosen = { row: selection.area.row - area.row, column: selection.area.column - area.column };
    if (call.declared && method)
      return { sheet, area, address, written, formula, call, declared: call.declared, method, chosen };
  }
  if (calls.length > 0)
    throw new InputError(`${address} calls ${calls[0].name}, which has no explanation. ${supported()}`);
  const source = stepsBack < MOST_STEPS_BACK && sourceOf(book, sheet, formula);
  if (source) return subjectAt(book, source, stepsBack + 1);
  throw new InputError(`${address} calculates with none of Halley's functions. ${supported()}`);
}

/** A part of the formula as it must read on another sheet. */
export function qualified(book: Book, { sheet }: Pick<Subject, 'sheet'>, text: string): string {
  const tokens = tokenize(text).map((token) => {
    if (token.text.includes('!')) return token;
    if (token.kind === 'reference') return { ...token, text: sheetPrefix(sheet.name) + token.text };
    const meant = token.kind === 'name' ? meaningOf(book, sheet, token.text) : undefined;
    if (meant === undefined || meant === meaningOf(book, undefined, token.text)) return token;
    return { ...token, text: locate(book, sheet, meant) ? meant : `(${meant})` };
  });
  return joinTokens(tokens);
}

/** Has the host work out an expression, on a sheet that is gone again afterwards. */
async function calculated(workbook: Workbook, expression: string): Promise<Given['cells']> {
  const name = freeSheetName('Halley scratch', await workbook.sheetNames());
  return changeWhole(workbook, async (change) => {
    await change.addSheet(name, { widths: [] });
    await change.write(name, { row: 0, column: 0, cells: [[{ formula: `=${expression}` }]] });
    const sheet = sheetNamed(await settledBook(workbook, { scope: 'changed', sheets: [name] }), name);
    await workbook.deleteSheet(name);
    const area = sheet && formulaAt(sheet, 0)?.area;
    if (area) checkSize(area.rows * area.columns);
    return sheet && area ? valuesIn(sheet, area) : [[null]];
  });
}

const withRows = (text: string): string =>
  text.replace(/^((?:.+!)?)\$?([A-Z]{1,3}):\$?([A-Z]{1,3})$/i, `$1$2$$1:$3$$${SHEET_ROWS}`);

function checkStandsAlone({ address, formula, call }: Subject): void {
  const [local, tokens] = [localNames(tokenize(formula)), tokenize(textOf(call))];
  const own = localNames(tokens);
  const borrowed = tokens.find(({ kind, text }) =>
    kind === 'name'
      ? local.has(text.toUpperCase()) && !own.has(text.toUpperCase())
      : kind === 'brackets' && /@|#This Row/i.test(text),
  );
  if (!borrowed) return;
  throw new InputError(
    `${address} gives ${call.name} ${borrowed.text}, which has a meaning only in that cell. Give a range or a defined name instead, then explain it.`,
  );
}

export async function argumentsOf(workbook: Workbook, book: Book, subject: Subject): Promise<Given[]> {
  checkStandsAlone(subject);
  const names = Object.keys(subject.declared.args);
  const args: Given[] = [];
  for (const [index, text] of subject.call.args.entries()) {
    const meant = meaningOf(book, subject.sheet, text);
    const known = resolve(book, subject.sheet, withRows(meant));
    if (known?.source) args.push(inSheet(known.cells, known.source));
    else if (known && meant === text && callsIn(text).length === 0) args.push({ cells: known.cells });
    else {
      const expression = qualified(book, subject, text);
      const title = names[index] ? `The argument ${names[index]}` : `Argument ${index + 1}, among the options`;
      args.push(new Repeated(title, expression, known?.cells ?? (await calculated(workbook, expression))));
    }
  }
  return args;
}
