import { REGIMES, type Regime } from '../../../src/solvency/regime';
import { dropPadding, type Grid } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed } from '../labels';
import { positive, type Bounds } from '../numbers';
import { HEADER_DEPTH } from './rows';

/** The regimes that a result names under Source. A range of the user's own names none. */
export function regimesNamedIn(cells: Grid): Regime[] {
  const columns = new Set(cells.slice(0, HEADER_DEPTH).map((row) => row.indexOf('Source')));
  const sources = [...columns].flatMap((column) => (column < 0 ? [] : cells.map((row) => String(row[column]))));
  return REGIMES.filter(({ name }) => sources.some((source) => source.endsWith(name)));
}

export const isResult = ({ cells }: Input): boolean => regimesNamedIn(cells).length > 0;

/**
 * Figures of two regimes must not meet in one SCR. What a result rests on, the next one does too, so its notes on
 * unconfirmed parameters are carried on.
 */
export function checkRegime(regime: Regime, ...given: readonly ({ input: Input } | undefined)[]): void {
  for (const input of given.flatMap((each) => each?.input ?? [])) {
    const named = regimesNamedIn(input.cells);
    const other = named.find((each) => each !== regime);
    if (other) input.refuse(`it was calculated under other rules: ${other.name}. Give both formulas the same rules.`);
    for (const [label] of named.length > 0 ? input.cells : []) {
      const [, doubt] = /^Note: (.*unconfirmed in the legal text\.)$/.exec(String(label)) ?? [];
      if (doubt) input.call.note(doubt);
    }
  }
}

/** The figures of a result table, by the label of their row and the heading of their column. */
export interface ResultTable {
  input: Input;
  find(label: string, heading?: string): number | undefined;
  /** Refuses where there is none. */
  get(label: string, heading?: string): number;
}

/** `from` is the function whose result is wanted. A label that comes twice is taken from its last row. */
export function readResult(input: Input, from: string): ResultTable {
  input.checkNotError();
  const refuse = (problem: string): never => input.refuse(`${problem}. Give the whole result of ${from}, such as B2#.`);
  if (!isResult(input)) refuse('it is not a result table');
  const header = input.cells.find((row) => row.some((cell) => isNamed(cell, ['Source']))) ?? [];
  // A reporting form has its row codes before the labels.
  const labelAt = header[0] === 'Row' ? 1 : 0;
  function find(label: string, heading = 'Value'): number | undefined {
    const row = input.cells.findLast((cells) => isNamed(cells[labelAt], [label]));
    const cell = row?.[header.findIndex((each) => isNamed(each, [heading]))];
    return cell === undefined ? undefined : input.amount(cell, `${heading} of ${label}`);
  }
  return { input, find, get: (label, heading) => find(label, heading) ?? refuse(`it has no row ${label}`) };
}

export interface Figure {
  input: Input;
  value: number;
  /** Where the figure came from a result. */
  table?: ResultTable;
}

/** One figure, or the result table that has it in the row `label`. `mark` is a row that tells that table from others. */
export function figure(help: string, label: string, from: string, bounds: Bounds, mark = label): Argument<Figure> {
  function read(input: Input): Figure {
    if (dropPadding(input.cells).length < 2)
      return { input, value: input.number(input.single(bounds.wanted), 'it', bounds) };
    const table = readResult(input, from);
    table.get(mark);
    return { input, table, value: input.number(table.get(label), label, bounds) };
  }
  return { help, accepts: `${bounds.wanted}, or the result of ${from}`, read };
}

/** Every module's result has a row SCR too, which must not pass for the whole. */
export const wholeScr = figure('The SCR, with any add-on', 'SCR', 'SCR.TOTAL', positive, 'Operational');
