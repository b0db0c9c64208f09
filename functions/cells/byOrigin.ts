import { cellName, type Label, type Triangle } from '../../src/reserving/triangle';
import { isBlankOrZero, type Cell, type Grid } from './cell';
import type { Input } from './input';
import { keyOf, listed, type Names } from './labels';
import { columnNamed, describeColumns, readList } from './list';
import { withoutHeading } from './nonlife/yearly';
import { notNegative, numberIn, type Bounds } from './numbers';
import type { TriangleRange } from './triangle';
import { splitLabels } from './triangleLabels';

export const BY_ORIGIN = 'one number for all, a row or column from the oldest origin on, or origins beside figures';

const originKey = (label: Cell): Label => numberIn(label) ?? keyOf(label);

/** For each origin, the one row that starts with its label. */
export function rowsOfOrigins(input: Input, rows: Grid, origins: readonly Label[]): Grid {
  return origins.map((origin) => {
    const own = rows.filter(([label]) => originKey(label) === originKey(origin));
    if (own.length > 1) input.refuse(`origin ${origin} comes ${own.length} times. Give each origin once.`);
    if (own.length > 0) return own[0];
    const labels = rows.map(([label]) => label ?? 0);
    return input.missing(`it has no origin ${origin}, only ${listed(labels, 'and')}. Label it as the triangle is.`);
  });
}

function cellsByOrigin(input: Input, { origins, labelled }: TriangleRange, column: Names): (Cell | undefined)[] {
  const list = readList(withoutHeading(input, column));
  const rows = list.width > 1 ? list.rows.filter((row) => !row.every(isBlankOrZero)) : list.rows;
  const named = columnNamed(list, column);
  if (list.width > 2 && named < 1)
    input.refuse(`${describeColumns(list)}. Give ${BY_ORIGIN}, or a table with the column ${column[0]}.`);
  const position = named > 0 ? named : list.width - 1;

  if (list.width > 1 && labelled.origins) return rowsOfOrigins(input, rows, origins).map((row) => row[position]);
  // One figure at the head of a row or column is the first of a list that has not been filled in.
  const isLine = (input.cells.length === 1) !== (input.cells[0].length === 1);
  if (list.width === 1 && rows.length === 1 && !isLine) {
    if (origins.length > 1) input.call.note(`${input.name}: the one figure given is used for every origin.`);
    return origins.map(() => rows[0][0]);
  }
  if (rows.length > origins.length) {
    input.refuse(
      `it has ${rows.length} figures for the triangle's ${origins.length} origins. Give one for each, or label the origins in both.`,
    );
  }
  const years = list.width > 1 ? rows.map(([label]) => numberIn(label) ?? 0) : [];
  if (years.some((year, row) => year < years[row - 1]))
    input.refuse('its origins are not in order, and the triangle has no labels to match. List the oldest first.');
  return origins.map((_, origin) => rows[origin]?.[position]);
}

/** A figure for each origin. Labels are obeyed where the triangle has them too. */
export function byOrigin(input: Input, triangle: TriangleRange, column: Names, bounds: Bounds): number[] {
  return cellsByOrigin(input, triangle, column).map((cell, origin) => {
    const place = `origin ${triangle.origins[origin]}`;
    if (!isBlankOrZero(cell)) return input.number(cell, place, bounds);
    if (input.call.zeros === 'data') return 0;
    return input.missing(`${place} is blank or 0. Enter its figure or, if 0 is meant, add the option zeros=data.`);
  });
}

const PREMIUM: Names = ['Premium', 'Premiums', 'Earned premium', 'Exposure', 'Prime', 'Primes', 'Primes acquises'];

export function premiumsOf(input: Input, triangle: TriangleRange): number[] {
  const premiums = byOrigin(input, triangle, PREMIUM, notNegative);
  return premiums.some(Boolean) ? premiums : input.missing('it holds no figure other than 0. Select the premiums.');
}

const LOSS_RATIO: Bounds = {
  wanted: 'a decimal from 0 to 10, such as 0.65 or 65%',
  allows: (ratio) => ratio >= 0 && ratio <= 10,
};

export function lossRatiosOf(input: Input, triangle: TriangleRange): number[] {
  return byOrigin(input, triangle, ['Loss ratio', 'ELR', 'S/P', 'Ratio S/P'], LOSS_RATIO);
}

/** Counts that often fall to 0, so that their own range cannot show where its rows end. `base` says so instead. */
export function countsAlong(input: Input, base: TriangleRange): Triangle {
  input.checkNotError();
  const { body, origins } = splitLabels(input, 'auto');
  const place = (origin: number, age: number) => (): string => cellName(base, origin, age);
  if (body.length < base.rows.length || body[0].length < base.ages.length)
    input.refuse(`it is smaller than ${base.name}. Give a count for each of that triangle's cells.`);
  body.forEach((row, origin) => {
    const extra = row.slice(base.rows[origin]?.length ?? 0).some((cell) => numberIn(cell));
    if (extra)
      input.refuse(
        `origin ${origins?.[origin] ?? origin + 1} runs past its end in ${base.name}. Give both for the same cells.`,
      );
  });
  const rows = base.rows.map((row, origin) =>
    row.map((_, age) => input.amount(body[origin][age], place(origin, age), notNegative)),
  );
  return { name: input.name, origins: base.origins, ages: base.ages, rows };
}

/** Two triangles that are read cell by cell must be of the same origins, where both say which. */
export function checkSameOrigins(base: TriangleRange, other: TriangleRange): void {
  if (!base.labelled.origins || !other.labelled.origins) return;
  const at = other.origins.findIndex((origin, row) => originKey(origin) !== originKey(base.origins[row] ?? origin));
  if (at < 0) return;
  other.input.refuse(
    `it has origin ${other.origins[at]} where ${base.name} has ${base.origins[at]}. Give both for the same origins.`,
  );
}
