import type { Cell } from '../../functions/cells/cell';
import { areaAt, cellAddress } from '../address';
import { changeWhole } from '../change';
import type { BarRow, Bars } from '../charts/chart';
import { timeOf, type Drawing } from '../charts/place';
import { freeSheetName } from '../names';
import { FORMATS, STYLES } from '../style';
import type { Content, Workbook } from '../workbook';
import type { Sensitivities } from './run';

const LEADING = ['Input', 'Shock', 'From', 'To'];
const HEADER_ROW = 3;

/** In pixels, in Excel. The workbench's rows are taller. */
const ROW_HEIGHT = 20;

export const changeOf = (value: Cell, base: number): number | undefined =>
  typeof value === 'number' ? value - base : undefined;

/** What a reader could take for a finding, and may be a slip. */
export function notesOn({ results, cases }: Sensitivities): string[] {
  const inputs = [...new Set(cases.map(({ input }) => input))];
  const idle = inputs.filter((input) =>
    cases.every((each) => each.input !== input || each.results.every((value, index) => value === results[index].base)),
  );
  const failed = cases.filter((each) => each.results.some((value) => typeof value !== 'number'));
  return [
    ...idle.map(({ label }) => `Note: ${label} moves none of these results.`),
    ...failed.map(({ input, shock }) => `Note: ${input.label} ${shock.label} leaves a result without a figure.`),
  ];
}

/** The base case, then a row for each shock, with each result beside its change. */
export function sensitivityTable({ results, cases }: Sensitivities): Cell[][] {
  return [
    [...LEADING, ...results.flatMap(({ label }) => [label, 'Change'])],
    ['Base', null, null, null, ...results.flatMap(({ base }) => [base, null])],
    ...cases.map(({ input, shock, values, results: figures }) => [
      input.label,
      shock.label,
      ...(values ?? [null, null]),
      ...figures.flatMap((value, index) => [value, changeOf(value, results[index].base) ?? null]),
    ]),
  ];
}

/** For each input, the widest first, how far its shocks take one result each way. The tone is that of the input's move. */
export function tornadoOf({ results, cases }: Sensitivities, index: number): Bars {
  const { label, base } = results[index];
  const rows = [...new Set(cases.map(({ input }) => input))].flatMap((input): BarRow[] => {
    const moves = cases
      .flatMap(({ input: own, shock, values, results: figures }) => {
        const change = own === input ? changeOf(figures[index], base) : undefined;
        const isUp = values ? values[1] > values[0] : shock.size > 0;
        return change === undefined ? [] : [{ change, isUp }];
      })
      .sort((a, b) => a.change - b.change);
    const ends = [...new Set([...moves.slice(0, 1), ...moves.slice(-1)])];
    const bars = ends
      .toSorted((a, b) => Math.abs(b.change) - Math.abs(a.change))
      .map(({ change, isUp }) => ({ from: 0, to: change, tone: isUp ? ('up' as const) : ('down' as const) }));
    return ends.length === 0 ? [] : [{ label: input.label, figures: ends.map(({ change }) => change), bars }];
  });
  const swing = ({ figures }: BarRow): number => Math.max(0, ...figures) - Math.min(0, ...figures);
  return { topic: 'tornado', subject: label, shape: 'bars', rows: rows.sort((a, b) => swing(b) - swing(a)) };
}

/** Writes the table on a new sheet, with any pictures of its tornadoes below. */
export async function writeSensitivities(
  workbook: Workbook,
  sensitivities: Sensitivities,
  readAt: Date,
  drawings: readonly Drawing[] = [],
): Promise<string> {
  const [table, notes] = [sensitivityTable(sensitivities), notesOn(sensitivities)];
  const sheet = freeSheetName('Sensitivities', await workbook.sheetNames());
  const area = { row: HEADER_ROW, column: 0, rows: table.length, columns: table[0].length };
  const isChange = (column: number): boolean => column > LEADING.length && (column - LEADING.length) % 2 === 1;
  const body = table.map((row, down) =>
    row.map((cell, column): Content => {
      if (!isChange(column) || typeof cell !== 'number') return cell;
      const [value, base] = [down, 1].map((row) => cellAddress({ row: HEADER_ROW + row, column: column - 1 }));
      return { formula: `=${value}-${base}` };
    }),
  );
  const formats = sensitivities.results.flatMap(({ base }, index) => {
    const format = Math.abs(base) >= 1e5 ? '#,##0' : Math.abs(base) >= 10 ? FORMATS.cents : FORMATS.probability;
    const column = { ...area, column: LEADING.length + 2 * index, columns: 1 };
    return [
      { area: column, style: { format } },
      { area: { ...column, column: column.column + 1 }, style: { format: `+${format};-${format};0` } },
    ];
  });
  const widthOf = (column: number): number =>
    Math.min(50, Math.max(13, ...table.map(({ [column]: cell }) => (typeof cell === 'string' ? cell.length + 2 : 0))));
  const remark = `One input at a time, calculated on ${timeOf(readAt)}. These figures do not follow later changes.`;

  await changeWhole(workbook, async (change) => {
    await change.addSheet(sheet, { widths: table[0].map((_, column) => widthOf(column)) });
    await change.write(sheet, {
      row: 0,
      column: 0,
      cells: [['Sensitivities'], [remark], [], ...body, ...notes.map((note) => [note])],
      styles: [
        { area: areaAt('A1'), style: STYLES.title },
        { area: areaAt('A2'), style: STYLES.remark },
        ...formats,
        { area: { ...area, rows: 1 }, style: { ...STYLES.header, align: 'right' } },
        { area: { ...area, rows: 1, columns: 2 }, style: { align: 'left' } },
        { area: { ...area, row: HEADER_ROW + 1, rows: 1 }, style: STYLES.result },
      ],
    });
    let row = HEADER_ROW + table.length + notes.length + 1;
    for (const drawing of drawings) {
      await workbook.addPicture(sheet, { ...drawing, row, column: 0 });
      row += Math.ceil(drawing.height / ROW_HEIGHT) + 1;
    }
  });
  await workbook.showSheet(sheet);
  return sheet;
}
