// The commands register and roll.
import { basename } from 'node:path';
import { parseReference } from '../../workbook/address';
import { modifiedAssumptions, watchedIn } from '../../workbook/audit/check/assumptions';
import { checkedSignature } from '../../workbook/audit/format';
import { rollCurves } from '../../workbook/audit/roll';
import { registerTyped } from '../../workbook/audit/typed';
import { readSourceFile } from '../../workbook/import/file';
import type { Store } from '../../workbook/xlsx/store';
import { changeFile, openFile, runBook } from './books';
import { readBytes } from './files';
import { asUsage, EXIT, print, UsageError, type ExitStatus } from './outcome';
import { formatTable } from './table';

export interface RegisterOptions {
  name?: string;
  range?: string;
  by?: string;
  reason?: string;
  adjustment?: boolean;
  json?: boolean;
  store?: Store;
}

async function list(path: string, json: boolean | undefined): Promise<ExitStatus> {
  const { toSave } = await runBook(openFile(path).book, async () => undefined);
  const watched = watchedIn(toSave);
  const entries = watched.map(({ entry: { importedAt, ...entry } }) => ({ ...entry, registeredAt: importedAt }));
  const rows = entries.map((each) => [
    each.name,
    each.status,
    each.kind,
    each.referenceDate,
    each.registeredAt,
    each.file || `${each.by}: ${each.reason}`,
  ]);
  if (json) print(JSON.stringify({ entries }));
  else
    print(
      rows.length > 0
        ? formatTable([['Name', 'Status', 'Kind', 'Reference date', 'Registered', 'From'], ...rows])
        : `${path} has no register.`,
    );
  return modifiedAssumptions(toSave, watched).length > 0 ? EXIT.refused : EXIT.success;
}

export async function register(path: string, options: RegisterOptions): Promise<ExitStatus> {
  const { name, range, by, reason, adjustment, json } = options;
  if ([name, range, by, reason, adjustment].every((given) => given === undefined)) return list(path, json);
  if (name === undefined || by === undefined || reason === undefined)
    throw new UsageError('To register cells, give --name, --by and --reason, and --range if the name is new.');
  const signature = asUsage(() => checkedSignature({ by, reason }));
  const selection = range === undefined ? undefined : parseReference(range);
  if (range !== undefined && !selection)
    throw new UsageError(`--range takes cells with their sheet, such as Inputs!B5:B9, and "${range}" is not that.`);
  const kind = adjustment ? 'expert adjustment' : 'assumption';
  return changeFile(path, { ...options, mustExist: true }, async (workbook, { current }) => {
    const done = await registerTyped(workbook, await current(), { name, selection, kind, ...signature }, new Date());
    return json ? JSON.stringify({ name, kind, ...done }) : `${name}, ${done.range}, is registered as an ${kind}.`;
  });
}

export function roll(path: string, source: string, options: { name?: string[]; store?: Store }): Promise<ExitStatus> {
  const file = readSourceFile(basename(source), readBytes(source));
  return changeFile(path, { ...options, mustExist: true }, async (workbook) => {
    const rolled = await rollCurves(workbook, file, new Date(), options.name);
    return rolled
      .map(({ name, part, keptAs }) => `${name} is now the ${part.title}. The old one is ${keptAs}.`)
      .join('\n');
  });
}
