import fc from 'fast-check';
import { pick, range, sum } from './cells';

export const total = (table, ...labels) => labels.map((label) => pick(table, 'Total', label));
export const cumulate = (rows) => rows.map((row) => row.map((_, age) => sum(row.slice(0, age + 1))));
export const compact = (rows) => rows.map((row) => row.filter((amount) => amount !== null));

/** Rows written as "1 2 3; 4 5; 6". */
export const rowsOf = (text) => text.split(';').map((row) => row.trim().split(/\s+/).map(Number));

/** With years from `first` down, and ages in months across. */
export function withLabels(rows, first = 2001, months = 12) {
  return [
    ['Origin', ...rows[0].map((_, age) => months * (age + 1))],
    ...rows.map((row, origin) => [first + origin, ...row]),
  ];
}

/** The amounts of a triangle that a function returned. */
export function amountsOf(table) {
  const rows = table.slice(1).filter(([label]) => !/^Note/.test(label));
  return rows.map((row) => row.slice(1).filter((cell) => cell !== ''));
}

/** Square cumulative triangles that rise at every step. */
export const triangles = fc
  .integer({ min: 4, max: 9 })
  .chain((size) =>
    fc.tuple(
      ...range(size).map((origin) =>
        fc.array(fc.integer({ min: 40, max: 1500 }), { minLength: size - origin, maxLength: size - origin }),
      ),
    ),
  )
  .map(cumulate);

/** Yearly origins that develop by quarter. */
export const QUARTERLY = rowsOf('10 30 55 80 95 104 110 113 115; 12 33 64 90 108; 11');
