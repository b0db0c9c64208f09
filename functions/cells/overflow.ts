import { InputError, OverflowError } from '../../src/errors';
import type { Cell, Grid } from './cell';
import { numberIn } from './numbers';

export type NamedRange = readonly [name: string, cells: Grid];

/** In powers of ten from 1. No amount, rate or time is further, so such a figure is the likely cause. */
const ORDINARY = 15;

const NOT_FINITE = /\b(Infinity|NaN)\b/;

/** A check that meets such a figure on its way would otherwise quote it. */
export function isOverflow(error: unknown): boolean {
  return error instanceof OverflowError || (error instanceof InputError && NOT_FINITE.test(error.message));
}

/** Whether those words may be the user's own: a NaN from an export, or a group named Infinity. The refusal then stands. */
export function quotesInput(error: unknown, inputs: readonly NamedRange[]): boolean {
  const hasWord = (cell: Cell): boolean => typeof cell === 'string' && NOT_FINITE.test(cell);
  return !(error instanceof OverflowError) && inputs.some(([, cells]) => cells.some((line) => line.some(hasWord)));
}

/** A calculation cannot tell which input made it overflow, so the sentence names the most extreme figure among them. */
export function blamed(inputs: readonly NamedRange[]): InputError | undefined {
  let furthest = 0;
  let found: string | undefined;
  for (const [name, cells] of inputs) {
    cells.forEach((line, row) =>
      line.forEach((cell, column) => {
        const distance = Math.abs(Math.log10(Math.abs(numberIn(cell) || 1)));
        if (distance < furthest || numberIn(cell) === undefined) return;
        const place = cells.length * line.length > 1 ? `row ${row + 1}, column ${column + 1}` : 'it';
        [furthest, found] = [distance, `${name}: ${place} holds ${cell}`];
      }),
    );
  }
  if (!found) return undefined;
  return new InputError(
    furthest >= ORDINARY
      ? `${found}, which leads to a figure too large to calculate. Check its size and unit.`
      : `${found}, the most extreme of arguments that lead to a figure too large to calculate. Check their sizes and units.`,
  );
}
