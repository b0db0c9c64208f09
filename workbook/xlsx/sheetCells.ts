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
export function rowElements(sheet: Element, rowBefore = -1): RowElement[] {
  let row = rowBefore;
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

/** In characters. A parsed cell takes a hundred times the room of its text, so a long sheet is parsed a strip at a time. */
const STRIP = 100_000;

/** A sheet's XML without its rows, and the same with each strip of its rows in turn. */
export function inStrips(xml: string): { frame: string; strips: Iterable<string> } {
  const opening = /<((?:[\w.-]+:)?)sheetData>/.exec(xml);
  const end = opening ? xml.lastIndexOf(`</${opening[1]}sheetData>`) : -1;
  // Inside these, the end of a row could be mere text.
  if (!opening || end < STRIP || /<!\[CDATA\[|<!--/.test(xml)) return { frame: xml, strips: [xml] };
  const start = opening.index + opening[0].length;
  const [head, rowEnd] = [xml.slice(0, start), `</${opening[1]}row>`];
  const closing = `</${opening[1]}sheetData>${xml.slice(xml.lastIndexOf('</'))}`;
  function* strips(): Generator<string> {
    for (let from = start; from < end;) {
      const found = xml.indexOf(rowEnd, from + STRIP);
      const to = found < 0 || found > end ? end : found + rowEnd.length;
      yield head + xml.slice(from, to) + closing;
      from = to;
    }
  }
  return { frame: head + xml.slice(end), strips: strips() };
}
