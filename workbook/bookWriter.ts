import { positionsIn } from './address';
import { cellKey, emptySheet, sheetNamed, type Book } from './book';
import type { SheetWriter } from './workbook';

/** Writes into a plain book, which is much quicker than an engine where nothing has to be calculated. */
export function writerInto(book: Book): SheetWriter {
  return {
    async addSheet(name, { widths, heights, frozenRows = 0 }) {
      const layout = { widths: new Map(widths.entries()), heights: new Map(heights), frozenRows, hasGridlines: false };
      book.sheets.push({ ...emptySheet(`new ${name}`, name), ...layout });
    },
    async write(name, { row, column, cells: lines, styles = [], alarms = [] }) {
      const sheet = sheetNamed(book, name);
      if (!sheet) throw new Error(`There is no sheet ${name}.`);
      const { cells } = sheet;
      lines.forEach((line, down) =>
        line.forEach((content, across) => {
          const key = cellKey({ row: row + down, column: column + across });
          if (content !== null)
            cells.set(key, typeof content === 'object' ? { value: null, ...content } : { value: content });
        }),
      );
      for (const { area, style } of styles) {
        for (const key of Array.from(positionsIn(area), cellKey))
          cells.set(key, { value: null, ...cells.get(key), style: { ...cells.get(key)?.style, ...style } });
      }
      sheet.alarms = [...sheet.alarms, ...alarms];
    },
  };
}
