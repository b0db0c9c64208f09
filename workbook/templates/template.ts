import type { Cell } from '../../functions/cells/cell';
import { areaAt, positionsIn, sheetPrefix } from '../address';
import { changeWhole } from '../change';
import { tokenize } from '../formula';
import { freeName, freeSheetName } from '../names';
import { STYLES, type Style } from '../style';
import type { Block, Content, SheetLayout, Workbook } from '../workbook';

/** What a check's cell holds when it passes. Anything else turns it red. */
export const PASSED = 'OK';

export interface TemplateSheet {
  name: string;
  widths: readonly number[];
  /** Rectangles by their first cell. Text that starts with = is a formula, and reaches other sheets through names only. */
  cells: Readonly<Record<string, readonly (readonly Cell[])[]>>;
  /** Addresses, parted by spaces, and their style. A later one adds to an earlier. */
  styles: readonly (readonly [addresses: string, style: Style])[];
  /** The address of each name that points into this sheet; with a closing # for a whole spill. */
  names?: Readonly<Record<string, string>>;
  /** The addresses under its tables where notes may appear. */
  notes?: string;
  /** The addresses of headers whose text wraps, and so needs a taller row. */
  wrapped?: string;
  /** The address of its checks. */
  checks?: string;
}

export interface Template {
  name: string;
  summary: string;
  /** The first is shown. */
  sheets: readonly TemplateSheet[];
}

/** What each of the template's names became in the workbook. */
export type Renaming = ReadonlyMap<string, string>;

/** A spilled note cannot run on into the cells beside it, so it wraps in a taller row. */
const NOTE_STYLE: Style = { ...STYLES.remark, size: 9, wrap: true, align: 'left' };
const NOTE_HEIGHT = 39;

function layoutOf({ widths, notes, wrapped }: TemplateSheet): SheetLayout {
  const addresses = [notes, wrapped].flatMap((each) => each?.split(' ') ?? []);
  const positions = addresses.flatMap((address) => [...positionsIn(areaAt(address))]);
  return { widths, heights: new Map(positions.map(({ row }) => [row, NOTE_HEIGHT])) };
}

function blockOf(sheet: TemplateSheet, names: Renaming): Block {
  const contentOf = (cell: Cell): Content => {
    if (typeof cell !== 'string' || !cell.startsWith('=')) return cell;
    return {
      formula: tokenize(cell)
        .map(({ kind, text }) => (kind === 'name' ? (names.get(text) ?? text) : text))
        .join(''),
    };
  };
  const rows: Content[][] = [];
  for (const [address, lines] of Object.entries(sheet.cells)) {
    const { row, column } = areaAt(address);
    lines.forEach((line, down) =>
      line.forEach((cell, across) => ((rows[row + down] ??= [])[column + across] = contentOf(cell))),
    );
  }
  return {
    row: 0,
    column: 0,
    cells: Array.from(rows, (row = []) => Array.from(row, (content = null) => content)),
    styles: [
      ...sheet.styles,
      ...(sheet.notes ? [[sheet.notes, NOTE_STYLE] as const] : []),
      ...(sheet.wrapped ? [[sheet.wrapped, { wrap: true }] as const] : []),
    ].flatMap(([addresses, style]) => addresses.split(' ').map((address) => ({ area: areaAt(address), style }))),
    alarms: sheet.checks ? [{ area: areaAt(sheet.checks), unless: PASSED }] : [],
  };
}

/** Adds the template's sheets and names. One that is already taken gets _2, and nothing is overwritten. */
export async function insertTemplate(workbook: Workbook, template: Template): Promise<Renaming> {
  const [takenSheets, takenNames] = [await workbook.sheetNames(), (await workbook.names()).map(({ name }) => name)];
  const sheets = template.sheets.map((sheet) => ({ ...sheet, name: freeSheetName(sheet.name, takenSheets) }));
  const names: Renaming = new Map(
    sheets.flatMap((sheet) => Object.keys(sheet.names ?? {})).map((name) => [name, freeName(name, takenNames)]),
  );

  await changeWhole(workbook, async (change) => {
    for (const sheet of sheets) await change.addSheet(sheet.name, layoutOf(sheet));
    for (const sheet of sheets) {
      for (const [name, address] of Object.entries(sheet.names ?? {})) {
        await change.setName(names.get(name) ?? name, sheetPrefix(sheet.name) + address.replace(/[A-Z]+|\d+/g, '$$$&'));
      }
    }
    for (const sheet of sheets) await change.write(sheet.name, blockOf(sheet, names));
  });
  await workbook.showSheet(sheets[0].name);
  return names;
}
