import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { read, utils } from '@e965/xlsx';
import { QUARG_MACK } from './figures';

export const ROOT = join(__dirname, '..', '..');

const folder = mkdtempSync(join(tmpdir(), 'halley-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export const scratch = (name = '') => join(folder, name);
export const bytesOf = (text) => new Uint8Array(Buffer.from(text));

export const TRIANGLE_CSV = [
  'Origin,12,24,36,48,60,72,84',
  ...QUARG_MACK.map((row, index) => [2019 + index, ...row].join(',')),
].join('\n');

/** Runs the built command. */
export function halley(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'bin', 'halley.js'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
  return {
    status,
    stdout,
    stderr,
    json: () =>
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
  };
}

export const hasLibreOffice = spawnSync('soffice', ['--version']).status === 0;
if (!hasLibreOffice)
  process.stderr.write('LibreOffice is not installed, so the tests that open files in it are skipped.\n');

/** Has LibreOffice open a workbook and save it in another format, and returns the new file's path. */
export function convertInLibreOffice(path, extension) {
  const profile = `-env:UserInstallation=${pathToFileURL(scratch('profile'))}`;
  spawnSync('soffice', [profile, '--headless', '--convert-to', extension, '--outdir', scratch('converted'), path]);
  return join(scratch('converted'), basename(path).replace(/\w+$/, extension));
}

/** The rows of a sheet as LibreOffice shows them. */
export function seenInLibreOffice(path, sheet) {
  // Commas, quotes, UTF-8, values unformatted, a file for each sheet.
  convertInLibreOffice(path, 'csv:Text - txt - csv (StarCalc):44,34,76,1,,0,false,false,false,false,false,-1');
  const csv = join(scratch('converted'), basename(path).replace(/\.\w+$/, `-${sheet}.csv`));
  return utils.sheet_to_json(read(readFileSync(csv, 'utf8'), { type: 'string' }).Sheets.Sheet1, {
    header: 1,
    range: 0,
  });
}
