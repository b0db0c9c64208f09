import type { Note } from '../errors';
import { chainLadder, type Development, type Projection } from '../reserving/chainLadder';
import { futurePayments } from '../reserving/payments';
import { incrementsOf, yearsBack, type DatedTriangle } from './diagonals';
import { byYear, priceIndex, type RateByYear } from './years';

/** The latest price level over that of so many years earlier. */
export type Restatement = (yearsBack: number) => number;

export interface Inflation {
  restatement: Restatement;
  future: RateByYear;
  /** The development periods from the date of the latest prices to the first future payments. */
  offset: number;
}

export interface InflatedYear {
  year: number;
  constant: number;
  index: number;
  amount: number;
}

/** The chain ladder of a triangle whose increments are all brought to the latest prices. */
export function projectAtConstantPrices(
  triangle: DatedTriangle,
  development: Development,
  restatement: Restatement,
  note: Note,
): Projection {
  const rows = triangle.rows.map((_, origin) => {
    let total = 0;
    return incrementsOf(triangle, origin).map(
      (increment, age) => (total += increment * restatement(yearsBack(triangle, origin, age))),
    );
  });
  return chainLadder({ ...triangle, rows }, development, note);
}

/** Inflates each development period's amount to its own date, and adds them up by year. */
export function inflate(amounts: readonly number[], { future, offset }: Inflation, perYear = 1): InflatedYear[] {
  const ratePerPeriod = (period: number): number => (1 + future(Math.ceil(period / perYear))) ** (1 / perYear) - 1;
  const levels = priceIndex(ratePerPeriod, amounts.length, offset);
  const inflated = byYear(
    amounts.map((amount, period) => amount * levels[period]),
    perYear,
  );
  return byYear(amounts, perYear).map((constant, at) => ({
    year: at + 1,
    constant,
    index: constant === 0 ? levels[at * perYear] : inflated[at] / constant,
    amount: inflated[at],
  }));
}

/** Institut des Actuaires (2016), section 3.2.6: take past inflation out, project, and put future inflation in. */
export function inflatedPayments(
  triangle: DatedTriangle,
  development: Development,
  inflation: Inflation,
  note: Note,
): InflatedYear[] {
  const projection = projectAtConstantPrices(triangle, development, inflation.restatement, note);
  return inflate(futurePayments(projection, 1), inflation, triangle.perYear);
}
