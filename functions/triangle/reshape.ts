import { PERIODS } from '../../src/curves/flows';
import { InputError } from '../../src/errors';
import { regrain as group } from '../../src/reserving/grain';
import { diagonalCells, incrementRows, ratioRows } from '../../src/reserving/views';
import { stepLabel } from '../../src/reserving/triangle';
import * as arg from '../cells/arg';
import { isBlankOrZero } from '../cells/cell';
import { claimRecords } from '../cells/claimRecords';
import type { Argument } from '../cells/input';
import { listed } from '../cells/labels';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { monthsIn, periodLabel } from '../cells/period';
import { summed, tabulate } from '../cells/result';
import { firstOrigin, periodOption, timelineOf } from '../cells/timeline';
import { increments, INCREMENTS_CORNER } from '../cells/triangle';
import { triangleTable } from '../cells/triangleTable';
import { define } from '../define';
import { triangle } from '../reserve/common';
import { SMALL } from '../reserve/examples';

const A_TRIANGLE = 'A cumulative triangle with its labels';

export const fromRecords = define({
  name: 'TRIANGLE.FROMRECORDS',
  summary: 'A cumulative triangle from a list of claim payments, or of amounts by origin and age.',
  source: 'Origins follow the calendar, and development periods are counted back from the valuation',
  returns: `${A_TRIANGLE}. From dates, the ages are in months.`,
  args: {
    records: claimRecords('The claims. Origin and Date hold dates, years, or periods such as 2024Q3 and 2024-07'),
  },
  longFrom: 1500,
  run: ({ records }) => triangleTable(records),
  example: {
    args: [
      [
        ['Origin', 'Date', 'Amount'],
        ['2024-03-10', '2024-06-01', 100],
        ['2024-11-20', '2025-02-14', 40],
        ['2024-03-10', '2025-12-05', 10],
        ['2025-05-02', '2025-09-30', 120],
      ],
    ],
    pick: [2024, 24],
    gives: 150,
    because: 'that is 100 + 40 + 10',
  },
});

export const cumulative = define({
  name: 'TRIANGLE.CUMULATIVE',
  summary: 'The amounts to date of a triangle of increments.',
  source: 'The running sum of each row, up to the latest diagonal',
  returns: `${A_TRIANGLE}.`,
  args: { increments: increments('The movement in each period, origins down and ages across') },
  run: ({ increments }) => triangleTable(increments),
  example: {
    args: [
      [
        ['Origin', 12, 24],
        [2024, 100, 50],
        [2025, 200, ''],
      ],
    ],
    pick: [2024, 24],
    gives: 150,
    because: 'that is 100 + 50',
  },
});

export const incremental = define({
  name: 'TRIANGLE.INCREMENTAL',
  summary: 'The movement in each period of a cumulative triangle.',
  source: 'Each amount less the one before it',
  returns: `A triangle headed ${INCREMENTS_CORNER}, by which other functions know it. The increments on either side of a blank are #N/A.`,
  args: { triangle },
  run: ({ triangle }) => triangleTable({ ...triangle, rows: incrementRows(triangle) }, INCREMENTS_CORNER),
  example: { args: [SMALL], pick: [2023, 36], gives: 15, because: 'that is 165 - 150' },
});

export const linkRatios = define({
  name: 'TRIANGLE.LINKRATIOS',
  summary: "Each origin's ratio from one age to the next.",
  source: 'Each cumulative amount over the one before it',
  returns: 'By origin and step. A cell is empty where an amount is blank or the earlier one is 0.',
  args: { triangle },
  run: ({ triangle }) => {
    if (triangle.ages.length < 2) triangle.input.refuse('it has one age, and a ratio takes two. Select more columns.');
    return {
      header: ['Origin', ...triangle.ages.slice(1).map((_, step) => stepLabel(triangle, step))],
      rows: ratioRows(triangle).map((row, origin) => [triangle.origins[origin], ...row.map((ratio) => ratio ?? '')]),
    };
  },
  example: { args: [SMALL], pick: [2023, '24 to 36'], gives: 1.1, because: 'that is 165 / 150' },
});

export const diagonal = define({
  name: 'TRIANGLE.DIAGONAL',
  summary: 'The latest diagonal of a triangle, or an earlier one, and what moved in its period.',
  source: 'The cells that share a valuation date',
  returns:
    'By origin and Total: Age, the cumulative Amount, and the Increment. An origin past the last age stays as it was there.',
  args: { triangle },
  options: { back: option.number('How many development periods before the latest diagonal', wholeNumber(0), 0) },
  run: ({ triangle }, { back }) =>
    tabulate(diagonalCells(triangle, back), {
      Origin: ({ origin }) => triangle.origins[origin],
      Age: ({ age }) => triangle.ages[age],
      Amount: summed(({ amount }) => amount),
      Increment: summed(({ increment }) => increment),
    }),
  example: { args: [SMALL], pick: ['Total', 'Increment'], gives: 415, because: 'that is 15 + 100 + 300' },
});

/** In months. A blank leaves the choice to the function. */
function length(help: string): Argument<number | undefined> {
  const accepts = listed(PERIODS);
  return {
    help,
    accepts,
    read(input) {
      const cell = input.single(accepts);
      return isBlankOrZero(cell) ? undefined : monthsIn(option.wordAmong(input, cell, PERIODS));
    },
  };
}

function checkCoarser(name: string, months: number, present: number): void {
  if (months % present === 0) return;
  throw new InputError(
    `${name}: the triangle's periods of ${present} months cannot be made into ones of ${months}. Choose a longer period.`,
  );
}

export const regrain = define({
  name: 'TRIANGLE.REGRAIN',
  summary: 'A triangle with longer periods: months into quarters or years, for its origins, its ages or both.',
  source: 'Origins are added up at each valuation date, and the latest diagonal is kept',
  returns: `${A_TRIANGLE}, the ages in months.`,
  args: {
    triangle,
    origins: length('The new length of an origin period'),
    ages: arg.optional(length('The new length of a development period; by default, the same')),
  },
  options: periodOption,
  run: ({ triangle, origins, ages }, { period }, note) => {
    const timeline = timelineOf(triangle, period);
    const span = origins ?? timeline.grain.origins;
    const grain = { origins: span, ages: ages ?? span };
    checkCoarser('origins', grain.origins, timeline.grain.origins);
    checkCoarser('ages', grain.ages, timeline.grain.ages);
    if (span % grain.ages !== 0)
      throw new InputError('ages: a development period cannot be longer than an origin period. Lengthen origins too.');
    const isDated = firstOrigin(triangle) !== undefined;
    const isRegrouped = span !== timeline.grain.origins;
    if (isRegrouped && !isDated) note('the origins have no dates, so they are grouped from the first one on.');
    const labelOf = (start: number): string | number =>
      (isRegrouped ? undefined : triangle.origins[timeline.starts.indexOf(start)]) ??
      (isDated ? periodLabel(start, span) : start / span + 1);
    return triangleTable(group(triangle, timeline, grain, labelOf, note));
  },
  example: {
    args: [
      [
        ['Origin', 6, 12, 18, 24],
        ['2024H1', 10, 25, 30, 32],
        ['2024H2', 12, 28, 35, ''],
        ['2025H1', 11, 27, '', ''],
        ['2025H2', 14, '', '', ''],
      ],
      'year',
    ],
    pick: [2024, 12],
    gives: 37,
    because: 'at the end of 2024 its halves stood at 25 and 12',
  },
});
