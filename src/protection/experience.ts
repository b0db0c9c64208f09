import { sumOf } from '../numerics/vector';

/** Claims are by amounts or by number, as long as actual and expected ones are alike. */
export interface Experience {
  exposure: number;
  actual: number;
  expected: number;
  lapseRate: number;
}

export interface PooledExperience extends Experience {
  /** On the death rates that gave the expected claims. */
  factor: number;
}

export function pool(cells: readonly Experience[]): PooledExperience {
  const [exposure, actual, expected] = (['exposure', 'actual', 'expected'] as const).map((key) =>
    sumOf(cells, (cell) => cell[key]),
  );
  const lapses = sumOf(cells, (cell) => cell.exposure * cell.lapseRate);
  return { exposure, actual, expected, factor: actual / expected, lapseRate: exposure > 0 ? lapses / exposure : 0 };
}
