// What a call was given, and how the sheet refers to it.
import { isBlank, type Grid } from '../../../functions/cells/cell';
import { dateIn, dateToSerial } from '../../../functions/cells/dates';
import { numberIn } from '../../../functions/cells/numbers';
import { InputError } from '../../../src/errors';
import { areaAddress, reference, type Area, type Position } from '../../address';
import { STYLES } from '../../style';
import { left } from '../../templates/look';
import type { Selection } from '../../workbook';
import { Section, SHOWN, type Filled } from './page';
import { f, Term, type Entry } from './terms';

export interface Given {
  cells: Grid;
  /** The reference to some of its cells. There is none for a constant that is written in the formula. */
  refer?: (area: Area) => Term;
}

export const oneCell = (position: Position): Area => ({ ...position, rows: 1, columns: 1 });

export function inSheet(cells: Grid, { sheet, area: { row, column } }: Selection): Required<Given> {
  const refer = (area: Area): Term =>
    new Term(() => reference(sheet, { ...area, row: row + area.row, column: column + area.column }));
  return { cells, refer };
}

/** A result may gain a few notes. */
const SPARE_ROWS = 4;

/** A part of the user's formula that has no cells of its own. It is entered again, apart from the steps. */
export class Repeated extends Section implements Given {
  readonly height: number;
  readonly width: number;

  constructor(
    title: string,
    private readonly formula: string,
    readonly cells: Grid,
  ) {
    super(title, `As in the formula: ${formula}`);
    [this.height, this.width] = [cells.length + (cells.length > 1 ? SPARE_ROWS : 0), cells[0].length];
  }

  readonly refer = (area: Area): Term => new Term(() => areaAddress({ ...area, row: this.top + area.row }, '$'));

  rows(): Filled[][] {
    const hasHeader = this.cells.length > 1 && this.cells[0].every((cell) => typeof cell === 'string');
    return Array.from({ length: this.height }, (_, row) =>
      (this.cells[row] ?? []).map((cell, column): Filled => {
        const format = Math.abs(Number(cell)) < 10 ? SHOWN.factor : SHOWN.amount;
        const isLabel = typeof cell !== 'number' || (hasHeader && column === 0);
        const look = isLabel ? left : { format };
        return {
          entry: row + column === 0 ? f`${this.formula}` : null,
          style: hasHeader && row === 0 ? { ...STYLES.header, ...left } : look,
        };
      }),
    );
  }
}

/** The figure in one cell: a live link, or an input of the sheet where the formula holds it as a constant. */
export function link({ cells, refer }: Given, position: Position, name: string): Entry {
  const cell = cells[position.row][position.column];
  const date = typeof cell === 'string' && numberIn(cell) === undefined ? dateIn(cell) : undefined;
  if (!refer) return { input: date ? dateToSerial(date) : (numberIn(cell) ?? 0) };
  const address = refer(oneCell(position));
  if (typeof cell === 'number') return address;
  if (isBlank(cell)) return f`N(${address})`;
  // Only these spellings are read alike whatever the language of Excel.
  if (date === cell) return f`DATEVALUE(${address})`;
  if (/^-?\d+$/.test(String(cell))) return f`VALUE(${address})`;
  throw new InputError(
    `${name}: row ${position.row + 1}, column ${position.column + 1} holds ${cell} as text, which Excel's own formulas ` +
      'may read differently. Enter it as a number or a date, then explain the cell again.',
  );
}
