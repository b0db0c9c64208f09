import type { Cell } from '../../../functions/cells/cell';
import type { TableKind } from '../overrules';
import type { Sex } from './words';

/** A table by age as a file has it, before its figures are interpreted. */
export interface FoundTable {
  name: string;
  sex?: Sex;
  year?: string;
  /** `undefined` where the file does not say. */
  kind: TableKind | undefined;
  /** Ages, or for shifts perhaps birth years. */
  labels: readonly Cell[];
  /** Over the columns of a grid: years, or policy years and Ultimate. */
  heads?: readonly Cell[];
  /** Each column of death rates, or of figures that the file does not name. */
  rates?: readonly (readonly Cell[])[];
  /** Each column that the file calls survivors. */
  survivors?: readonly (readonly Cell[])[];
  /** Whether the file calls `rates` death rates. */
  areNamed?: boolean;
  /** What the file says that `rates` are to be divided by. */
  scale?: number;
  /** The headings and titles about it, nearest first. */
  texts: readonly string[];
  /** Why it is not imported, unless the user gives its kind. */
  refusal?: string;
  isSecondary?: boolean;
}

/** The value of the choice `year` for all the years of a table together. */
export const GRID = 'grid';
