import { dropPadding, transpose, type Cell, type Grid } from '../../../functions/cells/cell';
import { isNamed, keyOf } from '../../../functions/cells/labels';
import { cellKey, sheetNamed, type Book } from '../../book';
import { callsIn, locate, resolve } from '../../calls';
import type { Position } from '../../address';
import { addressOf, formulasOn, type Finding } from './finding';

/** A column with fewer figures than this is one that is meant to be left blank where it does not apply. */
const DENSE = 0.75;

const isFigure = (cell: Cell): boolean => typeof cell === 'number';

/** The heading of the column that says which others a record needs: cash has no coupon. */
const KIND = ['Kind', 'Type', 'Class', 'Classe'] as const;

/** The kind of each row, where the list has them. */
function kindsIn(grid: Grid, top: number): string[] | undefined {
  const column = grid[top - 1]?.findIndex((heading) => isNamed(heading, KIND)) ?? -1;
  return column < 0 ? undefined : grid.map((cells) => keyOf(cells[column]));
}

/** The blanks in columns that otherwise hold figures. The future of a triangle is none of them. */
function holesDown(grid: Grid): Position[] {
  const columns = transpose(grid);
  const isList = columns.length === 1;
  const isWide = columns.filter((cells) => cells.some(isFigure)).length > 2;
  const isUsed = grid.map((cells) => isList || cells.some((cell) => cell !== null));
  const top = grid.findIndex((cells) => cells.some(isFigure));
  const kinds = kindsIn(grid, top);
  return columns.flatMap((cells, column) => {
    const kindsWithFigures = new Set(kinds?.filter((_, row) => isFigure(cells[row])));
    const applies = (row: number): boolean => !kinds || kindsWithFigures.has(kinds[row]) || !grid[row].some(isFigure);
    const last = cells.findLastIndex(isFigure);
    const body = cells.flatMap((cell, row) => (row >= top && isUsed[row] && applies(row) ? { cell, row } : []));
    const holes = body.filter(
      ({ cell, row }) => cell === null && (row < last || !isWide || grid[row].slice(column).some(isFigure)),
    );
    const figures = body.filter(({ cell }) => isFigure(cell)).length;
    const isDense =
      figures > 0 && figures >= Math.min(DENSE * body.length, columns.length > 2 ? Infinity : body.length - 1);
    return isDense ? holes.map(({ row }) => ({ row, column })) : [];
  });
}

function holesIn(cells: Grid): Position[] {
  if (cells.length * cells[0].length === 1) return cells[0][0] === null ? [{ row: 0, column: 0 }] : [];
  const grid = dropPadding(cells);
  const liesAcross = grid.length <= 2 && grid[0]?.length > 2 && grid[0].slice(1).some(isFigure);
  if (!liesAcross) return grid.length === 0 ? [] : holesDown(grid);
  return holesDown(transpose(grid)).map(({ row, column }) => ({ row: column, column: row }));
}

/** These look at cells, and calculate nothing from them. */
const LOOKING = ['ACT.AUDIT.HASH', 'ACT.PICK'];

/** Each blank is listed once, with the first formula that reads it. */
export function doubtfulBlanks(book: Book): Finding[] {
  const [found, seen] = [new Map<string, Finding>(), new Set<string>()];
  for (const sheet of book.sheets) {
    for (const { key, formula } of formulasOn(sheet).filter((each) => /ACT\./i.test(each.formula))) {
      for (const { name, args } of callsIn(formula).filter((call) => !LOOKING.includes(call.name))) {
        for (const text of args) {
          const source = locate(book, sheet, text);
          const [id, target] = [JSON.stringify(source), source && sheetNamed(book, source.sheet)];
          if (!source || !target || seen.has(id)) continue;
          seen.add(id);
          for (const { row, column } of holesIn(resolve(book, sheet, text)?.cells ?? [[0]])) {
            const cell = addressOf(
              target,
              cellKey({ row: source.area.row + row, column: source.area.column + column }),
            );
            const message = `It is blank, and ${name} in ${addressOf(sheet, key)} may have read it as 0. Enter the figure, or 0 if that is meant.`;
            if (!found.has(cell)) found.set(cell, { kind: 'blank', cell, message });
          }
        }
      }
    }
  }
  return [...found.values()];
}
