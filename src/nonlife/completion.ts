import type { Note } from '../errors';
import { interpolate, type Point } from '../numerics/line';
import { sequence } from '../numerics/vector';
import { cellName, latestAge, latestAmount, refuse, stepName, type Triangle } from '../reserving/triangle';
import { added, byYear, type Yearly } from './years';

export interface Completion {
  /** By age; the last is the tail. */
  toUltimate: number[];
  factors: number[];
  /** Each origin's cumulative amounts, known and then projected up to its ultimate. */
  completed: Triangle;
  payments: number[];
}

/** An ultimate that equals the latest amount but for rounding has no tail. */
const SAME = 1e-12;

function ownFactors(triangle: Triangle, ultimates: readonly number[]): number[] {
  return ultimates.map((ultimate, origin) => {
    const latest = latestAmount(triangle, origin);
    if (latest > 0) return ultimate / latest;
    return refuse(
      triangle,
      `${cellName(triangle, origin, latestAge(triangle, origin))} is ${latest}, so no factor leads from it ` +
        'to its ultimate. Spread the reserves with BE.SPREAD instead.',
    );
  });
}

/** Ages on which no origin stands, as in a quarterly development, share their neighbours' factor evenly. */
function factorsToUltimate(triangle: Triangle, own: readonly number[]): number[] {
  const youngestAt = new Map(own.map((factor, origin) => [latestAge(triangle, origin), factor]));
  const points = [...youngestAt].map(([age, factor]): Point => [age, Math.log(factor)]).sort(([a], [b]) => a - b);
  return triangle.ages.map((_, age) => youngestAt.get(age) ?? Math.exp(interpolate(points, age)));
}

function noteDoubts(triangle: Triangle, factors: readonly number[], note: Note): void {
  const firstUsed = Math.min(...triangle.rows.map((_, origin) => latestAge(triangle, origin)));
  factors.forEach((factor, step) => {
    const isTail = step === factors.length - 1;
    const name = isTail ? 'the tail' : `the factor ${stepName(triangle, step)}`;
    if (factor < 1 - SAME) note(`${name} is ${factor.toFixed(4)}, so some payments are negative. Check the ultimates.`);
    // A step that is both material and twice the one before is more likely an uneven ultimate than real development.
    else if (!isTail && step > firstUsed && factor > 1.02 && factor - 1 > 2 * (factors[step - 1] - 1))
      note(`${name} is ${factor.toFixed(4)}, well above the one before it. Check the ultimates.`);
  });
}

/**
 * Institut des Actuaires (2016), section 3.4.2: each ultimate over its latest amount is the factor to ultimate at that
 * age, and every younger origin passes through it. `tailPattern` shares out what is left after the last age.
 */
export function completeFromUltimates(
  triangle: Triangle,
  ultimates: readonly number[],
  { tailPattern = [1], perYear }: { tailPattern?: Yearly; perYear: number },
  note: Note,
): Completion {
  const own = ownFactors(triangle, ultimates);
  const toUltimate = factorsToUltimate(triangle, own);
  const factors = toUltimate.map((factor, age) => factor / (toUltimate[age + 1] ?? 1));
  noteDoubts(triangle, factors, note);

  const last = triangle.ages.length - 1;
  const hasTail = own.some((factor, origin) => latestAge(triangle, origin) === last && Math.abs(factor - 1) > SAME);
  const tail = hasTail ? tailPattern : [];
  if (tail.length === 1) note('the tail is paid in one sum after the last age. To spread it, give the option spread.');

  const paths = ultimates.map((ultimate, origin) => {
    const ahead = toUltimate.slice(latestAge(triangle, origin) + 1).map((factor) => ultimate / factor);
    const path = [latestAmount(triangle, origin), ...ahead];
    const left = ultimate - path[path.length - 1];
    for (const share of tail) path.push(path[path.length - 1] + share * left);
    return path;
  });
  const increments = paths.map((path) => path.slice(1).map((amount, period) => amount - path[period]));
  const completed = {
    origins: triangle.origins,
    ages: [...triangle.ages, ...sequence(tail.length, 1).map((period) => `Tail ${period}`)],
    rows: triangle.rows.map((row, origin) => [...row, ...paths[origin].slice(1)]),
  };
  return { toUltimate, factors, completed, payments: byYear(added(...increments), perYear) };
}
