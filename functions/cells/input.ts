import { InputError, MissingDataError, type Note } from '../../src/errors';
import { describe, dropPadding, isBlank, isError, type Cell, type Grid } from './cell';
import { anyNumber, numberIn, type Bounds } from './numbers';

/** An argument or an option: what its help says, and how its cells become a value. */
export interface Reader<T> {
  help: string;
  /** Completes the sentence "It takes ...". */
  accepts: string;
  /** The words that it takes, if it is a choice among some. */
  words?: readonly string[];
  /** What each of its cells counts for in the size of a call, if not 1. A table that is only looked up counts for less. */
  weight?: number;
  read(input: Input): T;
}

export interface Option<T> extends Reader<T> {
  fallback: T;
}

export type OptionSet = Readonly<Record<string, Option<unknown>>>;

export interface Argument<T> extends Reader<T> {
  optional?: true;
  /** The options that this kind of argument brings to every function that has one. */
  options?: OptionSet;
}

export type ValuesOf<Readers> = { [Name in keyof Readers]: Readers[Name] extends Reader<infer T> ? T : never };

/** What the arguments of one call share. */
export interface Call {
  note: Note;
  /** The user's word on what a doubtful 0 stands for. */
  zeros: 'data' | 'blank' | undefined;
  options<Set extends OptionSet>(set: Set): ValuesOf<Set>;
}

/** Where a cell is, for a sentence. A function puts off the cost of the words until something is wrong. */
export type Place = string | (() => string);

const wordsFor = (place: Place): string => (typeof place === 'string' ? place : place());

/** The cells given for one argument or option, and the checks that name it when they fail. */
export class Input {
  #hasRealBlank: boolean | undefined;

  constructor(
    readonly name: string,
    readonly cells: Grid,
    readonly call: Call,
    /** True of option text, where a 0 cannot be a blank cell. */
    readonly isTyped = false,
  ) {}

  refuse(problem: string): never {
    throw new InputError(`${this.name}: ${problem}`);
  }

  missing(problem: string): never {
    throw new MissingDataError(`${this.name}: ${problem}`);
  }

  /** Refuses a cell, saying what it holds and what is wanted. */
  reject(cell: Cell | undefined, place: Place, wanted: string): never {
    const remedy = isError(cell) ? `Mend the formula that gives it, or enter ${wanted}.` : `Enter ${wanted}.`;
    const problem = `${wordsFor(place)} holds ${describe(cell)}. ${remedy}`;
    return isBlank(cell) || cell === '#N/A' ? this.missing(problem) : this.refuse(problem);
  }

  number(cell: Cell | undefined, place: Place, bounds: Bounds = anyNumber): number {
    const value = numberIn(cell);
    return value !== undefined && bounds.allows(value) ? value : this.reject(cell, place, bounds.wanted);
  }

  /** A number of which a blank means none. */
  amount(cell: Cell | undefined, place: Place, bounds: Bounds = anyNumber): number {
    return isBlank(cell) ? 0 : this.number(cell, place, bounds);
  }

  /** The value of an argument that takes one cell. */
  single(wanted: string): Cell {
    const filled = dropPadding(this.cells);
    if (filled.length > 1 || filled[0]?.length > 1) {
      this.refuse(`it is a range of ${filled.length} by ${filled[0].length} cells. Give one cell with ${wanted}.`);
    }
    return this.cells[0][0];
  }

  /** Passes on the error of the formula that was to supply this range. */
  checkNotError(): void {
    const [[first]] = this.cells;
    if (isError(first) && dropPadding(this.cells).flat().length === 1) this.reject(first, 'it', 'the data');
  }

  /** A real blank proves that this Excel tells blanks from zeros. `""` proves nothing: a formula may return it. */
  get hasRealBlank(): boolean {
    return (this.#hasRealBlank ??= this.cells.some((row) => row.includes(null)));
  }

  /** Settles a 0 that could be a blank cell, where the answer depends on it. */
  isZeroData(place: Place): boolean {
    if (this.call.zeros) return this.call.zeros === 'data';
    return this.isTyped || this.hasRealBlank || this.refuseZero(place);
  }

  refuseZero(place: Place): never {
    return this.refuse(
      `${wordsFor(place)} is 0, which may be a real 0 or a blank cell, and the answer depends on which. ` +
        'Add the option zeros=data or zeros=blank.',
    );
  }
}
