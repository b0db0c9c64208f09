import { InputError } from '../../../src/errors';
import { sumOf } from '../../../src/numerics/vector';
import type { Area } from '../../address';
import { STYLES, type Style } from '../../style';
import { PASSED } from '../../templates/template';
import type { Alarm, Block, Content, SheetLayout } from '../../workbook';
import type { Filled, Section } from './page';
import { Term, type Entry } from './terms';

const MOST_CELLS = 200_000;
const [LABEL_WIDTH, FIGURE_WIDTH, HEADER_HEIGHT] = [38, 17, 32];

export function checkSize(cells: number): void {
  if (cells <= MOST_CELLS) return;
  throw new InputError(
    `The explanation would take over ${MOST_CELLS.toLocaleString('en')} cells. Explain the same formula on a part of the data.`,
  );
}

function contentOf(entry: Entry): Content {
  if (entry instanceof Term) return { formula: `=${entry}` };
  return typeof entry === 'object' && entry !== null ? entry.input : entry;
}

const isConstant = (entry: Entry): boolean => typeof entry === 'object' && entry !== null && !(entry instanceof Term);

/** Cells of one look that lie under each other make one area, since Excel takes a request for each. */
function stylesOf(rows: readonly Filled[][]): { area: Area; style: Style }[] {
  const areas: { area: Area; style: Style }[] = [];
  const above: ({ area: Area; look: string } | undefined)[] = [];
  rows.forEach((line, row) =>
    line.forEach(({ entry, style: own }, column) => {
      const style = isConstant(entry) ? { ...own, ...STYLES.input } : own;
      if (!style) return;
      const [look, run] = [JSON.stringify(style), above[column]];
      if (run?.look === look && run.area.row + run.area.rows === row) return void run.area.rows++;
      const area = { row, column, rows: 1, columns: 1 };
      above[column] = { area, look };
      areas.push({ area, style });
    }),
  );
  return areas;
}

/** Puts the sections under each other. The title of the first is that of the sheet. */
export function layOut(all: readonly Section[]): { layout: SheetLayout; block: Block } {
  const sections = all.filter(({ height }) => height > 0);
  checkSize(sumOf(sections, ({ height, width }) => height * width));
  const heads = sections.map(({ title, remark }, index): Filled[][] => [
    ...(index > 0 ? [[]] : []),
    ...(title ? [[{ entry: title, style: index > 0 ? STYLES.section : STYLES.title }]] : []),
    ...(remark ? [[{ entry: remark, style: STYLES.remark }]] : []),
    ...(index > 0 ? [] : [[]]),
  ]);
  sections.reduce((row, section, index) => (section.top = row + heads[index].length) + section.height, 0);

  const rows = sections.flatMap((section, index) => [...heads[index], ...section.rows()]);
  const alarms = rows.flatMap((line, row) =>
    line.flatMap(({ isCheck }, column): Alarm[] =>
      isCheck ? [{ area: { row, column, rows: 1, columns: 1 }, unless: PASSED }] : [],
    ),
  );
  const width = Math.max(...sections.map((section) => section.width));
  return {
    layout: {
      widths: [LABEL_WIDTH, ...new Array<number>(width - 1).fill(FIGURE_WIDTH)],
      heights: new Map(sections.filter(({ hasHeader }) => hasHeader).map(({ top }) => [top, HEADER_HEIGHT])),
    },
    block: {
      row: 0,
      column: 0,
      cells: rows.map((line) => line.map(({ entry }) => contentOf(entry))),
      styles: stylesOf(rows),
      alarms,
    },
  };
}
