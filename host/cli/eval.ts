import type { Grid } from '../../functions/cells/cell';
import { sequence } from '../../src/numerics/vector';
import { insertParts } from '../../workbook/import/insert';
import { isSameName, type Workbook } from '../../workbook/workbook';
import { cellKey, emptyBook, type BookSheet } from '../../workbook/book';
import { EXIT, print, UsageError, warn, type ExitStatus } from './outcome';
import { runBook } from './books';
import { checkNameArgument, chosenParts, openSource } from './source';
import { formatTable } from './table';

export interface EvalOptions {
  bind?: string[];
  json?: boolean;
}

function checkBoundOnce(all: readonly { name: string }[]): void {
  const twice = all.find(({ name }, index) => all.findIndex((other) => isSameName(other.name, name)) < index);
  if (twice) throw new UsageError(`The name ${twice.name} is bound twice. Keep one.`);
}

function parseBindings(bindings: readonly string[]): { name: string; source: string }[] {
  const parsed = bindings.map((binding) => {
    const [, name, source] = /^\s*([^=;]*?)\s*=(.*\S.*)$/s.exec(binding) ?? [];
    if (source === undefined) throw new UsageError(`--bind takes NAME=FILE, and "${binding}" is not that.`);
    checkNameArgument(name);
    return { name, source };
  });
  checkBoundOnce(parsed);
  return parsed;
}

/** Each formula has a sheet to itself, so that it can spill. No name can contain a space, so no import takes it. */
const sheetName = (index: number): string => `Formula ${index + 1}`;

function resultOn({ cells }: BookSheet): Grid {
  const { rows, columns } = cells.get(0)?.spill ?? { rows: 1, columns: 1 };
  return sequence(rows).map((row) =>
    sequence(columns).map((column) => cells.get(cellKey({ row, column }))?.value ?? ''),
  );
}

export async function evaluate(formulas: readonly string[], { bind = [], json }: EvalOptions): Promise<ExitStatus> {
  if (formulas.some((formula) => /^\s*=?\s*$/.test(formula))) throw new UsageError('A formula is empty.');
  const bindings = parseBindings(bind).map(({ name, source }) => {
    const opened = openSource(source);
    return { file: opened.file, parts: chosenParts(opened, name) };
  });
  checkBoundOnce(bindings.flatMap(({ parts }) => parts));
  const { calculated, problems } = await runBook(emptyBook(), async (workbook: Workbook) => {
    for (const { file, parts } of bindings) await insertParts(workbook, file, parts, new Date());
    for (const [index, formula] of formulas.entries()) {
      await workbook.addSheet(sheetName(index), { widths: [] });
      await workbook.write(sheetName(index), {
        row: 0,
        column: 0,
        cells: [[{ formula: formula.trim().replace(/^=?/, '=') }]],
      });
    }
  });

  const sheets = formulas.flatMap((_, index) => calculated.sheets.find(({ name }) => name === sheetName(index)) ?? []);
  const failures = sheets.map((sheet, index) => {
    const value = resultOn(sheet);
    const problem =
      problems.find(({ sheetId }) => sheetId === sheet.id) ??
      (sheet.cells.get(0)?.isError
        ? { error: String(value[0][0]), message: 'The formula gives this error.' }
        : undefined);
    if (json) print(JSON.stringify(problem ? { error: problem.error, message: problem.message } : { value }));
    else if (problem) warn(`${problem.error}  ${problem.message}`);
    else print((index > 0 && value.length > 1 ? '\n' : '') + formatTable(value));
    return problem !== undefined;
  });
  return failures.includes(true) ? EXIT.refused : EXIT.success;
}
