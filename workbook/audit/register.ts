import type { Cell } from '../../functions/cells/cell';
import { InputError } from '../../src/errors';
import { areaAt, cellAddress } from '../address';
import type { Change } from '../change';
import { STYLES } from '../style';
import { VERSION } from '../version';
import { isSameName, type Workbook } from '../workbook';

export const REGISTER_SHEET = 'Halley register';

/** Raised, with a migration, whenever the layout below changes. docs/workbook.md describes it. */
const FORMAT_VERSION = 1;
const FORMAT_LABEL = 'Format version';
const HEADER_ROW = 3;

const COLUMNS = [
  ['name', 'Name', 20],
  ['status', 'Status', 12],
  ['kind', 'Kind', 15],
  ['file', 'Source file', 38],
  ['referenceDate', 'Reference date', 15],
  ['choices', 'Choices', 30],
  ['importedAt', 'Imported (UTC)', 22],
  ['version', 'Halley version', 15],
  ['range', 'Range', 32],
  ['fileHash', 'File SHA-256', 68],
  ['valuesHash', 'Values hash', 68],
] as const;

export type RegisterEntry = Record<(typeof COLUMNS)[number][0], string>;

export const UNCHANGED = 'unchanged';

export interface Register {
  entries: RegisterEntry[];
  /** Where the next entry goes; `undefined` while there is no register. */
  nextRow: number | undefined;
}

function checkFormat(rows: readonly (readonly Cell[])[]): void {
  const [label, version] = rows[1] ?? [];
  if (label === FORMAT_LABEL && typeof version === 'number' && version > FORMAT_VERSION) {
    throw new InputError(
      `The sheet "${REGISTER_SHEET}" has format ${version}, from a later Halley than this one (${VERSION}). Update Halley.`,
    );
  }
  const isIntact =
    label === FORMAT_LABEL &&
    version === FORMAT_VERSION &&
    COLUMNS.every(([, heading], column) => rows[HEADER_ROW]?.[column] === heading);
  if (!isIntact) {
    throw new InputError(
      `The sheet "${REGISTER_SHEET}" is not laid out as Halley writes it. Restore its first ${HEADER_ROW + 1} rows, or rename the sheet.`,
    );
  }
}

export async function readRegister(workbook: Workbook): Promise<Register> {
  if (!(await workbook.sheetNames()).some((sheet) => isSameName(sheet, REGISTER_SHEET)))
    return { entries: [], nextRow: undefined };
  const rows = await workbook.read(REGISTER_SHEET);
  checkFormat(rows);
  const entries = rows
    .slice(HEADER_ROW + 1)
    .filter((row) => row[0] !== null && row[1] !== null)
    .map(
      (row) => Object.fromEntries(COLUMNS.map(([key], column) => [key, String(row[column] ?? '')])) as RegisterEntry,
    );
  return { entries, nextRow: rows.length };
}

async function startRegister(change: Change): Promise<number> {
  await change.addSheet(REGISTER_SHEET, { widths: COLUMNS.map(([, , width]) => width), frozenRows: HEADER_ROW + 1 });
  await change.write(REGISTER_SHEET, {
    row: 0,
    column: 0,
    cells: [
      [REGISTER_SHEET],
      [FORMAT_LABEL, FORMAT_VERSION],
      ['One row for each import. Status turns to "modified" when a value in the range is no longer the one imported.'],
      COLUMNS.map(([, heading]) => heading),
    ],
    styles: [
      { area: areaAt('A1'), style: STYLES.title },
      { area: areaAt('A2:B3'), style: { ...STYLES.remark, align: 'left' } },
      { area: { row: HEADER_ROW, column: 0, rows: 1, columns: COLUMNS.length }, style: STYLES.header },
    ],
  });
  return HEADER_ROW + 1;
}

/** The status formula points at the range itself, not at its name, so it goes on watching after the name is repointed. */
export async function addToRegister(
  change: Change,
  register: Register,
  entries: readonly Omit<RegisterEntry, 'status' | 'version'>[],
): Promise<void> {
  const firstRow = register.nextRow ?? (await startRegister(change));
  const columnOf = (key: keyof RegisterEntry): number => COLUMNS.findIndex(([each]) => each === key);
  const cells = entries.map((entry, index) => {
    const storedHash = cellAddress({ row: firstRow + index, column: columnOf('valuesHash') });
    const status = { formula: `=IF(ACT.AUDIT.HASH(${entry.range})=${storedHash},"${UNCHANGED}","modified")` };
    const contents = { ...entry, status, version: VERSION };
    return COLUMNS.map(([key]) => contents[key] || null);
  });
  await change.write(REGISTER_SHEET, {
    row: firstRow,
    column: 0,
    cells,
    alarms: entries.map((_, index) => ({
      area: { row: firstRow + index, column: columnOf('status'), rows: 1, columns: 1 },
      unless: UNCHANGED,
    })),
  });
}
