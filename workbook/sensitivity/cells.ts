import { describe, type Cell } from '../../functions/cells/cell';
import { suggestAmong } from '../../functions/cells/labels';
import { InputError } from '../../src/errors';
import { addressOf, cellAddress, positionsIn, sheetPrefix, type Position } from '../address';
import { cellKey, sheetNamed, valuesIn, type Book, type BookCell } from '../book';
import { locate } from '../calls';
import { isSameName, type Selection } from '../workbook';

export interface Target extends Selection {
  /** Its name or, failing that, the label on its left and its address. */
  label: string;
}

const MOST_INPUT_CELLS = 20_000;

/** How far to the left a label is looked for. */
const LABEL_REACH = 3;

function cellAt(book: Book, sheet: string, position: Position): BookCell {
  return sheetNamed(book, sheet)?.cells.get(cellKey(position)) ?? { value: null };
}

export const valueAt = (book: Book, { sheet, area }: Selection): Cell => cellAt(book, sheet, area).value;

export function valuesAt(book: Book, { sheet: name, area }: Selection): Cell[][] {
  const sheet = sheetNamed(book, name);
  if (!sheet) throw new InputError(`There is no sheet ${name}.`);
  return valuesIn(sheet, area);
}

function labelOf(book: Book, selection: Selection): string {
  const { sheet, area } = selection;
  const address = addressOf(selection);
  const named = book.names.find(({ name, isHidden }) => {
    const target = isHidden ? undefined : locate(book, undefined, name);
    return target && addressOf(target) === address;
  });
  if (named) return named.name;
  for (let column = area.column - 1; area.rows === 1 && column >= Math.max(0, area.column - LABEL_REACH); column--) {
    const { value } = cellAt(book, sheet, { row: area.row, column });
    if (typeof value === 'string' && value.trim() !== '') return `${value.trim()} (${address})`;
  }
  return address;
}

/** `text` is a name, or an address with its sheet. */
export function findTarget(book: Book, text: string): Target {
  const found = locate(book, book.sheets.length === 1 ? book.sheets[0] : undefined, text.trim());
  const name = book.names.find((each) => isSameName(each.name, text.trim()))?.name;
  if (found && !sheetNamed(book, found.sheet)) throw new InputError(`${text}: there is no sheet ${found.sheet}.`);
  if (found) return { ...found, label: name ?? labelOf(book, found) };
  if (name) throw new InputError(`${name}: that name does not refer to cells.`);
  const names = book.names.map((each) => each.name);
  const nearest = names.length > 0 ? ` ${suggestAmong(text, names)}` : '';
  throw new InputError(`${text}: this is neither a name nor an address such as Inputs!B4.${nearest}`);
}

/** An input is typed figures, which move together. Text is refused, since the range would then hold its labels too. */
export function checkInput(book: Book, { label, sheet, area }: Target): void {
  if (area.rows * area.columns > MOST_INPUT_CELLS)
    throw new InputError(`${label}: an input has at most ${MOST_INPUT_CELLS} cells. Choose only its figures.`);
  let hasFigure = false;
  for (const position of positionsIn(area)) {
    const { value, formula, isSpilled } = cellAt(book, sheet, position);
    const cell = area.rows * area.columns > 1 ? sheetPrefix(sheet) + cellAddress(position) : 'it';
    if (formula || isSpilled)
      throw new InputError(`${label}: ${cell} is calculated by a formula. Choose one of its inputs.`);
    if (typeof value === 'number') hasFigure = true;
    else if ((value ?? '') !== '')
      throw new InputError(
        `${label}: ${cell} holds ${describe(value)}. Choose only the figures to shock, without their labels.`,
      );
  }
  if (!hasFigure) throw new InputError(`${label}: it is empty. Choose a cell that holds a number.`);
}

export function checkResult(book: Book, target: Target): number {
  const { label, sheet, area } = target;
  if (area.rows * area.columns > 1)
    throw new InputError(`${label}: a result is one cell. Choose a cell of that range.`);
  const { value, formula, isSpilled } = cellAt(book, sheet, area);
  if (typeof value !== 'number')
    throw new InputError(`${label}: it holds ${describe(value)}. Choose a result that is a number.`);
  if (!formula && !isSpilled)
    throw new InputError(`${label}: it is typed in, so no input can move it. Choose a cell that is calculated.`);
  return value;
}

/** The names that could be inputs, and those that could be results. */
export function namedTargets(book: Book): { inputs: Target[]; results: Target[] } {
  const passing = (check: (book: Book, target: Target) => unknown): Target[] =>
    book.names.flatMap(({ name, isHidden, sheetId }) => {
      if (isHidden || sheetId) return [];
      const found = locate(book, undefined, name);
      if (!found) return [];
      try {
        check(book, { ...found, label: name });
        return [{ ...found, label: name }];
      } catch (error) {
        if (error instanceof InputError) return [];
        throw error;
      }
    });
  return { inputs: passing(checkInput), results: passing(checkResult) };
}
