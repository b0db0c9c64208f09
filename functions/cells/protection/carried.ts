import type { ModelPoint } from '../../../src/protection/modelPoint';
import type { Cell } from '../cell';
import { keysOf } from '../records';
import { COST_COLUMNS, POINT_COLUMNS, type PointColumn } from './columns';
import { pointName } from './groups';
import type { PointRow, Points } from './points';

/** In these a blank is 0, and is shown so. */
const AMOUNTS: readonly PointColumn[] = ['policies', 'age', 'elapsed', 'elapsedMonths', ...keysOf(COST_COLUMNS)];

interface CarriedColumns {
  header: string[];
  cellsOf(point: ModelPoint, row: PointRow, index: number): Cell[];
}

/** The columns of the points, with what the options filled in, so that the result can be projected as it stands. */
export function carriedColumns(read: Points, stepsPerYear: number): CarriedColumns {
  const { has } = read.records;
  const keys = keysOf(POINT_COLUMNS).filter(
    (key) =>
      key !== 'premium' &&
      (has(key) || key === 'point' || key === 'premiumTerm' || (key === 'loanRate' && has('cover'))),
  );
  function cellsOf(point: ModelPoint, row: PointRow, index: number): Cell[] {
    return keys.map((key) => {
      if (key === 'point') return pointName(read, row, index);
      if (key === 'premiumTerm') return point.premiumTerm / stepsPerYear;
      if (key === 'loanRate') return point.loanRate || '';
      return AMOUNTS.includes(key) ? row.amount(key) : read.label(row, key);
    });
  }
  return { header: keys.map((key) => POINT_COLUMNS[key][0]), cellsOf };
}
