import { read, SSF, type CellObject, type ParsingOptions, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { Cell, Grid } from '../../functions/cells/cell';
import { serialToDate } from '../../functions/cells/dates';
import { toGrid } from '../../functions/cells/toGrid';
import { InputError } from '../../src/errors';
import type { Sheets } from './part';

const DAYS_FROM_1900_TO_1904 = 1462;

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
    const reason = isLocked
      ? 'it is protected by a password. Save a copy without one.'
      : 'it is damaged or cut short, or is not an Excel workbook. Download or save it again.';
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
function gridOf(sheet: WorkSheet | undefined, dateShift: number): Grid {
  const data: (CellObject[] | undefined)[] = sheet?.['!data'] ?? [];
  const rows = Array.from(data, (row = []) => {
    const values = Array.from(row, (cell) => valueOf(cell, dateShift));
    return values.slice(0, values.findLastIndex((value) => value !== null) + 1);
  });
  return toGrid(rows.slice(0, rows.findLastIndex((row) => row.length > 0) + 1), 'the sheet');
}

/** An .xlsx or a binary .xls workbook. */
export function openSpreadsheet(bytes: Uint8Array): Sheets {
  return {
    names: parse(bytes, { bookSheets: true }).SheetNames ?? [],
    read(names) {
      const book = parse(bytes, { sheets: [...names] });
      return names.map((name) =>
        gridOf(book.Sheets[name], book.Workbook?.WBProps?.date1904 ? DAYS_FROM_1900_TO_1904 : 0),
      );
    },
  };
}
