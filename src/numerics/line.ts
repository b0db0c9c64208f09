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

/** Joins the points, which ascend, by straight lines, and is level before the first and after the last. */
export function interpolate(points: readonly Point[], x: number): number {
  const next = points.findIndex(([at]) => at >= x);
  if (next <= 0) return points[next < 0 ? points.length - 1 : 0][1];
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return x === x1 ? y1 : y0 + ((x - x0) / (x1 - x0)) * (y1 - y0);
}
