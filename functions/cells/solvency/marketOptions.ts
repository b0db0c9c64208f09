import type { Note } from '../../../src/errors';
import { UNRATED_STS_TABLES } from '../../../src/solvency/market/spread';
import { REGIMES, type Regime } from '../../../src/solvency/regime';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { readList } from '../list';
import { positive } from '../numbers';
import * as option from '../option';
import { currencyOption } from './currencies';
import { checkRegime, figure, type Figure } from './results';

export const symmetricAdjustment = figure(
  'The symmetric adjustment, which EIOPA publishes monthly; it is held within the limits of the regime',
  'Symmetric adjustment',
  'SCR.SYMMETRIC',
  { wanted: 'a decimal from -0.5 to 0.5, such as 0.0286 or 2.86%', allows: (value) => Math.abs(value) <= 0.5 },
);

/** EIOPA's figure is already cut to the limits of the rules in force, which the other rules cannot undo. */
export function adjustmentUnder(regime: Regime, given: Figure, note: Note): number {
  checkRegime(regime, given);
  const size = Math.abs(given.value);
  if (size === 0) note('the symmetric adjustment is 0, which it seldom is. A blank cell may be read as 0.');
  if (
    !given.table &&
    size < regime.symmetricLimit.value &&
    REGIMES.some((other) => other.symmetricLimit.value === size)
  )
    note(
      `a symmetric adjustment of ${given.value} is the limit of the earlier rules. Check that it was not cut to it.`,
    );
  return given.value;
}

export const sts = option.oneOf(
  'The table whose step 5 serves an unrated non-senior STS position. Art. 178(6) names the senior one',
  UNRATED_STS_TABLES,
  'senior',
);

export const local = currencyOption('The currency of the financial statements', 'EUR');

export const assets = option.number(
  'The base of the concentration thresholds, where the holdings are only a part of it (Art. 184(2))',
  positive,
  undefined,
);

/** The levels of an index. A day without one is passed over, as Art. 172(3) has it. */
export function readLevels(input: Input): number[] {
  const { rows, width, place } = readList(input);
  if (width > 2) input.refuse(`it has ${width} columns. Give the levels, alone or beside their dates.`);
  const levels = rows.flatMap((cells, row) =>
    isBlankOrZero(cells[width - 1]) ? [] : [input.number(cells[width - 1], () => place(row), positive)],
  );
  return levels.length > 0 ? levels : input.reject(null, 'it', positive.wanted);
}
