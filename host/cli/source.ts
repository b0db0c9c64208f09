import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { keyOf } from '../../functions/cells/labels';
import { messageOf } from '../../src/errors';
import { chooseParts, nameParts, type NamedPart } from '../../workbook/import/choose';
import { readSourceFile, type SourceFile } from '../../workbook/import/file';
import { isOverrule, overruled, type Overrules } from '../../workbook/import/overrules';
import type { Choices } from '../../workbook/import/part';
import { aboutFile } from '../../workbook/import/refusal';
import { nameProblem } from '../../workbook/names';
import { readBytes } from './files';
import { UsageError } from './outcome';

export interface Source {
  file: SourceFile;
  choices: Choices;
}

function overrulesAmong(entries: readonly string[][]): Overrules {
  try {
    return entries.reduce<Overrules>(
      (all, [name, value]) => (isOverrule(name) ? overruled(all, name, value) : all),
      {},
    );
  } catch (error) {
    throw new UsageError(messageOf(error));
  }
}

/** Reads "FILE; choice=value; ...". A file's own name may hold a semicolon. */
export function openSource(text: string): Source {
  const pieces = text.split(';');
  const pathOf = (count: number): string => pieces.slice(0, count).join(';').trim();
  const length = pieces.findLastIndex((_, index) => existsSync(pathOf(index + 1))) + 1 || 1;
  const entries = pieces
    .slice(length)
    .filter((piece) => piece.trim() !== '')
    .map((piece) => {
      const [, name, value] = /^([^=]+)=\s*(.*\S)/.exec(piece) ?? [];
      if (value === undefined) throw new UsageError(`"${piece.trim()}" is not a choice. Write "FILE; choice=value".`);
      return [keyOf(name), value];
    });
  const twice = entries.find(([name], index) => entries.findIndex(([other]) => other === name) < index);
  if (twice) throw new UsageError(`The choice ${twice[0]} is given twice. Keep one.`);

  const choices = Object.fromEntries(entries.filter(([name]) => !isOverrule(name)));
  const [path, overrules] = [pathOf(length), overrulesAmong(entries)];
  return { file: readSourceFile(basename(path), readBytes(path), overrules), choices };
}

/** The parts that the choices select, each with its name. */
export function chosenParts({ file, choices }: Source, name: string): NamedPart[] {
  return nameParts(
    aboutFile(file.fileName, () => chooseParts(file, choices)),
    name,
  );
}

export function checkNameArgument(name: string): void {
  const problem = nameProblem(name);
  if (problem) throw new UsageError(problem);
}
