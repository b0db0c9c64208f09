import { isNamed, keyOf } from '../../../functions/cells/labels';
import { InputError } from '../../../src/errors';
import { numbersIn } from '../grid';
import type { Contents, Sheet, Sheets } from '../part';
import { openSpreadsheet } from '../spreadsheet';
import { entryNames, isZip, unpack } from '../zip';
import { eiopaContents, qbContents } from './parts';
import { holdsQb, readQb } from './qb';
import { curvesIn, holdsTermStructures, isCurveSheet, readTermStructures } from './termStructures';

/** Any of the four workbooks of EIOPA's monthly zip, each known by its sheets. */
export function readEiopaWorkbook(sheets: Sheets): Contents | undefined {
  if (holdsTermStructures(sheets)) return eiopaContents(readTermStructures(sheets));
  if (holdsQb(sheets)) return qbContents(readQb(sheets));
  const has = (pattern: RegExp): boolean => sheets.names.some((name) => pattern.test(keyOf(name)));
  const isPortfolios = has(/^va(currency|national|[cn](govts|corps))/);
  if (!isPortfolios && !has(/^(fsgovts|ltas)/)) return undefined;
  const other = isPortfolios ? 'reference portfolios (VA_portfolios)' : 'fundamental spreads (PD_CoD)';
  throw new InputError(
    `it is EIOPA's workbook of ${other}, which holds no curve. Choose Term_Structures, or the whole zip.`,
  );
}

/** One sheet of Term_Structures, saved on its own. */
export function readEiopaSheet({ name, cells }: Sheet): Contents | undefined {
  if (!isCurveSheet(cells)) return undefined;
  if (!cells.some((row) => row.some((cell) => isNamed(cell, ['UFR'])) && numbersIn(row).length > 0))
    throw new InputError(
      "it is one of EIOPA's shocked sheets, whose saved values are often wrong. Choose Term_Structures, and the choice shock.",
    );
  const curves = curvesIn(cells, name);
  const hasVa = curves.some(({ parameters }) => parameters.VA !== undefined);
  return eiopaContents({ date: undefined, basic: hasVa ? [] : curves, withVa: hasVa ? curves : [] });
}

const MOST_WORKBOOKS = 50;

/** Zips and their workbooks are named in many ways, so the curves are found by their sheets. */
export function readEiopaZip(bytes: Uint8Array): Contents {
  const isWorkbook = (name: string): boolean => /\.xls[xm]?$/i.test(name) && !/(^|\/)(__MACOSX\/|\._|~\$)/.test(name);
  const count = entryNames(bytes).filter(isWorkbook).length;
  if (count > MOST_WORKBOOKS) throw new InputError(`it holds ${count} workbooks. Unpack it, and choose one.`);
  const files = [...unpack(bytes, isWorkbook).values()];
  entryNames(...files.filter(isZip));
  const workbooks = files.map(openSpreadsheet);
  const [curves, qb] = [workbooks.filter(holdsTermStructures), workbooks.filter(holdsQb)];
  if (curves.length === 1)
    return eiopaContents(readTermStructures(curves[0]), qb.length === 1 ? readQb(qb[0]) : undefined);
  throw new InputError(
    curves.length === 0
      ? "it is a zip without EIOPA's Term_Structures workbook. Unpack it, and choose the file that you want."
      : `it holds ${curves.length} of EIOPA's Term_Structures workbooks. Unpack it, and choose one.`,
  );
}
