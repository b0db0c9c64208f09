import type { Label } from '../../src/reserving/triangle';
import { candidateDiagonals, enclosingDiagonals, type Diagonal } from './diagonal';
import type { Input } from './input';
import { isOnCalendar, periodIn } from './period';
import { numberInLabel, type LabelledBody } from './triangleLabels';

/** `undefined` stands for a cell that is blank, `""` or `#N/A`. */
export type Amounts = readonly (readonly (number | undefined)[])[];

export interface Shape {
  /** Each row's latest age index; -1 for a row that is padding. */
  ends: number[];
  /** Where the diagonal would have each row end. */
  expected: number[];
  positions: number[];
  columnsPerOrigin: number;
}

export interface ShapeEvidence extends Pick<LabelledBody, 'origins' | 'ages'> {
  input: Input;
  amounts: Amounts;
  isIncremental: boolean;
  place(origin: number, age: number): string;
}

/** For labels such as 2024Q3, all of one kind and in order. */
function periodPositions(origins: readonly Label[]): number[] | undefined {
  const periods = origins.flatMap((origin) => periodIn(origin) ?? []);
  const [first] = periods;
  const areAlike = periods.every(
    ({ start, months, date }, row) =>
      !date && months === first.months && (row === 0 || start >= periods[row - 1].start),
  );
  if (periods.length < origins.length || !areAlike) return undefined;
  const positions = periods.map(({ start }) => (start - first.start) / first.months);
  // Financial years such as 2001/02 and 2002/03 read as months, of which no two follow each other.
  return positions.some((position, row) => position - positions[row - 1] === 1) ? positions : undefined;
}

/** Years that label the origins show where a row is missing or doubled. */
function positionsOf({ origins, amounts }: ShapeEvidence): number[] {
  const periods = typeof origins?.[0] === 'string' ? periodPositions(origins) : undefined;
  if (periods) return periods;
  const years = (origins ?? []).filter((origin) => typeof origin === 'number');
  const areYears =
    years.length === amounts.length &&
    years.every((year, row) => row === 0 || [0, 1, 2].includes(year - years[row - 1]));
  return amounts.map((_, row) => (areYears ? years[row] - years[0] : row));
}

/** How many columns each origin is behind the one before, where origins are on the calendar and ages in months. */
function labelledStep({ origins = [], ages = [] }: ShapeEvidence): number | undefined {
  const [first, second] = origins.slice(0, 2).map((origin) => periodIn(origin));
  const [from, to] = ages.slice(0, 2).map(numberInLabel);
  if (!first || !second || first.date || !isOnCalendar(first) || second.start - first.start !== first.months)
    return undefined;
  const gap = from === undefined || to === undefined ? 0 : to - from;
  return [3, 6, 12].includes(gap) && first.months % gap === 0 ? first.months / gap : undefined;
}

function lastFilledIn(row: Amounts[number], countsZero: boolean): number {
  let age = row.length - 1;
  while (age >= 0 && (row[age] === undefined || (row[age] === 0 && !countsZero))) age--;
  return age;
}

/**
 * Finds where each row ends. The diagonal is drawn from the non-zero amounts alone, which are the same in every Excel.
 * That leaves each row a first and a last possible end, and the zeros between the two are the doubtful ones.
 */
export function triangleShape(evidence: ShapeEvidence): Shape {
  const { input, amounts, isIncremental, origins, ages, place } = evidence;
  const { zeros } = input.call;
  const lastAmount = amounts.map((row) => lastFilledIn(row, false));
  const lastNumber = amounts.map((row) => lastFilledIn(row, true));
  const positions = positionsOf(evidence);
  // Increments of 0 hide where rows end, and so may suggest a step that the labels rule out.
  const knownStep = isIncremental ? labelledStep(evidence) : undefined;
  const candidates = candidateDiagonals(lastAmount, positions, knownStep);
  const [agreed] = candidates;
  const [tightest, rival] = isIncremental ? enclosingDiagonals(candidates, lastAmount, positions) : [];
  if (
    rival &&
    tightest.step > 1 &&
    tightest.slack > 0 &&
    rival.slack <= tightest.slack + amounts.filter((row) => row.some(Boolean)).length
  ) {
    input.refuse(
      `with rows that end in increments of 0, each origin could be ${tightest.step} or ${rival.step} columns behind the one before. Label the origins by year, and the ages in months.`,
    );
  }
  const enclosing = tightest ?? candidates.find(({ overruns }) => overruns === 0) ?? agreed;
  // An increment of 0 is ordinary, so the rows that end early say little, unless most of them end together.
  const isIrregular =
    agreed.step === enclosing.step &&
    agreed.matches > enclosing.matches &&
    2 * agreed.matches > lastAmount.filter((end) => end >= 0).length;
  const diagonal = isIncremental && !isIrregular ? enclosing : agreed;

  // Columns of nothing but zeros are padding, unless they are labelled or are the one that would complete the square.
  const lastFilled = lastAmount.reduce((a, b) => Math.max(a, b));
  const lastLabelled = Math.max(lastFilled, (ages?.length ?? 0) - 1);
  const lastPossible =
    !ages && diagonal.reach === lastFilled + 1 ? Math.min(diagonal.reach, amounts[0].length - 1) : lastLabelled;
  const on = ({ reach, step }: Pick<Diagonal, 'reach' | 'step'>, row: number, limit: number): number =>
    Math.min(limit, reach - step * positions[row]);

  // A whole diagonal without payments shows only in the labels, or in zeros that stop where the blanks begin.
  const [outline] = isIncremental ? candidateDiagonals(lastNumber, positions, knownStep) : candidates;
  const isOutlined =
    isIncremental &&
    outline.overruns === 0 &&
    new Set(lastNumber.filter((end) => end >= 0)).size > 1 &&
    outline.step === diagonal.step;
  const furthest = {
    step: diagonal.step,
    reach: Math.max(diagonal.reach, isOutlined ? outline.reach : ages ? lastLabelled : 0),
  };

  const ends = amounts.map((cells, row) => {
    const hasAmount = lastAmount[row] >= 0;
    const certain = Math.max(lastAmount[row], isIncremental || !hasAmount ? on(diagonal, row, lastLabelled) : -1, -1);
    const possible = Math.max(
      certain,
      on(diagonal, row, lastPossible),
      isIncremental ? on(enclosing, row, lastPossible) : -1,
    );
    const conceivable = isIncremental && hasAmount ? Math.max(possible, on(furthest, row, lastPossible)) : possible;
    if (zeros) return zeros === 'data' ? conceivable : certain;
    if (conceivable === certain) return certain;
    const doubtful = cells.findIndex((amount, age) => amount === 0 && age > certain && age <= conceivable);
    if (doubtful > possible) input.refuseZero(place(row, doubtful));
    return doubtful >= 0 && hasAmount && input.isZeroData(place(row, doubtful))
      ? Math.min(possible, lastNumber[row])
      : certain;
  });

  const lastOrigin = ends.findLastIndex((end, row) => end >= 0 && (origins !== undefined || lastNumber[row] >= 0));
  const lastAge = ends.reduce((a, b) => Math.max(a, b));
  return {
    ends: ends.map((end, row) => (row > lastOrigin ? -1 : Math.max(0, end))),
    expected: ends.map((_, row) => on(diagonal, row, lastAge)),
    positions,
    columnsPerOrigin: diagonal.step,
  };
}
