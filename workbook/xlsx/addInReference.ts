import type { Package } from './package';
import { ADD_IN_ID, SIDELOADED, type Store } from './store';
import { add, attribute, child, children, relationshipId, RELATIONSHIPS, remove, setAttributes } from './xml';

const EXTENSIONS = 'http://schemas.microsoft.com/office/webextensions';
const EXTENSION_RELATIONSHIPS = 'http://schemas.microsoft.com/office/2011/relationships';

/** The Version in manifest.xml. */
export const MANIFEST_VERSION = '1.0.0.0';

/** The id of our part, by which it is known again whichever store it points to. */
const PART_ID = `{${ADD_IN_ID.toUpperCase()}}`;

const TASK_PANES = {
  path: 'xl/webextensions/taskpanes.xml',
  contentType: 'application/vnd.ms-office.webextensiontaskpanes+xml',
  relationshipType: `${EXTENSION_RELATIONSHIPS}/webextensiontaskpanes`,
  xml: `<wetp:taskpanes xmlns:wetp="${EXTENSIONS}/taskpanes/2010/11" xmlns:r="${RELATIONSHIPS}"/>`,
};

const EXTENSION = {
  path: 'xl/webextensions/webextension#.xml',
  contentType: 'application/vnd.ms-office.webextension+xml',
  relationshipType: `${EXTENSION_RELATIONSHIPS}/webextension`,
  xml:
    `<we:webextension xmlns:we="${EXTENSIONS}/webextension/2010/11" id="${PART_ID}">` +
    `<we:reference version="${MANIFEST_VERSION}"/><we:alternateReferences/><we:properties/><we:bindings/><we:snapshot/>` +
    '<we:extLst><a:ext xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}">' +
    '<we:containsCustomFunctions/></a:ext></we:extLst></we:webextension>',
};

function isOurs(parts: Package, path: string, store?: Store): boolean {
  const extension = parts.read(path);
  const references = [child(extension, 'reference'), ...children(child(extension, 'alternateReferences'))];
  return (
    attribute(extension, 'id') === PART_ID ||
    references.some((reference) => [ADD_IN_ID, store?.id].includes(attribute(reference, 'id')?.toLowerCase() ?? ''))
  );
}

/** So that Excel does not ask a reader to install the add-in. Other add-ins stay. */
export function forgetAddIn(parts: Package): void {
  for (const panes of parts.relationships('', 'webextensiontaskpanes').filter(({ path }) => parts.has(path))) {
    for (const ours of parts.relationships(panes.path, 'webextension').filter(({ path }) => isOurs(parts, path))) {
      remove(
        children(parts.edit(panes.path)).find((pane) =>
          children(pane).some((each) => relationshipId(each) === ours.id),
        ),
      );
      parts.removePart(panes.path, ours);
    }
    if (children(parts.read(panes.path)).length === 0) parts.removePart('', panes);
  }
}

/** Has Excel load the add-in with the workbook. A reference that is there already changes only if `store` is given. */
export function referToAddIn(parts: Package, store: Store | undefined): void {
  const panes = parts.related('', 'webextensiontaskpanes') ?? parts.addPart('', TASK_PANES).path;
  let path = parts
    .relationships(panes, 'webextension')
    .find((relationship) => isOurs(parts, relationship.path, store))?.path;
  if (path && !store) return;
  if (!path) {
    const added = parts.addPart(panes, EXTENSION);
    const list = parts.edit(panes);
    const pane = add(list, 'taskpane', { dockstate: 'right', visibility: 0, width: 350, row: children(list).length });
    add(pane, 'webextensionref').setAttributeNS(RELATIONSHIPS, 'r:id', added.id);
    path = added.path;
  }
  const reference = child(parts.edit(path), 'reference');
  if (reference) setAttributes(reference, { ...(store ?? SIDELOADED) });
}
