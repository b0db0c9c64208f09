// Typed views of what a declaration's own readers return.
import type { Series } from '../../../../functions/cells/series';

function isSeries(value: unknown): value is Series {
  return typeof value === 'object' && value !== null && 'input' in value && 'start' in value && 'values' in value;
}

export function asSeries(value: unknown): Series {
  if (isSeries(value)) return value;
  throw new TypeError('a series was expected');
}

export function partOf(value: unknown, ...path: string[]): unknown {
  return path.reduce(
    (part, key): unknown => (typeof part === 'object' && part !== null ? Reflect.get(part, key) : undefined),
    value,
  );
}

export function numberAt(value: unknown, ...path: string[]): number {
  const part = partOf(value, ...path);
  if (typeof part === 'number') return part;
  throw new TypeError(`${path.join('.')} is no number`);
}

/** Exactly `count` values, those past the end being 0. */
export function padded(values: readonly number[], count: number): number[] {
  return Array.from({ length: count }, (_, index) => values[index] ?? 0);
}
