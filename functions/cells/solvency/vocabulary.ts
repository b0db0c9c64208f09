import { describe, type Cell } from '../cell';
import type { Argument, Input, Place } from '../input';
import { keyOf, listed, suggest, type Names } from '../labels';
import { isWords } from '../numbers';

/** A closed list of things, each with the names that it goes by. */
export interface Vocabulary<T> {
  /** Completes the sentence "Enter ...". */
  wanted: string;
  find(cell: Cell): T | undefined;
  /** Refuses anything else, and offers the nearest name. */
  read(input: Input, cell: Cell, place: Place): T;
}

export interface Wording {
  /** Completes "which is no ...". */
  noun: string;
  wanted?: string;
  /** Names that could mean several things, and the sentence that says what to write instead. */
  ambiguous?: Readonly<Record<string, string>>;
}

/** From text such as "one|another". */
export const alternatives = (text: string): string[] => text.split('|').filter(Boolean);

export function vocabulary<T>(entries: readonly (readonly [T, Names])[], wording: Wording): Vocabulary<T> {
  const byKey = new Map(entries.flatMap(([value, names]) => names.map((name) => [keyOf(name), value] as const)));
  const known = entries.map(([, names]) => names);
  const { noun, wanted = listed(known.map(([shown]) => shown)), ambiguous = {} } = wording;
  // The key of a number loses its sign and its decimal mark.
  const find = (cell: Cell): T | undefined => byKey.get(isWords(cell) ? keyOf(cell) : String(cell).trim());

  function read(input: Input, cell: Cell, place: Place): T {
    const found = cell === null || typeof cell === 'boolean' ? undefined : find(cell);
    if (found !== undefined) return found;
    if (!isWords(cell)) input.reject(cell === 0 ? null : cell, place, wanted);
    const opening = `${typeof place === 'string' ? place : place()} holds ${describe(cell)}`;
    const [, remedy] =
      Object.entries(ambiguous).find(([names]) => alternatives(names).some((name) => keyOf(name) === keyOf(cell))) ??
      [];
    return input.refuse(
      remedy
        ? `${opening}, which has more than one meaning. ${remedy}`
        : `${opening}, which is no ${noun}. ${suggest(cell, known)}`,
    );
  }
  return { wanted, find, read };
}

/** For things that are their own names. `others` holds the other names of each, parted by "|". */
export function words<Word extends string>(
  all: readonly Word[],
  others: Readonly<Partial<Record<NoInfer<Word>, string>>>,
  wording: Wording,
): Vocabulary<Word> {
  return vocabulary(
    all.map((word) => [word, [word, ...alternatives(others[word] ?? '')]]),
    wording,
  );
}

/** An argument that takes one of them. */
export function wordArgument<T>(help: string, { wanted, read }: Vocabulary<T>): Argument<T> {
  return { help, accepts: wanted, read: (input) => read(input, input.single(wanted), 'it') };
}
