import Papa from 'papaparse';
import type { Grid } from '../../functions/cells/cell';
import { toGrid } from '../../functions/cells/toGrid';
import { InputError } from '../../src/errors';
import { startsWith } from './zip';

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

/** Delimited text as people save it, each field still as text. */
export function readDelimited(bytes: Uint8Array): Grid {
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
  return toGrid(rows, 'the file');
}
