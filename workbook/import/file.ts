import { sha256Hex } from '../../functions/cells/hash';
import { InputError } from '../../src/errors';
import { readEiopaWorkbook, readEiopaZip } from './eiopa';
import type { Overrules } from './overrules';
import type { Contents } from './part';
import { aboutFile, stemOf, withoutStem } from './refusal';
import { READABLE, readSheets, summarised } from './sheets';
import { openSpreadsheet } from './spreadsheet';
import { tableParts } from './tables/parts';
import { soaTables } from './tables/soa';
import { isXtbml, readXtbml } from './tables/soaFormats';
import { decode, isMarkup, readDelimited } from './text';
import { checkFileSize, entryNames, isCompoundFile, isZip } from './zip';

export interface SourceFile extends Contents {
  fileName: string;
  sha256: string;
  /** The user's word on how the file is read, which the register records with the choices of the part. */
  overrules: Overrules;
}

function readWorkbook(bytes: Uint8Array, stem: string, overrules: Overrules): Contents {
  const sheets = openSpreadsheet(bytes);
  const nameOf = (sheet: string): string => (/^(sheet|feuil|tabelle|table)\s*1?$/i.test(sheet) ? stem : sheet);
  return (
    readEiopaWorkbook(sheets) ??
    readSheets(
      sheets.read(sheets.names).map((raw, index) => [nameOf(sheets.names[index]), raw]),
      stem,
      overrules,
    )
  );
}

function contentsOf(stem: string, bytes: Uint8Array, overrules: Overrules): Contents {
  checkFileSize(bytes.length);
  if (bytes.length === 0) throw new InputError('it is empty.');
  if (isCompoundFile(bytes)) return readWorkbook(bytes, stem, overrules);
  if (isZip(bytes)) {
    const isWorkbook = entryNames(bytes).some((name) => name === '[Content_Types].xml' || name === 'content.xml');
    return isWorkbook ? readWorkbook(bytes, stem, overrules) : readEiopaZip(bytes);
  }
  const text = decode(bytes);
  if (!isMarkup(text)) return readSheets([[stem, { cells: readDelimited(text), signed: new Set() }]], stem, overrules);
  if (!isXtbml(text)) throw new InputError(`it is XML or a web page, and not the SOA's XTbML. ${READABLE}`);
  return summarised(tableParts(soaTables(readXtbml(text)), overrules));
}

/** A choice that nothing in the file has a use for would be recorded as if it had been obeyed. */
function checkUsed({ parts }: Contents, overrules: Overrules): void {
  const isUsed = (name: string): boolean =>
    name === 'decimal' || parts.some(({ detected = {}, problem }) => problem || name in detected);
  const idle = Object.keys(overrules).find((name) => !isUsed(name));
  if (idle) throw new InputError(`the choice ${idle} does not apply to anything in it. Leave it out.`);
}

/**
 * Recognises a file by its contents; its name only serves as a title. A part that cannot be read as it was detected is
 * returned with its problem, which an overrule may mend.
 */
export function examineFile(fileName: string, bytes: Uint8Array, overrules: Overrules = {}): SourceFile {
  const contents = aboutFile(fileName, () => contentsOf(stemOf(fileName), bytes, overrules));
  const parts = contents.parts.map((part) =>
    part.problem ? { ...part, problem: withoutStem(fileName, part.problem) } : part,
  );
  return { ...contents, parts, fileName, sha256: sha256Hex(bytes), overrules };
}

/** The same, but a file of which nothing can be read is refused. */
export function readSourceFile(fileName: string, bytes: Uint8Array, overrules: Overrules = {}): SourceFile {
  const file = examineFile(fileName, bytes, overrules);
  aboutFile(fileName, () => {
    if (file.parts.every(({ problem }) => problem)) throw new InputError(file.parts[0].problem);
    checkUsed(file, overrules);
  });
  return file;
}
