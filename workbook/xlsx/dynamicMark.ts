import type { Package } from './package';
import { spreadsheetPart } from './skeleton';
import {
  add,
  addInOrder,
  attribute,
  child,
  children,
  ensure,
  isOn,
  MAIN,
  setAttributes,
  type Document,
  type Element,
} from './xml';

const ORDER = ['metadataTypes', 'metadataStrings', 'mdxMetadata', 'futureMetadata', 'cellMetadata'];
const TYPE = 'XLDAPR';
const DYNAMIC_ARRAYS = 'http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray';

/** What becomes of the mark when its cell is copied, merged, cleared and so on. */
const BEHAVIOURS =
  'copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta'.split(' ');

/** The position of the first entry that fits, counted from 0. Failing one, `make` adds it to the list. */
function positionIn(list: Element, fits: (entry: Element) => boolean, make: () => void): number {
  const entries = children(list).filter(({ localName }) => localName !== 'extLst');
  const found = entries.findIndex(fits);
  if (found >= 0) return found;
  make();
  setAttributes(list, { count: entries.length + 1 });
  return entries.length;
}

/** The value of `cm` that marks a cell's array formula as one that spills. Without it, Excel fixes the formula's size. */
export function dynamicArrayMark(parts: Package, workbookPath: string): number {
  const path =
    parts.related(workbookPath, 'sheetMetadata') ??
    parts.addPart(workbookPath, spreadsheetPart('xl/metadata.xml', 'sheetMetadata', `<metadata xmlns="${MAIN}"/>`))
      .path;
  const root = parts.read(path);
  const edited = (element: Element): Element => (parts.edit(path), element);
  const isOurs = (element: Element): boolean => attribute(element, 'name') === TYPE;

  const types = ensure(root, 'metadataTypes', ORDER);
  const type = positionIn(types, isOurs, () => {
    add(edited(types), 'metadataType', {
      name: TYPE,
      minSupportedVersion: 120000,
      ...Object.fromEntries(BEHAVIOURS.map((name) => [name, 1])),
    });
  });

  const blocks =
    children(root, 'futureMetadata').find(isOurs) ?? addInOrder(root, 'futureMetadata', ORDER, { name: TYPE });
  const spills = (block: Element): boolean => {
    const properties = child(block, 'extLst', 'ext', 'dynamicArrayProperties');
    return isOn(attribute(properties, 'fDynamic')) && !isOn(attribute(properties, 'fCollapsed'));
  };
  const block = positionIn(blocks, spills, () => {
    const extension = add(add(add(edited(blocks), 'bk'), 'extLst'), 'ext', {
      uri: '{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}',
    });
    const properties = (root.ownerDocument as Document).createElementNS(DYNAMIC_ARRAYS, 'xda:dynamicArrayProperties');
    extension.appendChild(setAttributes(properties, { fDynamic: 1, fCollapsed: 0 }));
  });

  const marks = ensure(root, 'cellMetadata', ORDER);
  const record = { t: String(type + 1), v: String(block) };
  const pointsThere = (mark: Element): boolean =>
    attribute(child(mark, 'rc'), 't') === record.t && attribute(child(mark, 'rc'), 'v') === record.v;
  return 1 + positionIn(marks, pointsThere, () => add(add(edited(marks), 'bk'), 'rc', record));
}
