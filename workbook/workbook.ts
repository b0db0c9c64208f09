import type { Cell } from '../functions/cells/cell';
import type { Area, Position } from './address';
import type { Book } from './book';
import type { Style } from './style';

/** Text is stored as text whatever it looks like. Only `{ formula }` makes a formula, written as a user types it. */
export type Content = Cell | { formula: string };

/** Cells that turn red unless they hold this text. */
export interface Alarm {
  area: Area;
  unless: string;
}

export interface Styled {
  area: Area;
  style: Style;
}

/** A rectangle of cells to write, and how they look. Where styles overlap, the later adds to the earlier. */
export interface Block extends Position {
  cells: readonly (readonly Content[])[];
  styles?: readonly Styled[];
  alarms?: readonly Alarm[];
}

export interface SheetLayout {
  /** In characters, from column A on. */
  widths: readonly number[];
  /** In points, by row. */
  heights?: ReadonlyMap<number, number>;
  frozenRows?: number;
}

/** Its top left corner is that of the cell. */
export interface Picture extends Position {
  /** In base 64. */
  png: string;
  /** In pixels. */
  width: number;
  height: number;
  /** What a screen reader is told. */
  description: string;
}

export interface Selection {
  sheet: string;
  area: Area;
}

export interface DefinedName {
  name: string;
  /** Without the leading =. */
  refersTo: string;
}

/** All that Halley does to a workbook, in Excel or in the embedded engine. Names and sheets ignore letter case. */
export interface Workbook {
  sheetNames(): Promise<string[]>;
  /** The names of the whole workbook, not those of one sheet. */
  names(): Promise<DefinedName[]>;
  /** The values from A1 to the last cell that has one. Blanks are `null`, and errors their code. */
  read(sheet: string): Promise<Cell[][]>;
  /** Adds the sheet last, without gridlines. */
  addSheet(sheet: string, layout: SheetLayout): Promise<void>;
  deleteSheet(sheet: string): Promise<void>;
  showSheet(sheet: string): Promise<void>;
  write(sheet: string, block: Block): Promise<void>;
  /** Removes contents and styles. */
  clear(sheet: string, area: Area): Promise<void>;
  /** It goes only with its sheet, so put it on a new one. */
  addPicture(sheet: string, picture: Picture): Promise<void>;
  /** Defines the name, or repoints it. */
  setName(name: string, refersTo: string): Promise<void>;
  deleteName(name: string): Promise<void>;
  /** Of several areas, the first. */
  selection(): Promise<Selection>;
  /** Shows the sheet too. */
  select(selection: Selection): Promise<void>;
  /**
   * The formulas, values and names as they stand, on all sheets or on those listed. A value may be stale: to record one,
   * use `settledBook`. Styles and layout may be absent.
   */
  snapshot(sheets?: readonly string[]): Promise<Book>;
  /** Starts a calculation, in manual mode too: of every formula, or of those that a change has touched. */
  recalculate(scope: 'all' | 'changed'): Promise<void>;
  /** Whether the host is calculating, or has yet to show the answer to a call of ours. */
  isCalculating(): Promise<boolean>;
  /** How long the host may go on showing an old value after it says that it is done, in ms. */
  readonly lag: number;
}

export type SheetWriter = Pick<Workbook, 'addSheet' | 'write'>;

export function isSameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function areaOf({ row, column, cells }: Block): Area {
  return { row, column, rows: cells.length, columns: cells.reduce((widest, line) => Math.max(widest, line.length), 1) };
}
