import { choicesAmong, choiceText, choosePart } from '../../workbook/import/choose';
import { aboutFile, type SourceFile } from '../../workbook/import/file';
import { insertPart } from '../../workbook/import/insert';
import type { Part } from '../../workbook/import/part';
import type { Store } from '../xlsx/store';
import { EXIT, print, UsageError, type ExitStatus } from './outcome';
import { checkNameArgument, openSource } from './source';
import { formatTable } from './table';

export interface ImportOptions {
  into?: string;
  name?: string;
  store?: Store;
}

/** With more parts than this, each choice is listed rather than each part. */
const MOST_LISTED = 12;

function describePart({ title, choices, facts }: Part): string {
  return `\n${title}\n${formatTable([['Choices', choiceText(choices)], ...facts].map(([label, value]) => [`  ${label}`, String(value)]))}`;
}

function listContents(file: SourceFile): void {
  if (file.parts.length <= MOST_LISTED) return file.parts.forEach((part) => print(describePart(part)));
  print('\nChoices');
  for (const [name, values] of choicesAmong(file.parts)) {
    const fallback = file.defaults?.[name];
    print(`  ${name}${fallback ? ` (default ${fallback})` : ''}: ${values.join(', ')}`);
  }
  if (file.defaults) print(describePart(choosePart(file, {})));
}

export async function importFile(source: string, { into, name, store }: ImportOptions): Promise<ExitStatus> {
  if ((into === undefined) !== (name === undefined))
    throw new UsageError('--into and --name go together: the workbook, and the name that formulas will use.');
  if (name !== undefined) checkNameArgument(name);
  const { file, choices } = openSource(source);
  const choose = (): Part => aboutFile(file.fileName, () => choosePart(file, choices));

  if (into === undefined || name === undefined) {
    const chosen = Object.keys(choices).length > 0 ? choose() : undefined;
    print(`${file.fileName}: ${file.summary}`);
    if (chosen) print(describePart(chosen));
    else listContents(file);
    return EXIT.success;
  }

  const part = choose();
  // Listing a file needs no engine, which takes most of a second to load.
  const { changeFile } = await import('./books');
  return changeFile(into, store, async (workbook) => {
    const { range, replaced } = await insertPart(workbook, file, part, name, new Date());
    return `${name} is now ${range} in ${into}: ${part.title}.${replaced ? ` It was ${replaced}, which is kept.` : ''}`;
  });
}
