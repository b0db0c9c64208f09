import { interpolate, type Point } from '../numerics/line';

export const DIRECTIONS = ['up', 'down'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** Values by maturity, joined by straight lines and level outside. */
type ByMaturity = readonly Point[];

/** Art. 166 and 167. */
export type RateShocks =
  | { form: 'relative'; factor: Readonly<Record<Direction, ByMaturity>>; leastRise: number }
  | {
      form: 'shifted';
      factor: Readonly<Record<Direction, ByMaturity>>;
      shift: Readonly<Record<Direction, ByMaturity>>;
      floor: ByMaturity;
      /** Past the first smoothing point, the curve is extrapolated again towards a UFR moved by this much. */
      ufrShift: number;
    };

/** Whole numbers for the years from 1 on, in parts of `unit`, then one last point. */
function yearly(values: string, unit: number, last: Point): ByMaturity {
  return [...values.split(' ').map((value, index): Point => [index + 1, Number(value) / unit]), last];
}

const factors = (percents: string): ByMaturity => yearly(percents, 100, [90, 0.2]);
const shifts = (basisPoints: string): ByMaturity => yearly(basisPoints, 10_000, [60, 0]);

export const RELATIVE_SHOCKS: RateShocks = {
  form: 'relative',
  factor: {
    up: factors('70 70 64 59 55 52 49 47 44 42 39 37 35 34 33 31 30 29 27 26'),
    down: factors('75 65 56 50 46 42 39 36 33 31 30 29 28 28 27 28 28 28 29 29'),
  },
  leastRise: 0.01,
};

export const SHIFTED_SHOCKS: RateShocks = {
  form: 'shifted',
  factor: {
    up: factors(
      '61 53 49 46 45 41 37 34 32 30 30 30 30 29 28 28 27 26 26 25 25 24 24 23 22 ' +
        '22 21 21 20 20 20 20 20 20 20 20 21 21 21 21 21 21 21 21 21 21 21 21 21 21',
    ),
    down: factors(
      '58 51 44 40 40 38 37 38 39 40 41 42 43 44 45 47 48 49 49 50 49 50 51 51 52 ' +
        '52 53 53 53 53 53 53 54 54 54 54 55 55 56 57 57 58 59 61 62 62 63 64 64 65',
    ),
  },
  shift: {
    up: shifts(
      '214 186 172 161 158 144 130 119 112 105 105 105 105 102 98 98 95 91 91 88 87 85 82 80 78 ' +
        '76 74 72 70 69 70 71 71 71 71 72 72 72 73 73 74 74 75 75 75 75 75 74 74 73',
    ),
    down: shifts(
      '116 99 83 74 71 67 63 62 61 61 60 60 59 58 57 56 55 54 52 50 49 49 48 48 47 ' +
        '46 45 44 42 41 40 39 37 36 35 34 33 32 31 30 29 28 27 26 25 23 22 21 19 18',
    ),
  },
  floor: [
    [7, -0.0125],
    [20, -0.00893],
  ],
  ufrShift: 0.0015,
};

/** One basic rate under the shock, before any floor. */
export function shockedRate(shocks: RateShocks, direction: Direction, maturity: number, rate: number): number {
  const factor = interpolate(shocks.factor[direction], maturity);
  if (shocks.form === 'relative') {
    if (direction === 'up') return rate + Math.max(shocks.leastRise, factor * Math.abs(rate));
    return rate < 0 ? rate : rate * (1 - factor);
  }
  const shift = interpolate(shocks.shift[direction], maturity);
  return direction === 'up' ? rate * (1 + factor) + shift : rate * (1 - factor) - shift;
}
