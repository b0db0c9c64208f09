import { isAnswering } from '../functions/runtime/activity';
import type { Cell } from '../functions/cells/cell';
import type { Area } from '../workbook/address';
import type { Book } from '../workbook/book';
import { STYLES, type Style } from '../workbook/style';
import {
  areaOf,
  type Block,
  type Content,
  type DefinedName,
  type Picture,
  type Selection,
  type SheetLayout,
  type Workbook,
} from '../workbook/workbook';
import { areaOfRange, CELLS_AT_ONCE, EXTENT, rangeOn, readBook } from './excelBook';

/** Excel sets widths in points. A digit of its default font is 7 pixels wide, and a pixel is 0.75 points. */
const POINTS_PER_CHARACTER = 5.25;

const POINTS_PER_PIXEL = 0.75;

const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;

/** Excel reads what it is given as if it were typed. The apostrophe, which it does not store, keeps text as text. */
function entryOf(content: Content | undefined): string | number | boolean {
  if (content === undefined || content === null || content === '') return '';
  if (typeof content === 'object') return content.formula;
  return typeof content === 'string' ? `'${content}` : content;
}

function applyStyle(range: Excel.Range, area: Area, style: Style): void {
  const { format } = range;
  if (style.bold) format.font.bold = true;
  if (style.italic) format.font.italic = true;
  if (style.size) format.font.size = style.size;
  if (style.color) format.font.color = style.color;
  if (style.fill) format.fill.color = style.fill;
  if (style.align) format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.indent) format.indentLevel = 1;
  if (style.wrap) format.wrapText = true;
  if (style.ruleAbove) format.borders.getItem('EdgeTop').style = 'Continuous';
  if (style.format)
    range.numberFormat = Array.from({ length: area.rows }, () =>
      new Array<string | undefined>(area.columns).fill(style.format),
    );
}

function addAlarm(range: Excel.Range, unless: string): void {
  const { cellValue } = range.conditionalFormats.add('CellValue');
  cellValue.rule = { operator: 'NotEqualTo', formula1: `="${unless.replaceAll('"', '""')}"` };
  cellValue.format.font.color = STYLES.alarm.color;
  cellValue.format.fill.color = STYLES.alarm.fill;
}

/** `Excel.run` sends whatever is still queued when its callback ends. */
function onSheet<T>(
  name: string,
  work: (sheet: Excel.Worksheet, context: Excel.RequestContext) => T | Promise<T>,
): Promise<T> {
  return Excel.run(async (context) => work(context.workbook.worksheets.getItem(name), context));
}

export class ExcelWorkbook implements Workbook {
  /** Answers go back to Excel in batches, up to half a second or more apart. */
  constructor(readonly lag = 1000) {}

  sheetNames(): Promise<string[]> {
    return Excel.run(async (context) => {
      const sheets = context.workbook.worksheets.load('items/name');
      await context.sync();
      return sheets.items.map(({ name }) => name);
    });
  }

  names(): Promise<DefinedName[]> {
    return Excel.run(async (context) => {
      const names = context.workbook.names.load('items/name,items/formula');
      await context.sync();
      return names.items.map(({ name, formula }) => ({ name, refersTo: String(formula).replace(/^=/, '') }));
    });
  }

  read(name: string): Promise<Cell[][]> {
    return onSheet(name, async (sheet, context) => {
      const used = sheet.getUsedRangeOrNullObject(true).load('rowIndex,columnIndex,values');
      await context.sync();
      if (used.isNullObject) return [];
      const values: Cell[][] = used.values;
      const blanks = (count: number): null[] => new Array<null>(count).fill(null);
      const above = Array.from({ length: used.rowIndex }, () => blanks(used.columnIndex + values[0].length));
      return [
        ...above,
        ...values.map((row) => [...blanks(used.columnIndex), ...row.map((cell) => (cell === '' ? null : cell))]),
      ];
    });
  }

