import { addressOf } from '../../workbook/address';
import { findTarget, namedTargets } from '../../workbook/sensitivity/cells';
import { runSensitivities, type Request, type Sensitivities } from '../../workbook/sensitivity/run';
import { readShocks } from '../../workbook/sensitivity/shocks';
import { changeOf, notesOn, sensitivityTable, writeSensitivities } from '../../workbook/sensitivity/table';
import { settledBook } from '../../workbook/settled';
import type { Book } from '../../workbook/book';
import type { Store } from '../../workbook/xlsx/store';
import { openFile, reportProblems, runBook, saveBook } from './books';
import { asUsage, EXIT, print, UsageError, type ExitStatus } from './outcome';
import { formatTable } from './table';

export interface SensitivityOptions {
  input: string[];
  result?: string[];
  out?: string;
  json?: boolean;
  store?: Store;
}

function inputIn(book: Book, text: string): Request['inputs'][number] {
  // A sheet's name, within its quotes, may hold an equals sign.
  const [, cells, shocks] = /^((?:'[^']*'|[^='])+)=(.*)$/s.exec(text) ?? [];
  if (cells === undefined)
    throw new UsageError(`--input takes CELLS=SHOCKS, such as "Rate=+-50bp", and "${text}" is not that.`);
  asUsage(() => [findTarget(book, cells), readShocks(shocks)]);
  return { cells, shocks };
}

function asJson(sensitivities: Sensitivities): object {
  const { results, cases } = sensitivities;
  const byResult = (values: readonly unknown[]): object =>
    Object.fromEntries(results.map(({ label }, index) => [label, values[index]]));
  return {
    base: byResult(results.map(({ base }) => base)),
    cases: cases.map(({ input, shock, values, results: figures }) => ({
      input: input.label,
      cells: addressOf(input),
      shock: shock.label,
      from: values?.[0] ?? null,
      to: values?.[1] ?? null,
      results: byResult(figures),
      changes: byResult(figures.map((value, index) => changeOf(value, results[index].base) ?? null)),
    })),
    notes: notesOn(sensitivities),
  };
}

export async function sensitivity(
  path: string,
  { input, result, out, json, store }: SensitivityOptions,
): Promise<ExitStatus> {
  const file = openFile(path);
  const inputs = input.map((text) => inputIn(file.book, text));
  for (const text of result ?? []) asUsage(() => findTarget(file.book, text));
  const runs: Sensitivities[] = [];
  const { toSave, problems } = await runBook(file.book, async (workbook) => {
    const results = result ?? namedTargets(await settledBook(workbook)).results.map(({ label }) => label);
    if (results.length === 0)
      throw new UsageError('The workbook has no named figure that is calculated. Give --result.');
    runs.push(await runSensitivities(workbook, { inputs, results }));
    if (out) await writeSensitivities(workbook, runs[0], new Date());
  });
  if (out) saveBook(out, file, toSave, store);

  const [run] = runs;
  if (json) print(JSON.stringify(asJson(run)));
  else print([formatTable(sensitivityTable(run)), ...notesOn(run), ...(out ? [`Wrote ${out}`] : [])].join('\n'));
  reportProblems(problems);
  const hasError = run.cases.some(({ results }) => results.some((value) => typeof value !== 'number'));
  return hasError || problems.length > 0 ? EXIT.refused : EXIT.success;
}
