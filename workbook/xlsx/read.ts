import { InputError } from '../../src/errors';
import { parseArea } from '../address';
import { checkFileSize, checkWorkbookSize, isCompoundFile, isZip, unpack } from '../import/zip';
import type { Book, BookName, BookTable } from '../book';
import { Package } from './package';
import { readSheet, textOf } from './readSheet';
import { readStyles } from './readStyles';
import { emptyPackage } from './skeleton';
import { fromStored } from './storedFormula';
import { attribute, child, children, isOn, relationshipId, unescapeText, type Element } from './xml';

/** A file as it was read. Writing changes its `parts`, so it serves for one write. */
export interface XlsxFile {
  parts: Package;
  workbookPath: string;
  /** A sheet's id is the path of its part. */
  book: Book;
}

/** Every tab in order, chart sheets included, since names and the active tab refer to them by position. */
export function tabsOf({
  parts,
  workbookPath,
}: Omit<XlsxFile, 'book'>): { element: Element; path: string; isWorksheet: boolean }[] {
  const relationships = parts.relationships(workbookPath);
  return children(child(parts.read(workbookPath), 'sheets')).map((element) => {
    const target = relationships.find(({ id }) => id === relationshipId(element));
    return { element, path: target?.path ?? '', isWorksheet: target?.type === 'worksheet' };
  });
}

/** Print areas and the like are Excel's own, and stay out of the engine. */
export function nameIn(element: Element, tabs: readonly { path: string }[]): BookName | undefined {
  const name = attribute(element, 'name') ?? '';
  const scope = attribute(element, 'localSheetId');
  if (name.startsWith('_xl')) return undefined;
  return {
    name,
    refersTo: fromStored((element.textContent ?? '').replace(/^=/, '')),
    ...(scope !== undefined && { sheetId: tabs[Number(scope)]?.path }),
    ...(isOn(attribute(element, 'hidden')) && { isHidden: true }),
  };
}

function tablesOf(parts: Package, sheetId: string): BookTable[] {
  return parts.relationships(sheetId, 'table').flatMap(({ path }) => {
    const table = parts.read(path);
    const area = parseArea(attribute(table, 'ref') ?? '');
    if (!area) return [];
    return {
      name: attribute(table, 'displayName') ?? attribute(table, 'name') ?? '',
      sheetId,
      area: { ...area, rows: area.rows - Number(attribute(table, 'totalsRowCount') ?? 0) },
      hasHeader: attribute(table, 'headerRowCount') !== '0',
      columns: children(child(table, 'tableColumns')).map((column) => unescapeText(attribute(column, 'name') ?? '')),
    };
  });
}

function checkSettings(workbook: Element): void {
  if (isOn(attribute(child(workbook, 'workbookPr'), 'date1904'))) {
    throw new InputError(
      'it counts dates from 1904, which would put every valuation date four years early. Turn off "Use 1904 date system" in Excel, and check its dates.',
    );
  }
  if (attribute(child(workbook, 'calcPr'), 'fullPrecision') === '0') {
    throw new InputError(
      'it rounds every figure as displayed, which the embedded engine does not. Turn off "Set precision as displayed" in Excel.',
    );
  }
}

function readPackage(parts: Package): XlsxFile {
  const workbookPath = parts.related('', 'officeDocument');
  if (!workbookPath?.endsWith('.xml') || parts.read(workbookPath).localName !== 'workbook')
    throw new InputError('it is not an .xlsx workbook. Save it as one.');
  const workbook = parts.read(workbookPath);
  checkSettings(workbook);
  const stringsPath = parts.related(workbookPath, 'sharedStrings');
  const shared = {
    strings: stringsPath ? children(parts.read(stringsPath), 'si').map(textOf) : [],
    styles: readStyles(parts, workbookPath),
  };

  const tabs = tabsOf({ parts, workbookPath });
  const sheets = tabs
    .filter(({ isWorksheet }) => isWorksheet)
    .map(({ element, path }) => {
      const identity = {
        id: path,
        name: unescapeText(attribute(element, 'name') ?? ''),
        isHidden: (attribute(element, 'state') ?? 'visible') !== 'visible',
      };
      return readSheet(parts, identity, shared);
    });
  const book = {
    sheets,
    names: children(child(workbook, 'definedNames')).flatMap((element) => nameIn(element, tabs) ?? []),
    tables: sheets.flatMap(({ id }) => tablesOf(parts, id)),
    activeSheet: tabs[Number(attribute(child(workbook, 'bookViews', 'workbookView'), 'activeTab') ?? 0)]?.path,
  };
  return { parts, workbookPath, book };
}

export function readXlsx(bytes: Uint8Array): XlsxFile {
  checkFileSize(bytes.length);
  if (isCompoundFile(bytes))
    throw new InputError('it is an old .xls workbook, or is protected by a password. Save it as .xlsx, without one.');
  if (!isZip(bytes)) throw new InputError('it is not an .xlsx workbook. Save it as one.');
  checkWorkbookSize(bytes);
  return readPackage(new Package(unpack(bytes)));
}

export function newXlsx(): XlsxFile {
  return readPackage(emptyPackage());
}
