import { answer } from '../functions/answer';
import type { Cell, Grid } from '../functions/cells/cell';
import { isNoteLabel } from '../functions/cells/labels';
import { NAMESPACE, type WorksheetFunction } from '../functions/define';
import { fullName } from '../functions/registry';
import { areaAddress, cellAddress, type Area } from './address';
import { changeWhole } from './change';
import { freeSheetName } from './names';
import { FORMATS, STYLES, type Style } from './style';
import type { Block, Content, Selection, SheetLayout, Workbook } from './workbook';

type Styles = NonNullable<Block['styles']>;

const FIRST_ROW = 4;
const [NARROWEST, WIDEST] = [13, 44];

const areaAtRow = (row: number, { length, 0: first }: Grid): Area => ({
  row,
  column: 1,
  rows: length,
  columns: first.length,
});

/** Each column shows as many decimals as its smallest figures need. */
function resultStyles(result: Grid, area: Area): Styles {
  const formats = result[0].flatMap((_, across): Styles => {
    const figures = result.flatMap((row) => (typeof row[across] === 'number' ? [Math.abs(row[across])] : []));
    if (figures.every(Number.isInteger)) return [];
    const format = figures.some((figure) => figure > 0 && figure < 10) ? '#,##0.00####' : FORMATS.cents;
    return [{ area: { ...area, column: area.column + across, columns: 1 }, style: { format } }];
  });
  const hasHeader = area.rows > 1 && typeof result[0][0] === 'string';
  if (!hasHeader) return [{ area, style: STYLES.result }, ...formats];
  return [
    ...formats,
    { area: { ...area, rows: 1 }, style: { ...STYLES.header, align: 'right' } },
    { area: { ...area, columns: 1 }, style: { align: 'left' } },
  ];
}

function widthsFor(grids: readonly Grid[]): number[] {
  const widths: number[] = [];
  for (const row of grids.flat().filter((cells) => cells.length > 1 && !isNoteLabel(cells[0]))) {
    row.forEach((cell, column) => {
      const needed = typeof cell === 'string' ? Math.min(WIDEST, cell.length + 2) : 0;
      widths[column] = Math.max(widths[column] ?? NARROWEST, needed);
    });
  }
  return [18, ...(widths.length > 0 ? widths : [NARROWEST])];
}

const quoted = (label: Cell): string =>
  typeof label === 'string' ? `"${label.replaceAll('"', '""')}"` : String(label);

/** The example's data in cells, one argument under another, then the formula that reads them. */
function exampleSheet(declared: WorksheetFunction): { block: Block; layout: SheetLayout; result: Area } {
  const { args, pick, gives, because } = declared.example;
  const outcome = answer(declared, args);
  const table: Grid = 'value' in outcome ? outcome.value : [[outcome.error]];
  const grids = args.map((value): Grid => (typeof value === 'object' && value !== null ? value : [[value]]));
  const names = Object.keys(declared.args);
  const cells: Content[][] = [[fullName(declared)], [declared.summary], [`Source: ${declared.source}.`], []];
  const styles: Styles[number][] = [];
  const label = (row: number, style: Style, rows = 1): number =>
    styles.push({ area: { row, column: 0, rows, columns: 1 }, style });
  label(0, STYLES.title);
  label(1, STYLES.remark, FIRST_ROW - 2);

  const given = grids.map((grid, index) => {
    const area = areaAtRow(cells.length, grid);
    const name = names[index] ?? 'options';
    cells.push(
      ...grid.map((row, down) => [down === 0 ? name : null, ...row.map((cell) => (cell === '' ? null : cell))]),
      [],
    );
    label(area.row, { bold: true });
    styles.push({ area, style: STYLES.input });
    return areaAddress(area);
  });

  const picked = areaAtRow(cells.length, [[null]]);
  const isPicked = pick !== undefined && pick[0] !== '*';
  const result = areaAtRow(cells.length + (isPicked ? 3 : 1), table);
  label(cells.length + (isPicked ? 1 : 0), STYLES.remark);
  if (isPicked) {
    const labels = pick.flatMap((each) => (each === undefined ? [] : [quoted(each)]));
    cells.push(['Figure', { formula: `=${NAMESPACE}.PICK(${cellAddress(result)}#,${labels.join(',')})` }]);
    label(picked.row, { bold: true });
    styles.push(...resultStyles([[gives]], picked));
  }
  cells.push([`With the example's data this gives ${gives}: ${because}.`], ...(isPicked ? [[]] : []));
  cells.push(['Result', { formula: `=${fullName(declared)}(${given.join(',')})` }]);
  label(result.row, { bold: true });
  styles.push(...resultStyles(table, result));
  return { block: { row: 0, column: 0, cells, styles }, layout: { widths: widthsFor([...grids, table]) }, result };
}

/** Writes a function's example on a new sheet, and selects its formula. */
export async function insertExample(workbook: Workbook, declared: WorksheetFunction): Promise<Selection> {
  const { block, layout, result } = exampleSheet(declared);
  const sheet = freeSheetName(declared.name, await workbook.sheetNames());
  await changeWhole(workbook, async (change) => {
    await change.addSheet(sheet, layout);
    await change.write(sheet, block);
  });
  await workbook.select({ sheet, area: { ...result, rows: 1, columns: 1 } });
  return { sheet, area: result };
}
