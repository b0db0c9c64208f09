import { InputError } from '../errors';

export type Label = string | number;

export interface Triangle {
  /** The argument that it came from, for the sentences that refuse it; by default, "triangle". */
  name?: string;
  /** Oldest first. */
  origins: readonly Label[];
  ages: readonly Label[];
  /** Cumulative amounts. A row ends at its latest age, which is always known; a cell before it may not be. */
  rows: readonly (readonly (number | undefined)[])[];
}

/** A triangle whose cells can be placed on diagonals. */
export interface StaggeredTriangle extends Triangle {
  /** How many origin periods each row starts after the first. Years may be missing or doubled. */
  positions: readonly number[];
  /** How many columns each origin is behind the one before. */
  columnsPerOrigin: number;
}

export function latestAge(triangle: Triangle, origin: number): number {
  return triangle.rows[origin].length - 1;
}

export function latestAmount(triangle: Triangle, origin: number): number {
  return triangle.rows[origin][latestAge(triangle, origin)] ?? 0;
}

/** Counted from 0, at the first cell of the oldest origin. */
export function diagonalOf({ positions, columnsPerOrigin }: StaggeredTriangle, origin: number, age: number): number {
  return columnsPerOrigin * positions[origin] + age;
}

/** The movement into an age. It is unknown on either side of a blank. */
export function incrementAt({ rows }: Triangle, origin: number, age: number): number | undefined {
  const before = age === 0 ? 0 : rows[origin][age - 1];
  const after = rows[origin][age];
  return before === undefined || after === undefined ? undefined : after - before;
}

/** More rows or columns than a century of months has are a misreading, and would fill the memory. */
export const MOST_PERIODS = 1200;

export function cellName({ origins, ages }: Pick<Triangle, 'origins' | 'ages'>, origin: number, age: number): string {
  return `origin ${origins[origin]} at age ${ages[age]}`;
}

/** Step k leads from age k to age k + 1. */
export function stepName({ ages }: Triangle, step: number): string {
  return `from age ${ages[step]} to ${ages[step + 1]}`;
}

/** A step's heading in a table, such as "12 to 24". */
export function stepLabel({ ages }: Triangle, step: number): string {
  return step + 1 < ages.length ? `${ages[step]} to ${ages[step + 1]}` : `Step ${step + 1}`;
}

export function refuse({ name = 'triangle' }: Triangle, problem: string, Refusal = InputError): never {
  throw new Refusal(`${name}: ${problem}`);
}

/** Whether an origin with something to develop has yet to pass this step. */
export function isAhead(triangle: Triangle, step: number): boolean {
  return triangle.rows.some((_, origin) => latestAge(triangle, origin) <= step && latestAmount(triangle, origin) !== 0);
}

/** `user` is whatever takes its variance to be in proportion to the amount. */
export function checkNotNegative(triangle: Triangle, user: string): void {
  const { rows } = triangle;
  for (let origin = 0; origin < rows.length; origin++) {
    const row = rows[origin];
    for (let age = 0; age < row.length; age++) {
      if ((row[age] ?? 0) >= 0) continue;
      refuse(
        triangle,
        `${cellName(triangle, origin, age)} has a cumulative amount of ${row[age]}, and ${user} needs amounts of 0 ` +
          'or more. Correct it, or use RESERVE.CHAINLADDER for the reserve alone.',
      );
    }
  }
}

/** Methods that pair two triangles cell by cell need the same cells in both. */
export function checkSameShape(base: Triangle, other: Triangle): void {
  const size = ({ origins, ages }: Triangle): string => `${origins.length} origins and ${ages.length} ages`;
  if (size(base) !== size(other))
    refuse(other, `it has ${size(other)}, and ${base.name} has ${size(base)}. Give both for the same cells.`);
  const origin = base.rows.findIndex((row, index) => row.length !== other.rows[index].length);
  if (origin < 0) return;
  const end = (triangle: Triangle): Label => triangle.ages[latestAge(triangle, origin)];
  refuse(
    other,
    `origin ${other.origins[origin]} ends at age ${end(other)}, and in ${base.name} at age ${end(base)}. ` +
      'Give both up to the same diagonal.',
  );
}
