import { isError, type Grid } from '../../functions/cells/cell';
import { InputError } from '../../src/errors';
import { cellAddress, contains, type Area } from '../address';
import { cellKey, extentOf, sheetNamed, valuesIn, type Book, type BookSheet } from '../book';
import { formulaAt, locate } from '../calls';
import type { Selection } from '../workbook';
import { curveCharts, mortalityCharts } from './assumptions';
import type { Chart } from './chart';
import { distributionCharts, reserveCharts, residualCharts, triangleCharts } from './reserving';
import { fanCharts, pathCharts } from './scenarios';
import { scrCharts } from './scrTree';
import { Table } from './table';
import { csmCharts } from './waterfall';

/** The first that has a chart for a table is taken. */
const KINDS: readonly ((table: Table, others: readonly Table[]) => Chart[])[] = [
  curveCharts,
  mortalityCharts,
  residualCharts,
  distributionCharts,
  reserveCharts,
  scrCharts,
  csmCharts,
  fanCharts,
  pathCharts,
  triangleCharts,
];

const hasFigures = (chart: Chart): boolean =>
  chart.shape === 'bars' ? chart.rows.length > 0 : chart.lines.some(({ points }) => points.length > 0);

/** A table is known by its headings, so one that was typed or pasted as values is charted too. */
export function chartsOf(cells: Grid, others: readonly Grid[] = []): Chart[] {
  const [table, ...rest] = [cells, ...others].map((each) => new Table(each));
  if (table.rows.length === 0) return [];
  for (const kind of KINDS) {
    const charts = kind(table, rest).filter(hasFigures);
    if (charts.length > 0) return charts;
  }
  return [];
}

/** The block of filled cells around one, as Ctrl+A finds it, less any title above its header. */
function regionAround({ cells }: BookSheet, start: Area): Area {
  const filledIn = (row: number, column: number, rows: number, columns: number): number => {
    let count = 0;
    for (let down = Math.max(0, row); down < row + rows; down++)
      for (let across = Math.max(0, column); across < column + columns; across++)
        if ((cells.get(cellKey({ row: down, column: across }))?.value ?? '') !== '') count++;
    return count;
  };
  let { row, column, rows, columns } = start;
  for (let size = 0; size < rows * columns;) {
    size = rows * columns;
    while (filledIn(row + rows, column, 1, columns)) rows++;
    while (filledIn(row - 1, column, 1, columns)) [row, rows] = [row - 1, rows + 1];
    while (filledIn(row, column + columns, rows, 1)) columns++;
    while (filledIn(row, column - 1, rows, 1)) [column, columns] = [column - 1, columns + 1];
  }
  while (rows > 1 && columns > 2 && filledIn(row, column, 1, columns) < 2) [row, rows] = [row + 1, rows - 1];
  return { row, column, rows, columns };
}

/** Where the table that is meant may be, the likeliest first. */
function candidates(book: Book, sheet: BookSheet, area: Area): Area[] {
  const corner = { ...area, rows: 1, columns: 1 };
  const used = extentOf(sheet.cells.keys());
  const clipped = (some: Area): Area => ({
    ...some,
    rows: Math.max(1, Math.min(some.rows, used.rows - some.row)),
    columns: Math.max(1, Math.min(some.columns, used.columns - some.column)),
  });
  const named = book.names.flatMap(({ name }) => {
    const target = locate(book, sheet, name);
    return target?.sheet === sheet.name && contains(target.area, corner) ? [target.area] : [];
  });
  const spill = formulaAt(sheet, cellKey(corner))?.area;
  const around = spill && spill.rows > 1 ? [spill] : [...named, regionAround(sheet, corner)];
  return [area, ...around].map(clipped).filter(({ rows, columns }) => rows > 1 && columns > 1);
}

function solvencyTables({ sheets }: Book): Grid[] {
  return sheets.flatMap((sheet) =>
    [...sheet.cells.values()].flatMap(({ formula, spill }) =>
      spill && /\bSCR\./i.test(formula ?? '') ? [valuesIn(sheet, spill)] : [],
    ),
  );
}

export interface Charted {
  /** The table that was read. */
  source: Selection;
  charts: Chart[];
}

/** The charts of the selected cells or, failing that, of the result or the table that they are in. */
export function chartsAt(book: Book, { sheet: name, area }: Selection): Charted | undefined {
  const sheet = sheetNamed(book, name);
  if (!sheet) return undefined;
  const others = solvencyTables(book);
  let refusal: InputError | undefined;
  for (const candidate of candidates(book, sheet, area)) {
    const cells = valuesIn(sheet, candidate);
    try {
      const charts = chartsOf(cells, others);
      if (charts.length === 0) continue;
      // A figure that is silently missing would change the picture. #N/A is how a gap is asked for.
      const row = cells.findIndex((line) => line.some((cell) => isError(cell) && cell !== '#N/A'));
      if (row < 0) return { source: { sheet: sheet.name, area: candidate }, charts };
      const across = cells[row].findIndex((cell) => isError(cell) && cell !== '#N/A');
      const cell = cellAddress({ row: candidate.row + row, column: candidate.column + across });
      throw new InputError(`${cell} holds ${cells[row][across]}. Mend it, and the chart will follow.`);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusal ??= error;
    }
  }
  if (refusal) throw refusal;
  return undefined;
}
