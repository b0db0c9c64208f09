import { InterceptorEffectEnum } from '@univerjs/core';
import { InterceptCellContentPriority, INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/sheets';
import { contains } from '../../workbook/address';
import { STYLES } from '../../workbook/style';
import type { Engine } from './engine';
import { toStyleData } from './styles';

// These change how the grid shows a cell, never what it holds.

export function showAlarms(engine: Engine): void {
  engine.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Style,
    handler: (cell, { subUnitId, row, col, rawData }, next) => {
      const alarm = engine.alarms.get(subUnitId)?.find(({ area }) => contains(area, { row, column: col }));
      const hasFailed = alarm && (rawData?.v ?? alarm.unless) !== alarm.unless;
      return next(hasFailed ? { ...cell, s: toStyleData(STYLES.alarm) } : cell);
    },
  });
}

const PIXELS_PER_DIGIT = 8.4;

/** Excel drops the decimals that do not fit a column, where Univer would show 1.1457E-02. */
export function showFittingDigits(engine: Engine): void {
  engine.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    // After number formats, which turn the value into text.
    priority: InterceptCellContentPriority.NUMFMT - 1,
    handler: (cell, { worksheet, col }, next) => {
      const value = cell?.v;
      if (typeof value !== 'number' || Number.isInteger(value) || Math.abs(value) < 1e-4) return next(cell);
      const room = Math.floor((worksheet.getColumnWidth(col) - PIXELS_PER_DIGIT) / PIXELS_PER_DIGIT);
      const decimals = Math.min(14, room - value.toFixed(0).length - 1);
      return next(decimals < (Math.abs(value) < 1 ? 5 : 0) ? cell : { ...cell, v: Number(value.toFixed(decimals)) });
    },
  });
}

/** Lets the text of a note run on over the empty cells of its row. */
export function showWholeNotes(engine: Engine): void {
  engine.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    handler: (cell, _, next) => next(cell?.v === '' ? { s: cell.s } : cell),
  });
}
