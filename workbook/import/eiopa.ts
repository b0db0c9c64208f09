import { describe, type Cell, type Grid } from '../../functions/cells/cell';
import { isNamed, keyOf } from '../../functions/cells/labels';
import { isWords } from '../../functions/cells/numbers';
import { calendarDate } from '../../functions/cells/dates';
import { InputError } from '../../src/errors';
import { toValidName } from '../names';
import { FORMATS } from '../style';
import type { Contents, Part, Sheets } from './part';

/** The shocked sheets hold formulas whose saved results are often stale, so only these two are ever read. */
const CURVE_SHEETS = { no: 'RFR_spot_no_VA', yes: 'RFR_spot_with_VA' } as const;

/** Names and codes that EIOPA has changed over the years, and those that users reach for. */
const SAME_COUNTRY = [
  ['Euro', 'EUR', 'EU', 'Eurozone', 'Zone euro'],
  ['Czechia', 'Czech Republic', 'CZ', 'CZK'],
  ['United Kingdom', 'UK', 'GB', 'GBP'],
  ['United States', 'United States of America', 'US', 'USA', 'USD'],
  ['Switzerland', 'CH', 'CHF'],
  ['Ireland', 'Ireland, Republic of', 'IE'],
  ['South Korea', 'Korea, South', 'KR', 'KRW'],
  ['China', "China, People's Republic of", 'CN', 'CNY'],
];

const sheetNamed = (sheets: Sheets, name: string): string | undefined =>
  sheets.names.find((other) => isNamed(other, [name]));

export function holdsEiopaCurves(sheets: Sheets): boolean {
  return sheetNamed(sheets, CURVE_SHEETS.no) !== undefined;
}

/** What another workbook of EIOPA's monthly zip is, if this is one. */
export function otherEiopaWorkbook(sheets: Sheets): string | undefined {
  const has = (pattern: RegExp): boolean => sheets.names.some((name) => pattern.test(keyOf(name)));
  if (has(/^swqb/)) return 'Smith-Wilson parameters (Qb_SW)';
  if (has(/^va(currency|national|c|n)/)) return 'reference portfolios (VA_portfolios)';
  return has(/^(fsgovts|ltas)/) ? 'fundamental spreads (PD_CoD)' : undefined;
}

/** The menu's first cell. The dates in the curves' identifiers and in the menu's title are not dependable. */
function referenceDate(menu: Grid): string {
  const cell = menu[0]?.[0];
  const [a, month, b] = String(cell).split(/\D/).map(Number);
  const date = a > 31 ? calendarDate(a, month, b) : calendarDate(b, month, a);
  if (date) return date;
  throw new InputError(
    `cell A1 of its sheet Main_Menu holds ${describe(cell)}, where EIOPA puts the reference date. Use the file as published.`,
  );
}

function curvesIn(grid: Grid, va: keyof typeof CURVE_SHEETS, date: string): Part[] {
  const labelsAt =
    grid.find((row) => row.some((cell) => isNamed(cell, ['UFR'])))?.findIndex((cell) => isNamed(cell, ['UFR'])) ?? -1;
  const rowOf = (...labels: string[]): number => grid.findIndex((row) => isNamed(row[labelsAt], labels));
  const [namesAt, firstRate] = [rowOf('Coupon_freq') - 2, grid.findIndex((row) => row[labelsAt] === 1)];
  if (namesAt < 0 || firstRate < 0)
    throw new InputError(
      `its sheet ${CURVE_SHEETS[va]} is not laid out as EIOPA publishes it. Use the file as published.`,
    );
  const rateRows = grid.slice(firstRate).filter((row, index) => row[labelsAt] === index + 1);
  const names = grid[namesAt].slice(labelsAt + 1);
  const count = names.findIndex((name) => !isWords(name));

  return names.slice(0, count < 0 ? undefined : count).map((name, index): Part => {
    const column = labelsAt + 1 + index;
    const country = String(name).trim().replaceAll("''", "'");
    const code = String(grid[namesAt + 1][column]).split('_')[0];
    const parameter = (decimals: number, unit: string, ...labels: string[]): string => {
      const value = grid[rowOf(...labels)]?.[column];
      return typeof value === 'number' ? `${Number(value.toFixed(decimals))}${unit}` : 'none';
    };
    const rates = rateRows.map((row): Cell[] => {
      const rate = row[column];
      if (typeof rate === 'number' && Math.abs(rate) < 1) return [row[labelsAt], rate];
      throw new InputError(
        `its sheet ${CURVE_SHEETS[va]} holds ${describe(rate)} for ${country} at maturity ${row[labelsAt]}, where a decimal rate belongs.`,
      );
    });
    return {
      kind: 'curve',
      title: `${country} risk-free curve at ${date}, ${va === 'yes' ? 'with' : 'without'} VA`,
      choices: { country, va },
      aliases: {
        country: [code, ...(SAME_COUNTRY.find((same) => isNamed(country, same)) ?? [])],
        va: va === 'yes' ? ['true', 'oui', 'with'] : ['false', 'non', 'without'],
      },
      suggestedName: toValidName(`RFR_${country}${va === 'yes' ? '_VA' : ''}`),
      referenceDate: date,
      facts: [
        ['Publisher', 'EIOPA'],
        ['Rates', 'spot, annually compounded'],
        ['Last liquid point', parameter(0, ' years', 'LLP')],
        ['UFR', parameter(4, '%', 'UFR')],
        ['Alpha', parameter(6, '', 'alpha', 'alpha_fit')],
        ['CRA, deducted', parameter(0, ' bp', 'CRA')],
        ['VA', va === 'yes' ? parameter(0, ' bp', 'VA') : 'none'],
      ],
      cells: [['Maturity', 'Spot'], ...rates],
      format: FORMATS.rate,
    };
  });
}

/** EIOPA's monthly workbook Term_Structures. Curves are found by their names, since columns move from month to month. */
export function readEiopaCurves(sheets: Sheets): Contents {
  const names = ['Main_Menu', CURVE_SHEETS.no, CURVE_SHEETS.yes].map((name) => {
    const found = sheetNamed(sheets, name);
    if (found) return found;
    throw new InputError(`it lacks EIOPA's sheet ${name}. Use the file as published.`);
  });
  const [menu, basic, withVa] = sheets.read(names);
  const date = referenceDate(menu);
  const curves = curvesIn(basic, 'no', date);
  return {
    summary: `EIOPA risk-free rates at ${date}: ${curves.length} curves, with and without VA`,
    parts: [...curves, ...curvesIn(withVa, 'yes', date)],
    defaults: { country: 'Euro', va: 'no' },
  };
}
