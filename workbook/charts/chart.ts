// Charts as plain data. They hold figures and the labels of results; the pane words their titles and draws them.

export interface Point {
  x: number;
  y: number;
}

export interface Line {
  label: string;
  points: Point[];
}

/** What is charted. */
export type Topic =
  | 'curve'
  | 'mortality'
  | 'improvement'
  | 'development'
  | 'residuals'
  | 'reserves'
  | 'distribution'
  | 'quantiles'
  | 'scr'
  | 'csm'
  | 'fan'
  | 'paths'
  | 'tornado';

interface Titled {
  topic: Topic;
  /** Tells apart the charts of one result: a column, a period or a group. */
  subject?: string;
  isRate?: boolean;
}

export interface Plot extends Titled {
  /** A `fan` has its lines from the lowest quantile to the highest. A `histogram` has one line, of its bars' middles. */
  shape: 'lines' | 'points' | 'fan' | 'histogram';
  across: string;
  lines: Line[];
  isLogarithmic?: boolean;
  /** Upright rules. */
  marks?: { label: string; x: number }[];
}

export interface Bar {
  from: number;
  to: number;
  tone: 'total' | 'part' | 'up' | 'down';
}

export interface BarRow {
  label: string;
  /** Its level in a tree. */
  depth?: number;
  /** The figures that are written beside the label. */
  figures: number[];
  bars: Bar[];
}

export interface Bars extends Titled {
  shape: 'bars';
  rows: BarRow[];
}

export type Chart = Plot | Bars;
