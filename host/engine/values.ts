import { CellValueType, type ICellData, type IRange, type Nullable } from '@univerjs/core';
import { isError, type Cell } from '../../functions/cells/cell';
import type { Area } from '../../workbook/address';
import type { BookCell } from '../../workbook/book';

export function toRange({ row, column, rows, columns }: Area): IRange {
  return { startRow: row, startColumn: column, endRow: row + rows - 1, endColumn: column + columns - 1 };
}

export function toArea({ startRow, startColumn, endRow, endColumn }: IRange): Area {
  return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
}

/** The type is always stated, or Univer would turn the text "12" into a number and "#N/A" into an error. */
export function toCellData(value: Cell, isErrorValue = false): ICellData {
  if (typeof value === 'number') return { v: value, t: CellValueType.NUMBER };
  if (typeof value === 'boolean') return { v: Number(value), t: CellValueType.BOOLEAN };
  if (value === null) return {};
  const needsForce = !isErrorValue && (isError(value) || value.startsWith('='));
  return { v: value, t: needsForce ? CellValueType.FORCE_STRING : CellValueType.STRING };
}

export function fromCellData(data: Nullable<ICellData>): Pick<BookCell, 'value' | 'isError'> {
  const richText = data?.p?.body?.dataStream.replace(/\r\n$/, '').replaceAll('\r', '\n');
  const value = richText ?? data?.v ?? null;
  if (value === null) return { value };
  if (data?.t === CellValueType.BOOLEAN) return { value: Boolean(Number(value)) };
  // Univer's own code for a formula that it cannot parse is unknown to Excel.
  if (value === '#ERROR!') return { value: '#VALUE!', isError: true };
  return isError(value) && data?.t !== CellValueType.FORCE_STRING ? { value, isError: true } : { value };
}
