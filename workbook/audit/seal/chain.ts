// The sheet that lists a workbook's seals, each of which holds the digest of the one before.
import type { Cell } from '../../../functions/cells/cell';
import { hashCells } from '../../../functions/cells/hash';
import { InputError } from '../../../src/errors';
import { filledValues, sheetNamed, type Book } from '../../book';
import { checkNotLater, FORMAT_LABEL } from '../format';
import { bookInLines } from './contents';

export const SEALS_SHEET = 'Halley seals';
export const SEAL_FORMAT = 1;

export const contentsSheet = (number: number): string => `Halley seal ${number}`;
export const isSealSheet = (name: string): boolean => /^Halley seal(s| \d+)$/i.test(name);

export const SEAL_COLUMNS = [
  ['number', 'Seal', 15],
  ['sealedAt', 'Sealed (UTC)', 22],
  ['by', 'By', 22],
  ['reason', 'Reason', 40],
  ['version', 'Halley version', 15],
  ['inputs', 'Inputs', 10],
  ['formulas', 'Formulas', 10],
  ['results', 'Results', 10],
  ['contentsHash', 'Contents hash', 68],
  ['previous', 'Previous digest', 68],
  ['digest', 'Digest', 68],
] as const;

export type Seal = Record<(typeof SEAL_COLUMNS)[number][0], string>;

/** The rows above the first seal. */
export const SEALS_TOP: readonly (readonly Cell[])[] = [
  [SEALS_SHEET],
  [FORMAT_LABEL, SEAL_FORMAT],
  ['Keep the last digest outside this workbook. Each seal has its own sheet of what it recorded.'],
  SEAL_COLUMNS.map(([, heading]) => heading),
];

/** The rows above the lines of a seal's own sheet. */
export const CONTENTS_TOP = 3;

/** What the first seal has for the digest before it. */
export const NO_DIGEST = 'none';

export const rowOf = (seal: Seal): string[] => SEAL_COLUMNS.map(([key]) => seal[key]);

/** Over the cells of its row, all as text, up to the digest itself. */
export const digestOf = (seal: Seal): string => hashCells([rowOf(seal).slice(0, -1)]);

export interface Chain {
  seals: Seal[];
  /** What shows that a seal was edited, moved or removed. */
  faults: string[];
  /** Where the next seal goes; `undefined` while there is no such sheet. */
  nextRow: number | undefined;
}

function faultsOf(book: Book, seal: Seal, index: number, before: Seal | undefined): string[] {
  const [number, own] = [index + 1, sheetNamed(book, contentsSheet(Number(seal.number)))];
  const rows = own && filledValues(own);
  const faults = [
    seal.digest !== digestOf(seal) && `The row of seal ${number} was edited: it no longer gives its digest.`,
    (seal.number !== String(number) || seal.previous !== (before?.digest ?? NO_DIGEST)) &&
      `Seal ${seal.number} does not follow from the row before it: a seal was removed, moved or replaced.`,
    !rows && `The sheet "${contentsSheet(number)}" is missing.`,
    rows &&
      (rows.length === 0 || hashCells(rows) !== seal.contentsHash) &&
      `The sheet "${own.name}" was edited: it no longer gives its hash.`,
  ];
  return faults.filter((fault) => typeof fault === 'string');
}

export function readChain(book: Book): Chain {
  const sheet = sheetNamed(book, SEALS_SHEET);
  const rows = sheet ? filledValues(sheet) : [];
  checkNotLater(SEALS_SHEET, rows, SEAL_FORMAT);
  const seals = rows
    .slice(SEALS_TOP.length)
    .filter((row) => row.some((cell) => cell !== null))
    .map((row) => Object.fromEntries(SEAL_COLUMNS.map(([key], column) => [key, String(row[column] ?? '')])) as Seal);
  const isTopIntact = SEALS_TOP.every((row, at) => row.every((cell, column) => rows[at]?.[column] === cell));
  const strays = book.sheets.filter(({ name }) => isSealSheet(name) && Number(/\d+/.exec(name)) > seals.length);
  const faults = [
    ...(sheet && !isTopIntact
      ? [`The first ${SEALS_TOP.length} rows of "${SEALS_SHEET}" are not as Halley writes them.`]
      : []),
    ...seals.flatMap((seal, index) => faultsOf(book, seal, index, seals[index - 1])),
    ...strays.map(({ name }) => `The sheet "${name}" has no row on "${SEALS_SHEET}": a seal was removed.`),
  ];
  return { seals, faults, nextRow: sheet && rows.length };
}

/** The workbook as that seal recorded it. */
export function sealedBook(book: Book, number: number): Book {
  const sheet = sheetNamed(book, contentsSheet(number));
  if (!sheet)
    throw new InputError(`The workbook has no sheet "${contentsSheet(number)}", so that seal cannot be read.`);
  return bookInLines(filledValues(sheet).slice(CONTENTS_TOP));
}

export function withoutSeals(book: Book): Book {
  const sheets = book.sheets.filter(({ name }) => !isSealSheet(name));
  return {
    ...book,
    sheets,
    names: book.names.filter(({ sheetId }) => !sheetId || sheets.some(({ id }) => id === sheetId)),
  };
}
