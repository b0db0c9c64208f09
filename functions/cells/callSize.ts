import { sumOf } from '../../src/numerics/vector';
import type { OptionSet, Reader } from './input';
import { keyOf } from './labels';

function cellsIn(value: unknown): number {
  return Array.isArray(value) ? value.length * (Array.isArray(value[0]) ? value[0].length : 1) : 1;
}

/** The cells that a door was handed, each by the weight of its reader. It does not look at them, and so takes no time. */
export function sizeOfCall(
  args: readonly Reader<unknown>[],
  options: OptionSet | undefined,
  given: readonly unknown[],
  items: readonly unknown[],
): number {
  function sizeOfItem(item: unknown, index: number): number {
    const cells = cellsIn(item);
    if (cells === 1) return 1;
    const before = items[index - 1];
    const name: unknown = Array.isArray(before) ? before[0]?.[0] : before;
    return cells * ((typeof name === 'string' ? options?.[keyOf(name)]?.weight : undefined) ?? 1);
  }
  return sumOf(args, ({ weight = 1 }, position) => weight * cellsIn(given[position])) + sumOf(items, sizeOfItem);
}
