import type { DatedTriangle } from '../nonlife/diagonals';
import { inflate, type Inflation } from '../nonlife/inflation';
import { sumOf } from '../numerics/vector';
import type { ProjectedOrigin, Projection } from './chainLadder';
import { futurePayments } from './payments';
import { latestAmount } from './triangle';

export interface InflatedOrigin {
  /** What has really been paid, and what will be. */
  latest: number;
  reserve: number;
  /** The same origin at the latest prices. */
  constant: ProjectedOrigin;
}

/** `projection` is that of the triangle restated at the latest prices. */
export function inflatedOrigins(
  triangle: DatedTriangle,
  projection: Projection,
  inflation: Inflation,
): InflatedOrigin[] {
  return projection.origins.map((constant, origin) => {
    const payments = futurePayments({ ...projection, origins: [constant] }, 1);
    const reserve = sumOf(inflate(payments, inflation, triangle.perYear), ({ amount }) => amount);
    return { latest: latestAmount(triangle, origin), reserve, constant };
  });
}
