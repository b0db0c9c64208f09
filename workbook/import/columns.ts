// Figures beside a column of labels, such as ages or maturities, under any number of rows of headings.
import { isBlank, transpose, type Cell, type Grid } from '../../functions/cells/cell';
import { isTotalOrNote, keyOf } from '../../functions/cells/labels';
import { isCalendarYear, isWords } from '../../functions/cells/numbers';
import { filledIn, numbersIn, orBlank, tidy } from './grid';

export interface Column {
  /** From the top down. A heading that spans several columns is given to each. */
  headings: readonly Cell[];
  cells: readonly Cell[];
  /** Its row labels: those of the nearest column of labels before it. */
  labels: readonly Cell[];
}

export interface Layout {
  /** The headings of the column of labels. */
  corner: string;
  /** All the other text above the figures. */
  titles: string[];
  columns: Column[];
}

export interface LabelRules {
  isHeading(cell: Cell): boolean;
  isLabel(cell: Cell): boolean;
  /** A label that says what it is, such as "65 ans", and so needs no heading. */
  isTelling(cell: Cell): boolean;
}

/** How far titles and margins may push the first figure. */
const DEPTH = 60;

/** The row and column of the first label. */
function firstLabel(grid: Grid, rules: LabelRules): [row: number, column: number] | undefined {
  const top = grid.slice(0, DEPTH);
  for (let column = 0; column < Math.min(DEPTH, grid[0]?.length ?? 0); column++) {
    const cells = top.map((row) => row[column]);
    const headingAt = cells.findIndex(rules.isHeading);
    const row = cells.findIndex((cell, at) =>
      headingAt < 0 ? rules.isTelling(cell) : at > headingAt && rules.isLabel(cell),
    );
    if (row >= 0 && numbersIn(cells.slice(headingAt + 1, row)).length === 0) return [row, column];
  }
  return undefined;
}

/** A merged heading is saved in its first cell only, so it runs on over the blanks that have headings under them. */
function spread(headers: Grid, hasFigures: readonly boolean[], rules: LabelRules): Cell[][] {
  return headers.map((row, at) => {
    let running: Cell = null;
    return row.map((cell, column) => {
      const isUnder = headers.slice(at + 1).some((lower) => !isBlank(lower[column]));
      if (!isBlank(cell)) running = rules.isHeading(cell) ? null : cell;
      else if (!hasFigures[column] && !isUnder) running = null;
      return isBlank(cell) && isUnder ? running : cell;
    });
  });
}

/** A first or last row whose label is spoilt still counts, so that it is refused rather than lost. */
function extentOf(grid: Grid, [first, labelsAt]: [number, number], rules: LabelRules): [first: number, last: number] {
  const last = grid.findLastIndex((row) => rules.isLabel(row[labelsAt]));
  const figuresIn = (row: number): number[] => numbersIn(grid[row]?.filter((_, column) => column !== labelsAt) ?? []);
  function isLike(row: number, neighbour: number): boolean {
    const figures = figuresIn(row);
    const areHeadings =
      figures.every(isCalendarYear) ||
      (figures.length > 1 && figures.every((head, index) => head === figures[0] + index));
    const label = grid[row]?.[labelsAt];
    return (
      !areHeadings && figures.length === figuresIn(neighbour).length && !rules.isHeading(label) && !isTotalOrNote(label)
    );
  }
  return [isLike(first - 1, first) ? first - 1 : first, isLike(last + 1, last) ? last + 1 : last];
}

const REMARKS = /^(remarks?|remarques?|comments?|commentaires?|notes?|observations?|sources?|bemerkung(en)?)$/;

function layoutAt(grid: Grid, start: [number, number], rules: LabelRules, margin: Cell[]): Layout {
  const [[first, last], [, labelsAt]] = [extentOf(grid, start, rules), start];
  const rows = grid.slice(first, last + 1).filter((row) => filledIn(row).length > 0);
  const isTitle = (row: readonly Cell[]): boolean => filledIn(row.slice(labelsAt + 1)).length === 0;
  const above = grid.slice(0, first);
  const figures = transpose(rows).map((cells) => cells.map(orBlank));
  const hasFigures = figures.map((cells) => cells.some((cell) => typeof cell === 'number'));
  const headers = spread(
    above.filter((row) => !isTitle(row)),
    hasFigures,
    rules,
  );

  let labels = figures[labelsAt];
  const columns = figures.flatMap((cells, column): Column[] => {
    const headings = filledIn(headers.map((row) => row[column]));
    const isLabels =
      column > labelsAt &&
      headings.some(rules.isHeading) &&
      filledIn(cells).every(rules.isLabel) &&
      cells[0] === labels[0];
    if (isLabels) labels = cells;
    const isRemarks = !hasFigures[column] && REMARKS.test(keyOf(headings.at(-1)));
    return column === labelsAt || isLabels || isRemarks || filledIn(cells).length === 0
      ? []
      : [{ headings, cells, labels }];
  });
  const corner = above.map((row) => row[labelsAt]).filter((cell) => isWords(cell) && rules.isHeading(cell));
  const others = above.flatMap((row) => (isTitle(row) ? row : [row[labelsAt]]));
  return { corner: corner.map(tidy).join(' '), titles: [...margin, ...others].filter(isWords).map(tidy), columns };
}

/** Labels run down or, failing that, across. */
function findLayouts(grid: Grid, rules: LabelRules): (() => Layout | undefined)[] {
  const down = (): Layout | undefined => {
    const start = firstLabel(grid, rules);
    return start && layoutAt(grid, start, rules, []);
  };
  const across = (): Layout | undefined => {
    const start = firstLabel(transpose(grid.slice(0, DEPTH)), rules);
    if (!start) return undefined;
    // The rows above the labels are titles, and a row without a figure is a footnote.
    const [column, row] = start;
    const body = grid
      .slice(row)
      .filter((cells, index) => index === 0 || cells.slice(column).some((cell) => typeof cell === 'number'));
    return layoutAt(transpose(body), [column, 0], rules, grid.slice(0, row).flat());
  };
  return [down, across];
}

/** What `read` makes of the first layout in which it finds anything. */
export function readColumns<T>(grid: Grid, rules: LabelRules, read: (layout: Layout) => T[]): T[] {
  for (const find of findLayouts(grid, rules)) {
    const layout = find();
    const found = layout && layout.columns.length > 0 ? read(layout) : [];
    if (found.length > 0) return found;
  }
  return [];
}

/** Two columns of figures with no heading at all. */
export function bareColumn(grid: Grid): Column | undefined {
  const rows = grid.map(filledIn).filter((row) => row.length > 1 || typeof row[0] === 'number');
  if (rows.length < 3 || !rows.every((row) => row.length === 2 && row.every((cell) => typeof cell === 'number')))
    return undefined;
  return { headings: [], labels: rows.map(([label]) => label), cells: rows.map(([, cell]) => cell) };
}

/** Names that tell things apart by as few of their headings as will do: first the `main` ones, then all, then a number. */
export function distinctNames(candidates: readonly { main: string[]; all: string[]; group?: string }[]): string[] {
  const namesBy = (key: 'main' | 'all'): string[] => {
    const isShared = (word: string): boolean => candidates.every((each) => each[key].includes(word));
    return candidates.map((each) => each[key].filter((word) => !isShared(word)).join(' '));
  };
  const isDistinct = (names: string[]): boolean =>
    new Set(names.map((name, index) => `${name}\n${candidates[index].group}`)).size === names.length;
  return (
    [namesBy('main'), namesBy('all')].find(isDistinct) ??
    namesBy('all').map((name, index) => `${name} ${index + 1}`.trim())
  );
}
