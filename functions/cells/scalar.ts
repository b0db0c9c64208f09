import type { Grid } from './cell';
import type { Argument, Input } from './input';
import { listed } from './labels';
import type { Bounds } from './numbers';
import { wordAmong } from './option';

export function number(help: string, bounds: Bounds): Argument<number> {
  return { help, accepts: bounds.wanted, read: (input) => input.number(input.single(bounds.wanted), 'it', bounds) };
}

export function word<const Word extends string>(help: string, words: readonly Word[]): Argument<Word> {
  const accepts = listed(words);
  return { help, accepts, words, read: (input) => wordAmong(input, input.single(accepts), words) };
}

/** The cells as they are, padding and errors included. */
export function cells(help: string): Argument<Grid> {
  return { help, accepts: 'any range', read: (input) => input.cells };
}

/** A range whose meaning depends on the other arguments. */
export function range(help: string, accepts: string): Argument<Input> {
  return { help, accepts, read: (input) => input };
}

/** An argument that may be left out, which reads as a blank cell. */
export function optional<T>(argument: Argument<T>): Argument<T> {
  return { ...argument, optional: true };
}
