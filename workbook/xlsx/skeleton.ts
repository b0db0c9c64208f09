import { strToU8 } from 'fflate';
import { Package, type NewPart } from './package';
import { MAIN, RELATIONSHIPS } from './xml';

/** A part of one of the spreadsheet kinds, whose content type and relationship type both follow from its kind. */
export function spreadsheetPart(path: string, kind: string, xml: string): NewPart {
  const contentType = `application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml`;
  return { path, xml, contentType, relationshipType: `${RELATIONSHIPS}/${kind}` };
}

export const NEW_SHEET = spreadsheetPart(
  'xl/worksheets/sheet#.xml',
  'worksheet',
  `<worksheet xmlns="${MAIN}"><dimension ref="A1"/><sheetViews><sheetView workbookViewId="0"/></sheetViews>` +
    '<sheetFormatPr defaultRowHeight="15"/><sheetData/>' +
    '<pageMargins left="0.7" right="0.7" top="0.75" bottom="0.75" header="0.3" footer="0.3"/>' +
    '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>',
);

export const NEW_STYLES = spreadsheetPart(
  'xl/styles.xml',
  'styles',
  `<styleSheet xmlns="${MAIN}">` +
    '<fonts count="1"><font><sz val="11"/><name val="Calibri"/><family val="2"/></font></fonts>' +
    '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
    '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
);

/** LibreOffice trusts a formula's saved text, or a saved 0, only if the name of the application starts like this. */
const PROPERTIES: NewPart = {
  path: 'docProps/app.xml',
  contentType: 'application/vnd.openxmlformats-officedocument.extended-properties+xml',
  relationshipType: `${RELATIONSHIPS}/extended-properties`,
  xml:
    '<Properties xmlns="http://schemas.openxmlformats.org/officeDocument/2006/extended-properties">' +
    '<Application>Microsoft Excel compatible: Halley</Application></Properties>',
};

/** A workbook with no sheet yet. */
export function emptyPackage(): Package {
  const contentTypes =
    '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">' +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    '<Default Extension="xml" ContentType="application/xml"/></Types>';
  const workbook =
    `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONSHIPS}"><fileVersion appName="xl" lastEdited="7" lowestEdited="7"/>` +
    '<workbookPr/><bookViews><workbookView/></bookViews><sheets/><calcPr calcId="191029"/></workbook>';
  const parts = new Package(new Map([['[Content_Types].xml', strToU8(contentTypes)]]));
  parts.addPart('', {
    ...spreadsheetPart('xl/workbook.xml', 'sheet.main', workbook),
    relationshipType: `${RELATIONSHIPS}/officeDocument`,
  });
  parts.addPart('', PROPERTIES);
  return parts;
}
