import type { Cell, Grid } from '../../functions/cells/cell';
import { hashCells } from '../../functions/cells/hash';
import { isNoteLabel } from '../../functions/cells/labels';
import { INDICATORS, type Measure } from '../../functions/cells/savings/indicators';
import { InputError, messageOf } from '../../src/errors';
import { areaAddress, areaAt, contains, positionsIn, reference, type Area } from '../address';
import { cellKey } from '../book';
import { locate } from '../calls';
import { changeWhole } from '../change';
import { freeSheetName } from '../names';
import { FORMATS, STYLES } from '../style';
import { VERSION } from '../version';
import { areaOf, type Block, type Workbook } from '../workbook';
import { STATUS, type StudyNames } from './names';

export const RESULTS_SHEET = 'ORSA results';
export const RESULTS_TITLE = 'The ORSA study: every path under every lever';
export const RESULTS_WIDTHS = [20, 20, 7, ...Object.keys(INDICATORS).map(() => 15), 40];
export const RESULTS_CELLS = { status: 'B3', table: 'A9' };

export const MEASURE_FORMATS: Readonly<Record<Measure, string>> = {
  ratio: '0.0%',
  share: FORMATS.percent,
  amount: FORMATS.amount,
  count: '0',
};

const STATUS_CELL = areaAt(RESULTS_CELLS.status);
const TABLE_ROW = areaAt(RESULTS_CELLS.table).row;

export interface StudyResults {
  table: Grid;
  fingerprint: string;
  finishedAt: Date;
}

function blockOf({ table, fingerprint, finishedAt }: StudyResults, names: StudyNames): { block: Block; data: Area } {
  const [header] = table;
  const data = { row: TABLE_ROW, column: 0, rows: table.length, columns: header.length };
  const figures = { row: TABLE_ROW + 1, rows: table.filter(([label]) => !isNoteLabel(label)).length - 1, columns: 1 };
  const notes = { ...data, row: figures.row + figures.rows, rows: table.length - 1 - figures.rows, columns: 1 };
  const isIntact = `ACT.AUDIT.HASH(${areaAddress(data, '$')})=B7`;
  const isOfInputs = `IFERROR(${names.inputs}=B6,FALSE)`;
  const status = `=IF(${isIntact},IF(${isOfInputs},"${STATUS.current}","${STATUS.stale}"),"${STATUS.modified}")`;
  const block: Block = {
    row: 0,
    column: 0,
    cells: [
      [RESULTS_TITLE],
      [
        'Values, which each run replaces. Status turns to "stale" when an input changes, and to "modified" when a result does.',
      ],
      ['Status', { formula: status }],
      ['Run (UTC)', finishedAt.toISOString().replace(/\.\d+Z$/, 'Z')],
      ['Halley version', VERSION],
      ['Inputs fingerprint', fingerprint],
      ['Results hash', hashCells(table)],
      [],
      ...table.map((row) => row.map((cell) => (cell === '' ? null : cell))),
    ],
    styles: [
      { area: areaAt('A1'), style: STYLES.title },
      { area: areaAt('A2'), style: STYLES.remark },
      { area: STATUS_CELL, style: STYLES.result },
      { area: areaAt('A4:B7'), style: { color: STYLES.remark.color } },
      { area: { ...data, rows: 1 }, style: { ...STYLES.header, align: 'right', wrap: true } },
      { area: { ...data, rows: 1, columns: 2 }, style: { align: 'left' } },
      {
        area: { ...data, column: data.columns - 1, rows: figures.rows + 1, columns: 1 },
        style: { align: 'left', indent: true },
      },
      ...header.flatMap((heading, column) => {
        const [measure] = INDICATORS[String(heading)] ?? [];
        return measure ? [{ area: { ...figures, column }, style: { format: MEASURE_FORMATS[measure] } }] : [];
      }),
      ...(notes.rows > 0 ? [{ area: notes, style: STYLES.remark }] : []),
    ],
    alarms: [{ area: STATUS_CELL, unless: STATUS.current }],
  };
  return { block, data };
}

/** The cells of the last run, if they are still where it put them and the new one would overwrite nothing else. */
async function lastRun(
  workbook: Workbook,
  names: StudyNames,
  wanted: Area,
): Promise<{ sheet: string; areas: Area[] } | undefined> {
  const table = locate(await workbook.snapshot([]), undefined, names.results);
  if (!table || table.area.row !== TABLE_ROW || table.area.column !== 0) return undefined;
  const rows = await workbook.read(table.sheet);
  const areas = [areaAt('A1:B7'), table.area];
  const isFree = [...positionsIn(wanted)].every(
    (at) => (rows[at.row]?.[at.column] ?? null) === null || areas.some((area) => contains(area, at)),
  );
  return rows[0]?.[0] === RESULTS_TITLE && isFree ? { sheet: table.sheet, areas } : undefined;
}

/** Replaces the last run's results, or else adds a sheet. It returns the name of the sheet. */
export async function writeResults(workbook: Workbook, names: StudyNames, results: StudyResults): Promise<string> {
  const { block, data } = blockOf(results, names);
  const last = await lastRun(workbook, names, areaOf(block));
  const sheet = last?.sheet ?? freeSheetName(RESULTS_SHEET, await workbook.sheetNames());
  async function fill(target: Pick<Workbook, 'write' | 'setName'>): Promise<void> {
    await target.write(sheet, block);
    await target.setName(names.status, reference(sheet, STATUS_CELL));
    await target.setName(names.results, reference(sheet, data));
  }
  if (!last) {
    await changeWhole(workbook, async (change) => {
      await change.addSheet(sheet, { widths: RESULTS_WIDTHS, heights: new Map([[TABLE_ROW, 45]]) });
      await fill(change);
    });
    return sheet;
  }
  // The status goes first and checks the table's hash, so a write that fails halfway cannot pass for a current one.
  try {
    for (const area of last.areas) await workbook.clear(sheet, area);
    await fill(workbook);
  } catch (error) {
    throw new InputError(`The sheet ${sheet} could not be written: ${messageOf(error)}`, { cause: error });
  }
  return sheet;
}

/** What the status cell shows. Nothing is recalculated for it. */
export async function statusOf(workbook: Workbook, names: StudyNames): Promise<Cell> {
  const cell = locate(await workbook.snapshot([]), undefined, names.status);
  const [sheet] = cell ? (await workbook.snapshot([cell.sheet])).sheets : [];
  return (cell && sheet?.cells.get(cellKey(cell.area))?.value) ?? STATUS.notRun;
}
