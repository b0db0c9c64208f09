import type { Cell, Grid } from '../../functions/cells/cell';
import { isNamed, isNoteLabel, isTotalLabel } from '../../functions/cells/labels';
import type { Point } from './chart';

export type Row = readonly Cell[];

/** A result table, read by its headings. */
export class Table {
  readonly header: Row;
  /** Without the total and the notes. */
  readonly rows: Row[];
  readonly total: Row | undefined;

  constructor(readonly cells: Grid) {
    const [header = [], ...rest] = cells;
    this.header = header;
    this.rows = rest.filter(([label]) => (label ?? '') !== '' && !isNoteLabel(label) && !isTotalLabel(label));
    this.total = rest.find(([label]) => isTotalLabel(label));
  }

  /** The first column with one of these headings, or -1. */
  column(...names: string[]): number {
    return this.header.findIndex((heading) => isNamed(heading, names));
  }

  has(...headings: string[]): boolean {
    return headings.every((heading) => this.column(heading) >= 0);
  }

  figure(row: Row | undefined, heading: string): number | undefined {
    const cell = row?.[this.column(heading)];
    return typeof cell === 'number' ? cell : undefined;
  }

  points(across: number, up: number, rows: readonly Row[] = this.rows): Point[] {
    return rows.flatMap(({ [across]: x, [up]: y }) =>
      typeof x === 'number' && typeof y === 'number' ? [{ x, y }] : [],
    );
  }

  /** The columns that hold figures, other than those given. */
  columnsOfFigures(...except: number[]): number[] {
    return [...this.header.keys()].filter(
      (column) => !except.includes(column) && this.rows.some((row) => typeof row[column] === 'number'),
    );
  }

  /** In the order in which the values first come. */
  groupedBy(column: number, rows: readonly Row[] = this.rows): Map<Cell, Row[]> {
    const groups = new Map<Cell, Row[]>();
    for (const row of rows) {
      const key = row[column] ?? '';
      if (!groups.get(key)?.push(row)) groups.set(key, [row]);
    }
    return groups;
  }
}
