import type { Grid } from '../../functions/cells/cell';

/** One thing that a file holds, ready to be written to a sheet. */
export interface Part {
  kind: 'curve' | 'mortality table' | 'triangle';
  title: string;
  /** What selects it among the file's parts, as in `country=France; va=yes`. */
  choices: Readonly<Record<string, string>>;
  /** Other spellings that select it, by choice. */
  aliases?: Readonly<Record<string, readonly string[]>>;
  suggestedName: string;
  /** As YYYY-MM-DD. */
  referenceDate?: string;
  /** What the user should know before relying on it. */
  facts: readonly (readonly [label: string, value: string | number])[];
  /** A header and rows, in a layout that the worksheet functions read. */
  cells: Grid;
  /** The number format of its figures. */
  format: string;
}

export interface Contents {
  /** What the file is, in a line. */
  summary: string;
  parts: readonly Part[];
  /** The choices that apply when the user makes none. */
  defaults?: Readonly<Record<string, string>>;
}

/** A file as sheets of cells. A text file has one. Sheets are parsed only when asked for. */
export interface Sheets {
  names: readonly string[];
  read(names: readonly string[]): Grid[];
}
