import { addressOf, areaAt } from '../address';
import { changeWhole } from '../change';
import { freeSheetName } from '../names';
import { STYLES } from '../style';
import type { Picture, Selection, Workbook } from '../workbook';

/** A chart as it was drawn. */
export type Drawing = Omit<Picture, 'row' | 'column'>;

export const timeOf = (now: Date): string => `${now.toISOString().slice(0, 16).replace('T', ' ')} UTC`;

/** A picture does not follow its figures, so its sheet says which they were and when they were read. */
export async function placeChart(workbook: Workbook, drawing: Drawing, source: Selection, now: Date): Promise<string> {
  const sheet = freeSheetName('Chart', await workbook.sheetNames());
  await changeWhole(workbook, async (change) => {
    await change.addSheet(sheet, { widths: [] });
    await change.write(sheet, {
      row: 0,
      column: 0,
      cells: [
        [drawing.description],
        [`A picture of ${addressOf(source)} on ${timeOf(now)}. It does not follow later changes.`],
      ],
      styles: [
        { area: areaAt('A1'), style: STYLES.title },
        { area: areaAt('A2'), style: STYLES.remark },
      ],
    });
    await workbook.addPicture(sheet, { ...drawing, row: 3, column: 0 });
  });
  await workbook.showSheet(sheet);
  return sheet;
}
