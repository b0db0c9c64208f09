// The commands seal, verify, diff, check and freeze.
import { checkBook, type Finding } from '../../workbook/audit/check';
import { isUnchanged } from '../../workbook/audit/compare';
import { diffClosings } from '../../workbook/audit/diff';
import { checkedSignature, type Signature } from '../../workbook/audit/format';
import { freezeFile } from '../../workbook/audit/freeze';
import { writeSeal } from '../../workbook/audit/seal';
import { isSealSheet, withoutSeals } from '../../workbook/audit/seal/chain';
import { verifyBook } from '../../workbook/audit/verify';
import { formulasOf } from '../../workbook/book';
import { writerInto } from '../../workbook/bookWriter';
import { aboutFile } from '../../workbook/import/refusal';
import type { XlsxFile } from '../../workbook/xlsx/read';
import type { Store } from '../../workbook/xlsx/store';
import { byCause } from '../engine/problems';
import type { Recalculation } from '../recalculation';
import { checkExtension, openFile, reportProblems, runBook, saveBook } from './books';
import { isSameFile, readBytes, writeWhole } from './files';
import { asUsage, EXIT, print, UsageError, warn, type ExitStatus } from './outcome';
import { describeComparison } from './report';
import { formatTable } from './table';

export interface JsonOption {
  json?: boolean;
}

async function recalculated(path: string): Promise<Recalculation & { file: XlsxFile; unverified: string[] }> {
  const file = openFile(path);
  // A seal is as large as the workbook and holds no formula, so the engine is spared it unless a formula reads it.
  const isRead = formulasOf(file.book).some((formula) => /Halley seal/i.test(formula));
  const apart = file.book.sheets.filter(({ name }) => !isRead && isSealSheet(name));
  const result = await runBook(isRead ? file.book : withoutSeals(file.book), async () => undefined);
  result.toSave.sheets.push(...apart.map((sheet) => ({ ...sheet, cells: new Map(sheet.cells) })));
  return {
    ...result,
    file,
    unverified: result.problems.flatMap(({ isUnsupported, cell }) => (isUnsupported ? cell : [])),
  };
}

function warnOfUnverified(path: string, cells: readonly string[]): void {
  if (cells.length === 0) return;
  warn(
    `${path}: only Excel can calculate ${cells[0]}${cells.length > 1 ? ` and ${cells.length - 1} more` : ''}. Their saved values are used, as are those that depend on them.`,
  );
}

export async function seal(path: string, options: Signature & JsonOption & { store?: Store }): Promise<ExitStatus> {
  const signature = asUsage(() => checkedSignature(options));
  const { file, toSave, problems } = await recalculated(path);
  const { seal: made, warnings } = await writeSeal(writerInto(toSave), toSave, signature, new Date());
  saveBook(path, file, toSave, options.store);
  const lines = [
    `Seal ${made.number} of ${path} records ${made.inputs} inputs, ${made.formulas} formulas and ${made.results} results.`,
    ...warnings,
    `Keep this digest outside the workbook:\n${made.digest}`,
  ];
  print(options.json ? JSON.stringify({ ...made, warnings }) : lines.join('\n'));
  reportProblems(problems);
  return problems.every(({ isUnsupported }) => isUnsupported) ? EXIT.success : EXIT.refused;
}

export async function verify(path: string, { json, digest }: JsonOption & { digest?: string }): Promise<ExitStatus> {
  const { file, toSave, unverified } = await recalculated(path);
  const { isVerified, ...found } = verifyBook(toSave, { digest, saved: file.book });
  if (json)
    print(JSON.stringify({ verified: isVerified, ...found, seal: found.seal ?? null, notRecalculated: unverified }));
  else {
    const { seal: last, faults } = found;
    const which = last
      ? `seal ${last.number}, made by ${last.by} at ${last.sealedAt} for the reason "${last.reason}".\nDigest ${last.digest}`
      : 'any seal.';
    const sections = describeComparison(found, ['overwritten', 'input', 'formula', 'saved', 'result']);
    print([`${path} ${isVerified ? 'agrees' : 'does not agree'} with ${which}`, ...faults, ...sections].join('\n\n'));
    warnOfUnverified(path, unverified);
  }
  return isVerified ? EXIT.success : EXIT.refused;
}

export async function diff(oldPath: string, newPath: string, { json }: JsonOption): Promise<ExitStatus> {
  const [before, after] = [await recalculated(oldPath), await recalculated(newPath)];
  const comparison = diffClosings(before.toSave, after.toSave);
  const results = comparison.cells.filter(({ kind }) => kind === 'result').length;
  const rest =
    results > 0
      ? [`${results} calculated ${results === 1 ? 'cell differs' : 'cells differ'} in all, which --json lists.`]
      : [];
  if (json) print(JSON.stringify(comparison));
  else if (isUnchanged(comparison)) print('The two workbooks have the same inputs, formulas and results.');
  else print([...describeComparison(comparison, ['overwritten', 'input', 'formula']), ...rest].join('\n\n'));
  warnOfUnverified(oldPath, before.unverified);
  warnOfUnverified(newPath, after.unverified);
  return isUnchanged(comparison) ? EXIT.success : EXIT.refused;
}

export async function check(path: string, { json }: JsonOption): Promise<ExitStatus> {
  const { toSave, problems } = await recalculated(path);
  const errors = byCause(problems).map(({ cell, error, message }): Finding => ({
    kind: 'error',
    cell,
    message: `${error} ${message}`,
  }));
  const findings = checkBook(toSave, errors);
  if (json) print(JSON.stringify({ findings }));
  else if (findings.length > 0) print(formatTable(findings.map(({ kind, cell, message }) => [kind, cell, message])));
  else print(`${path} has no error, failed check, modified assumption, mixed curves or regimes, or doubtful blank.`);
  return findings.length > 0 ? EXIT.refused : EXIT.success;
}

export async function freeze(path: string, { out }: { out: string }): Promise<ExitStatus> {
  if (isSameFile(path, out))
    throw new UsageError('A frozen copy must not replace the workbook. Give --out another name.');
  const { file, toSave, problems } = await recalculated(path);
  checkExtension(out, file);
  const { bytes, count } = aboutFile(path, () => freezeFile(readBytes(path), toSave, new Date()));
  writeWhole(out, bytes);
  print(`Wrote ${out}, with ${count} ${count === 1 ? 'formula' : 'formulas'} of Halley's as values.`);
  reportProblems(problems);
  return problems.every(({ isUnsupported }) => isUnsupported) ? EXIT.success : EXIT.refused;
}
