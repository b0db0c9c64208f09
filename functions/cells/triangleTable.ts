import { sequence } from '../../src/numerics/vector';
import type { Label, Triangle } from '../../src/reserving/triangle';
import type { Table } from './result';

/** A blank would be read back as 0 at the start of a row, and as an increment. */
const UNKNOWN = '#N/A';

/** Origins down and ages across, as every function that takes a triangle reads them. */
export function triangleTable({ origins, ages, rows }: Triangle, corner = 'Origin', unknown = UNKNOWN): Table {
  const cellsOf = (row: Triangle['rows'][number]): Label[] =>
    sequence(ages.length).map((age) => (age < row.length ? (row[age] ?? unknown) : ''));
  return { header: [corner, ...ages], rows: rows.map((row, origin) => [origins[origin], ...cellsOf(row)]) };
}
