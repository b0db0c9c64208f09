import type { Note } from '../../src/errors';
import { cellName, MOST_PERIODS, type Label, type StaggeredTriangle } from '../../src/reserving/triangle';
import { dropPadding, isBlank, type Cell } from './cell';
import type { Argument, Input, ValuesOf } from './input';
import { isNamed, listed } from './labels';
import { anyNumber } from './numbers';
import { flag, oneOf } from './option';
import { LABEL_CHOICES, splitLabels, type LabelledBody } from './triangleLabels';
import { triangleShape, type Shape } from './triangleShape';

/** A triangle, and what its range showed beyond the amounts. */
export interface TriangleRange extends StaggeredTriangle {
  input: Input;
  labelled: LabelledBody;
}

/** The corner of a table of increments, by which the next function knows them without being told. */
export const INCREMENTS_CORNER = 'Origin (increments)';

const triangleOptions = {
  incremental: flag('Whether each cell holds the movement in its period rather than the amount to date'),
  labels: oneOf(
    'Whether the range starts with ages across and origins down: both (yes), neither (no), one of them, or as detected',
    LABEL_CHOICES,
    'auto',
  ),
};

const AMOUNT = { ...anyNumber, wanted: 'a number, or leave the cell empty' };

interface Row {
  input: Input;
  cells: readonly Cell[];
  amounts: readonly (number | undefined)[];
  place(age: number): string;
}

/** `width` is the number of columns that have an age. */
function amountsIn(input: Input, cells: readonly Cell[], width: number, place: Row['place']): (number | undefined)[] {
  const amounts = new Array<number | undefined>(cells.length);
  for (let age = 0; age < cells.length; age++) {
    const cell = cells[age];
    const amount =
      typeof cell === 'number'
        ? cell
        : isBlank(cell) || cell === '#N/A'
          ? undefined
          : input.number(cell, place(age), AMOUNT);
    if (amount && age >= width) input.refuse(`${place(age)} has no age above it. Label that column, or leave it out.`);
    amounts[age] = amount;
  }
  return amounts;
}

function cumulate({ input, cells, amounts, place }: Row): number[] {
  let total = 0;
  return amounts.map((amount, age) => {
    if (cells[age] === '#N/A')
      input.missing(`${place(age)} holds #N/A, so no later total is known. Enter the increment, or 0.`);
    if (amount === undefined) input.call.note('a blank increment before the latest diagonal counts as 0.');
    return (total += amount ?? 0);
  });
}

function knownAmounts({ input, cells, amounts, place }: Row): Row['amounts'] {
  if (amounts.every((amount) => amount)) return amounts;
  const { zeros, note } = input.call;
  const firstAmount = amounts.findIndex((amount) => amount);
  return amounts.map((amount, age) => {
    if (amount) return amount;
    if (age === amounts.length - 1) return 0;
    const isLeading = firstAmount < 0 || age < firstAmount;
    const isZero = zeros ? zeros === 'data' : isLeading || (amount === 0 && input.isZeroData(place(age)));
    if (isZero && cells[age] !== '#N/A') return 0;
    if (firstAmount >= 0) note(`${place(age)} is blank, so the link ratios on either side of it are left out.`);
    return undefined;
  });
}

export function noteIfMostlyFalling(rows: StaggeredTriangle['rows'], note: Note): void {
  let moves = 0;
  let falls = 0;
  for (const row of rows) {
    for (let age = 1; age < row.length; age++, moves++) if ((row[age] ?? 0) < (row[age - 1] ?? 0)) falls++;
  }
  if (moves > 2 && 3 * falls > 2 * moves)
    note('most amounts fall with age. If they are increments, add incremental=true.');
}

export function noteIfAstray(origins: readonly Label[], note: Note): void {
  if (origins.length === 0) return;
  note(`origin ${listed(origins, 'and')} does not end on the latest diagonal, and is developed from its own last age.`);
}

