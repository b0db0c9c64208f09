// One call under explanation: its arguments and options, its result, and the page that redoes it.
import { transpose, type Grid } from '../../../functions/cells/cell';
import { Input, type Call } from '../../../functions/cells/input';
import { isNamed, isTotalOrNote, keyOf } from '../../../functions/cells/labels';
import { readOptionItems, type GivenOption } from '../../../functions/cells/optionItems';
import { startCall } from '../../../functions/cells/read';
import { rules } from '../../../functions/cells/rules';
import { NAMESPACE, type WorksheetFunction } from '../../../functions/define';
import { InputError } from '../../../src/errors';
import type { Regime } from '../../../src/solvency/regime';
import type { Area, Position } from '../../address';
import { link, oneCell, type Given } from './given';
import { Page, type Column, type Shown } from './page';
import type { Entry, Term } from './terms';
import { FIGURES, trace, type Kind } from './trace';

export interface Method {
  /** The options that the sheet redoes. Any other is refused. */
  options: readonly string[] | 'all';
  /** Writes the steps and compares them, the answer first. */
  write(work: Work): void;
}

/** Figures of the sheet, and the part of the add-in's result that they must equal. */
export interface Comparison {
  label: string;
  shown: Shown;
  area: Area;
  all: Term;
  at(row: number): Term;
}

interface Tracing {
  kind?: Kind;
  /** What stands for a figure that is in no cell. By default that is refused, unless it is 0. */
  otherwise?: (figure: number, index: number) => Entry;
}

const FIRST = { row: 0, column: 0 };

/** The cells of an option among those of the item that holds it: all of them, or those beside its label. */
function placeOption(name: string, { cells, isTyped }: GivenOption, items: readonly Given[]): Given {
  if (isTyped) return { cells };
  const whole = items.find((item) => item.cells === cells);
  if (whole) return whole;
  for (const { cells: grid, refer } of items) {
    const isOwn = ([label, ...values]: Grid[number]): boolean =>
      keyOf(label) === name && values.every((value, index) => value === cells[0][index]);
    const [row, column] = [grid.findIndex(isOwn), transpose(grid).findIndex(isOwn)];
    if (refer && row >= 0) return { cells, refer: (area) => refer({ ...area, row, column: area.column + 1 }) };
    if (refer && column >= 0) return { cells, refer: (area) => refer({ ...area, row: area.column + 1, column }) };
  }
  return { cells };
}

export class Work {
  readonly page = new Page();
  readonly comparisons: Comparison[] = [];
  /** The amounts whose size sets the rounding errors, where they may be far larger than the answer. */
  magnitude: Term | undefined;
  readonly options: ReadonlyMap<string, GivenOption>;
  readonly call: Call;
  readonly #given: ReadonlyMap<string, Given>;

