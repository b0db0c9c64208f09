import Papa from 'papaparse';
import type { Cell, Grid } from '../../functions/cells/cell';
import { parseNumber, type DecimalMark } from '../../functions/cells/numbers';
import { toGrid } from '../../functions/cells/toGrid';
import { InputError } from '../../src/errors';
import { startsWith } from './zip';

/** The file does not show its decimal mark, and the user has to say. */
export class DecimalDoubt extends InputError {}

function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero byte beside each Latin letter.
  if (bytes.length >= 4 && bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  return bytes.length >= 4 && bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

export function isMarkup(bytes: Uint8Array): boolean {
  return /^\s*<(\?xml|!doctype|html|table)/i.test(decode(bytes.subarray(0, 64)));
}

const DELIMITERS = ['\t', ';', '|', ','];

/** A comma may be a decimal mark, so it parts the fields only if no other delimiter runs through the lines of figures. */
function delimiterOf(text: string): string {
  const lines = text
    .replace(/"[^"]*"/g, '0')
    .split('\n', 500)
    .filter((line) => /\d/.test(line) && !/\p{L}{3}.*\s\p{L}{2}/u.test(line));
  const isCommon = (delimiter: string): boolean =>
    2 * lines.filter((line) => line.includes(delimiter)).length > lines.length;
  return DELIMITERS.find(isCommon) ?? DELIMITERS.find((delimiter) => text.includes(delimiter)) ?? ',';
}

/** Where 26,180 stands beside 106, the mark parts thousands: decimals would be written 106,000, or else 26,18. */
function isGrouping(rows: readonly string[][], mark: DecimalMark): boolean {
  const amounts = rows
    .map((fields) => fields.slice(1))
    .filter((fields) => fields.some((field) => field.includes(mark)))
    .flat();
  const has = (pattern: RegExp): boolean => amounts.some((field) => pattern.test(field));
  return has(/^-?[1-9]\d{0,2}$/) && has(/[.,]\d\d0$/) && !has(/^-?\d{4,}$/) && !has(mark === '.' ? /\d,\d/ : /\d\.\d/);
}

/** One file has one decimal mark. Any figure that reads only one way settles it for those that read both ways. */
function decimalMarkOf(rows: readonly string[][]): DecimalMark {
  const witness: Partial<Record<DecimalMark | 'either', string>> = {};
  rows.forEach((fields, line) =>
    fields.forEach((field) => {
      if (!/[.,]/.test(field)) return;
      const [withPoint, withComma] = [parseNumber(field, '.'), parseNumber(field, ',')];
      if (withPoint === undefined && withComma === undefined) return;
      const mark = withComma === undefined ? '.' : withPoint === undefined ? ',' : 'either';
      witness[mark] ??= `"${field}" in line ${line + 1}`;
    }),
  );
  if (witness['.'] && witness[','])
    throw new InputError(`it mixes decimal marks, with ${witness['.']} and ${witness[',']}. Use one throughout.`);
  if (witness[',']) return ',';
  if (witness['.'] || !witness.either) return '.';
  if (isGrouping(rows, ',')) return '.';
  if (isGrouping(rows, '.')) return ',';
  throw new DecimalDoubt(
    `${witness.either} may have a decimal mark or a thousands separator, and nothing else in the file shows which. ` +
      'Say which, with the choice decimal=point or decimal=comma.',
  );
}

/** Delimited text as people save it. `decimalMark` is the user's word, where the file does not show it. */
export function readDelimited(bytes: Uint8Array, decimalMark?: DecimalMark): Grid {
  // Old programs end a file with Ctrl-Z, and Excel lets a first line name the delimiter.
  const whole = decode(bytes).replace(/\r\n?/g, '\n').replaceAll('\u001a', '');
  if (whole.includes('\0')) throw new InputError('it is neither text nor an Excel workbook.');
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const delimiter = declared?.[1] ?? delimiterOf(text);

  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  const unclosed = errors.find(({ type }) => type === 'Quotes');
  if (unclosed)
    throw new InputError(
      `line ${(unclosed.row ?? 0) + 1} has a quotation mark that is not closed properly. Correct it.`,
    );
  const rows = data.map((fields) =>
    fields.map((field) =>
      field
        .replace(/[\u200b\ufeff]/g, '')
        .trim()
        .replace(/^=?"(.*)"$/, '$1'),
    ),
  );
  const mark = decimalMark ?? decimalMarkOf(rows);

  const cellOf = (field: string, line: number): Cell => {
    const value = parseNumber(field, mark);
    if (value === undefined && parseNumber(field, mark === '.' ? ',' : '.') !== undefined) {
      throw new InputError(
        `"${field}" in line ${line + 1} is not a number with a decimal ${mark === '.' ? 'point' : 'comma'}. Check the choice decimal.`,
      );
    }
    return field === '' ? null : (value ?? field);
  };
  return toGrid(
    rows.map((fields, line) => fields.map((field) => cellOf(field, line))),
    'the file',
  );
}
