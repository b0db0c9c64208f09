export type Label = string | number;

export interface Triangle {
  /** Oldest first. */
  origins: readonly Label[];
  ages: readonly Label[];
  /** Cumulative amounts. A row ends at its latest age, which is always known; a cell before it may not be. */
  rows: readonly (readonly (number | undefined)[])[];
}

export function latestAge(triangle: Triangle, origin: number): number {
  return triangle.rows[origin].length - 1;
}

export function latestAmount(triangle: Triangle, origin: number): number {
  return triangle.rows[origin].at(-1) ?? 0;
}

export function cellName({ origins, ages }: Pick<Triangle, 'origins' | 'ages'>, origin: number, age: number): string {
  return `origin ${origins[origin]} at age ${ages[age]}`;
}

/** Step k leads from age k to age k + 1. */
export function stepName({ ages }: Triangle, step: number): string {
  return `from age ${ages[step]} to ${ages[step + 1]}`;
}

/** Whether an origin with something to develop has yet to pass this step. */
export function isAhead(triangle: Triangle, step: number): boolean {
  return triangle.rows.some((_, origin) => latestAge(triangle, origin) <= step && latestAmount(triangle, origin) !== 0);
}