  addSheet(name: string, { widths, heights, frozenRows }: SheetLayout): Promise<void> {
    return Excel.run(async (context) => {
      const sheet = context.workbook.worksheets.add(name);
      sheet.showGridlines = false;
      widths.forEach(
        (width, column) => (sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_PER_CHARACTER),
      );
      heights?.forEach((height, row) => (sheet.getRangeByIndexes(row, 0, 1, 1).format.rowHeight = height));
      if (frozenRows) sheet.freezePanes.freezeRows(frozenRows);
    });
  }

  deleteSheet(name: string): Promise<void> {
    return onSheet(name, (sheet) => sheet.delete());
  }

  showSheet(name: string): Promise<void> {
    return onSheet(name, (sheet) => sheet.activate());
  }

  write(name: string, block: Block): Promise<void> {
    return onSheet(name, async (sheet, context) => {
      const area = areaOf(block);
      const rowsAtOnce = Math.ceil(CELLS_AT_ONCE / area.columns);
      for (let first = 0; first < area.rows; first += rowsAtOnce) {
        if (first > 0) await context.sync();
        const lines = block.cells.slice(first, first + rowsAtOnce);
        rangeOn(sheet, { ...area, row: area.row + first, rows: lines.length }).formulas = lines.map((line) =>
          Array.from({ length: area.columns }, (_, column) => entryOf(line[column])),
        );
      }
      for (const { area: styled, style } of block.styles ?? []) applyStyle(rangeOn(sheet, styled), styled, style);
      for (const alarm of block.alarms ?? []) addAlarm(rangeOn(sheet, alarm.area), alarm.unless);
    });
  }

  clear(name: string, area: Area): Promise<void> {
    return onSheet(name, (sheet) => rangeOn(sheet, area).clear('All'));
  }

  addPicture(name: string, { row, column, png, width, height, description }: Picture): Promise<void> {
    return onSheet(name, async (sheet, context) => {
      const corner = sheet.getRangeByIndexes(row, column, 1, 1).load('left,top');
      await context.sync();
      const shape = sheet.shapes.addImage(png);
      shape.left = corner.left;
      shape.top = corner.top;
      shape.width = width * POINTS_PER_PIXEL;
      shape.height = height * POINTS_PER_PIXEL;
      shape.altTextDescription = description;
    });
  }

  setName(name: string, refersTo: string): Promise<void> {
    return Excel.run(async (context) => {
      const existing = context.workbook.names.getItemOrNullObject(name);
      await context.sync();
      // Deleting and adding it again would break the formulas that use it.
      if (existing.isNullObject) context.workbook.names.add(name, `=${refersTo}`);
      else existing.formula = `=${refersTo}`;
    });
  }

  deleteName(name: string): Promise<void> {
    return Excel.run(async (context) => context.workbook.names.getItem(name).delete());
  }

  selection(): Promise<Selection> {
    return Excel.run(async (context) => {
      const { areas } = context.workbook.getSelectedRanges();
      const range = areas.getItemAt(0).load(EXTENT);
      const sheet = context.workbook.worksheets.getActiveWorksheet().load('name');
      await context.sync();
      return { sheet: sheet.name, area: areaOfRange(range) };
    });
  }

  select({ sheet: name, area }: Selection): Promise<void> {
    return onSheet(name, (sheet) => {
      sheet.activate();
      rangeOn(sheet, area).select();
    });
  }

  snapshot(only?: readonly string[]): Promise<Book> {
    return Excel.run((context) => readBook(context, only));
  }

  recalculate(scope: 'all' | 'changed'): Promise<void> {
    return Excel.run(async (context) =>
      context.workbook.application.calculate(scope === 'all' ? 'Full' : 'Recalculate'),
    );
  }

  isCalculating(): Promise<boolean> {
    return Excel.run(async (context) => {
      const application = context.workbook.application.load('calculationState');
      await context.sync();
      if (isAnswering(this.lag)) return true;
      // In manual mode, what depends on an answer that came late waits for another calculation.
      if (application.calculationState === 'Pending') application.calculate('Recalculate');
      return application.calculationState !== 'Done';
    });
  }
}
