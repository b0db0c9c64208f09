import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '../../src/errors';
import { sumOf } from '../../src/numerics/vector';

const MEGABYTE = 1024 * 1024;
const LARGEST_FILE = 50 * MEGABYTE;
const LARGEST_UNPACKED = 500 * MEGABYTE;
/** About three million cells, which is what the embedded engine holds in Node's usual memory. */
const LARGEST_WORKBOOK = 160 * MEGABYTE;

export function checkFileSize(size: number): void {
  if (size > LARGEST_FILE)
    throw new InputError(`it is ${Math.ceil(size / MEGABYTE)} MB, and the limit is ${LARGEST_FILE / MEGABYTE} MB.`);
}

export function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export const isZip = (bytes: Uint8Array): boolean => startsWith(bytes, [0x50, 0x4b]);

/** The container of binary .xls files, and of any workbook that is encrypted with a password. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

const DAMAGED = 'it is damaged or cut short, and cannot be unpacked. Download or save it again.';

function unzip(bytes: Uint8Array, filter: (entry: UnzipFileInfo) => boolean): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, { filter });
  } catch (cause) {
    throw new InputError(DAMAGED, { cause });
  }
}

/** Reads only the directories, and refuses archives that would unpack to too much between them. */
export function entryNames(...archives: Uint8Array[]): string[] {
  const entries: UnzipFileInfo[] = [];
  for (const bytes of archives) unzip(bytes, (entry) => entries.push(entry) < 0);
  if (sumOf(entries, ({ originalSize }) => originalSize) > LARGEST_UNPACKED) {
    throw new InputError(`it unpacks to more than the limit of ${LARGEST_UNPACKED / MEGABYTE} MB.`);
  }
  // Packing never makes much larger, so such an entry understates its size, and the limit could not be relied on.
  if (entries.some(({ size, originalSize }) => size > 1.1 * originalSize + 1024)) throw new InputError(DAMAGED);
  return entries.map(({ name }) => name);
}

/** From the directory alone, so that the refusal comes at once. */
export function checkWorkbookSize(bytes: Uint8Array): void {
  let size = 0;
  unzip(bytes, ({ name, originalSize }) => (size += /\.xml$/i.test(name) ? originalSize : 0) < 0);
  if (size > LARGEST_WORKBOOK)
    throw new InputError(
      `its sheets unpack to ${Math.ceil(size / MEGABYTE)} MB, and the limit for a workbook outside Excel is ${LARGEST_WORKBOOK / MEGABYTE} MB.`,
    );
}

export function unpack(bytes: Uint8Array, isWanted: (name: string) => boolean = () => true): Map<string, Uint8Array> {
  entryNames(bytes);
  return new Map(Object.entries(unzip(bytes, ({ name }) => !name.endsWith('/') && isWanted(name))));
}
