import { answer, refusalOf, type Refusal } from '../../../functions/answer';
import type { WorksheetFunction } from '../../../functions/define';
import { noSuchFunction } from '../../../functions/registry';
import type { Book, BookSheet } from '../../book';
import { callsIn, resolveAll } from '../../calls';
import { addressOf, formulasOn, type Finding } from './finding';

const MEANINGS: Readonly<Record<string, string>> = {
  '#DIV/0!': 'A figure is divided by 0, here or in a cell that this one uses.',
  '#N/A': 'A value is not available, here or in a cell that this one uses.',
  '#NAME?': 'A name or function is unknown, here or in a cell that this one uses.',
  '#NUM!': 'A figure cannot be calculated, here or in a cell that this one uses.',
  '#REF!': 'A reference leads nowhere, off the sheet or into a circle, here or in a cell that this one uses.',
  '#SPILL!': 'The result needs the cells below and to the right, and some are not empty. Clear them.',
};

export function meaningOfError(code: string): string {
  return MEANINGS[code] ?? 'A value is of the wrong kind, here or in a cell that this one uses.';
}

/** Whether a sentence of ours only reports an error that it was given. */
export const isPassedOn = (message: string): boolean => / holds the error #/.test(message);

/** A long calculation reads its arguments before it starts, and is not run. */
function refusalOfPlan(declared: WorksheetFunction, args: readonly unknown[]): Refusal | undefined {
  const count = Object.keys(declared.args).length;
  try {
    declared.plan?.(args.slice(0, count), args.slice(count));
    return undefined;
  } catch (error) {
    return refusalOf(declared, error);
  }
}

/** Excel does not tell an add-in the sentence of a cell, so the calls are made again, from the innermost out. */
function sentenceOf(book: Book, sheet: BookSheet, formula: string): string | undefined {
  for (const call of callsIn(formula).toReversed()) {
    if (!call.declared) return noSuchFunction(call.name);
    const args = resolveAll(book, sheet, call)?.map(({ cells }) => cells);
    const outcome = args && (call.declared.plan ? refusalOfPlan(call.declared, args) : answer(call.declared, args));
    if (outcome && 'error' in outcome) return outcome.message;
  }
  return undefined;
}

/** Causes come before the cells that only pass them on. */
export function errorsIn(book: Book): Finding[] {
  const found = book.sheets.flatMap((sheet) =>
    formulasOn(sheet).flatMap(({ key, formula }) => {
      const { value, isError } = sheet.cells.get(key) ?? {};
      if (!isError || formula.toUpperCase() === '=NA()') return [];
      const own = value === '#SPILL!' ? meaningOfError(value) : sentenceOf(book, sheet, formula);
      const finding: Finding = {
        kind: 'error',
        cell: addressOf(sheet, key),
        message: `${value} ${own ?? meaningOfError(String(value))}`,
      };
      return { finding, rank: own && !isPassedOn(own) ? 0 : 1 };
    }),
  );
  return found.sort((a, b) => a.rank - b.rank).map(({ finding }) => finding);
}
