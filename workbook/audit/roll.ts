import { InputError } from '../../src/errors';
import { choosePart, type NamedPart } from '../import/choose';
import type { SourceFile } from '../import/file';
import { insertParts, type Inserted } from '../import/insert';
import { aboutFile } from '../import/refusal';
import { freeName } from '../names';
import { isSameName, type Workbook } from '../workbook';
import { readRegister, type RegisterEntry } from './register';

export interface Rolled extends Inserted {
  /** The name that the old figures now go by, such as Curve_2025_11_30. */
  keptAs: string;
}

function choicesOf({ choices }: RegisterEntry): Record<string, string> {
  const pairs = choices.split('; ').map((choice) => choice.split('='));
  return Object.fromEntries(pairs.filter((pair) => pair.length === 2));
}

/** The last import under each name, where that came from EIOPA. */
export function rollable(entries: readonly RegisterEntry[]): RegisterEntry[] {
  const imports = entries.filter(({ file }) => file !== '');
  const current = imports.filter((entry) => imports.findLast(({ name }) => isSameName(name, entry.name)) === entry);
  return current.filter((entry) => entry.kind.startsWith('curve') && 'country' in choicesOf(entry));
}

/** Imports every EIOPA curve of the register again from another month's file, with the same choices; or none of them. */
export async function rollCurves(
  workbook: Workbook,
  file: SourceFile,
  now: Date,
  only?: readonly string[],
): Promise<Rolled[]> {
  const defined = (await workbook.names()).map(({ name }) => name);
  const isAmong = (names: readonly string[], name: string): boolean => names.some((other) => isSameName(other, name));
  const all = rollable((await readRegister(workbook)).entries).filter(({ name }) => isAmong(defined, name));
  const unknown = only?.find(
    (name) =>
      !isAmong(
        all.map((entry) => entry.name),
        name,
      ),
  );
  if (unknown !== undefined || all.length === 0)
    throw new InputError(
      `The register has no curve from EIOPA${unknown === undefined ? '' : ` named ${unknown}`}. Import one first.`,
    );

  const entries = all.filter(({ name }) => !only || isAmong(only, name));
  const parts = entries.map((entry): NamedPart & { keptAs: string } => {
    const part = aboutFile(file.fileName, () => choosePart(file, choicesOf(entry)));
    const keptAs = freeName(`${entry.name}_${entry.referenceDate.replaceAll('-', '_') || 'old'}`, defined);
    return { name: entry.name, part, keptAs };
  });
  const due = parts.filter((_, index) => entries[index].fileHash !== file.sha256);
  if (due.length === 0)
    throw new InputError(`The curves already come from ${file.fileName}. Give the file of another month.`);
  const inserted = await insertParts(workbook, file, due, now);
  return inserted.map((each, index) => ({ ...each, keptAs: due[index].keptAs }));
}
