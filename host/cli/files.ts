import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../src/errors';
import { checkFileSize } from '../../workbook/import/zip';

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or it is open in another program',
  EBUSY: 'it is open in another program',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function withReason<T>(path: string, verb: string, step: () => T): T {
  try {
    return step();
  } catch (cause) {
    if (cause instanceof InputError) throw new InputError(`${path}: ${cause.message}`);
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new InputError(`${path} cannot be ${verb}: ${REASONS[code] ?? message}.`, { cause });
  }
}

export function readBytes(path: string): Uint8Array {
  return withReason(path, 'read', () => {
    checkFileSize(statSync(path).size);
    return readFileSync(path);
  });
}

export function isSameFile(a: string, b: string): boolean {
  return existsSync(a) && existsSync(b) && realpathSync.native(a) === realpathSync.native(b);
}

/** For work that takes minutes before it has anything to write. */
export function checkWritable(path: string): void {
  withReason(path, 'written', () => accessSync(dirname(existsSync(path) ? realpathSync(path) : path), constants.W_OK));
}

/** Writes beside the file and then renames, so that it is either whole or as it was. A link and permissions are kept. */
export function writeWhole(path: string, bytes: Uint8Array): void {
  withReason(path, 'written', () => {
    const exists = existsSync(path);
    const target = exists ? realpathSync(path) : path;
    const draft = join(dirname(target), `.${basename(target)}.${randomUUID()}.tmp`);
    try {
      const handle = openSync(draft, 'wx', exists ? statSync(target).mode : undefined);
      try {
        writeFileSync(handle, bytes);
        fsyncSync(handle);
      } finally {
        closeSync(handle);
      }
      renameSync(draft, target);
    } finally {
      if (existsSync(draft)) rmSync(draft);
    }
  });
}
