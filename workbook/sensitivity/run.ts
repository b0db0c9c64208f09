import type { Cell } from '../../functions/cells/cell';
import { InputError, messageOf } from '../../src/errors';
import type { Book } from '../book';
import { settledBook, type Settling } from '../settled';
import type { Workbook } from '../workbook';
import { checkInput, checkResult, findTarget, valueAt, valuesAt, type Target } from './cells';
import { areAlike, keepInputs, refuseIfInterrupted, restoreInputs, type Kept } from './restore';
import { readShocks, shocked, type Shock } from './shocks';

/** Cells are names, or addresses with their sheet. */
export interface Request {
  inputs: readonly { cells: string; shocks: string }[];
  results: readonly string[];
}

export interface Input extends Target, Kept {
  shocks: Shock[];
}

export interface Case {
  input: Input;
  shock: Shock;
  /** What the input held, before and under the shock, if it is one cell. */
  values?: [before: number, after: number];
  /** A result that the shock has put in error has that error. */
  results: Cell[];
}

export interface Sensitivities {
  results: (Target & { base: number })[];
  cases: Case[];
}

export interface Running extends Pick<Settling, 'signal' | 'timeout'> {
  onProgress?(done: number, count: number): void;
}

const MOST_CASES = 500;

/** Checks a request against a workbook whose figures are settled. */
export function planSensitivities(
  book: Book,
  request: Request,
): { inputs: Input[]; results: Sensitivities['results'] } {
  if (request.inputs.length === 0) throw new InputError('Choose at least one input.');
  if (request.results.length === 0) throw new InputError('Choose at least one result.');
  const inputs = request.inputs.map(({ cells, shocks }): Input => {
    const target = findTarget(book, cells);
    checkInput(book, target);
    try {
      return { ...target, cells: valuesAt(book, target), shocks: readShocks(shocks) };
    } catch (cause) {
      throw new InputError(`${target.label}: ${messageOf(cause)}`, { cause });
    }
  });
  const count = inputs.flatMap(({ shocks }) => shocks).length;
  if (count > MOST_CASES)
    throw new InputError(`There are ${count} shocks, and a run takes at most ${MOST_CASES}. Split it.`);
  const results = request.results.map((text) => findTarget(book, text));
  return { inputs, results: results.map((target) => ({ ...target, base: checkResult(book, target) })) };
}

async function write(workbook: Workbook, { label, sheet, area }: Input, cells: Cell[][]): Promise<void> {
  await workbook.write(sheet, { ...area, cells }).catch((cause: unknown) => {
    throw new InputError(`${label} could not be changed: ${messageOf(cause)}`, { cause });
  });
}

/** Shocks each input in turn, with the others as they were. Whatever happens, the inputs are put back. */
export async function runSensitivities(
  workbook: Workbook,
  request: Request,
  running: Running = {},
): Promise<Sensitivities> {
  const { signal, timeout, onProgress } = running;
  await refuseIfInterrupted(workbook);
  const { inputs, results } = planSensitivities(await settledBook(workbook, { signal, timeout }), request);
  const sheets = [...inputs, ...results].map(({ sheet }) => sheet);
  const settled = (): Promise<Book> => settledBook(workbook, { scope: 'changed', sheets, signal, timeout });
  const count = inputs.flatMap(({ shocks }) => shocks).length;
  const cases: Case[] = [];

  await keepInputs(workbook, inputs);
  try {
    for (const input of inputs) {
      for (const shock of input.shocks) {
        onProgress?.(cases.length, count);
        signal?.throwIfAborted();
        const cells = input.cells.map((row) =>
          row.map((cell) => (typeof cell === 'number' ? shocked(cell, shock) : cell)),
        );
        await write(workbook, input, cells);
        const book = await settled();
        // A host may keep fewer digits than it was given.
        const rounded = (grid: Cell[][]): Cell[][] =>
          grid.map((row) => row.map((cell) => (typeof cell === 'number' ? cell.toPrecision(12) : cell)));
        if (!areAlike(rounded(cells), rounded(valuesAt(book, input))))
          throw new InputError(`${input.label} was changed during the run. No figure was recorded.`);
        const isOneCell = input.area.rows * input.area.columns === 1;
        cases.push({
          input,
          shock,
          ...(isOneCell && { values: [Number(input.cells[0][0]), Number(cells[0][0])] }),
          results: results.map((result) => valueAt(book, result)),
        });
      }
      await write(workbook, input, input.cells);
    }
  } finally {
    await restoreInputs(workbook, inputs);
  }

  onProgress?.(count, count);
  const after = await settled();
  const moved = results.find((result) => valueAt(after, result) !== result.base);
  if (moved)
    throw new InputError(
      `${moved.label} was ${moved.base} before the run, and is ${valueAt(after, moved)} with the inputs put back. The workbook was edited meanwhile, or draws random numbers. No figure was recorded.`,
    );
  return { results, cases };
}
