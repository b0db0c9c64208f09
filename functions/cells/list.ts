import { dropPadding, firstFilledColumn, isBlankOrZero, isError, transpose, type Cell, type Grid } from './cell';
import type { Input } from './input';
import { isNamed, isTotalOrNote, listed, wordsOf } from './labels';
import { isWords, numberIn } from './numbers';

/** A range of one or more columns of figures, turned upright and freed of its titles, padding, total and notes. */
export interface List {
  header: readonly Cell[] | undefined;
  rows: Grid;
  width: number;
  /** Whether the user laid it out in rows. */
  isAcross: boolean;
  /** Where one of `rows` is in the range that the user selected. */
  place(row: number): string;
}

const isWordsOrEmpty = (cell: Cell): boolean => isBlankOrZero(cell) || isWords(cell);
const isHeading = (cells: readonly Cell[]): boolean => cells.every(isWordsOrEmpty) && cells.some(isWords);

function liesAcross(grid: Grid): boolean {
  const [top] = grid;
  if (grid.length === 1) return top.length > 1 && !isHeading(top);
  if (top.length === 1 || isHeading(top)) return false;
  if (grid.length > 2 || top.length > 2) {
    const hasSideHeadings = isHeading(grid.map(([first]) => first)) && top.length > 2 && !isWordsOrEmpty(top[2]);
    return hasSideHeadings || grid.length === 2;
  }
  // Two by two: the labels are the pair that counts up.
  const [corner, right, below] = [top[0], top[1], grid[1][0]].map(numberIn);
  if (corner === undefined || right === undefined || below === undefined) return isWords(top[0]) && isWords(grid[1][0]);
  return Math.abs(below - corner) !== 1 && (right === corner + 1 || (below < corner && right > corner));
}

/** Over a single column, any other text is more likely a bad first figure, and skipping it would move the rest up a year. */
const HEADING_WORDS = new Set(
  `amount amounts cash flow flows cashflow cashflows payment payments claims premiums expenses value values scr units change
  changes allocated rate rates spot curve rfr forward discount df par swap factor factors time times year years period t age
  ages qx lx montant montants flux paiements reglements sinistres primes frais valeur unites variations taux courbe facteur
  facteurs temps annee periode exercice`.split(/\s+/),
);

export function readList(input: Input): List {
  input.checkNotError();
  let grid = dropPadding(input.cells);
  if (grid.length === 0) return { header: undefined, rows: [], width: 0, isAcross: false, place: () => 'it' };

  // Empty lines before the data are a margin only where they run along it. Across it, they are leading zeros.
  const top = grid[0].length > 2 ? grid.findIndex((row) => !row.every(isBlankOrZero)) : 0;
  const left = grid.length > 2 ? firstFilledColumn(grid) : 0;
  const isOneLine = grid.length - top === 1 || grid[0].length - left === 1;
  if (top > 0 && left > 0 && isOneLine && !isWords(grid[top][left])) {
    input.refuse(
      'it starts with empty rows and columns, so its first year is not clear. Select it from its first cell.',
    );
  }
  if (top > 0 || left > 0) grid = grid.slice(top).map((row) => row.slice(left));

  const isAcross = liesAcross(grid);
  const lines = isAcross ? transpose(grid) : grid;
  const firstFigure = lines.findIndex((line) => !line.every(isWordsOrEmpty) || line.some(isError));
  const headerAt = lines.slice(0, firstFigure < 0 ? undefined : firstFigure).findLastIndex(isHeading);

  const placeOf = (line: number): string => (isAcross ? `column ${line + left + 1}` : `row ${line + top + 1}`);
  // Beside a 0, which may be year 0 or a blank corner, the same holds of the second of two columns.
  const [heading, ...others] = lines[headerAt]?.slice(lines[headerAt][0] === 0 ? 1 : 0) ?? [];
  if (isWords(heading) && others.length === 0 && !wordsOf(heading).some((word) => HEADING_WORDS.has(word))) {
    input.reject(heading, placeOf(headerAt), 'a number or, if that is a heading, leave it out of the range');
  }

  const kept: number[] = [];
  for (let line = headerAt + 1; line < lines.length; line++) if (!isTotalOrNote(lines[line][0])) kept.push(line);
  const rows = kept.length === lines.length ? lines : kept.map((line) => lines[line]);
  return { header: lines[headerAt], rows, width: lines[0].length, isAcross, place: (row) => placeOf(kept[row]) };
}

/** The column under the first of `names` that the header has; -1 if it has none. */
export function columnNamed({ header = [] }: Pick<List, 'header'>, names: readonly string[]): number {
  for (const name of names) {
    const column = header.findIndex((cell) => isNamed(cell, [name]));
    if (column >= 0) return column;
  }
  return -1;
}

/** What a list holds, for the sentence that refuses its layout. */
export function describeColumns({ header, width }: List): string {
  if (header) return `its columns are ${listed(header.filter(isWords), 'and')}`;
  return `it has ${width} ${width === 1 ? 'column' : 'columns'} and no header`;
}
