import { areaAddress, cellAddress } from '../address';
import type { BookSheet } from '../book';
import { rowElements } from './sheetCells';
import type { StyleWriter } from './writeStyles';
import {
  add,
  addInOrder,
  addText,
  attribute,
  child,
  children,
  copyOf,
  ensure,
  remove,
  setAttributes,
  type Element,
} from './xml';

export const SHEET_ORDER =
  `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection protectedRanges
  scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting`.split(
    /\s+/,
  );

/** One element may describe a run of columns, and is then split around the one that changes. */
function setWidth(root: Element, column: number, width: number): void {
  const list = ensure(root, 'cols', SHEET_ORDER);
  const number = column + 1;
  const bound = (element: Element, name: string): number => Number(attribute(element, name));
  const next = children(list).find((element) => bound(element, 'max') >= number);
  const own = next && bound(next, 'min') <= number ? next : add(list, 'col', { min: number, max: number }, next);
  if (bound(own, 'min') < number) list.insertBefore(setAttributes(copyOf(own), { max: number - 1 }), own);
  if (bound(own, 'max') > number) list.insertBefore(setAttributes(copyOf(own), { min: number + 1 }), own.nextSibling);
  setAttributes(own, { min: number, max: number, width: Number(width.toFixed(2)), customWidth: 1 });
}

function setHeight(root: Element, row: number, height: number): void {
  const next = rowElements(root).find((other) => other.row >= row);
  const element =
    next?.row === row ? next.element : add(ensure(root, 'sheetData', SHEET_ORDER), 'row', {}, next?.element);
  setAttributes(element, { r: row + 1, ht: Number(height.toFixed(2)), customHeight: 1 });
}

function changedSizes(before: ReadonlyMap<number, number>, after: ReadonlyMap<number, number>): [number, number][] {
  return [...after].filter(([index, size]) => !(Math.abs(size - (before.get(index) ?? NaN)) < 0.01));
}

function writeView(root: Element, before: BookSheet, { hasGridlines, frozenRows }: BookSheet): void {
  const views = ensure(root, 'sheetViews', SHEET_ORDER);
  const view = child(views, 'sheetView') ?? add(views, 'sheetView', { workbookViewId: 0 });
  setAttributes(view, { showGridLines: hasGridlines ? undefined : 0 });
  if (frozenRows === before.frozenRows) return;
  [...children(view, 'pane'), ...children(view, 'selection')].forEach(remove);
  if (frozenRows === 0) return;
  addInOrder(view, 'pane', ['pane'], {
    ySplit: frozenRows,
    topLeftCell: cellAddress({ row: frozenRows, column: 0 }),
    activePane: 'bottomLeft',
    state: 'frozen',
  });
}

/** Writes what differs in sizes, merged cells, the view and the checks. Says whether anything did. */
export function writeLayout(root: () => Element, before: BookSheet, after: BookSheet, styles: StyleWriter): boolean {
  const [widths, heights] = [changedSizes(before.widths, after.widths), changedSizes(before.heights, after.heights)];
  for (const [column, width] of widths) setWidth(root(), column, width);
  for (const [row, height] of heights) setHeight(root(), row, height);

  const isViewChanged = before.hasGridlines !== after.hasGridlines || before.frozenRows !== after.frozenRows;
  if (isViewChanged) writeView(root(), before, after);

  const [oldMerges, merges] = [before, after].map((sheet) => sheet.merges.map((area) => areaAddress(area)).sort());
  const isMergeChanged = oldMerges.join() !== merges.join();
  if (isMergeChanged) remove(child(root(), 'mergeCells'));
  for (const ref of isMergeChanged ? merges : []) add(ensure(root(), 'mergeCells', SHEET_ORDER), 'mergeCell', { ref });

  const oldAlarms = new Set(before.alarms.map(({ area }) => areaAddress(area)));
  const alarms = after.alarms.filter(({ area }) => !oldAlarms.has(areaAddress(area)));
  for (const { area, unless } of alarms) {
    const rules = children(root(), 'conditionalFormatting').flatMap((format) => children(format, 'cfRule'));
    const priority = Math.max(0, ...rules.map((rule) => Number(attribute(rule, 'priority') ?? 0))) + 1;
    const format = addInOrder(root(), 'conditionalFormatting', SHEET_ORDER, { sqref: areaAddress(area) });
    const rule = add(format, 'cfRule', { type: 'cellIs', dxfId: styles.alarmIndex(), priority, operator: 'notEqual' });
    addText(rule, 'formula', `"${unless.replaceAll('"', '""')}"`);
  }
  return widths.length + heights.length > 0 || isViewChanged || isMergeChanged || alarms.length > 0;
}
