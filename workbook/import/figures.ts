import type { Cell, Grid } from '../../functions/cells/cell';
import { parseNumber, type DecimalMark } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';

/** The file does not show its decimal mark, and the user has to say. */
export class DecimalDoubt extends InputError {}

/** Where 26,180 stands beside 106, the mark parts thousands: decimals would be written 106,000, or else 26,18. */
function isGrouping(rows: Grid, mark: DecimalMark): boolean {
  const hasMark = (cell: Cell): boolean => typeof cell === 'string' && cell.includes(mark);
  const amounts = rows
    .map((cells) => cells.slice(1))
    .filter((cells) => cells.some(hasMark))
    .flat();
  const has = (pattern: RegExp): boolean => amounts.some((cell) => pattern.test(String(cell)));
  return has(/^-?[1-9]\d{0,2}$/) && has(/[.,]\d\d0$/) && !has(/^-?\d{4,}$/) && !has(mark === '.' ? /\d,\d/ : /\d\.\d/);
}

/** One file has one decimal mark. Any figure that reads only one way settles it for those that read both ways. */
function decimalMarkOf(rows: Grid): DecimalMark {
  const witness: Partial<Record<DecimalMark | 'either', string>> = {};
  rows.forEach((cells, row) =>
    cells.forEach((cell) => {
      if (typeof cell !== 'string' || !/[.,]/.test(cell)) return;
      const [withPoint, withComma] = [parseNumber(cell, '.'), parseNumber(cell, ',')];
      if (withPoint === undefined && withComma === undefined) return;
      const mark = withComma === undefined ? '.' : withPoint === undefined ? ',' : 'either';
      witness[mark] ??= `"${cell}" in line ${row + 1}`;
    }),
  );
  if (witness['.'] && witness[',']) {
    throw new InputError(`it mixes decimal marks, with ${witness['.']} and ${witness[',']}. Use one throughout.`);
  }
  if (witness[',']) return ',';
  if (witness['.'] || !witness.either || isGrouping(rows, ',')) return '.';
  if (isGrouping(rows, '.')) return ',';
  throw new DecimalDoubt(
    `${witness.either} may have a decimal mark or a thousands separator, and nothing else in the file shows which. ` +
      'Say which, with the choice decimal=point or decimal=comma.',
  );
}

/** Turns the figures that a sheet holds as text into numbers. `given` is the user's word on its decimal mark. */
export function withFigures(rows: Grid, given: DecimalMark | undefined): Grid {
  const mark = given ?? decimalMarkOf(rows);
  function figure(text: string, row: number): Cell {
    const value = parseNumber(text, mark);
    if (value === undefined && parseNumber(text, mark === '.' ? ',' : '.') !== undefined) {
      const name = mark === '.' ? 'point' : 'comma';
      throw new InputError(
        `"${text}" in line ${row + 1} is not a number with a decimal ${name}. Check the choice decimal.`,
      );
    }
    return text.trim() === '' ? null : (value ?? text);
  }
  return rows.map((cells, row) => cells.map((cell) => (typeof cell === 'string' ? figure(cell, row) : cell)));
}
