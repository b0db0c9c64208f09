import { sequence } from '../../../../src/numerics/vector';
import type { Page } from '../page';
import { f, type Term } from '../terms';

export interface Points {
  title: string;
  /** What is fitted to what. */
  remark: string;
  count: number;
  isUsed(row: number, step: Term): Term;
  x?: (step: Term) => Term;
  y(row: number): Term;
}

export interface Line {
  intercept: Term;
  slope: Term;
}

/** Least squares over the steps, counted from 1, that are in use. Fewer than two give a level line at 0. */
export function regression(
  page: Page,
  { title, remark, count, isUsed, x: xOf = (step) => step, y: yOf }: Points,
): Line {
  const table = page.table(title, remark, 'Step', sequence(count, 1));
  const used = table.add('In use', 'whole', (row) => f`IF(${isUsed(row, table.labels.at(row))},1,0)`);
  const x = table.add('x', 'factor', (row) => f`IF(${used.at(row)}=1,${xOf(table.labels.at(row))},0)`);
  const y = table.add('y', 'factor', (row) => f`IF(${used.at(row)}=1,${yOf(row)},0)`);
  const [n, sumX, sumY] = [used.total(), x.total(), y.total()];
  const line = page.list('');
  const ratio = f`(${n}*SUMPRODUCT(${x.all},${y.all})-${sumX}*${sumY})/(${n}*SUMSQ(${x.all})-${sumX}^2)`;
  const slope = line.add('Slope', f`IF(${n}<2,0,${ratio})`, 'factor', 'Least squares');
  return { slope, intercept: line.add('Intercept', f`IF(${n}<2,0,(${sumY}-${slope}*${sumX})/${n})`, 'factor') };
}
