import { InputError } from '../../src/errors';

export const stemOf = (fileName: string): string => fileName.replace(/\.[^.]*$/, '');

/** A table without a name of its own has the file's, which a sentence about the file need not repeat. */
export function withoutStem(fileName: string, message: string): string {
  const stem = `${stemOf(fileName)}: `;
  return message.startsWith(stem) ? message.slice(stem.length) : message;
}

/** Runs a step on a file, and has any refusal start with the file's name. */
export function aboutFile<T>(fileName: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${fileName}: ${withoutStem(fileName, error.message)}`, { cause: error });
  }
}
