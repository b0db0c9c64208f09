import {
  BooleanNumber,
  ObjectMatrix,
  type ICellData,
  type Injector,
  type IRange,
  type Nullable,
  type Worksheet,
} from '@univerjs/core';
import { ErrorType, FormulaDataModel } from '@univerjs/engine-formula';
import { positionsIn } from '../../workbook/address';
import { cellKey, type BookCell, type BookSheet } from '../../workbook/book';
import type { Spill } from './order';
import { fromStyleData, PIXELS_PER_CHARACTER, PIXELS_PER_POINT } from './styles';
import { fromCellData, toArea } from './values';

function formulaAt(injector: Injector, sheet: Worksheet, row: number, column: number): string | undefined {
  const data = sheet.getCellRaw(row, column);
  // A formula that was filled down is kept once, and its copies hold only its id.
  if (data?.f || !data?.si) return data?.f || undefined;
  return (
    injector.get(FormulaDataModel).getFormulaStringByCell(row, column, sheet.getSheetId(), sheet.getUnitId()) ??
    undefined
  );
}

/** The formulas that fill more than their own cell. Univer also lists those that are blocked, or that no longer spill. */
export function spillsOf(injector: Injector, sheet: Worksheet): Spill[] {
  const sheetId = sheet.getSheetId();
  const ranges = injector.get(FormulaDataModel).getArrayFormulaRange()[sheet.getUnitId()]?.[sheetId];
  const spills: Spill[] = [];
  new ObjectMatrix<IRange>(ranges ?? {}).forValue((row, column, range) => {
    const formula = formulaAt(injector, sheet, row, column);
    if (range && formula && sheet.getCellRaw(row, column)?.v !== ErrorType.SPILL)
      spills.push({ sheetId, formula, range: { ...range } });
  });
  return spills;
}

/** Reads the stored values: Univer's getters round them, or leave out those that were spilled. */
export function cellsOf(injector: Injector, sheet: Worksheet): Map<number, BookCell> {
  const cells = new Map<number, BookCell>();
  sheet.getCellMatrix().forValue((row, column, data) => {
    if (!data) return;
    const formula = formulaAt(injector, sheet, row, column);
    const style = fromStyleData(typeof data.s === 'string' ? sheet.getStyleDataByHash(data.s) : data.s);
    const cell = { ...fromCellData(data), ...(formula && { formula }), ...(style && { style }) };
    if (cell.value !== null || formula || style) cells.set(cellKey({ row, column }), cell);
  });

  const values = injector.get(FormulaDataModel).getArrayFormulaCellData()[sheet.getUnitId()]?.[sheet.getSheetId()];
  const spilled = new ObjectMatrix<Nullable<ICellData>>(values ?? {});
  for (const { range } of spillsOf(injector, sheet)) {
    const spill = toArea(range);
    for (const position of positionsIn(spill)) {
      const key = cellKey(position);
      const { value, isError } = fromCellData(spilled.getValue(position.row, position.column));
      // A blank that is spilled shows as 0, as in Excel.
      cells.set(key, {
        ...cells.get(key),
        value: value ?? 0,
        isError,
        ...(key === cellKey(spill) ? { spill } : { isSpilled: true }),
      });
    }
  }
  return cells;
}

export function sheetSnapshot(injector: Injector, sheet: Worksheet): Omit<BookSheet, 'alarms'> {
  const { columnData, rowData, showGridlines } = sheet.getConfig();
  const widths = Object.entries(columnData).flatMap(([column, data]): [number, number][] =>
    data?.w ? [[Number(column), data.w / PIXELS_PER_CHARACTER]] : [],
  );
  return {
    id: sheet.getSheetId(),
    name: sheet.getName(),
    cells: cellsOf(injector, sheet),
    widths: new Map(widths),
    heights: new Map(
      Object.entries(rowData).flatMap(([row, data]) =>
        data?.h && data.ia === BooleanNumber.FALSE ? [[Number(row), data.h / PIXELS_PER_POINT]] : [],
      ),
    ),
    merges: sheet.getMergeData().map(toArea),
    frozenRows: Math.max(0, sheet.getFreeze().ySplit),
    hasGridlines: Boolean(showGridlines),
    isHidden: Boolean(sheet.isSheetHidden()),
  };
}
