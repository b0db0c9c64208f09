import type { Cell } from '../../functions/cells/cell';
import { InputError } from '../../src/errors';
import { areaAt, cellAddress } from '../address';
import { filledValues, sheetNamed, type Book } from '../book';
import type { Change } from '../change';
import { STYLES } from '../style';
import { VERSION } from '../version';
import { isSameName, type Workbook } from '../workbook';
import { checkNotLater, FORMAT_LABEL } from './format';

export const REGISTER_SHEET = 'Halley register';

/** Raised, with a migration, whenever the layout below changes. docs/audit.md describes it. */
const FORMAT_VERSION = 1;
const HEADER_ROW = 3;

const COLUMNS = [
  ['name', 'Name', 20],
  ['status', 'Status', 12],
  ['kind', 'Kind', 15],
  ['file', 'Source file', 38],
  ['referenceDate', 'Reference date', 15],
  ['choices', 'Choices', 30],
  ['by', 'Author', 20],
  ['reason', 'Reason', 40],
  ['importedAt', 'Registered (UTC)', 22],
  ['version', 'Halley version', 15],
  ['range', 'Range', 32],
  ['fileHash', 'File SHA-256', 68],
  ['valuesHash', 'Values hash', 68],
] as const;

export type RegisterEntry = Record<(typeof COLUMNS)[number][0], string>;

export const UNCHANGED = 'unchanged';

const columnOf = (key: keyof RegisterEntry): number => COLUMNS.findIndex(([each]) => each === key);

export const STATUS_COLUMN = columnOf('status');

export interface Register {
  entries: RegisterEntry[];
  /** Where each stands. */
  rows: number[];
  /** Where the next entry goes; `undefined` while there is no register. */
  nextRow: number | undefined;
}

function checkFormat(rows: readonly (readonly Cell[])[]): void {
  const [label, version] = rows[1] ?? [];
  checkNotLater(REGISTER_SHEET, rows, FORMAT_VERSION);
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

const NO_REGISTER: Register = { entries: [], rows: [], nextRow: undefined };

function registerOf(cells: readonly (readonly Cell[])[]): Register {
  checkFormat(cells);
  const rows = cells.flatMap(([name, status], row) =>
    row > HEADER_ROW && name !== null && status !== null ? row : [],
  );
  const entryAt = (row: number): RegisterEntry =>
    Object.fromEntries(COLUMNS.map(([key], column) => [key, String(cells[row][column] ?? '')])) as RegisterEntry;
  return { entries: rows.map(entryAt), rows, nextRow: cells.length };
}

export async function readRegister(workbook: Workbook): Promise<Register> {
  const isThere = (await workbook.sheetNames()).some((sheet) => isSameName(sheet, REGISTER_SHEET));
  return isThere ? registerOf(await workbook.read(REGISTER_SHEET)) : NO_REGISTER;
}

export function registerIn(book: Book): Register {
  const sheet = sheetNamed(book, REGISTER_SHEET);
  return sheet ? registerOf(filledValues(sheet)) : NO_REGISTER;
}

async function startRegister(change: Change): Promise<number> {
  await change.addSheet(REGISTER_SHEET, { widths: COLUMNS.map(([, , width]) => width), frozenRows: HEADER_ROW + 1 });
  await change.write(REGISTER_SHEET, {
    row: 0,
    column: 0,
    cells: [
      [REGISTER_SHEET],
      [FORMAT_LABEL, FORMAT_VERSION],
      ['One row for each import or typed assumption. Status turns to "modified" when a value in its range changes.'],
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

type NewEntry = Partial<RegisterEntry> & Pick<RegisterEntry, 'name' | 'kind' | 'importedAt' | 'range' | 'valuesHash'>;

/** The status formula points at the range itself, not at its name, so it goes on watching after the name is repointed. */
export async function addToRegister(change: Change, register: Register, entries: readonly NewEntry[]): Promise<void> {
  const firstRow = register.nextRow ?? (await startRegister(change));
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
