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

/** Berquist and Sherman (1977), automobile bodily injury: amounts paid, and the counts closed and reported. */
export const AUTOMOBILE = [
  '1904 5398 7496 8882 9712 10071 10199 10256; 2235 6261 8691 10443 11346 11754 12031; 2441 7348 10662 12655 13748 14235; 2503 8173 11810 14176 15383; 2838 8712 12728 15278; 2405 7858 11771; 2759 9182; 2801',
  '4079 6616 7192 7494 7670 7749 7792 7806; 4429 7230 7899 8291 8494 8606 8647; 4914 8174 9068 9518 9761 9855; 4497 7842 8747 9254 9469; 4419 7665 8659 9093; 3486 6214 6916; 3516 6226; 3230',
  '6553 7696 7770 7799 7814 7819 7820 7821; 7277 8537 8615 8661 8675 8679 8682; 8259 9765 9884 9926 9940 9945; 7858 9474 9615 9664 9680; 7808 9376 9513 9562; 6278 7614 7741; 6446 7884; 6115',
].map(rowsOf);
