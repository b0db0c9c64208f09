import { cellAddress, sheetPrefix, type Position } from '../../workbook/address';
import { positionOf, type Book, type BookCell } from '../../workbook/book';
import { diagnose, type Diagnosis, type Vocabulary } from './diagnose';
import type { Engine } from './engine';

export interface Explanation extends Omit<Diagnosis, 'error'> {
  error: string;
  isCircular?: boolean;
  /** Whether the cell may only be showing another's error. */
  isPassedOn?: boolean;
}

export interface Problem extends Explanation {
  sheetId: string;
  key: number;
  /** With its sheet. */
  cell: string;
}

const MEANINGS: Readonly<Record<string, string>> = {
  '#DIV/0!': 'A figure is divided by 0, here or in a cell that this one uses.',
  '#N/A': 'A value is not available, here or in a cell that this one uses.',
  '#NAME?': 'A name or function is unknown, here or in a cell that this one uses.',
  '#NUM!': 'A figure cannot be calculated, here or in a cell that this one uses.',
  '#REF!': 'A reference leads nowhere, off the sheet or into a circle, here or in a cell that this one uses.',
  '#SPILL!': 'The result needs the cells below and to the right, and some are not empty. Clear them.',
};

/** The sentence for a cell that is in error, or whose formula the engine cannot be trusted with. */
export function explain(
  engine: Engine,
  sheetId: string,
  position: Position,
  cell: BookCell,
  known: Vocabulary,
): Explanation | undefined {
  const diagnosis = cell.formula === undefined ? undefined : diagnose(cell.formula, known);
  // IFERROR may hide what the engine does not support, and give a figure that Excel would not.
  if (diagnosis && (cell.isError || diagnosis.isUnsupported || diagnosis.error === '#VALUE!')) return diagnosis;
  if (!cell.isError) return undefined;
  const error = String(cell.value);
  const fault = engine.faultAt(sheetId, position);
  if (fault && cell.formula) return { ...fault, error, isPassedOn: / holds the error #/.test(fault.message) };
  return {
    error,
    message: MEANINGS[error] ?? 'A value is of the wrong kind, here or in a cell that this one uses.',
    isPassedOn: error !== '#SPILL!',
  };
}

/** Every formula in error, in reading order. An #N/A that was typed, as in a triangle's future cells, is data. */
export function problemsIn(engine: Engine, book: Book): Problem[] {
  const known = engine.vocabulary();
  return book.sheets.flatMap(({ id, name, cells }) =>
    [...cells]
      .filter(([, cell]) => cell.formula || (cell.isSpilled && cell.isError))
      .sort(([a], [b]) => a - b)
      .flatMap(([key, cell]) => {
        const explanation =
          cell.formula?.toUpperCase() === '=NA()' ? undefined : explain(engine, id, positionOf(key), cell, known);
        return explanation
          ? [{ ...explanation, sheetId: id, key, cell: sheetPrefix(name) + cellAddress(positionOf(key)) }]
          : [];
      }),
  );
}

/** Puts the cells with a fault of their own before those that only pass an error on. */
export function byCause(problems: readonly Problem[]): Problem[] {
  return problems.toSorted((a, b) => Number(a.isPassedOn ?? false) - Number(b.isPassedOn ?? false));
}
