import { answer } from './answer';
import { findFunction, noSuchFunction } from './registry';

/** A blank cell is `null`, and an error cell is its code as text, such as `"#N/A"`. */
export type Value = number | string | boolean | null;

/**
 * Calls a worksheet function, such as `call('ACT.RESERVE.MACK', rows, 'sigma=loglinear')`. A range is an array of
 * rows, and so is the result. For bad input it throws an `Error` with the sentence that the cell would show, and with
 * the cell's error as its `code`.
 */
export function call(
  name: string,
  ...args: (Value | readonly (readonly Value[])[])[]
): (number | string | boolean)[][] {
  const worksheetFunction = findFunction(String(name));
  const outcome = worksheetFunction
    ? answer(worksheetFunction, args)
    : { error: '#NAME?', message: noSuchFunction(String(name)) };
  if ('value' in outcome) return outcome.value;
  throw Object.assign(new Error(outcome.message), { code: outcome.error });
}
