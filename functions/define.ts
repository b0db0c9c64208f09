import { InputError, type Note } from '../src/errors';
import { guardJob, mapJob, runJob, type Job } from '../src/numerics/job';
import { sizeOfCall } from './cells/callSize';
import type { Cell, Grid } from './cells/cell';
import { Input, type Argument, type OptionSet, type ValuesOf } from './cells/input';
import { OversizedResult } from './cells/limits';
import { readOptionItems, type GivenOption } from './cells/optionItems';
import { blamed, isOverflow, quotesInput, type NamedRange } from './cells/overflow';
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
  /**
   * From how many cells, in all its ranges together and by their weights, Excel has a call evaluated in a worker. It is 0 for what can be long
   * on small ranges, and high for what takes less time than sending its ranges would.
   */
  longFrom?: number;
}

/** Fewer cells take most functions under a quarter of a second. */
const LONG_FROM = 10_000;

type Body<Args, Options, Value> = (args: ValuesOf<Args>, options: ValuesOf<Options>, note: Note) => Value;

/**
 * A long calculation has `plan` in place of `run`. Excel computes the pieces of its job in workers, each of which plans
 * the job anew from the same cells, and can cancel it. The other doors compute them one after another.
 */
type Work<Args, Options> =
  { run: Body<Args, Options, Result>; plan?: undefined } | { plan: Body<Args, Options, Job<Result>>; run?: undefined };

/** `items` are the repeats of the options parameter. Throws an `InputError` for bad input. */
type Entry<Value> = (args: readonly unknown[], items: readonly unknown[]) => Value;

export interface WorksheetFunction extends Description {
  args: ArgumentSet;
  /** Every option that it takes; `undefined` if it has no options parameter. */
  options: OptionSet | undefined;
  /** Whether a call with these ranges may take long. */
  mayBeLong: Entry<boolean>;
  evaluate: Entry<OutputCell[][]>;
  /** Only a long calculation has it. */
  plan?: Entry<Job<OutputCell[][]>>;
}

export function define<Args extends ArgumentSet, Options extends OptionSet = Record<never, never>>(
  declaration: Declaration<Args, Options> & Work<Args, Options>,
): WorksheetFunction {
  const { name, summary, source, returns, example, args, options: own } = declaration;
  const readers = Object.values(args);
  const brought = readers.map((argument) => argument.options);
  const options: OptionSet | undefined = own === false ? undefined : Object.assign({}, own, ...brought, commonOptions);
  const optionNames = Object.keys(options ?? {});
  const ownOptions = own || ({} as Options);
  const defaults = Object.freeze(startCall(new Map(), () => {}).options(ownOptions));

  const optionsIn = (items: readonly unknown[]): Map<string, GivenOption> =>
    readOptionItems(
      items.map((item) => toGrid(item, 'options')),
      optionNames,
    );

  function start<Value>(
    body: Body<Args, Options, Value>,
    given: readonly unknown[],
    items: readonly unknown[],
    notes: Set<string>,
  ): Value {
    if (!options && items.length > 0) {
      throw new InputError(`${name} takes at most ${Object.keys(args).length} arguments. Remove the others.`);
    }
    const note: Note = (text) => void notes.add(text);
    const named = optionsIn(items);
    const call = startCall(named, note);
    const values = readEach(args, (argumentName, argument, position) => {
      if (given[position] === undefined && !argument.optional) {
        throw new InputError(`${argumentName}: this argument is required. Give ${argument.accepts}.`);
      }
      return argument.read(new Input(argumentName, toGrid(given[position], argumentName), call));
    });
    const chosen = items.length === 0 ? defaults : call.options(ownOptions);
    // As in Excel's own functions, an error is passed on even from an option that this call has no use for.
    for (const [each, { cells }] of named) new Input(each, cells, call).checkNotError();
    return body(values, chosen, note);
  }

  /** Runs a step of a call, and names the argument behind an overflow, or behind a result that is too large. */
  function guarded<Value>(given: readonly unknown[], items: readonly unknown[], step: () => Value): Value {
    try {
      return step();
    } catch (error) {
      if (!isOverflow(error) && !(error instanceof OversizedResult)) throw error;
      const ranges = [
        ...Object.keys(args).map((each, position): NamedRange => [each, toGrid(given[position], each)]),
        ...[...optionsIn(items)].map(([each, { cells }]): NamedRange => [each, cells]),
      ];
      if (error instanceof OversizedResult) throw error.blamedOn(ranges);
      throw quotesInput(error, ranges) ? error : (blamed(ranges) ?? error);
    }
  }

  const { longFrom = declaration.plan ? 0 : LONG_FROM } = declaration;
  const mayBeLong: Entry<boolean> = (given, items) => sizeOfCall(readers, options, given, items) >= longFrom;
  const described = { name, summary, source, returns, example, args, options, mayBeLong };
  if (declaration.plan) {
    const body = declaration.plan;
    const plan: Entry<Job<OutputCell[][]>> = (given, items) => {
      const notes = new Set<string>();
      const job = guarded(given, items, () => start(body, given, items, notes));
      return guardJob(
        mapJob(job, (result) => toOutput(result, [...notes])),
        (step) => guarded(given, items, step),
      );
    };
    return { ...described, plan, evaluate: (given, items) => runJob(plan(given, items)) };
  }
  const body = declaration.run;
  const evaluate: Entry<OutputCell[][]> = (given, items) =>
    guarded(given, items, () => {
      const notes = new Set<string>();
      const result = start(body, given, items, notes);
      return toOutput(result, [...notes]);
    });
  return { ...described, evaluate };
}
