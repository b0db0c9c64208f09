// Posting a million rows to a worker, or receiving them, would itself hold the page for seconds. So ranges travel as
// JSON, which keeps every digit and is copied at once, and the page writes and reads it a strip of rows at a time.
import type { OutputCell } from '../cells/result';
import { toGrid } from '../cells/toGrid';
import { inTurn } from './turns';
import type { PlannedCall } from './workers';

export type Strips = readonly string[];

export interface PackedCall {
  name: string;
  args: readonly Strips[];
  items: readonly Strips[];
}

const STRIP_CELLS = 50_000;

function cut<Row>(rows: readonly Row[]): Row[][] {
  const [first] = rows;
  const height = Math.ceil(STRIP_CELLS / ((Array.isArray(first) && first.length) || 1));
  return Array.from({ length: Math.ceil(rows.length / height) }, (_, at) => rows.slice(at * height, (at + 1) * height));
}

/** On the page. `toGrid` turns Excel's error objects into their codes. */
export async function packCall({ name, args, items }: PlannedCall, check = (): void => {}): Promise<PackedCall> {
  const ranges: Strips[] = [];
  for (const range of [...args, ...items]) {
    const strips: string[] = [];
    for (const rows of Array.isArray(range) && Array.isArray(range[0]) ? cut(range) : [range]) {
      strips.push(await inTurn(() => (check(), JSON.stringify(toGrid(rows, name)))));
    }
    ranges.push(strips);
  }
  return { name, args: ranges.slice(0, args.length), items: ranges.slice(args.length) };
}

/** In a worker. */
export function unpackCall({ name, args, items }: PackedCall): PlannedCall {
  const unpack = (strips: Strips): unknown[] => strips.flatMap((strip) => JSON.parse(strip));
  return { name, args: args.map(unpack), items: items.map(unpack) };
}

/** In a worker. */
export function packResult(rows: readonly OutputCell[][]): Strips {
  return cut(rows).map((strip) => JSON.stringify(strip));
}

/** On the page. */
export async function unpackResult(strips: Strips): Promise<OutputCell[][]> {
  const rows: OutputCell[][] = [];
  for (const strip of strips) await inTurn(() => JSON.parse(strip).forEach((row: OutputCell[]) => void rows.push(row)));
  return rows;
}
