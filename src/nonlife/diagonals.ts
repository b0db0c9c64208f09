import { MissingDataError } from '../errors';
import { cellName, latestAge, refuse, type Triangle } from '../reserving/triangle';

/** A triangle whose cells can be placed in calendar time. */
export interface DatedTriangle extends Triangle {
  /** How many columns make a year. */
  perYear: number;
  /** For each origin, the index of the age that falls on the valuation date. It may lie past the last column. */
  reached: readonly number[];
  /** The calendar year of the latest diagonal, where the origins are on the calendar. */
  valuationYear?: number;
  /** How many months of that year have gone by. */
  valuationMonths?: number;
}

/** How many years a cell lies before the latest diagonal. */
export function yearsBack({ reached, perYear }: DatedTriangle, origin: number, age: number): number {
  return (reached[origin] - age) / perYear;
}

/** The amount at an age: 0 before the first, and the latest one after the row ends. */
export function amountAt(triangle: Triangle, origin: number, age: number): number {
  const amount = age < 0 ? 0 : triangle.rows[origin][Math.min(age, latestAge(triangle, origin))];
  if (amount !== undefined) return amount;
  return refuse(
    triangle,
    `${cellName(triangle, origin, age)} is blank, and is needed. Enter its amount.`,
    MissingDataError,
  );
}

export function incrementsOf(triangle: Triangle, origin: number): number[] {
  return triangle.rows[origin].map((_, age) => amountAt(triangle, origin, age) - amountAt(triangle, origin, age - 1));
}

/** What an origin moved by in the year up to the valuation date. */
export function latestMovement(triangle: DatedTriangle, origin: number): number {
  const age = triangle.reached[origin];
  return amountAt(triangle, origin, age) - amountAt(triangle, origin, age - triangle.perYear);
}

/** An origin's entry on the latest diagonal; 0 if its row stops short of it. */
export function latestBalance(triangle: DatedTriangle, origin: number): number {
  return triangle.rows[origin][triangle.reached[origin]] ?? 0;
}

/** The triangle as it stood some years ago. */
export function earlier(triangle: DatedTriangle, years: number): DatedTriangle {
  const reached = triangle.reached.map((age) => age - years * triangle.perYear).filter((age) => age >= 0);
  const rows = reached.map((age, origin) => {
    const last = Math.min(age, latestAge(triangle, origin));
    return [...triangle.rows[origin].slice(0, last), amountAt(triangle, origin, last)];
  });
  return {
    name: triangle.name,
    origins: triangle.origins.slice(0, rows.length),
    ages: triangle.ages.slice(0, Math.max(0, ...rows.map(({ length }) => length))),
    rows,
    reached,
    perYear: triangle.perYear,
    valuationYear: triangle.valuationYear && triangle.valuationYear - years,
  };
}
