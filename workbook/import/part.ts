import type { Grid } from '../../functions/cells/cell';
import { InputError } from '../../src/errors';
import { toValidName } from '../names';
import type { Detected } from './overrules';

export type Choices = Readonly<Record<string, string>>;
export type Fact = readonly [label: string, value: string | number];

/** What a part is, whether or not its figures can be read. */
export interface PartLabel {
  kind:
    | 'curve'
    | 'curve parameters'
    | 'mortality table'
    | 'improvement scale'
    | 'age shifts'
    | 'triangle'
    | 'scenario set'
    | 'records';
  title: string;
  /** What selects it among the file's parts, as in `country=France; va=yes`. */
  choices: Choices;
  /** Other spellings that select it, by choice. */
  aliases?: Readonly<Record<string, readonly string[]>>;
  /** It gives way to any other part that fits the same choices: one year of a grid, a list, or figures without headings. */
  isSecondary?: boolean;
  /** As YYYY-MM-DD. */
  referenceDate?: string;
  detected?: Detected;
}

export interface Figures {
  /** What the user should know before relying on it. */
  facts: readonly Fact[];
  /** A header and rows, in a layout that the worksheet functions read. */
  cells: Grid;
  /** The number format of its figures, or of each column. */
  format: string | readonly (string | undefined)[];
}

/** One thing that a file holds, ready to be written to a sheet. It is plain data, so that a worker can hand it over. */
export interface Part extends PartLabel, Figures {
  suggestedName: string;
  /** Why it cannot be imported as it was read. It then has no cells. */
  problem?: string;
}

/** A part that cannot be read stays in the list with its reason, so that no other is taken in its place. */
export function makePart(label: PartLabel, name: string, read: () => Figures): Part {
  const suggestedName = toValidName(name.normalize('NFD').replace(/\p{M}/gu, '').slice(0, 60));
  try {
    const figures = read();
    return { ...label, suggestedName, ...figures };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...label, suggestedName, facts: [], cells: [], format: '', problem: error.message };
  }
}

export interface Contents {
  /** What the file is, in a line. */
  summary: string;
  parts: readonly Part[];
  /** The choices that apply when the user makes none. */
  defaults?: Choices;
}

export interface RawSheet {
  cells: Grid;
  /** The numbers that were shown with a sign such as %, and so are decimals whatever their heading says. */
  signed: ReadonlySet<number>;
}

/** A sheet whose figures are numbers. `raw` has the cells as they were before. */
export interface Sheet extends RawSheet {
  name: string;
  raw: Grid;
}

/** A workbook's sheets are parsed only when asked for. */
export interface Sheets {
  names: readonly string[];
  read(names: readonly string[]): RawSheet[];
}
