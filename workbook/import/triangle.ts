import type { Cell, Grid } from '../../functions/cells/cell';
import { numberIn } from '../../functions/cells/numbers';
import { readAlone } from '../../functions/cells/read';
import { readTriangle, type TriangleRange } from '../../functions/cells/triangle';
import { sumOf } from '../../src/numerics/vector';
import { latestAmount } from '../../src/reserving/triangle';
import { FORMATS } from '../style';
import { filledIn, numbersIn, orBlank } from './grid';
import { makePart, type Figures, type Part, type Sheet } from './part';

/** Only rows that get shorter one after another are taken for a triangle, so that no other list of figures passes for one. */
function hasStaircase(grid: Grid): boolean {
  const lengths = grid.map((row) => row.findLastIndex((cell) => numberIn(cell)) + 1).filter((length) => length > 0);
  const [shortest, longest] = [Math.min, Math.max].map((extreme) =>
    lengths.reduce((a, b) => extreme(a, b), lengths[0]),
  );
  const short = lengths.filter((length) => length < longest);
  const stairs = new Set(short).size;
  // A list in the wrong order is still a triangle, and its reader will say what to do.
  const isFarApart = 2 * shortest <= longest + 3 && 12 * (stairs + 1) >= longest;
  return isFarApart && stairs >= Math.min(2, Math.max(1, lengths.length - 2)) && 2 * stairs >= short.length;
}

/** A list whose last fields are often empty has stairs too, but its columns have names, where ages have numbers. */
function hasNamedColumns(grid: Grid): boolean {
  const top = grid.slice(
    0,
    Math.max(
      0,
      grid.findIndex((row) => numbersIn(row).length > 0),
    ),
  );
  const headings = top
    .map(filledIn)
    .reduce((fullest, row) => (row.length >= fullest.length ? row : fullest), [])
    .slice(1);
  const next = numbersIn(grid[top.length] ?? []);
  return 2 * headings.filter((heading) => !/\d/.test(String(heading))).length > Math.max(headings.length, next.length);
}

/** A sparse correlation matrix has stairs of zeros, and no figure above 1. */
function isCorrelations(grid: Grid): boolean {
  const rows = grid.map(numbersIn).filter(({ length }) => length > 1);
  return (
    rows.length > 2 &&
    rows.slice(1).every((row) => row.includes(1) && row.slice(1).every((value) => Math.abs(value) <= 1))
  );
}

function cellsOf({ origins, ages, rows, labelled }: TriangleRange): Grid {
  // The figures are written as the file has them: a blank stays blank, and an increment stays an increment.
  const amounts = rows.map((row, origin) =>
    ages.map((_, age): Cell => (age < row.length ? (numberIn(labelled.body[origin][age]) ?? null) : null)),
  );
  return [['Origin', ...ages], ...amounts.map((row, origin) => [origins[origin], ...row])];
}

function figuresOf(triangle: TriangleRange, notes: ReadonlySet<string>): Figures {
  const { origins, ages, rows, labelled } = triangle;
  return {
    facts: [
      ['Origins', labelled.origins ? `${origins[0]} to ${origins.at(-1)}` : `${origins.length}, not labelled`],
      ['Ages', labelled.ages ? `${ages[0]} to ${ages.at(-1)}` : `${ages.length}, not labelled`],
      ['Latest diagonal', Number(sumOf(rows, (_, origin) => latestAmount(triangle, origin)).toPrecision(15))],
      ...[...notes].slice(0, 3).map((note) => ['Note', note] as const),
    ],
    cells: cellsOf(triangle),
    format: rows.flat().every((amount) => Number.isInteger(amount ?? 0)) ? FORMATS.amount : FORMATS.cents,
  };
}

function isTapering({ rows }: TriangleRange): boolean {
  const rises = rows.filter((row, origin) => row.length > rows[origin - 1]?.length).length;
  return 4 * rises <= rows.length && rows[rows.length - 1].length < rows[0].length;
}

/** `isTold` where the user has said that the sheet is a triangle, whatever its shape. */
export function triangleParts({ name, cells }: Sheet, isTold: boolean): Part[] {
  // A file tells its blanks from its zeros, which a last column of blanks makes known to the reader.
  const grid = cells.map((row) => [...row.map(orBlank), null]);
  let isTriangle = isTold || (hasStaircase(grid) && !hasNamedColumns(grid) && !isCorrelations(grid));
  if (!isTriangle) return [];
  const label = {
    kind: 'triangle',
    title: `Triangle ${name}`,
    choices: { table: name },
    detected: { kind: 'triangle' },
  } as const;
  const part = makePart(label, name, () => {
    const notes = new Set<string>();
    const triangle = readAlone(name, grid, readTriangle, (note) => notes.add(note));
    isTriangle = isTold || isTapering(triangle);
    return figuresOf(triangle, notes);
  });
  return isTriangle ? [part] : [];
}
