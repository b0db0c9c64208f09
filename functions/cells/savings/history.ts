import { PERIODS_PER_YEAR } from '../../../src/curves/flows';
import { isBlankOrZero, type Cell } from '../cell';
import type { Input } from '../input';
import { keysOf } from '../records';
import { oneOf } from '../option';
import { monthsIn, periodIn } from '../period';

type Step = keyof typeof PERIODS_PER_YEAR;

export const stepOption = oneOf(
  'The step between two observations; by default that of their dates, or else a year',
  keysOf(PERIODS_PER_YEAR),
  undefined,
);

export interface History<Row> {
  /** Oldest first. */
  rows: readonly Row[];
  perYear: number;
}

/** Dates are obeyed: they give the order and the step, and a gap in them is refused. A plain count gives the order alone. */
export function inOrder<Row>(
  input: Input,
  rows: readonly Row[],
  dateOf: ((row: Row) => Cell) | undefined,
  step: Step | undefined,
  least: number,
): History<Row> {
  if (rows.length < least) input.missing(`it has ${rows.length} observations. Give at least ${least}.`);
  if (!dateOf) {
    if (!step) input.call.note('the observations have no dates, and are taken as yearly, oldest first.');
    return { rows, perYear: PERIODS_PER_YEAR[step ?? 'year'] };
  }
  const dated = rows
    .map((row, at) => {
      const cell = dateOf(row);
      const period = isBlankOrZero(cell) && at > 0 ? undefined : periodIn(cell);
      const { start } =
        period ?? input.reject(cell, `the date of observation ${at + 1}`, 'a year, 2024Q3, 2024-07 or a date');
      return { row, cell, start };
    })
    .sort((a, b) => a.start - b.start);
  const months = dated[1].start - dated[0].start;
  const uneven = dated.findIndex(({ start }, at) => at > 0 && (months === 0 || start - dated[at - 1].start !== months));
  if (uneven > 0)
    input.refuse(
      `${dated[uneven].cell} follows ${dated[uneven - 1].cell}. Give observations at equal steps of a month or more, with no gap.`,
    );
  const isCount = dated[0].start < 12 * 1800;
  if (step && !isCount && monthsIn(step) !== months)
    input.refuse(`its dates are ${months} months apart, and the option period says ${step}. Leave the option out.`);
  if (isCount && !step) input.call.note('the observations are numbered, and are taken as yearly.');
  return { rows: dated.map(({ row }) => row), perYear: step ? PERIODS_PER_YEAR[step] : 12 / months };
}
