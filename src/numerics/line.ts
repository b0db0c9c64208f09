import { sumOf } from './vector';

export interface Line {
  intercept: number;
  slope: number;
}

export type Point = readonly [x: number, y: number];

/** Ordinary least squares. There is no line through fewer than two points. */
export function fitLine(points: readonly Point[]): Line | undefined {
  if (points.length < 2) return undefined;
  const meanX = sumOf(points, ([x]) => x) / points.length;
  const meanY = sumOf(points, ([, y]) => y) / points.length;
  const slope = sumOf(points, ([x, y]) => (x - meanX) * (y - meanY)) / sumOf(points, ([x]) => (x - meanX) ** 2);
  return { intercept: meanY - slope * meanX, slope };
}

export function valueAt({ intercept, slope }: Line, x: number): number {
  return intercept + slope * x;
}
