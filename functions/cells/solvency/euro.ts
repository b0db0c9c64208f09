import type { Note } from '../../../src/errors';
import { positive } from '../numbers';
import { number } from '../option';

export const euroOption = number(
  'One euro in the unit of the amounts, for the sums that the law sets in euros: 0.001 for thousands of euros. By default 1',
  positive,
  undefined,
);

/** A sum in euros among amounts in thousands would be wrong a thousandfold, so the default is never silent. */
export function oneEuro(given: number | undefined, note: Note): number {
  if (given === undefined) note('the amounts are taken to be in euros. If they are not, add the option euro.');
  return given ?? 1;
}
