import { parseArea, type Position } from '../address';
import { attribute, child, children, type Element } from './xml';

/** What is saved for an empty cell of a spilled table, since LibreOffice shows #NAME? where the saved text is empty. */
export const SPILLED_GAP = ' ';

export interface RowElement {
  row: number;
  element: Element;
  cells: (Position & { element: Element })[];
}

/** The rows and cells of a sheet's XML. Either may leave out its address, and then follows the one before. */
export function rowElements(sheet: Element): RowElement[] {
  let row = -1;
  return children(child(sheet, 'sheetData'), 'row').map((element) => {
    row = Number(attribute(element, 'r') ?? row + 2) - 1;
    let column = -1;
    const cells = children(element, 'c').map((cell) => {
      column = parseArea(attribute(cell, 'r') ?? '')?.column ?? column + 1;
      return { row, column, element: cell };
    });
    return { row, element, cells };
  });
}
