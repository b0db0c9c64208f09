import { utils, write } from '@e965/xlsx';
import { choosePart } from '../../workbook/import/choose';
import { readSourceFile } from '../../workbook/import/file';
import { dataBytes } from './data';

const opened = new Map();

/** A publisher's file, under a name that tells nothing. */
export const open = (path) =>
  opened.get(path) ?? opened.set(path, readSourceFile('renamed', dataBytes(path))).get(path);
export const cellsOf = (path, choices = {}) => choosePart(open(path), choices).cells;
export const factsOf = (path, choices = {}) => Object.fromEntries(choosePart(open(path), choices).facts);

/** The part of a file made by the test, from text or bytes. */
export function partIn(file, overrules = {}, choices = {}) {
  return choosePart(
    readSourceFile('t.csv', typeof file === 'string' ? new Uint8Array(Buffer.from(file)) : file, overrules),
    choices,
  );
}

export function workbookOf(sheets, bookType = 'xlsx') {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets)) utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  return new Uint8Array(write(book, { type: 'array', bookType }));
}

const WINDOWS_1252 = { '€': 0x80, '‰': 0x89, '’': 0x92, '–': 0x96, '\u202f': 0xa0 };

/** Rows as people save them: `write` turns each number into text. */
export const savedForms = (rows, digits) => {
  const lines = (delimiter, write = String) =>
    rows
      .map((row) => row.map((cell, at) => (typeof cell === 'number' && at > 0 ? write(cell) : cell)).join(delimiter))
      .join('\n');
  const quoted = (isQuoted) =>
    rows.map((row) => row.map((cell, at) => (isQuoted(cell, at) ? `"${cell ?? ''}"` : cell)).join(',')).join('\n');
  const local = (locale) => (value) =>
    value.toLocaleString(locale, { maximumFractionDigits: digits, useGrouping: 'always' });
  return Object.entries({
    'as it is': lines(','),
    'with a byte-order mark and Windows line ends': `\ufeff${lines(',').replaceAll('\n', '\r\n')}\r\n`,
    'in UTF-16, with tabs': new Uint8Array(Buffer.from(`\ufeff${lines('\t')}`, 'utf16le')),
    'in Windows-1252, with a title and French numbers': Uint8Array.from(
      `Hypothèses – arrêté d’inventaire\n\n${lines(';', local('fr'))}`,
      (sign) => WINDOWS_1252[sign] ?? sign.charCodeAt(0),
    ),
    'with German numbers': lines(';', local('de')),
    'with quoted English numbers': lines(',', (value) => `"${local('en')(value)}"`),
    'with every field quoted': quoted(() => true),
    'with its labels quoted': quoted((cell, at) => at === 0 || typeof cell === 'string'),
    'in capitals, with empty rows and footnotes': `${lines(',').toUpperCase().replaceAll('\n', '\n\n')}\n\n(1) Provisional\nSource: our own, 2025\n`,
    'in a workbook, after a margin': workbookOf({
      Notes: [['nothing']],
      Data: [[], [null, 'A title'], ...rows.map((row) => [null, ...row])],
    }),
    'in an OpenDocument sheet': workbookOf({ Data: rows }, 'ods'),
    'in an old workbook': workbookOf({ Data: rows }, 'xls'),
  });
};
