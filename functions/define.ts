import { InputError, type Note } from '../src/errors';
import type { Cell, Grid } from './cells/cell';
import { Input, type Argument, type OptionSet, type ValuesOf } from './cells/input';
import { readOptionItems } from './cells/optionItems';
import { commonOptions, readEach, startCall } from './cells/read';
import { toOutput, type OutputCell, type Result } from './cells/result';
import { toGrid } from './cells/toGrid';

export const NAMESPACE = 'ACT';

/** Whether a name in a formula is meant as one of Halley's, be there such a function or not. */
export function isInNamespace(name: string): boolean {
  return name.toUpperCase().startsWith(`${NAMESPACE}.`);
}

type ArgumentSet = Readonly<Record<string, Argument<unknown>>>;

/** Shown in the reference, and run by the tests. */
export interface Example {
  args: readonly (Cell | Grid)[];
  /** The row and column of the figure, where the result is a table. */
  pick?: readonly [row: Cell, column?: Cell];
  /** Compared to as many decimals as it is written with. */
  gives: number | string;
  /** Where that figure comes from. */
  because: string;
}

interface Description {
  /** Without the namespace. It is also the id that workbooks store, so it never changes. */
  name: string;
  /** One line, which Excel shows as the formula is typed. */
  summary: string;
  source: string;
  /** What the result holds. */
  returns: string;
  example: Example;
}

interface Declaration<Args extends ArgumentSet, Options extends OptionSet> extends Description {
  args: Args;
  /** The function's own options. Those of its arguments are added. `false` means no options parameter at all. */
  options?: Options | false;
  run(args: ValuesOf<Args>, options: ValuesOf<Options>, note: Note): Result;
}

export interface WorksheetFunction extends Description {
  args: ArgumentSet;
  /** Every option that it takes; `undefined` if it has no options parameter. */
  options: OptionSet | undefined;
  /** `items` are the repeats of the options parameter. Throws an `InputError` for bad input. */
  evaluate(args: readonly unknown[], items: readonly unknown[]): OutputCell[][];
}

export function define<Args extends ArgumentSet, Options extends OptionSet = Record<never, never>>(
  declaration: Declaration<Args, Options>,
): WorksheetFunction {
  const { args, options: own, run, ...description } = declaration;
  const brought = Object.values(args).map((argument) => argument.options);
  const options: OptionSet | undefined = own === false ? undefined : Object.assign({}, own, ...brought, commonOptions);
  const optionNames = Object.keys(options ?? {});

  function evaluate(given: readonly unknown[], items: readonly unknown[]): OutputCell[][] {
    if (!options && items.length > 0) {
      throw new InputError(
        `${description.name} takes at most ${Object.keys(args).length} arguments. Remove the others.`,
      );
    }
    const notes = new Set<string>();
    const note: Note = (text) => void notes.add(text);
    const grids = items.map((item) => toGrid(item, 'options'));
    const call = startCall(readOptionItems(grids, optionNames), note);
    const values = readEach(args, (name, argument, position) => {
      if (given[position] === undefined && !argument.optional) {
        throw new InputError(`${name}: this argument is required. Give ${argument.accepts}.`);
      }
      return argument.read(new Input(name, toGrid(given[position], name), call));
    });
    const result = run(values, call.options(own || ({} as Options)), note);
    return toOutput(result, [...notes]);
  }

  return { ...description, args, options, evaluate };
}
