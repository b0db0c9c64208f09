/** A fault in what the user supplied. Its message is one sentence that they can act on. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The input is well formed but does not reach far enough: an age before the table, a flow past the curve. */
export class MissingDataError extends InputError {
  override name = 'MissingDataError';
}

/** A figure that is no longer finite. The declaration, which has the cells, looks for the one to blame. */
export class OverflowError extends InputError {
  constructor() {
    super('the arguments lead to a figure too large to calculate. Check their sizes and units.');
  }
}

/** Receives what a calculation assumed or found doubtful. */
export type Note = (text: string) => void;

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}
