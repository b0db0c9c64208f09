import type { Job } from '../../numerics/job';
import type { Path, Scenarios } from './path';

/** A mean over the scenarios, with its standard error. */
export interface Estimate {
  mean: number;
  error: number;
}

/** The usual band holds 95% of estimates. It is for display: a correct set leaves one of so many bands more often than not. */
export const BAND = 1.96;
/** A correct set is this far out somewhere in thirty years about once in a hundred. */
export const MOST_ERRORS = 4;
/** A gap that rounding explains. */
const ROUNDING = 1e-9;

const DRAWS_A_PIECE = 1000;

/** How many standard errors an estimate is from its target, beyond the tolerance. Without any error, it is right or far out. */
export function errorsFrom({ mean, error }: Estimate, target: number, tolerance = 0): number {
  const gap = Math.abs(mean - target) - tolerance;
  return gap <= ROUNDING ? 0 : gap / Math.max(error, ROUNDING / MOST_ERRORS);
}

/** `measure` adds a scenario's `width` figures to the array that it is given. Sums of squares are Welford's and Chan's. */
export function estimates(
  scenarios: Scenarios,
  width: number,
  measure: (path: Path, figures: Float64Array) => void,
): Job<Estimate[]> {
  const { group } = scenarios;
  const draws = scenarios.count / group;
  const drawsIn = (piece: number): number => Math.min(DRAWS_A_PIECE, draws - piece * DRAWS_A_PIECE);
  const [means, squares] = [new Float64Array(width), new Float64Array(width)];
  return {
    pieces: Math.ceil(draws / DRAWS_A_PIECE),
    compute(piece) {
      const figures = new Float64Array(width);
      const moments = new Float64Array(2 * width);
      for (let draw = 0; draw < drawsIn(piece); draw++) {
        figures.fill(0);
        for (let member = 0; member < group; member++)
          measure(scenarios.at((piece * DRAWS_A_PIECE + draw) * group + member), figures);
        for (let at = 0; at < width; at++) {
          const gap = figures[at] / group - moments[at];
          moments[at] += gap / (draw + 1);
          moments[width + at] += (gap * gap * draw) / (draw + 1);
        }
      }
      return moments;
    },
    absorb(moments, piece) {
      const before = piece * DRAWS_A_PIECE;
      const share = drawsIn(piece) / (before + drawsIn(piece));
      for (let at = 0; at < width; at++) {
        const gap = moments[at] - means[at];
        means[at] += gap * share;
        squares[at] += moments[width + at] + gap * gap * before * share;
      }
    },
    finish: () =>
      Array.from(means, (mean, at) => ({ mean, error: draws > 1 ? Math.sqrt(squares[at] / (draws - 1) / draws) : 0 })),
  };
}
