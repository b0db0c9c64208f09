import { describe, type Cell, type Grid } from '../../../functions/cells/cell';
import { datesIn } from '../../../functions/cells/dates';
import { isNamed } from '../../../functions/cells/labels';
import { isWords } from '../../../functions/cells/numbers';
import type { SpotRates } from '../../../src/curves/curve';
import { InputError } from '../../../src/errors';
import { roundAsExcel } from '../../../src/numerics/round';
import { tidy, unscaled } from '../grid';
import type { Sheets } from '../part';

/** The shocked sheets hold formulas whose saved results are often stale, so only these two are ever read. */
const CURVE_SHEETS = ['RFR_spot_no_VA', 'RFR_spot_with_VA'] as const;

export const PARAMETERS = ['UFR', 'Alpha', 'LLP', 'Convergence', 'CRA', 'VA', 'Coupons a year'] as const;

export interface PublishedCurve extends SpotRates {
  country: string;
  code: string;
  /** Rates among them are decimals. One that EIOPA gives as n/a is absent. */
  parameters: Partial<Record<(typeof PARAMETERS)[number], number>>;
}

export interface TermStructures {
  /** A sheet saved on its own has none that can be relied on. */
  date: string | undefined;
  basic: PublishedCurve[];
  withVa: PublishedCurve[];
}

export const sheetNamed = (sheets: Sheets, name: string): string | undefined =>
  sheets.names.find((other) => isNamed(other, [name]));

export function holdsTermStructures(sheets: Sheets): boolean {
  return sheetNamed(sheets, CURVE_SHEETS[0]) !== undefined;
}

/** The menu's first cell. The dates in the curves' identifiers and in the menu's title are not dependable. */
function referenceDate(menu: Grid): string {
  const cell = menu[0]?.[0];
  const [dayFirst] = datesIn(cell);
  if (dayFirst) return dayFirst;
  throw new InputError(
    `cell A1 of its sheet Main_Menu holds ${describe(cell)}, where EIOPA puts the reference date. Use the file as published.`,
  );
}

const isFrequencyLabel = (cell: Cell): boolean => isNamed(cell, ['Coupon_freq']);

export function isCurveSheet(grid: Grid): boolean {
  return grid.slice(0, 40).some((row) => row.slice(0, 10).some(isFrequencyLabel));
}

/** Curves are found by their names, since columns move from month to month. */
export function curvesIn(grid: Grid, sheet: string): PublishedCurve[] {
  const frequencyAt = grid.findIndex((row) => row.some(isFrequencyLabel));
  const labelsAt = grid[frequencyAt]?.findIndex(isFrequencyLabel);
  const firstRate = grid.findIndex((row) => row[labelsAt] === 1);
  const [names, codes] = grid
    .slice(0, Math.max(0, frequencyAt))
    .filter((row) => isWords(row[labelsAt + 1]))
    .slice(-2);
  if (!codes || firstRate < 0)
    throw new InputError(`its sheet ${sheet} is not laid out as EIOPA publishes it. Use the file as published.`);
  const rateRows = grid.slice(firstRate).filter((row) => typeof row[labelsAt] === 'number');
  const maturities = rateRows.map((row) => Number(row[labelsAt]));
  const stray = maturities.findIndex((maturity, index) => maturity !== index + 1);
  if (stray >= 0)
    throw new InputError(
      `its sheet ${sheet} has maturity ${maturities[stray]} after ${stray}. Use the file as published.`,
    );
  const count = names.slice(labelsAt + 1).findIndex((name) => !isWords(name));

  return names.slice(labelsAt + 1, count < 0 ? undefined : labelsAt + 1 + count).map((name, index): PublishedCurve => {
    const column = labelsAt + 1 + index;
    const country = tidy(name).replaceAll("''", "'");
    // The file's figures carry binary noise, such as 28.000000000000004.
    const parameter = (decimals: number, scale: number, ...labels: string[]): number | undefined => {
      const value = grid.slice(0, firstRate).find((row) => isNamed(row[labelsAt], labels))?.[column];
      return typeof value === 'number' ? Number(unscaled(roundAsExcel(value, decimals), scale)) : undefined;
    };
    const rates = rateRows.map((row) => {
      const rate = row[column];
      if (typeof rate === 'number' && Math.abs(rate) < 1) return rate;
      throw new InputError(
        `its sheet ${sheet} holds ${describe(rate)} for ${country} at maturity ${row[labelsAt]}, where a decimal rate belongs.`,
      );
    });
    const parameters = {
      'Coupons a year': parameter(0, 1, 'Coupon_freq'),
      LLP: parameter(0, 1, 'LLP'),
      Convergence: parameter(0, 1, 'Convergence'),
      UFR: parameter(4, 100, 'UFR'),
      Alpha: parameter(6, 1, 'alpha', 'alpha_fit'),
      CRA: parameter(0, 1e4, 'CRA'),
      VA: parameter(0, 1e4, 'VA') || undefined,
    };
    return { country, code: String(codes[column]).split('_')[0], maturities, rates, parameters };
  });
}

export function readTermStructures(sheets: Sheets): TermStructures {
  const names = ['Main_Menu', ...CURVE_SHEETS].map((name) => {
    const found = sheetNamed(sheets, name);
    if (found) return found;
    throw new InputError(`it lacks EIOPA's sheet ${name}. Use the file as published.`);
  });
  const [menu, basic, withVa] = sheets.read(names).map(({ cells }) => cells);
  return {
    date: referenceDate(menu),
    basic: curvesIn(basic, CURVE_SHEETS[0]),
    withVa: curvesIn(withVa, CURVE_SHEETS[1]),
  };
}
