import { choicesAmong, choiceText, choosePart } from '../../workbook/import/choose';
import type { SourceFile } from '../../workbook/import/file';
import { insertParts } from '../../workbook/import/insert';
import type { Part } from '../../workbook/import/part';
import type { Store } from '../../workbook/xlsx/store';
import { EXIT, print, UsageError, type ExitStatus } from './outcome';
import { checkNameArgument, chosenParts, openSource } from './source';
import { formatTable } from './table';

export interface ImportOptions {
  into?: string;
  name?: string;
  store?: Store;
}

/** With more parts than this, each choice is listed rather than each part. */
const MOST_LISTED = 16;

function describePart({ title, choices, facts, problem }: Part): string {
  const lines = [['Choices', choiceText(choices)], ...(problem ? [['Not read', problem]] : facts)];
  return `\n${title}\n${formatTable(lines.map(([label, value]) => [`  ${label}`, String(value)]))}`;
}

function listContents(file: SourceFile): void {
  if (file.parts.length <= MOST_LISTED) return file.parts.forEach((part) => print(describePart(part)));
  print('\nChoices');
  for (const [name, values] of choicesAmong(file.parts)) {
    const fallback = file.defaults?.[name];
    print(`  ${name}${fallback ? ` (default ${fallback})` : ''}: ${values.join(name === 'table' ? ' | ' : ', ')}`);
  }
  const unread = file.parts.filter(({ problem }) => problem).slice(0, 3);
  [...(file.defaults ? [choosePart(file, {})] : file.parts.slice(0, 1)), ...unread].forEach((part) =>
    print(describePart(part)),
  );
}

export async function importFile(source: string, { into, name, store }: ImportOptions): Promise<ExitStatus> {
  if ((into === undefined) !== (name === undefined))
    throw new UsageError('--into and --name go together: the workbook, and the name that formulas will use.');
  if (name !== undefined) checkNameArgument(name);
  const opened = openSource(source);
  const { file, choices } = opened;

  if (into === undefined || name === undefined) {
    const chosen = Object.keys(choices).length > 0 ? chosenParts(opened, '') : undefined;
    print(`${file.fileName}: ${file.summary}`);
    if (chosen) chosen.forEach(({ part }) => print(describePart(part)));
    else listContents(file);
    return EXIT.success;
  }

  const parts = chosenParts(opened, name);
  // Listing a file needs no engine, which takes most of a second to load.
  const { changeFile } = await import('./books');
  return changeFile(into, { store }, async (workbook) => {
    const lines = (await insertParts(workbook, file, parts, new Date())).map(
      ({ name, range, part, replaced }) =>
        `${name} is now ${range} in ${into}: ${part.title}.${replaced ? ` It was ${replaced}, which is kept.` : ''}`,
    );
    return lines.join('\n');
  });
}
