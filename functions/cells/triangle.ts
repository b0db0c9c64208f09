import { sequence } from '../../src/numerics/vector';
import { cellName, type Triangle } from '../../src/reserving/triangle';
import { isBlank, type Cell } from './cell';
import type { Argument, Input } from './input';
import { listed } from './labels';
import { anyNumber } from './numbers';
import { flag, oneOf } from './option';
import { LABEL_CHOICES, splitLabels, type LabelledBody } from './triangleLabels';
import { triangleShape, type Shape } from './triangleShape';

/** A triangle, and what its range showed beyond the amounts. */
export interface TriangleRange extends Triangle {
  input: Input;
  labelled: LabelledBody;
  columnsPerOrigin: number;
}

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

function cumulate({ input, cells, amounts, place }: Row): number[] {
  let total = 0;
  return amounts.map((amount, age) => {
    if (cells[age] === '#N/A')
      input.missing(`${place(age)} holds #N/A, so no later total is known. Enter the increment, or 0.`);
    if (amount === undefined) input.call.note('a blank increment before the latest diagonal counts as 0.');
    return (total += amount ?? 0);
  });
}

function knownAmounts({ input, cells, amounts, place }: Row): (number | undefined)[] {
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

function noteDoubts({ input, origins, rows }: TriangleRange, { ends, expected }: Shape, isIncremental: boolean): void {
  const astray = origins.filter((_, row) => ends[row] !== expected[row] && rows[row].some((amount) => amount));
  if (astray.length > 0) {
    input.call.note(
      `origin ${listed(astray, 'and')} does not end on the latest diagonal, and is developed from its own last age.`,
    );
  }
  const moves = rows.flatMap((row) => row.slice(1).map((amount, age) => (amount ?? 0) - (row[age] ?? 0)));
  const isMostlyFalling = moves.length > 2 && 3 * moves.filter((move) => move < 0).length > 2 * moves.length;
  if (isMostlyFalling && !isIncremental)
    input.call.note('most amounts fall with age. If they are increments, add incremental=true.');
}

export function readTriangle(input: Input): TriangleRange {
  input.checkNotError();
  const { incremental: isIncremental, labels } = input.call.options(triangleOptions);
  const labelled = splitLabels(input, labels);
  const { body } = labelled;
  const names = {
    origins: labelled.origins ?? sequence(body.length, 1),
    ages: labelled.ages ?? sequence(body[0]?.length ?? 0, 1),
  };
  const place = (origin: number, age: number): string =>
    age < names.ages.length
      ? cellName(names, origin, age)
      : `origin ${names.origins[origin]} in column ${labelled.left + age + 1}`;

  const amounts = body.map((row, origin) =>
    row.map((cell, age) => {
      const amount =
        isBlank(cell) || cell === '#N/A' ? undefined : input.number(cell, () => place(origin, age), AMOUNT);
      if (amount && age >= names.ages.length)
        input.refuse(`${place(origin, age)} has no age above it. Label that column, or leave it out.`);
      return amount;
    }),
  );
  if (!amounts.some((row) => row.some((amount) => amount)))
    input.missing('it holds no amount other than 0. Select the triangle.');

  const shape = triangleShape({ ...labelled, input, amounts, isIncremental, place });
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
    origins: names.origins.slice(0, rows.length),
    ages: names.ages.slice(0, ends.reduce((a, b) => Math.max(a, b)) + 1),
    rows,
    input,
    labelled,
    columnsPerOrigin: shape.columnsPerOrigin,
  };
  noteDoubts(triangle, shape, isIncremental);
  return triangle;
}

export function triangle(help: string): Argument<TriangleRange> {
  return {
    help,
    accepts: 'origins down and ages across, with or without labels',
    options: triangleOptions,
    read: readTriangle,
  };
}
