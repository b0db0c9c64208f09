import { areaAddress, parseReference } from '../address';
import { isSameName } from '../workbook';
import { emptySheet, extentOf, formulasOf, type Book, type BookName, type BookSheet } from '../book';
import { referToAddIn } from './addInReference';
import { dynamicArrayMark } from './dynamicMark';
import { nameIn, tabsOf, type XlsxFile } from './read';
import { NEW_SHEET } from './skeleton';
import type { Store } from './store';
import { toStored, usesHalley } from './storedFormula';
import { writeCells, writeNewCells, type CellWriter } from './writeCells';
import { SHEET_ORDER, writeLayout } from './writeLayout';
import { writePictures } from './writePictures';
import { StyleWriter } from './writeStyles';
import {
  add,
  addInOrder,
  attribute,
  child,
  children,
  ensure,
  escapeText,
  RELATIONSHIPS,
  remove,
  setAttributes,
  type Element,
} from './xml';

const WORKBOOK_ORDER =
  `fileVersion fileSharing workbookPr AlternateContent revisionPtr workbookProtection bookViews sheets
  functionGroups externalReferences definedNames`.split(/\s+/);

function addSheet({ parts, workbookPath }: XlsxFile, { name, isHidden }: BookSheet): string {
  const { path, id } = parts.addPart(workbookPath, NEW_SHEET);
  add(addInOrder(parts.edit(path), 'sheetPr', SHEET_ORDER), 'pageSetUpPr', { fitToPage: 1 });
  const list = ensure(parts.edit(workbookPath), 'sheets', WORKBOOK_ORDER);
  const sheetId = Math.max(0, ...children(list).map((sheet) => Number(attribute(sheet, 'sheetId')))) + 1;
  const element = add(list, 'sheet', { name: escapeText(name), sheetId, state: isHidden ? 'hidden' : undefined });
  element.setAttributeNS(list.lookupNamespaceURI('r') ?? RELATIONSHIPS, 'r:id', id);
  return path;
}

/** `names` have the paths of their sheets' parts for ids. */
function writeNames(file: XlsxFile, names: readonly BookName[]): void {
  const { parts, workbookPath } = file;
  const tabs = tabsOf(file);
  const stored = children(child(parts.read(workbookPath), 'definedNames')).flatMap((element) => {
    const name = nameIn(element, tabs);
    return name ? [{ ...name, element }] : [];
  });
  const isSame = (a: BookName, b: BookName): boolean => isSameName(a.name, b.name) && a.sheetId === b.sheetId;
  const list = (): Element => ensure(parts.edit(workbookPath), 'definedNames', WORKBOOK_ORDER);

  for (const name of names) {
    const old = stored.find((other) => isSame(other, name));
    if (old?.refersTo === name.refersTo) continue;
    const localSheetId = name.sheetId && tabs.findIndex(({ path }) => path === name.sheetId);
    const parent = list();
    (old?.element ?? add(parent, 'definedName', { name: name.name, localSheetId })).textContent = toStored(
      name.refersTo,
    );
  }
  for (const { element } of stored.filter((old) => !names.some((name) => isSame(old, name)))) {
    const parent = list();
    remove(element);
    if (children(parent).length === 0) remove(parent);
  }
}

/** Only for a new file. In an old one, moving the active tab would mean changing a sheet that is otherwise untouched. */
function showFirst(file: XlsxFile, path: string): void {
  const view = child(file.parts.edit(file.workbookPath), 'bookViews', 'workbookView');
  if (view) setAttributes(view, { activeTab: tabsOf(file).findIndex((tab) => tab.path === path) });
  child(file.parts.edit(path), 'sheetViews', 'sheetView')?.setAttribute('tabSelected', '1');
}

/**
 * Makes `file` hold `book`, changing only what differs, and returns its bytes. Sheets may be added, but those of the
 * file may not be renamed, moved or removed: charts and other parts that we do not read refer to them.
 */
export function writeXlsx(file: XlsxFile, book: Book, store?: Store): Uint8Array {
  const { parts, workbookPath, book: saved } = file;
  const lost = saved.sheets.find(
    ({ id, name }) => !book.sheets.some((sheet) => sheet.id === id && sheet.name === name),
  );
  if (lost) throw new Error(`The sheet ${lost.name} was renamed or removed, which cannot be saved.`);

  let mark: number | undefined;
  const writer: CellWriter = {
    styles: new StyleWriter(parts, workbookPath),
    dynamicMark: () => (mark ??= dynamicArrayMark(parts, workbookPath)),
    isOneCell: (name) => {
      const meanings = book.names.filter((other) => isSameName(other.name, name));
      return (
        meanings.length > 0 && meanings.every(({ refersTo }) => parseReference(refersTo) && !refersTo.includes(':'))
      );
    },
    onFormulaChange: () =>
      parts.relationships(workbookPath, 'calcChain').forEach((chain) => parts.removePart(workbookPath, chain)),
  };
  const paths = new Map<string | undefined, string>();
  for (const sheet of book.sheets) {
    const stored = saved.sheets.find(({ id }) => id === sheet.id);
    const before = stored ?? emptySheet(addSheet(file, sheet), sheet.name);
    // A sheet that has not changed is never parsed whole.
    const root = (): Element => parts.read(before.id);
    const changes = [
      writeLayout(root, before, sheet, writer.styles),
      stored ? writeCells(root, stored, sheet, writer) : writeNewCells(parts, before, sheet, writer),
    ];
    if (sheet.pictures?.length) writePictures(parts, before.id, sheet.pictures);
    paths.set(sheet.id, before.id);
    if (!changes.includes(true)) continue;
    child(parts.edit(before.id), 'dimension')?.setAttribute(
      'ref',
      areaAddress(extentOf([0, ...before.cells.keys(), ...sheet.cells.keys()])),
    );
  }
  writeNames(
    file,
    book.names.map((name) => ({ ...name, sheetId: paths.get(name.sheetId) ?? name.sheetId })),
  );

  const active = paths.get(book.activeSheet) ?? paths.get(book.sheets[0]?.id);
  if (saved.sheets.length === 0 && active) showFirst(file, active);
  if (store || formulasOf(book).some(usesHalley)) referToAddIn(parts, store);
  return parts.toBytes();
}
