// The limits that several readers share. docs/limits.md lists them with the others.
import { InputError } from '../../src/errors';
import type { Input } from './input';
import type { NamedRange } from './overflow';

/** `what` is in the plural, and `remedy` completes "Give at most N". */
export function checkCount(input: Input, count: number, most: number, what: string, remedy = ''): void {
  if (count > most) input.refuse(`it has ${count} ${what}. Give at most ${most}${remedy}.`);
}

const [SHEET_ROWS, SHEET_COLUMNS] = [1_048_576, 16_384];

/** Some hundreds of MB, and more than a workbook can be worked with. */
const MOST_RESULT_CELLS = 25_000_000;

export function fitsOnSheet(height: number, width: number): boolean {
  return height <= SHEET_ROWS && width <= SHEET_COLUMNS && height * width <= MOST_RESULT_CELLS;
}

function tooLarge(name: string, height: number, width: number): InputError {
  return new InputError(
    `${name}: it leads to a result of ${height} by ${width} cells, and the limit is ${SHEET_ROWS} rows, ` +
      `${SHEET_COLUMNS} columns and ${MOST_RESULT_CELLS} cells. Split it between several calls.`,
  );
}

/** For a result whose size is known before the work is done. */
export function checkResultSize(name: string, height: number, width: number): void {
  if (!fitsOnSheet(height, width)) throw tooLarge(name, height, width);
}

/** Found on the way out. The declaration, which has the ranges, names the longest. */
export class OversizedResult extends Error {
  constructor(
    private readonly height: number,
    private readonly width: number,
  ) {
    super();
  }

  blamedOn(ranges: readonly NamedRange[]): InputError {
    const length = ([, cells]: NamedRange): number => Math.max(cells.length, cells[0].length);
    const [name] = ranges.reduce((longest, each) => (length(each) > length(longest) ? each : longest));
    return tooLarge(name, this.height, this.width);
  }
}
