import type { Grid } from '../../functions/cells/cell';
import { sha256Hex } from '../../functions/cells/hash';
import type { DecimalMark } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';
import { holdsEiopaCurves, otherEiopaWorkbook, readEiopaCurves } from './eiopa';
import { DecimalDoubt, withFigures } from './figures';
import { mortalityParts } from './mortality';
import type { Contents, Part, Sheets } from './part';
import { openSpreadsheet } from './spreadsheet';
import { isMarkup, readDelimited } from './text';
import { triangleParts } from './triangle';
import { checkFileSize, entryNames, isCompoundFile, isZip, unpack } from './zip';

export interface SourceFile extends Contents {
  fileName: string;
  sha256: string;
  /** The choices on how the whole file is read, which the register records with those of the part. */
  reading: Readonly<Record<string, string>>;
}

const DECIMAL_MARKS = { point: '.', comma: ',' } as const satisfies Record<string, DecimalMark>;
export type DecimalChoice = keyof typeof DECIMAL_MARKS;

const READABLE =
  "Halley reads EIOPA's monthly zip or its Term_Structures workbook, mortality tables with Age beside lx or qx, generational tables, and claims triangles.";

function counted(parts: readonly Part[]): string {
  const kinds = [...new Set(parts.map(({ kind }) => kind))];
  const count = (kind: string): number => parts.filter((part) => part.kind === kind).length;
  return kinds.map((kind) => `${count(kind)} ${kind}${count(kind) === 1 ? '' : 's'}`).join(' and ');
}

/** A sheet that cannot be read is named in the summary, unless it is all there is. */
function readSheets(sheets: readonly (readonly [name: string, grid: Grid])[], mark: DecimalMark | undefined): Contents {
  const refusals: InputError[] = [];
  const parts = sheets.flatMap(([name, cells]) => {
    try {
      const grid = withFigures(cells, mark);
      const tables = mortalityParts(name, grid);
      return tables.length > 0 ? tables : triangleParts(name, grid);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.push(error);
      return [];
    }
  });
  if (parts.length === 0)
    throw refusals[0] ?? new InputError(`no curve, mortality table or triangle was found in it. ${READABLE}`);
  return { summary: [counted(parts), ...refusals.map(({ message }) => `Not read: ${message}`)].join('. '), parts };
}

function readWorkbook(sheets: Sheets, stem: string, mark: DecimalMark | undefined): Contents {
  if (holdsEiopaCurves(sheets)) return readEiopaCurves(sheets);
  const other = otherEiopaWorkbook(sheets);
  if (other)
    throw new InputError(
      `it is EIOPA's workbook of ${other}, which holds no curve. Choose Term_Structures, or the whole zip.`,
    );
  const nameOf = (sheet: string): string => (/^(sheet|feuil|tabelle|table)\s*1?$/i.test(sheet) ? stem : sheet);
  return readSheets(
    sheets.read(sheets.names).map((grid, index) => [nameOf(sheets.names[index]), grid]),
    mark,
  );
}

/** Zips and their workbooks are named in many ways, so the curves are found by their sheets. */
function readEiopaZip(bytes: Uint8Array): Contents {
  const workbooks = unpack(bytes, (name) => /\.xls[xm]?$/i.test(name) && !/(^|\/)(__MACOSX\/|\._|~\$)/.test(name));
  const curves = [...workbooks.values()].map(openSpreadsheet).filter(holdsEiopaCurves);
  if (curves.length === 1) return readEiopaCurves(curves[0]);
  throw new InputError(
    curves.length === 0
      ? "it is a zip without EIOPA's Term_Structures workbook. Unpack it, and choose the file that you want."
      : `it holds ${curves.length} of EIOPA's Term_Structures workbooks. Unpack it, and choose one.`,
  );
}

function contentsOf(stem: string, bytes: Uint8Array, mark: DecimalMark | undefined): Contents {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError('it is empty.');
  if (isCompoundFile(bytes)) return readWorkbook(openSpreadsheet(bytes), stem, mark);
  if (isMarkup(bytes)) throw new InputError(`it is XML or a web page. ${READABLE}`);
  if (!isZip(bytes)) return readSheets([[stem, readDelimited(bytes)]], mark);
  const isWorkbook = entryNames(bytes).some((name) => name === '[Content_Types].xml' || name === 'content.xml');
  return isWorkbook ? readWorkbook(openSpreadsheet(bytes), stem, mark) : readEiopaZip(bytes);
}

/** Runs a step on a file, and has any refusal start with the file's name. */
export function aboutFile<T>(fileName: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const stem = `${stemOf(fileName)}: `;
    throw new InputError(
      `${fileName}: ${error.message.startsWith(stem) ? error.message.slice(stem.length) : error.message}`,
      { cause: error },
    );
  }
}

const stemOf = (fileName: string): string => fileName.replace(/\.[^.]*$/, '');

/** For refusing a file before it is loaded. */
export function checkSourceSize(fileName: string, size: number): void {
  aboutFile(fileName, () => checkFileSize(size));
}

export function needsDecimalChoice(error: unknown): boolean {
  return error instanceof InputError && error.cause instanceof DecimalDoubt;
}

/** Recognises a file by its contents. Its name only serves as a title. */
export function readSourceFile(fileName: string, bytes: Uint8Array, decimal?: DecimalChoice): SourceFile {
  const contents = aboutFile(fileName, () => contentsOf(stemOf(fileName), bytes, decimal && DECIMAL_MARKS[decimal]));
  return { ...contents, fileName, sha256: sha256Hex(bytes), reading: decimal ? { decimal } : {} };
}
