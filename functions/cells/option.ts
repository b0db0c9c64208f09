import { describe, isBlank, isBlankOrZero, type Cell } from './cell';
import type { Input, Option } from './input';
import { isNamed, keyOf, listed, suggestAmong } from './labels';
import { isWords, numberIn, type Bounds } from './numbers';

export function booleanIn(cell: Cell | undefined): boolean | undefined {
  if (typeof cell === 'boolean') return cell;
  if (cell === 1 || isNamed(cell, ['yes', 'true', 'oui', 'vrai', 'y', '1'])) return true;
  return cell === 0 || isNamed(cell, ['no', 'false', 'non', 'faux', 'n', '0']) ? false : undefined;
}

export function wordAmong<Word extends string>(input: Input, cell: Cell, words: readonly Word[]): Word {
  const flag = booleanIn(cell);
  const key = flag === undefined ? keyOf(cell) : flag ? 'yes' : 'no';
  const word = words.find((candidate) => candidate === key);
  if (word) return word;
  if (!isWords(cell)) input.reject(cell, 'it', listed(words));
  return input.refuse(`${describe(cell)} is not one of ${listed(words, 'and')}. ${suggestAmong(cell, words)}`);
}

/** Where 0 is no possible value, a 0 from a cell can only be a blank one, and both leave the default in force. */
function usesDefault(input: Input, cell: Cell): boolean {
  if (!isBlankOrZero(cell) || input.isTyped) return false;
  input.call.note(`the option ${input.name} is blank or 0, so its default is used.`);
  return true;
}

/** A number. A `fallback` of `undefined` leaves the default to the function. */
export function number<Fallback extends number | undefined>(
  help: string,
  bounds: Bounds,
  fallback: Fallback,
): Option<number | Fallback> {
  function read(input: Input): number | Fallback {
    const cell = input.single(bounds.wanted);
    if (!bounds.allows(0)) return usesDefault(input, cell) ? fallback : input.number(cell, 'it', bounds);
    if (fallback === 0) return input.amount(cell, 'it', bounds);
    const { zeros, note } = input.call;
    if (isBlankOrZero(cell) && !input.isTyped && zeros === 'blank') return fallback;
    // Desktop Excel would read this blank as 0, so taking the default here would give one sheet two answers.
    if (isBlank(cell)) input.reject(cell, 'its cell', `${bounds.wanted}, or leave the option out`);
    const value = input.number(cell, 'it', bounds);
    if (value === 0)
      note(
        `the option ${input.name} is 0${input.isTyped ? '' : ', which may be a blank cell'}, and replaces the default.`,
      );
    return value;
  }
  return { help, accepts: bounds.wanted, fallback, read };
}

export function oneOf<const Word extends string, Fallback extends NoInfer<Word> | undefined>(
  help: string,
  words: readonly Word[],
  fallback: Fallback,
): Option<Word | Fallback> {
  function read(input: Input): Word | Fallback {
    const cell = input.single(listed(words));
    return usesDefault(input, cell) ? fallback : wordAmong(input, cell, words);
  }
  return { help, accepts: listed(words), words, fallback, read };
}

export function wordOrNumber<const Word extends string>(
  help: string,
  words: readonly Word[],
  bounds: Bounds,
  fallback: NoInfer<Word> | number,
): Option<Word | number> {
  const accepts = listed([...words, bounds.wanted]);
  function read(input: Input): Word | number {
    const cell = input.single(accepts);
    if (usesDefault(input, cell)) return fallback;
    return numberIn(cell) === undefined && isWords(cell)
      ? wordAmong(input, cell, words)
      : input.number(cell, 'it', { ...bounds, wanted: accepts });
  }
  return { help, accepts, words, fallback, read };
}

export function flag(help: string): Option<boolean> {
  const accepts = 'true or false';
  function read(input: Input): boolean {
    const cell = input.single(accepts);
    return isBlank(cell) ? false : (booleanIn(cell) ?? input.reject(cell, 'it', accepts));
  }
  return { help, accepts, words: ['true', 'false'], fallback: false, read };
}

/** A range whose meaning depends on an argument, and which is read once that argument is known. */
export function range(help: string, accepts: string): Option<Input | undefined> {
  return { help, accepts, fallback: undefined, read: (input) => input };
}
