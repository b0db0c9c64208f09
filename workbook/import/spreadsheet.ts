import { read, SSF, type CellObject, type ParsingOptions, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { strFromU8, zipSync } from 'fflate';
import type { Cell } from '../../functions/cells/cell';
import { serialToDate } from '../../functions/cells/dates';
import { InputError } from '../../src/errors';
import { rectangle } from './grid';
import type { RawSheet, Sheets } from './part';
import { descendants, parseXml } from './xml';
import { isZip, unpack } from './zip';

const DAYS_FROM_1900_TO_1904 = 1462;
const DAMAGED = 'it is damaged or cut short, or is not an Excel workbook. Download or save it again.';

function parse(bytes: Uint8Array, options: ParsingOptions): WorkBook {
  try {
    return read(bytes, {
      type: 'array',
      dense: true,
      cellHTML: false,
      cellText: false,
      cellNF: true,
      sheetStubs: true,
      ...options,
    });
  } catch (cause) {
    const isLocked = /password|encrypt/i.test(String(cause));
    const reason = isLocked ? 'it is protected by a password. Save a copy without one.' : DAMAGED;
    throw new InputError(reason, { cause });
  }
}

export function isShownAsDate(value: number, format: string | number = ''): boolean {
  return value > 10_000 && value < 100_000 && SSF.is_date(format);
}

function valueOf(cell: CellObject | undefined, dateShift: number): Cell {
  // A formula that was saved without its result must not pass for a blank.
  if (!cell || cell.t === 'z') return cell?.f ? '#CALC!' : null;
  if (cell.t === 'e') return cell.v === 0x2a ? '#N/A' : '#VALUE!';
  if (typeof cell.v === 'number' && isShownAsDate(cell.v, cell.z)) return serialToDate(cell.v + dateShift);
  return cell.v instanceof Date ? cell.v.toISOString().slice(0, 10) : (cell.v ?? (cell.f ? '#CALC!' : null));
}

/** From A1 to the last value: the size that a sheet declares may be far larger. */
function sheetOf(sheet: WorkSheet | undefined, dateShift: number): RawSheet {
  if (!sheet) throw new InputError(DAMAGED);
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  const signed = new Set<number>();
  const rows = Array.from(data, (row = []) => {
    const values: Cell[] = [];
    row.forEach((cell, column) => {
      const value = valueOf(cell, dateShift);
      if (value !== null) values[column] = value;
      if (typeof value === 'number' && /[0#?] ?%/.test(String(cell.z))) signed.add(value);
    });
    return values;
  });
  return { cells: rectangle(rows.slice(0, rows.findLastIndex((row) => row.length > 0) + 1)), signed };
}

const isWorksheet = (path: string): boolean => /^xl\/worksheets\/[^/]+$/i.test(path);
const isSkeleton = (path: string): boolean => !isWorksheet(path) && !/^xl\/(media\/|calcChain|vbaProject)/i.test(path);
const fileOf = (path: string): string => path.replace(/.*\//, '');

/** The file of each sheet of an .xlsx, by the sheet's name. */
function sheetFiles(skeleton: ReadonlyMap<string, Uint8Array>): Map<string, string> | undefined {
  const [book, links] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'].map((path) => skeleton.get(path));
  if (!book || !links) return undefined;
  try {
    const targets = descendants(parseXml(strFromU8(links)), 'Relationship');
    return new Map(
      descendants(parseXml(strFromU8(book)), 'sheet').map((sheet) => {
        const id = [...sheet.attributes].find(({ localName }) => localName === 'id')?.value;
        const target = targets.find((link) => link.getAttribute('Id') === id)?.getAttribute('Target');
        return [sheet.getAttribute('name') ?? '', fileOf(target ?? '')];
      }),
    );
  } catch {
    return undefined;
  }
}

/**
 * An .xlsx, .ods or binary .xls workbook. SheetJS unpacks all of an archive, slowly and to any size, so it is handed one
 * that is already unpacked and holds only the sheets that are wanted.
 */
export function openSpreadsheet(bytes: Uint8Array): Sheets {
  const skeleton = isZip(bytes) ? unpack(bytes, isSkeleton) : undefined;
  const files = skeleton && sheetFiles(skeleton);
  function archiveWith(names: readonly string[] | undefined): Uint8Array {
    if (!skeleton) return bytes;
    const wanted = files && names?.map((name) => files.get(name));
    const sheets = unpack(bytes, (path) => isWorksheet(path) && (wanted?.includes(fileOf(path)) ?? true));
    return zipSync(Object.fromEntries([...skeleton, ...sheets]), { level: 0 });
  }
  return {
    names: files ? [...files.keys()] : (parse(archiveWith(undefined), { bookSheets: true }).SheetNames ?? []),
    read(names) {
      const book = parse(archiveWith(names), { sheets: [...names] });
      const dateShift = book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0;
      return names.map((name) => sheetOf(book.Sheets[name], dateShift));
    },
  };
}