  constructor(
    readonly declared: WorksheetFunction,
    args: readonly Given[],
    readonly result: Required<Given>,
    /** The cell of the result that the user chose. */
    readonly chosen: Position,
  ) {
    const names = Object.keys(declared.args);
    const items = args.slice(names.length);
    const grids = items.map(({ cells }) => cells);
    this.options = readOptionItems(grids, Object.keys(declared.options ?? {}));
    this.call = startCall(this.options, () => undefined);
    this.#given = new Map([
      ...names.map((name, index) => [name, args[index]] as const),
      ...[...this.options].map(([name, option]) => [name, placeOption(name, option, items)] as const),
    ]);
  }

  get name(): string {
    return `${NAMESPACE}.${this.declared.name}`;
  }

  refuse(what: string, remedy = 'Explain the formula without it.'): never {
    throw new InputError(`The explanation of ${this.name} does not redo ${what}. ${remedy}`);
  }

  has(name: string): boolean {
    return this.#given.has(name);
  }

  /** An option that is left out is a blank constant. */
  given(name: string): Given {
    return this.#given.get(name) ?? { cells: [[null]] };
  }

  input(name: string, cells = this.given(name).cells): Input {
    return new Input(name, cells, this.call, this.options.get(name)?.isTyped);
  }

  /** An argument or an option, as the function itself reads it. */
  read(name: string, input = this.input(name)): unknown {
    const option = this.declared.options?.[name];
    if (!option) return this.declared.args[name].read(input);
    return this.has(name) ? option.read(input) : option.fallback;
  }

  number(name: string): number | undefined {
    const value = this.read(name);
    return typeof value === 'number' ? value : undefined;
  }

  /** Shows a choice among the settings, and returns it. */
  setting<Value extends string | number>(label: string, value: Value, why = ''): Value {
    this.page.inputs.add(label, String(value), { style: { align: 'right' } }, why);
    return value;
  }

  regime(): Regime {
    const regime = rules.read(this.input('rules'));
    this.page.inputs.add('Rules', regime.name, 'text');
    return regime;
  }

  /** Lists a one-cell argument or option among the parameters. A default that stands in for its cell is an input. */
  figure(name: string, label: string, shown: Shown, value = this.number(name) ?? 0, position = FIRST): Term {
    const given = this.given(name);
    const isOwn = FIGURES.valueIn(given.cells[position.row][position.column]) === value;
    const why = name in this.declared.args ? `The argument ${name}` : `The option ${name}`;
    const entry = isOwn ? link(given, position, name) : { input: value };
    return this.page.inputs.add(label, entry, shown, this.has(name) ? why : `${why}, by default`);
  }

  /** A link to the cell of each figure that `read` finds in an argument or an option. */
  links(name: string, read: (input: Input) => readonly number[], { kind, otherwise }: Tracing = {}): Entry[] {
    const given = this.given(name);
    const figures = read(this.input(name));
    return trace(given.cells, (cells) => read(this.input(name, cells)), kind).map((position, index) => {
      if (position) return link(given, position, name);
      if (otherwise) return otherwise(figures[index], index);
      if (figures[index] === 0) return 0;
      return this.refuse(
        `this layout of ${name}, where the figure ${figures[index]} is in no cell of its own`,
        'Give it as a plain table.',
      );
    });
  }

  /** The labels of the result's rows, without its total and notes. */
  get labels(): (string | number)[] {
    const labels = this.result.cells.slice(1).flatMap(([label]) => (isTotalOrNote(label) ? [] : [label]));
    return labels.map((label) => (typeof label === 'number' ? label : String(label)));
  }

  /** -1 if the result has no such column. */
  columnOf(heading: string): number {
    return this.result.cells[0].findIndex((cell) => isNamed(cell, [heading]));
  }

  /** The last row of the result with that label, since a name of the user's above it may be the same. -1 if there is none. */
  rowOf(label: string): number {
    const labelAt = Math.max(0, this.columnOf('Item'));
    return this.result.cells.findLastIndex((line) => line[labelAt] === label);
  }

  /** A link to a figure of the result, for a sheet that starts from it. */
  resultAt(row: number, heading = 'Value'): Term {
    return this.result.refer(oneCell({ row, column: this.columnOf(heading) }));
  }

  /** Says on the sheet that it starts from figures of the result. */
  redoesOnly(step: string, taken: string): void {
    this.page.inputs.add('Redone here', `${step} only. ${taken} is taken from Halley, and is not checked.`, 'text');
  }

  compareAt(label: string, position: Position, figure: Term, shown: Shown): void {
    this.comparisons.push({ label, shown, area: oneCell(position), all: figure, at: () => figure });
  }

  /** Compares one figure of a table, if the result shows it. */
  compare(label: string, heading: string, figure: Term, shown: Shown = 'amount'): void {
    const [row, column] = [this.rowOf(label), this.columnOf(heading)];
    if (typeof this.result.cells[row]?.[column] !== 'number') return;
    const isPlain = heading === 'Value' && label !== 'Total';
    this.compareAt(isPlain ? label : `${heading}: ${label}`, { row, column }, figure, shown);
  }

  /** Compares each column with that of the same heading, from the first row on, and its total with theirs. */
  compareColumns(...columns: Column[]): void {
    for (const own of columns) {
      const { heading, shown, count: rows } = own;
      const column = this.columnOf(heading);
      if (column < 0) continue;
      if (own.footer !== null) this.compare('Total', heading, own.total(), shown);
      const area = { row: 1, column, rows, columns: 1 };
      this.comparisons.push({ label: `${heading}: each row`, shown, area, all: own.all, at: (row) => own.at(row) });
    }
  }
}
