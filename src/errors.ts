/** A fault in what the user supplied. Its message is one sentence that they can act on. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The input is well formed but does not reach far enough: an age before the table, a flow past the curve. */
export class MissingDataError extends InputError {
  override name = 'MissingDataError';
}

/** Receives what a calculation assumed or found doubtful. */
export type Note = (text: string) => void;

export function messageOf(error: unknown): string {
  return String((error as Partial<Error> | undefined)?.message ?? error);
}
