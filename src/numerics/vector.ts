export function sum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function sumOf<T>(items: readonly T[], value: (item: T, index: number) => number): number {
  let total = 0;
  for (let index = 0; index < items.length; index++) total += value(items[index], index);
  return total;
}

/** `count` whole numbers from `first` on. */
export function sequence(count: number, first = 0): number[] {
  return Array.from({ length: Math.max(0, count) }, (_, index) => first + index);
}

/** The index of the first of the ascending `values` that is at least `target`; their length if there is none. */
export function firstAtLeast(values: readonly number[], target: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < target) low = middle + 1;
    else high = middle;
  }
  return low;
}
