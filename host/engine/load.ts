import { BooleanNumber, LocaleType, type ICellData, type IWorkbookData, type IWorksheetData } from '@univerjs/core';
import { parseArea, SHEET_COLUMNS, SHEET_ROWS, type Area } from '../../workbook/address';
import {
  cellKey,
  extentOf,
  formulasOf,
  positionOf,
  type Book,
  type BookCell,
  type BookSheet,
} from '../../workbook/book';
import { tokenize } from '../../workbook/formula';
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT, toStyleData } from './styles';
import { toCellData, toRange } from './values';

/** A spill that leaves the sheet is an error, yet a whole column costs as much as the sheet is long. */
const SPARE_ROWS = 20_000;
const SPARE_COLUMNS = 300;

/** Spilled values are left out, since they would block the spill that is to replace them. */
function cellData({ value, isError, formula, isSpilled, style }: BookCell): ICellData {
  const content = formula ? { f: formula } : isSpilled ? {} : toCellData(value, isError);
  return style ? { ...content, s: toStyleData(style) } : content;
}

/** `reach` is the furthest that any formula refers. */
export function sheetData(sheet: BookSheet, reach?: Area): Partial<IWorksheetData> {
  const cells: IWorksheetData['cellData'] = {};
  for (const [key, cell] of sheet.cells) {
    const { row, column } = positionOf(key);
    (cells[row] ??= {})[column] = cellData(cell);
  }
  const used = extentOf(sheet.cells.keys());
  return {
    id: sheet.id,
    name: sheet.name,
    cellData: cells,
    rowCount: Math.min(SHEET_ROWS, Math.max(used.rows + SPARE_ROWS, reach?.rows ?? 0)),
    columnCount: Math.min(SHEET_COLUMNS, Math.max(used.columns + SPARE_COLUMNS, reach?.columns ?? 0)),
    defaultColumnWidth: 104,
    columnData: Object.fromEntries(
      [...sheet.widths].map(([column, width]) => [column, { w: width * PIXELS_PER_CHARACTER }]),
    ),
    rowData: Object.fromEntries(
      [...sheet.heights].map(([row, height]) => [row, { h: height * PIXELS_PER_POINT, ia: BooleanNumber.FALSE }]),
    ),
    mergeData: sheet.merges.map(toRange),
    freeze: { xSplit: 0, ySplit: sheet.frozenRows, startRow: sheet.frozenRows || -1, startColumn: -1 },
    showGridlines: sheet.hasGridlines ? BooleanNumber.TRUE : BooleanNumber.FALSE,
    hidden: sheet.isHidden ? BooleanNumber.TRUE : BooleanNumber.FALSE,
  };
}

function reachOf(book: Book): Area {
  const corners = formulasOf(book)
    .flatMap(tokenize)
    .flatMap(({ kind, text }) => {
      const area = kind === 'reference' && parseArea(text.slice(text.lastIndexOf('!') + 1));
      return area ? [cellKey({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 })] : [];
    });
  return extentOf(corners);
}

export function workbookData(book: Book, id: string): Partial<IWorkbookData> {
  const reach = reachOf(book);
  return {
    id,
    name: 'Halley',
    locale: LocaleType.EN_US,
    sheetOrder: book.sheets.map((sheet) => sheet.id),
    sheets: Object.fromEntries(book.sheets.map((sheet) => [sheet.id, sheetData(sheet, reach)])),
  };
}
