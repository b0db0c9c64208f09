import type { Note } from '../../src/errors';
import type { Grid } from './cell';
import { Input, type Call, type OptionSet, type Reader, type ValuesOf } from './input';
import { oneOf } from './option';
import type { GivenOption } from './optionItems';

/** Every function takes these. */
export const commonOptions = {
  zeros: oneOf(
    'What a 0 stands for where it could be a blank cell; asked for only where it matters',
    ['data', 'blank'],
    undefined,
  ),
};

/** The one place where the types of a declaration meet values at run time. */
export function readEach<Readers extends Readonly<Record<string, Reader<unknown>>>>(
  readers: Readers,
  read: (name: string, reader: Readers[keyof Readers], position: number) => unknown,
): ValuesOf<Readers> {
  const values: Record<string, unknown> = {};
  let position = 0;
  for (const name in readers) values[name] = read(name, readers[name], position++);
  return values as ValuesOf<Readers>;
}

export function startCall(given: ReadonlyMap<string, GivenOption>, note: Note): Call {
  function options<Set extends OptionSet>(set: Set): ValuesOf<Set> {
    return readEach(set, (name, option) => {
      const value = given.get(name);
      return value ? option.read(new Input(name, value.cells, call, value.isTyped)) : option.fallback;
    });
  }
  const call: Call = { note, options, zeros: undefined };
  call.zeros = options(commonOptions).zeros;
  return call;
}

/** Reads cells as a function's argument would, outside any formula. */
export function readAlone<T>(name: string, cells: Grid, read: (input: Input) => T, note: Note): T {
  return read(new Input(name, cells, startCall(new Map(), note)));
}
