// The parts that an explanation is made of: lists of figures, and tables that are filled in column by column.
import { sequence } from '../../../src/numerics/vector';
import { areaAddress, cellAddress } from '../../address';
import { FORMATS, STYLES, type Style } from '../../style';
import { beside, left, source } from '../../templates/look';
import { f, Term, type Entry } from './terms';

export const SHOWN = {
  amount: FORMATS.cents,
  whole: '0',
  time: '0.000',
  factor: '0.000000',
  correlation: '0.00',
  rate: '0.0000%',
  date: FORMATS.date,
  variance: FORMATS.amount,
  tiny: '0.0E+00',
} as const;

export type Shown = keyof typeof SHOWN | 'text';

export interface Filled {
  entry: Entry;
  style?: Style;
  /** Whether it turns red unless it holds the word of a passed check. */
  isCheck?: boolean;
}

export const styleOf = (shown: Shown): Style => (shown === 'text' ? beside : { format: SHOWN[shown] });

export abstract class Section {
  /** The row under its title and remark, once the sheet is laid out. */
  top = NaN;
  abstract readonly height: number;
  abstract readonly width: number;
  readonly hasHeader: boolean = false;

  constructor(
    readonly title: string,
    readonly remark = '',
  ) {}

  abstract rows(): Filled[][];
}

/** Labels beside figures, each with its source. */
export class List extends Section {
  readonly #lines: Filled[][] = [];
  readonly width = 3;

  get height(): number {
    return this.#lines.length;
  }

  add(label: string, entry: Entry, shown: Shown | Omit<Filled, 'entry'>, why = ''): Term {
    const look = typeof shown === 'string' ? { style: shown === 'text' ? left : styleOf(shown) } : shown;
    const line = [{ entry: label }, { entry, ...look }, ...(why ? [{ entry: why, style: source }] : [])];
    const row = this.#lines.push(line) - 1;
    return new Term(() => cellAddress({ row: this.top + row, column: 1 }, '$'));
  }

  rows(): Filled[][] {
    return this.#lines;
  }
}

export class Column {
  footer: Entry = null;
  isCheck = false;
  /** Where its rows hold figures of different kinds. */
  shownAt: ((row: number) => Shown) | undefined;

  constructor(
    private readonly table: Table,
    private readonly column: number,
    readonly heading: string,
    readonly shown: Shown,
    readonly entry: (row: number) => Entry,
  ) {}

  at(row: number): Term {
    return new Term(() => cellAddress({ row: this.table.top + 1 + row, column: this.column }));
  }

  /** From one row to another, both included. */
  span(first: number, last = this.table.count - 1): Term {
    const area = { column: this.column, rows: last - first + 1, columns: 1 };
    return new Term(() => areaAddress({ ...area, row: this.table.top + 1 + first }, '$'));
  }

  get count(): number {
    return this.table.count;
  }

  get all(): Term {
    return this.span(0);
  }

  /** The cell under the column, which holds its sum unless it was given something else. */
  total(entry?: Entry): Term {
    this.footer = entry ?? this.footer ?? f`SUM(${this.all})`;
    return this.span(this.count, this.count);
  }
}

export class Table extends Section {
  readonly #columns: Column[] = [];
  override readonly hasHeader = true;
  readonly count: number;
  readonly labels: Column;

  constructor(title: string, remark: string, heading: string, labels: readonly Entry[]) {
    super(title, remark);
    this.count = labels.length;
    this.labels = this.add(heading, 'text', (row) => labels[row]);
  }

  /** `entry` is not called until the sheet is laid out. */
  add(heading: string, shown: Shown, entry: (row: number) => Entry): Column {
    const column = new Column(this, this.#columns.length, heading, shown, entry);
    this.#columns.push(column);
    return column;
  }

  get #hasTotal(): boolean {
    return this.#columns.some(({ footer }) => footer !== null);
  }

  get height(): number {
    return this.count + (this.#hasTotal ? 2 : 1);
  }

  get width(): number {
    return this.#columns.length;
  }

  rows(): Filled[][] {
    const shownIn = ({ shown, shownAt }: Column, row?: number): Shown =>
      shownAt && row !== undefined ? shownAt(row) : shown;
    const line = (entry: (column: Column) => Entry, style: Style, row?: number): Filled[] =>
      this.#columns.map((column, index) => ({
        entry: entry(column),
        style: { ...(index === 0 ? left : { align: 'right', ...styleOf(shownIn(column, row)) }), ...style },
        isCheck: row !== undefined && column.isCheck,
      }));
    const total = line((column) => (column === this.labels ? 'Total' : column.footer), STYLES.total);
    return [
      line(({ heading }) => heading, { ...STYLES.header, wrap: true }),
      ...sequence(this.count).map((row) => line((column) => column.entry(row), {}, row)),
      ...(this.#hasTotal ? [total] : []),
    ];
  }
}

export class Page {
  readonly inputs = new List(
    'Settings and parameters',
    'Figures are live. A word is built into the formulas below: after changing one, explain the cell again.',
  );
  readonly steps: Section[] = [];
  /** Long tables that the steps look up, which go after the check. */
  readonly annexes: Section[] = [];

  list(title: string, remark = ''): List {
    const list = new List(title, remark);
    this.steps.push(list);
    return list;
  }

  table(title: string, remark: string, heading: string, labels: readonly Entry[], among = this.steps): Table {
    const table = new Table(title, remark, heading, labels);
    among.push(table);
    return table;
  }

  /** A value laid down by the regulation or the method. */
  parameter(label: string, value: number, shown: Shown, why: string): Term {
    return this.inputs.add(label, { input: value }, shown, why);
  }
}
