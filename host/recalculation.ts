import { areaAddress, cellAddress, positionsIn, sheetPrefix } from '../workbook/address';
import { cellKey, positionOf, type Book, type BookCell, type BookSheet } from '../workbook/book';
import type { Engine } from './engine/engine';
import { problemsIn, type Problem } from './engine/problems';
import { usesHalley } from '../workbook/xlsx/storedFormula';

export interface Recalculation {
  /** What the engine made of every cell. */
  calculated: Book;
  /** The same, except that what only Excel can calculate keeps its saved value. This is what goes into a file. */
  toSave: Book;
  problems: Problem[];
}

/** The engine always spills. Excel does so only for a formula that is stored with the mark for it. */
function spillsUnlikeExcel(saved: BookCell, now: BookCell): boolean {
  const isAsSaved =
    saved.formula === now.formula && saved.value !== null && !saved.isDynamic && !usesHalley(saved.formula ?? '');
  const extent = (cell: BookCell): string =>
    cell.spill && cell.spill.rows * cell.spill.columns > 1 ? areaAddress(cell.spill) : '';
  return isAsSaved && (now.value === '#SPILL!' ? saved.value !== '#SPILL!' : extent(now) !== extent(saved));
}

function fileProblems(saved: BookSheet, now: BookSheet): Problem[] {
  return [...saved.cells].flatMap(([key, cell]) => {
    const current = now.cells.get(key);
    const where = {
      sheetId: now.id,
      key,
      cell: sheetPrefix(now.name) + cellAddress(positionOf(key)),
      error: '#VALUE!',
      isUnsupported: true,
    };
    if (cell.isStale) return [{ ...where, message: 'This is a what-if data table, which only Excel can calculate.' }];
    if (!cell.formula || !current || !spillsUnlikeExcel(cell, current)) return [];
    return [
      {
        ...where,
        message:
          'Excel fits this formula to the cells it was entered in, where the embedded engine would spill it. Enter it again in Excel 365.',
      },
    ];
  });
}

/** Puts back the saved values of a formula, and of the cells it filled. */
function restore(cells: BookSheet['cells'], saved: BookSheet, key: number): void {
  const [before, now] = [saved.cells.get(key), cells.get(key)];
  if (!before?.formula || before.formula !== now?.formula || before.value === null || before.isError) return;
  const filled = [now.spill, before.spill].flatMap((area) => (area ? [...positionsIn(area)].map(cellKey) : []));
  for (const each of filled) cells.set(each, saved.cells.get(each) ?? { value: null });
  cells.set(key, { ...before, isStale: true });
}

/** Recalculates the engine's workbook, which was opened from `saved`. */
export async function recalculate(engine: Engine, saved: Book): Promise<Recalculation> {
  await engine.calculate();
  const calculated = engine.snapshot();
  const savedSheet = ({ id }: BookSheet): BookSheet | undefined => saved.sheets.find((sheet) => sheet.id === id);
  const ofFile = calculated.sheets.flatMap((sheet) => {
    const before = savedSheet(sheet);
    return before ? fileProblems(before, sheet) : [];
  });
  const reported = new Set(ofFile.map(({ cell }) => cell));
  const problems = [...ofFile, ...problemsIn(engine, calculated).filter(({ cell }) => !reported.has(cell))];

  // An error that only the engine has also reaches the cells that depend on it.
  const doubtful = problems.some(({ isUnsupported }) => isUnsupported) ? problems : [];
  const sheets = calculated.sheets.map((sheet) => {
    const [before, cells] = [savedSheet(sheet), new Map(sheet.cells)];
    for (const { sheetId, key } of doubtful) if (before && sheetId === sheet.id) restore(cells, before, key);
    return { ...sheet, cells };
  });
  return { calculated, toSave: { ...calculated, sheets }, problems };
}
