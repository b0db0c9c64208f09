import type { Note } from '../../src/errors';
import type { Label, Triangle } from '../../src/reserving/triangle';
import { AGED_COLUMNS, triangleOfAges } from './agedRecords';
import { isBlank, isError, type Cell } from './cell';
import type { Argument, Input, Option } from './input';
import { isWords } from './numbers';
import { flag } from './option';
import { readRecords, type RecordRow, type Records } from './records';

export const SEGMENT_NAMES = ['Segment', 'Portfolio', 'Portefeuille'] as const;

/** Unlike other labels, "1-23" and "12-3" are two segments: only case and outer spaces are ignored. */
export const segmentKey = (cell: Cell): string => String(cell).trim().toLowerCase();

export interface SegmentLines {
  label: Label;
  /** As `Runs` has them. */
  runs: number[];
}

type SegmentRecords = Pick<Records<'segment'>, 'grid' | 'lines' | 'position'> & {
  rowAt(line: number): Pick<RecordRow<'segment'>, 'place'>;
};

/** The records of each segment, in the order in which the segments first appear. */
export function bySegment(input: Input, { grid, lines, position, rowAt }: SegmentRecords): Map<string, SegmentLines> {
  const at = position('segment');
  const segments = new Map<string, SegmentLines>();
  const byCell = new Map<Cell, SegmentLines>();

  function newSegment(cell: Cell, line: number): SegmentLines {
    // A row without a segment may be missing from any of them. Among names, a 0 is such a row.
    if (isBlank(cell) || isError(cell) || (cell === 0 && lines.some((other) => isWords(grid[other][at]))))
      input.reject(cell === 0 ? null : cell, rowAt(line).place('segment'), 'the segment on every row');
    const key = segmentKey(cell);
    const segment = segments.get(key) ?? { label: typeof cell === 'number' ? cell : String(cell).trim(), runs: [] };
    segments.set(key, segment);
    byCell.set(cell, segment);
    return segment;
  }

  for (let start = 0, end = 0; start < lines.length; start = end) {
    const cell = grid[lines[start]][at];
    while (end < lines.length && grid[lines[end]][at] === cell) end++;
    (byCell.get(cell) ?? newSegment(cell, lines[start])).runs.push(start, end);
  }
  return segments;
}

/** A flag whose absence can be told from false. */
export function incrementalOption(byDefault: string): Option<boolean | undefined> {
  const help = `Whether each amount is a movement rather than the amount to date. Once it is given, rows for the same cell are added up. By default, ${byDefault}`;
  return { ...flag(help), fallback: undefined };
}

export interface Segment {
  label: Label;
  /** Throws for what is wrong with this segment's records, and spares the others. */
  triangle(note: Note): Triangle;
}

const COLUMNS = { segment: SEGMENT_NAMES, ...AGED_COLUMNS };
const options = { incremental: incrementalOption('amounts to date') };

function readSegments(input: Input): Segment[] {
  const records = readRecords(input, COLUMNS, [['segment'], ['origin'], ['age'], ['amount']]);
  const listing = { input, records, isIncremental: input.call.options(options).incremental };
  return [...bySegment(input, records).values()].map(({ label, runs }) => ({
    label,
    triangle: (note) => triangleOfAges(listing, runs, note),
  }));
}

export function segments(help: string): Argument<Segment[]> {
  return { help, accepts: 'records with Segment (any label), Origin, Age and Amount', options, read: readSegments };
}
