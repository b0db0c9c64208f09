import type { Note } from '../errors';
import { sequence } from '../numerics/vector';
import { chainLadder, type Development } from '../reserving/chainLadder';
import { futurePayments } from '../reserving/payments';
import { refuse, type Label, type Triangle } from '../reserving/triangle';
import { earlier, latestMovement, type DatedTriangle } from './diagonals';

export interface BookedReserves {
  /** By origin, for those of a year ago. By default both come from the chain ladder. */
  opening?: readonly number[];
  closing?: readonly number[];
}

export interface BackTest {
  label: Label;
  opening: number;
  expected: number;
  paid: number;
  gap: number;
  closing: number;
  /** Opening less paid less closing: positive is a release. */
  result: number;
  openingUltimate: number;
  closingUltimate: number;
}

export function yearAgo(triangle: DatedTriangle): DatedTriangle {
  const before = earlier(triangle, 1);
  if (before.ages.length > 1) return before;
  return refuse(triangle, 'a year ago it had no link ratio, so there is no forecast to test. Give more years.');
}

/** Last year's forecast, made again from last year's triangle, against what happened since. */
export function backTest(
  triangle: DatedTriangle,
  development: Development,
  booked: BookedReserves,
  note: Note,
): BackTest[] {
  const then = chainLadder(yearAgo(triangle), development, (text) => note(`a year ago, ${text}`));
  const now = chainLadder(triangle, development, note);
  if (!booked.opening && now.steps.slice(then.steps.length).some(({ factor }) => factor !== 1))
    note(
      'a year ago the triangle had fewer ages, so the opening reserves lack the development since seen at the last ones. Give the option opening, or factors.',
    );
  return then.origins.map((origin, index) => {
    const [forecast] = futurePayments({ ...then, origins: [origin] }, triangle.perYear);
    const opening = booked.opening?.[index] ?? origin.reserve;
    const closing = booked.closing?.[index] ?? now.origins[index].reserve;
    const expected = origin.reserve === 0 ? opening : forecast * (opening / origin.reserve);
    const paid = latestMovement(triangle, index);
    return {
      label: origin.label,
      opening,
      expected,
      paid,
      gap: expected - paid,
      closing,
      result: opening - paid - closing,
      openingUltimate: origin.latest + opening,
      closingUltimate: now.origins[index].latest + closing,
    };
  });
}

/** Each origin's ultimate as the chain ladder saw it at each of the last closings, the oldest first. */
export function successiveUltimates(
  triangle: DatedTriangle,
  development: Development,
  closings: number,
  note: Note,
): Triangle {
  const yearsAgo = sequence(closings).filter((years) => earlier(triangle, years).ages.length > 1);
  if (yearsAgo.length < 2) yearAgo(triangle);
  yearsAgo.reverse();
  const projections = yearsAgo.map((years) => chainLadder(earlier(triangle, years), development, note));
  if (projections[0].steps.length < projections[projections.length - 1].steps.length)
    note('earlier closings saw fewer ages, so their ultimates lack the development that has been observed since.');
  const { valuationYear } = triangle;
  return {
    origins: triangle.origins,
    ages: yearsAgo.map((years) => (valuationYear ? valuationYear - years : years === 0 ? 'N' : `N-${years}`)),
    rows: triangle.rows.map((_, origin) => projections.map(({ origins }) => origins[origin]?.ultimate)),
  };
}
