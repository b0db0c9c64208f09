import { availableParallelism } from 'node:os';
import { call } from '../../functions';
import { isNoteLabel, listed, suggestAmong } from '../../functions/cells/labels';
import type { OutputCell } from '../../functions/cells/result';
import { InputError } from '../../src/errors';
import { HOW_TO_DEFINE, planStudy } from '../../workbook/orsa/inputs';
import { studiesIn, type StudyNames } from '../../workbook/orsa/names';
import { writeResults } from '../../workbook/orsa/results';
import { isSameName, type Workbook } from '../../workbook/workbook';
import type { Store } from '../../workbook/xlsx/store';
import { openFile, reportProblems, runBook, saveBook } from './books';
import { applySettings } from './calc';
import { checkWritable, readBytes } from './files';
import { EXIT, print, UsageError, type ExitStatus } from './outcome';
import { progressBar } from './progress';
import { formatTable } from './table';
import { runOnThreads } from './threads';

export interface OrsaOptions {
  set?: string[];
  study?: string;
  workers?: number;
  out?: string;
  json?: boolean;
  store?: Store;
}

async function chosenStudy(workbook: Workbook, wanted: string | undefined): Promise<StudyNames> {
  const studies = await studiesIn(workbook);
  const names = studies.map(({ inputs }) => inputs);
  if (studies.length === 0)
    throw new InputError(`the workbook has no study. ${HOW_TO_DEFINE}, or start from "halley template orsa".`);
  if (wanted === undefined && studies.length > 1)
    throw new UsageError(`the workbook has the studies ${listed(names, 'and')}. Choose one with --study.`);
  const found = studies.find(({ inputs }) => isSameName(inputs, wanted ?? inputs));
  if (!found)
    throw new UsageError(`--study ${wanted}: the workbook has no such study. ${suggestAmong(wanted ?? '', names)}`);
  return found;
}

function printSummary(table: OutputCell[][]): void {
  const [without, including] = ['Ratio', 'Ratio with surplus funds'].map((name) =>
    call('ACT.ORSA.COMPARE', table, name),
  );
  const percent = (ratio: OutputCell): string => (typeof ratio === 'number' ? `${Math.round(100 * ratio)}%` : '-');
  const rows = without.map((cells, row) =>
    cells.map((cell, column) =>
      row > 0 && column > 0 ? `${percent(cell)} / ${percent(including[row][column])}` : cell,
    ),
  );
  print(`The last year's ratio, without / with surplus funds\n${formatTable(rows)}`);
  table.filter(([label]) => isNoteLabel(label)).forEach(([note]) => print(String(note)));
}

export async function orsa(path: string, options: OrsaOptions): Promise<ExitStatus> {
  const { set = [], out = path, workers = availableParallelism(), json, store } = options;
  const asOpened = Buffer.from(readBytes(path));
  const file = openFile(path);
  checkWritable(out);
  const apply = applySettings(file.book, set);
  let [table, sheet, fingerprint]: [OutputCell[][], string, string] = [[], '', ''];
  const { toSave, problems } = await runBook(file.book, async (workbook) => {
    await apply(workbook);
    const names = await chosenStudy(workbook, options.study);
    const planned = await planStudy(workbook, names);
    table = await runOnThreads(planned.job, planned.call, { count: workers, onProgress: progressBar() });
    ({ fingerprint } = planned);
    sheet = await writeResults(workbook, names, { table, fingerprint, finishedAt: new Date() });
  });
  // A study takes minutes, in which someone may have saved their own work.
  const isOvertaken = out === path && !asOpened.equals(readBytes(path));
  const target = isOvertaken ? path.replace(/\.xls[xm]$/i, `-orsa-${Date.now()}$&`) : out;
  saveBook(target, file, toSave, store);

  if (json) {
    const errors = problems.map(({ cell, error, message }) => ({ cell, error, message }));
    print(JSON.stringify({ file: target, fingerprint, results: table, errors }));
  } else {
    printSummary(table);
    reportProblems(problems);
    if (isOvertaken) print(`${path} changed while the study ran, and is left as it is.`);
    print(`Wrote the sheet ${sheet} in ${target}`);
  }
  return problems.every(({ isUnsupported }) => isUnsupported) ? EXIT.success : EXIT.refused;
}
