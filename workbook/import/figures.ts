import type { Cell, Grid } from '../../functions/cells/cell';
import { isWords, parseNumber, type DecimalMark } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';
import type { RawSheet, Sheet } from './part';

/** The file does not show its decimal mark, and the user has to say. */
export class DecimalDoubt extends InputError {
  /** `mark` is the one that the figure has. */
  constructor(
    witness: string,
    readonly mark: DecimalMark,
  ) {
    super(
      `${witness} may have a decimal mark or a thousands separator, and nothing else in the file shows which. ` +
        'Say which, with the choice decimal=point or decimal=comma.',
    );
  }
}

const CURRENCY = /^([-(]?)\s*([€$£])\s*(?=[-\d.,])|(?<=\d)\s*([€$£])(?=\)?$)/;
const isSigned = (text: string): boolean => /(%|‰|bps?|pb)\s*$/.test(text);

/** Full-width digits, and the minus that ledgers put after a figure. */
function inUsualSigns(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  const text = /[\uff01-\uff5e]/.test(cell) ? cell.normalize('NFKC') : cell;
  return text.trim().replace(/^(\d[\d\s.,']*)-$/, '-$1');
}

/** Amounts lose their currency sign, unless the file has several and it matters which is which. */
function withoutCurrency(rows: Grid): Grid {
  const signs = new Set<string>();
  for (const cells of rows) {
    for (const cell of cells) {
      const found = typeof cell === 'string' && CURRENCY.exec(cell);
      if (found) signs.add(found[2] ?? found[3]);
    }
  }
  const bare = (cell: Cell): Cell => {
    const text = typeof cell === 'string' ? cell.replace(CURRENCY, '$1') : '';
    return text === '' || isWords(text) ? cell : text;
  };
  return signs.size === 1 ? rows.map((cells) => cells.map(bare)) : rows;
}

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
      // No rate runs into the thousands.
      const doubtful = !isSigned(cell) ? 'either' : cell.includes(',') ? ',' : '.';
      const mark = withComma === undefined ? '.' : withPoint === undefined ? ',' : doubtful;
      witness[mark] ??= `"${cell}" in line ${row + 1}`;
    }),
  );
  if (witness['.'] && witness[',']) {
    throw new InputError(`it mixes decimal marks, with ${witness['.']} and ${witness[',']}. Use one throughout.`);
  }
  if (witness[',']) return ',';
  if (witness['.'] || !witness.either || isGrouping(rows, ',')) return '.';
  if (isGrouping(rows, '.')) return ',';
  throw new DecimalDoubt(witness.either, witness.either.includes(',') ? ',' : '.');
}

/** Turns the figures that a sheet holds as text into numbers. `given` is the user's word on its decimal mark. */
export function withFigures(name: string, sheet: RawSheet, given: DecimalMark | undefined): Sheet {
  const rows = withoutCurrency(sheet.cells.map((cells) => cells.map(inUsualSigns)));
  const signed = new Set(sheet.signed);
  const mark = given ?? decimalMarkOf(rows);
  function figure(text: string, row: number): Cell {
    const value = parseNumber(text, mark);
    if (value === undefined && parseNumber(text, mark === '.' ? ',' : '.') !== undefined) {
      const word = mark === '.' ? 'point' : 'comma';
      throw new InputError(
        `"${text}" in line ${row + 1} is not a number with a decimal ${word}. Check the choice decimal.`,
      );
    }
    if (value !== undefined && isSigned(text)) signed.add(value);
    return text.trim() === '' ? null : (value ?? text);
  }
  const cells = rows.map((line, row) => line.map((cell) => (typeof cell === 'string' ? figure(cell, row) : cell)));
  return { name, cells, raw: sheet.cells, signed };
}
