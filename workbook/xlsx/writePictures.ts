import type { Picture } from '../workbook';
import type { Package } from './package';
import { add, attribute, child, children, parseXml, RELATIONSHIPS, type Element } from './xml';

const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
const NAMESPACES = `xmlns:xdr="${DRAWING}/spreadsheetDrawing" xmlns:a="${DRAWING}/main" xmlns:r="${RELATIONSHIPS}"`;

/** DrawingML measures in English metric units. */
const UNITS_PER_PIXEL = 9525;

/** What the schema puts after a sheet's `drawing`. */
const AFTER_DRAWING =
  'legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls webPublishItems tableParts extLst'.split(' ');

function drawingOf(parts: Package, sheetPath: string): string {
  const existing = parts.related(sheetPath, 'drawing');
  if (existing) return existing;
  const { path, id } = parts.addPart(sheetPath, {
    path: 'xl/drawings/drawing#.xml',
    contentType: 'application/vnd.openxmlformats-officedocument.drawing+xml',
    relationshipType: `${RELATIONSHIPS}/drawing`,
    xml: `<xdr:wsDr ${NAMESPACES}/>`,
  });
  const root = parts.edit(sheetPath);
  const next = children(root).find(({ localName }) => AFTER_DRAWING.includes(localName ?? ''));
  add(root, 'drawing', {}, next).setAttributeNS(RELATIONSHIPS, 'r:id', id);
  return path;
}

function anchorOf({ row, column, width, height, description }: Picture, shape: number, image: string): Element {
  const size = `cx="${Math.round(width * UNITS_PER_PIXEL)}" cy="${Math.round(height * UNITS_PER_PIXEL)}"`;
  const anchor = parseXml(
    `<xdr:oneCellAnchor ${NAMESPACES}><xdr:from><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff>` +
      `<xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from><xdr:ext ${size}/><xdr:pic>` +
      `<xdr:nvPicPr><xdr:cNvPr id="${shape}" name="Picture ${shape}"/><xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr></xdr:nvPicPr>` +
      `<xdr:blipFill><a:blip r:embed="${image}"/><a:stretch><a:fillRect/></a:stretch></xdr:blipFill>` +
      `<xdr:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom></xdr:spPr>` +
      '</xdr:pic><xdr:clientData/></xdr:oneCellAnchor>',
  );
  child(anchor, 'pic', 'nvPicPr', 'cNvPr')?.setAttribute('descr', description.replace(/\p{Cc}/gu, ' '));
  return anchor;
}

/** Adds pictures to a sheet, beside any drawings that it has. */
export function writePictures(parts: Package, sheetPath: string, pictures: readonly Picture[]): void {
  const drawingPath = drawingOf(parts, sheetPath);
  const drawing = parts.edit(drawingPath);
  for (const picture of pictures) {
    const { id } = parts.addPart(drawingPath, {
      path: 'xl/media/image#.png',
      contentType: 'image/png',
      relationshipType: `${RELATIONSHIPS}/image`,
      xml: Uint8Array.from(atob(picture.png), (byte) => byte.charCodeAt(0)),
    });
    const taken = Array.from(drawing.getElementsByTagNameNS('*', 'cNvPr'), (shape) => Number(attribute(shape, 'id')));
    drawing.appendChild(anchorOf(picture, Math.max(1, ...taken) + 1, id));
  }
}
