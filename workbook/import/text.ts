import Papa from 'papaparse';
import type { Grid } from '../../functions/cells/cell';
import { isWords } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';
import { filledIn, MOST_ROWS, rectangle } from './grid';
import { startsWith } from './zip';

function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWith(bytes, [0xfe, 0xff])) return 'utf-16be';
  // Without a mark, UTF-16 shows in the zero byte beside each Latin letter.
  if (bytes.length >= 4 && bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  return bytes.length >= 4 && bytes[0] === 0 && bytes[1] !== 0 && bytes[2] === 0 ? 'utf-16be' : 'utf-8';
}

/** Bytes 128 to 159 of Windows-1252, which some versions of Node decode as control characters. */
const WINDOWS_SIGNS = '€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ';

export function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // One stray byte does not make a file of another encoding.
    const lenient = new TextDecoder(encodingOf(bytes)).decode(bytes);
    const count = (signs: RegExp): number => lenient.match(signs)?.length ?? 0;
    if (count(/[\u00a0-\ufffc]/g) > count(/\ufffd/g)) return lenient;
    const text = new TextDecoder('windows-1252').decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_SIGNS[control.charCodeAt(0) - 0x80]);
  }
}

export function isMarkup(text: string): boolean {
  return /^\s*<(\?xml|!doctype|!--|html|table|xtbml)/i.test(text);
}

const DELIMITERS = ['\t', ';', '|'];

/** Two figures with a gap between them that no thousands separator would make. */
const SPACED = /[\d+] {2,}[-\d.]|[\d+] (?!\d{3}(?!\d))[-.]?\d+(?![\d:])|\d [1-9]\d{2} +0[.,]/;

/** A comma may be a decimal mark, so it parts the fields only if nothing else runs through the lines of figures. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, '"0"')
    .split('\n', 500)
    .filter((line) => /\d/.test(line));
  const plain = lines.filter((line) => !/\p{L}{3}[^\t;|]*[ \u00a0]\p{L}{2}/u.test(line));
  const sample = 4 * plain.length > lines.length ? plain : lines;
  const isCommon = (has: (line: string) => boolean): boolean => 2 * sample.filter(has).length > sample.length;
  const common = DELIMITERS.find((delimiter) => isCommon((line) => line.includes(delimiter)));
  if (common) return common;
  // One column of figures with decimal commas. As two columns, the first would not repeat itself.
  // A comma beside a quotation mark is never a decimal mark.
  const isLone = sample.every((line) => /^\s*("0"|-?\d+(,\d+)?)\s*%?\s*$/.test(line));
  if (isLone && new Set(sample.map((line) => parseInt(line.replace('"', '')))).size < sample.length) return ';';
  if (isCommon((line) => SPACED.test(line) && !/^\s*[^\s,]+,|, /.test(line))) return ' ';
  return isCommon((line) => line.includes(','))
    ? ','
    : (DELIMITERS.find((delimiter) => text.includes(delimiter)) ?? ',');
}

/** Columns lined up with spaces, as the Human Mortality Database has them. A line that does not fit them is a title. */
function spacedRows(text: string): string[][] {
  const lines = text.split('\n').map((line) => line.trim());
  const isFigures = (line: string): boolean => /^[-+.\d]/.test(line) && !/\p{L}{4}/u.test(line);
  const figures = lines.filter(isFigures);
  const fits = (gap: RegExp): boolean =>
    figures.every((line, index) => {
      const { length } = line.split(gap);
      return index === 0 ? length > 1 : length <= figures[index - 1].split(gap).length + Number(index === 1);
    });
  const gap = [/ {2,}/, / +/].find(fits);
  if (!gap)
    throw new InputError(
      'its columns are lined up with spaces, and some cells are empty. Save it with tabs or semicolons.',
    );
  const width = figures.reduce((widest, line) => Math.max(widest, line.split(gap).length), 0);
  return lines.map((line) => {
    if (isFigures(line)) return line.split(gap);
    return [/ {2,}/, / +/].map((each) => line.split(each)).find(({ length }) => length === width) ?? [line];
  });
}

/** Faults that would otherwise give figures that look right. */
function checkLines(rows: readonly string[][], delimiter: string, isEnded: boolean): void {
  const [last, ...before] = rows.slice(-4).reverse();
  const isShort =
    before.length === 3 && before.every(({ length }) => length === before[0].length && length > last.length);
  if (!isEnded && isShort && !isWords(last[last.length - 1]) && /\d/.test(last.join('')) && !isWords(last[0]))
    throw new InputError(
      `it is cut short: its last line has ${last.length} of ${before[0].length} fields. Download or save it again.`,
    );

  const first = delimiter === ',' ? rows.findIndex((row) => filledIn(row).length > 1 && !row.some(isWords)) : -1;
  const width = rows.slice(0, Math.max(0, first)).reduce((widest, { length }) => Math.max(widest, length), 0);
  const long = width > 1 ? rows.findIndex((row) => !row.some(isWords) && filledIn(row.slice(width)).length > 0) : -1;
  if (long >= 0 && rows[first - 1].length === width) {
    throw new InputError(
      `line ${long + 1} has more fields than the header's ${width}, as when commas both part the fields and stand in the figures. Save it with semicolons.`,
    );
  }
}

/** Delimited text as people save it, each field still as text. */
export function readDelimited(decoded: string): Grid {
  // Old programs end a file with Ctrl-Z, and Excel lets a first line name the delimiter.
  const whole = decoded.replace(/\r\n?/g, '\n').replaceAll('\u001a', '');
  if (whole.includes('\0')) throw new InputError('it is neither text nor an Excel workbook.');
  const declared = /^"?sep=(.)"?\n/i.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const delimiter = declared?.[1] ?? delimiterOf(text);

  const { data, errors } =
    delimiter === ' '
      ? { data: spacedRows(text), errors: [] }
      : Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: MOST_ROWS + 1, fastMode: false });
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
  checkLines(rows, delimiter, text.endsWith('\n'));
  return rectangle(rows);
}
