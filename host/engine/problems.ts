import { cellAddress, sheetPrefix, type Position } from '../../workbook/address';
import { isPassedOn, meaningOfError } from '../../workbook/audit/check/errors';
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
  if (fault && cell.formula) return { ...fault, error, isPassedOn: isPassedOn(fault.message) };
  return {
    error,
    message: meaningOfError(error),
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
