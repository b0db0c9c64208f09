import { InputError, MissingDataError } from '../src/errors';
import type { OutputCell } from './cells/result';
import { NAMESPACE, type WorksheetFunction } from './define';

/** The only two errors that Excel lets carry a sentence. */
export interface Refusal {
  error: '#VALUE!' | '#N/A';
  message: string;
}

export type Answer = { value: OutputCell[][] } | Refusal;

/** What the cell shows for whatever a function threw. */
export function refusalOf(worksheetFunction: Pick<WorksheetFunction, 'name'>, error: unknown): Refusal {
  if (error instanceof InputError) {
    return { error: error instanceof MissingDataError ? '#N/A' : '#VALUE!', message: error.message };
  }
  const name = `${NAMESPACE}.${worksheetFunction.name}`;
  return { error: '#VALUE!', message: `${name} met a fault in Halley itself (${String(error)}). Please report it.` };
}

/** The error that gives this refusal again, on another thread. */
export function errorOf({ error, message }: Refusal): InputError {
  return error === '#N/A' ? new MissingDataError(message) : new InputError(message);
}

/** Calls a function as every door does: its arguments in order, then the items of its options. It never throws. */
export function answer(worksheetFunction: WorksheetFunction, args: readonly unknown[]): Answer {
  const count = Object.keys(worksheetFunction.args).length;
  try {
    return { value: worksheetFunction.evaluate(args.slice(0, count), args.slice(count)) };
  } catch (error) {
    return refusalOf(worksheetFunction, error);
  }
}
