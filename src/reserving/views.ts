import { InputError, MissingDataError } from '../errors';
import { ratioOf, linksAt, withRatio } from './links';
import { cellName, diagonalOf, incrementAt, latestAge, type StaggeredTriangle, type Triangle } from './triangle';

export function incrementRows(triangle: Triangle): Triangle['rows'] {
  return triangle.rows.map((row, origin) => row.map((_, age) => incrementAt(triangle, origin, age)));
}

/** For each origin, an entry for every step. */
export function ratioRows(triangle: Triangle): (number | undefined)[][] {
  const steps = triangle.ages.slice(1).map((_, step) => withRatio(linksAt(triangle, step, {})));
  const ratios = steps.map((links) => new Map(links.map((link) => [link.origin, ratioOf(link)])));
  return triangle.rows.map((_, origin) => ratios.map((column) => column.get(origin)));
}

export interface DiagonalCell {
  origin: number;
  age: number;
  amount: number;
  increment: number;
}

/** The cells that lie `back` columns before each origin's latest. An origin past the last age no longer moves. */
export function diagonalCells(triangle: StaggeredTriangle, back: number): DiagonalCell[] {
  const { rows, ages, name = 'triangle' } = triangle;
  const latest = Math.max(...rows.map((_, origin) => diagonalOf(triangle, origin, latestAge(triangle, origin))));
  const cells = rows.flatMap((row, origin) => {
    const reached = row.length < ages.length ? row.length - 1 : latest - diagonalOf(triangle, origin, 0);
    if (reached < back) return [];
    const age = Math.min(reached - back, row.length - 1);
    const [amount, increment] = [row[age], age < reached - back ? 0 : incrementAt(triangle, origin, age)];
    if (amount !== undefined && increment !== undefined) return [{ origin, age, amount, increment }];
    const blank = cellName(triangle, origin, amount === undefined ? age : age - 1);
    throw new MissingDataError(`${name}: ${blank} is blank, so that diagonal's totals are unknown. Fill it in.`);
  });
  if (cells.length > 0) return cells;
  throw new InputError(`back: the triangle has no diagonal ${back} periods before its latest. Enter a smaller number.`);
}
