// What several commands' flags have in common. It is loaded for --help, so it imports nothing heavy.
import { InvalidArgumentError, Option } from 'commander';
import { parseStore, STORE_CHOICES, type Store } from '../../workbook/xlsx/store';
import type { ExitStatus } from './outcome';

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function storeOption(): Option {
  return new Option('--store <where>', `how the add-in is deployed: ${STORE_CHOICES}`).argParser((text): Store => {
    const store = parseStore(text);
    if (!store) throw new InvalidArgumentError(`Give ${STORE_CHOICES}.`);
    return store;
  });
}

export function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535)
    throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
  return Number(text);
}

export function threadCount(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > 256)
    throw new InvalidArgumentError('Give a whole number from 1 to 256.');
  return Number(text);
}

/** Excel refuses a workbook whose extension does not match its contents, and a slip must not overwrite another kind of file. */
export function workbookPath(text: string): string {
  if (!/\.xls[xm]$/i.test(text)) throw new InvalidArgumentError('Give the name of an .xlsx file.');
  return text;
}

export function finish(status: ExitStatus): void {
  process.exitCode = status;
}
