import type { Note } from '../errors';
import { chainLadder, type Development, type Projection } from '../reserving/chainLadder';
import { futurePayments } from '../reserving/payments';
import { incrementsOf, yearsBack, type DatedTriangle } from './diagonals';
import { priceIndex, type RateByYear, type Yearly } from './years';

/** The latest price level over that of so many years earlier. */
export type Restatement = (yearsBack: number) => number;

export interface Inflation {
  restatement: Restatement;
  future: RateByYear;
  /** The years from the date of the latest index to the payments of year 1. */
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

export function inflate(amounts: Yearly, { future, offset }: Inflation): InflatedYear[] {
  return priceIndex(future, amounts.length, offset).map((index, at) => ({
    year: at + 1,
    constant: amounts[at],
    index,
    amount: amounts[at] * index,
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
  return inflate(futurePayments(projection, triangle.perYear), inflation);
}