function noteDoubts(
  { input, origins, ages, rows, labelled }: TriangleRange,
  { ends, expected }: Shape,
  isIncremental: boolean,
): void {
  const astray = origins.filter((_, row) => ends[row] !== expected[row] && rows[row].some((amount) => amount));
  noteIfAstray(astray, input.call.note);
  if (!labelled.ages && !rows[0].some((amount) => amount))
    input.call.note(`the oldest origin holds no amount, so the triangle is taken to end at age ${ages.at(-1)}.`);
  if (!isIncremental) noteIfMostlyFalling(rows, input.call.note);
}

/** The rows or columns that titles, labels, totals and notes may add to a triangle's own. */
const MARGIN = 50;

function checkSize(input: Input, height: number, width: number, margin = 0): void {
  if (Math.max(height, width) > MOST_PERIODS + margin)
    input.refuse(
      `it has more than ${MOST_PERIODS} ${height > width ? 'origins' : 'ages'}. Group them into longer periods.`,
    );
}

function readAs(input: Input, { incremental, labels }: ValuesOf<typeof triangleOptions>): TriangleRange {
  input.checkNotError();
  if (Math.max(input.cells.length, input.cells[0].length) > MOST_PERIODS) {
    const filled = dropPadding(input.cells);
    checkSize(input, filled.length, filled[0]?.length ?? 0, MARGIN);
  }
  const labelled = splitLabels(input, labels);
  const isIncremental = incremental || isNamed(labelled.corner, [INCREMENTS_CORNER]);
  const { body } = labelled;
  const names = {
    origins: labelled.origins ?? body.map((_, origin) => origin + 1),
    ages: labelled.ages ?? (body[0] ?? []).map((_, age) => age + 1),
  };
  const place = (origin: number, age: number): string =>
    age < names.ages.length
      ? cellName(names, origin, age)
      : `origin ${names.origins[origin]} in column ${labelled.left + age + 1}`;

  const amounts = body.map((cells, origin) => amountsIn(input, cells, names.ages.length, (age) => place(origin, age)));
  if (!amounts.some((row) => row.some((amount) => amount)))
    input.missing('it holds no amount other than 0. Select the triangle.');

  const { origins, ages } = labelled;
  const shape = triangleShape({ origins, ages, input, amounts, isIncremental, place });
  const ends = shape.ends.filter((end) => end >= 0);
  const filledEnds = ends.filter((_, origin) => amounts[origin].some((amount) => amount));
  if (filledEnds.length > 2 && filledEnds.every((end, index) => index === 0 || end > filledEnds[index - 1])) {
    input.refuse('each row is longer than the one above. List the oldest origin first.');
  }
  const rows = ends.map((end, origin) => {
    const row = {
      input,
      cells: body[origin],
      amounts: amounts[origin].slice(0, end + 1),
      place: (age: number) => place(origin, age),
    };
    return isIncremental ? cumulate(row) : knownAmounts(row);
  });

  const triangle = {
    name: input.name,
    origins: names.origins.slice(0, rows.length),
    ages: names.ages.slice(0, ends.reduce((a, b) => Math.max(a, b)) + 1),
    rows,
    input,
    labelled,
    positions: shape.positions.slice(0, rows.length),
    columnsPerOrigin: shape.columnsPerOrigin,
  };
  checkSize(input, triangle.origins.length, triangle.ages.length);
  noteDoubts(triangle, shape, isIncremental);
  return triangle;
}

export function readTriangle(input: Input): TriangleRange {
  return readAs(input, input.call.options(triangleOptions));
}

const ACCEPTS = 'origins down and ages across, with or without labels';

export function triangle(help: string): Argument<TriangleRange> {
  return { help, accepts: ACCEPTS, options: triangleOptions, read: readTriangle };
}

/** A triangle that is incremental without the option saying so. */
export function increments(help: string): Argument<TriangleRange> {
  const options = { labels: triangleOptions.labels };
  const read = (input: Input): TriangleRange => readAs(input, { ...input.call.options(options), incremental: true });
  return { help, accepts: ACCEPTS, options, read };
}
