import { sum, sumOf } from './vector';

/** Ranks from 1. Tied values share the mean of theirs. */
export function ranks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value)) / 2 + 1);
}

/** Pearson's; `undefined` where either list is constant. */
export function correlation(first: readonly number[], second: readonly number[]): number | undefined {
  const [x, y] = [first, second].map((values) => {
    const mean = sum(values) / values.length;
    return values.map((value) => value - mean);
  });
  const spread = Math.sqrt(sumOf(x, (value) => value * value) * sumOf(y, (value) => value * value));
  return spread > 0 ? sumOf(x, (value, index) => value * y[index]) / spread : undefined;
}

/** Floyd and Rivest (1975): puts the value of that rank in its place, with none larger before it or smaller after. */
function select(values: Float64Array, rank: number, first: number, last: number): void {
  while (last > first) {
    const count = last - first + 1;
    if (count > 600) {
      // The same rank within a small sample gives a pivot that is very nearly the answer.
      const size = 0.5 * Math.cbrt(count * count);
      const share = (rank - first + 1) / count;
      const margin = 0.5 * Math.sqrt(Math.log(count) * size * (1 - size / count)) * (share < 0.5 ? -1 : 1);
      const start = Math.floor(rank - share * size + margin);
      select(
        values,
        rank,
        Math.max(first, Math.min(rank, start)),
        Math.min(last, Math.max(rank, Math.floor(start + size))),
      );
    }
    const pivot = values[rank];
    let low = first;
    let high = last;
    while (low <= high) {
      while (values[low] < pivot) low++;
      while (values[high] > pivot) high--;
      if (low > high) break;
      const swapped = values[low];
      values[low++] = values[high];
      values[high--] = swapped;
    }
    if (rank <= high) last = high;
    else if (rank >= low) first = low;
    else return;
  }
}

/** As Excel's PERCENTILE.INC. It reorders `values`, and takes linear time where a sort would not. */
export function quantiles(values: Float64Array, levels: readonly number[]): number[] {
  const last = values.length - 1;
  const neighbours = levels.flatMap((level) => [Math.floor(level * last), Math.ceil(level * last)]);
  let settled = 0;
  for (const rank of neighbours.sort((a, b) => a - b)) {
    if (rank < settled) continue;
    select(values, rank, settled, last);
    settled = rank + 1;
  }
  return levels.map((level) => {
    const position = level * last;
    const below = values[Math.floor(position)];
    return below + (position % 1) * (values[Math.ceil(position)] - below);
  });
}

export interface Summary {
  mean: number;
  /** The sample's standard deviation, as Excel's STDEV.S. */
  deviation: number;
  quantiles: number[];
}

/** The sums are taken in the order given, after which `values` is reordered. */
export function summarise(values: Float64Array, levels: readonly number[]): Summary {
  const count = values.length;
  let total = 0;
  for (let index = 0; index < count; index++) total += values[index];
  const mean = total / count;
  let squares = 0;
  for (let index = 0; index < count; index++) squares += (values[index] - mean) * (values[index] - mean);
  const isLevel = squares === 0 || !Number.isFinite(squares);
  return {
    mean,
    deviation: Math.sqrt(squares / (count - 1)),
    quantiles: isLevel ? levels.map(() => mean) : quantiles(values, levels),
  };
}
