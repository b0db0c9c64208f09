import { describe, isBlank, type Grid } from '../../../functions/cells/cell';
import { isWords } from '../../../functions/cells/numbers';
import { InputError } from '../../../src/errors';
import { tidy } from '../grid';
import type { Sheets } from '../part';
import { sheetNamed } from './termStructures';

const QB_SHEETS = ['SW_Qb_no_VA', 'SW_Qb_with_VA'] as const;

export interface PublishedQb {
  code: string;
  times: number[];
  qb: number[];
}

export type QbBook = Record<'basic' | 'withVa', PublishedQb[]>;

export function holdsQb(sheets: Sheets): boolean {
  return sheetNamed(sheets, QB_SHEETS[0]) !== undefined;
}

/** In some months the codes stand a column too far right, beside their figures rather than above them. */
function vectorsIn(grid: Grid, sheet: string): PublishedQb[] {
  const codesAt = grid.findIndex((row) =>
    row.some((cell) => typeof cell === 'string' && /^\s*[A-Z]{2,3}\s*$/.test(cell)),
  );
  const codes = (grid[codesAt] ?? []).flatMap((cell, column) => (isWords(cell) ? [{ code: tidy(cell), column }] : []));
  const rows = grid.slice(codesAt + 1);
  const isFigure = (column: number): boolean => typeof rows[0]?.[column] === 'number';
  if (codes.length === 0)
    throw new InputError(`its sheet ${sheet} is not laid out as EIOPA publishes it. Use the file as published.`);

  return codes.flatMap(({ code, column }) => {
    const qbAt = isFigure(column) && isFigure(column - 1) ? column : column - 1;
    if (!isFigure(qbAt) || !isFigure(qbAt - 1)) return [];
    const filled = rows.filter((row) => !isBlank(row[qbAt]) && row[qbAt - 1]);
    const bad = filled.flatMap((row) => row.slice(qbAt - 1, qbAt + 1)).find((cell) => typeof cell !== 'number');
    if (bad !== undefined)
      throw new InputError(`its sheet ${sheet} holds ${describe(bad)} under ${code}, where a number belongs.`);
    return [{ code, times: filled.map((row) => Number(row[qbAt - 1])), qb: filled.map((row) => Number(row[qbAt])) }];
  });
}

/** EIOPA's workbook Qb_SW, which has neither alpha, nor UFR, nor a date that can be relied on. */
export function readQb(sheets: Sheets): QbBook {
  const names = QB_SHEETS.flatMap((name) => sheetNamed(sheets, name) ?? []);
  const [basic, withVa = []] = sheets.read(names).map(({ cells }, index) => vectorsIn(cells, names[index]));
  return { basic, withVa };
}
