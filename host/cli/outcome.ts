import { InputError } from '../../src/errors';

export const EXIT = { success: 0, refused: 1, wrongCall: 2 } as const;
export type ExitStatus = (typeof EXIT)[keyof typeof EXIT];

/** The command was called wrongly, as opposed to a file or a cell being at fault. */
export class UsageError extends InputError {
  override name = 'UsageError';
}

/** Runs a check whose refusal is the fault of the call. */
export function asUsage<T>(check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError ? new UsageError(error.message) : error;
  }
}

/** Text from a file could otherwise drive the terminal with escape sequences. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, ' ');
}

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function warn(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}
