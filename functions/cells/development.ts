import { InputError, type Note } from '../../src/errors';
import type { Development } from '../../src/reserving/chainLadder';
import { AVERAGES } from '../../src/reserving/factors';
import type { LinkSelection } from '../../src/reserving/links';
import { TAIL_CURVES, TAIL_DEFAULTS } from '../../src/reserving/tail';
import { cellName, latestAge } from '../../src/reserving/triangle';
import { isBlankOrZero, isError, type Cell, type Grid } from './cell';
import type { Input, ValuesOf } from './input';
import { isNamed, listed } from './labels';
import { columnNamed, readList } from './list';
import { numberIn, positive, wholeNumber } from './numbers';
import * as option from './option';
import type { TriangleRange } from './triangle';
import { numberInLabel } from './triangleLabels';

/** Which link ratios are used. */
export const linkOptions = {
  last: option.number(
    'Uses only this many of the latest origins at each step; by default, all',
    wholeNumber(1),
    undefined,
  ),
  exclude: option.range(
    'Link ratios to leave out. A mark (1 or x) drops the ratio from that cell to the next age',
    "a range laid out like the triangle's amounts",
  ),
  high: option.number('How many of the highest ratios to drop at each step, after last and exclude', wholeNumber(0), 0),
  low: option.number('How many of the lowest ratios to drop likewise', wholeNumber(0), 0),
};

export const tailCurveOptions = {
  tailfrom: option.number('The first step that a tail curve is fitted to', wholeNumber(1), TAIL_DEFAULTS.from),
  tailto: option.number('The last such step; by default, the last there is', wholeNumber(1), undefined),
  tailthreshold: option.number(
    'A tail curve is fitted only to factors above this',
    { wanted: 'a factor of 1 or more', allows: (factor) => factor >= 1 },
    TAIL_DEFAULTS.threshold,
  ),
  tailsteps: option.number('How many steps a tail curve is run on for', wholeNumber(1, 10_000), TAIL_DEFAULTS.steps),
  bondy: option.number(
    "In Bondy's tail, each factor is the one before to this power",
    { wanted: 'a number between 0 and 1', allows: (power) => power > 0 && power < 1 },
    TAIL_DEFAULTS.bondy,
  ),
};

export const developmentOptions = {
  average: option.oneOf('How the link ratios of a step are averaged', AVERAGES, 'volume'),
  ...linkOptions,
  factors: option.range(
    'Your own factors. A blank keeps the average, and factors past the last age extend the development',
    'a row or column from the first step on, or the result of RESERVE.FACTORS',
  ),
  tail: option.wordOrNumber(
    'The development after the last age: a factor, or the curve to fit',
    TAIL_CURVES,
    positive,
    1,
  ),
  ...tailCurveOptions,
};

export type DevelopmentValues = ValuesOf<typeof developmentOptions>;

/** The marks over each amount, whether or not the range was selected with the triangle's labels. */
export function marksOverAmounts({ cells }: Input, { labelled }: TriangleRange): Grid {
  const { origins = [], ages = [], sourceRows, left } = labelled;
  const repeats = (found: readonly Cell[], labels: readonly Cell[]): boolean =>
    labels.length > 1 && labels.slice(0, 2).every((label, index) => (numberIn(found[index]) ?? found[index]) === label);
  const underOrigins = sourceRows.map((row) => cells[row]?.[left - 1]);
  const isLabelled = repeats(underOrigins, origins) || repeats(cells[sourceRows[0] - 1]?.slice(left) ?? [], ages);
  return isLabelled ? sourceRows.map((row) => cells[row]?.slice(left) ?? []) : cells;
}

function isMark(input: Input, cell: Cell, place: () => string): boolean {
  if (isBlankOrZero(cell)) return false;
  const flag = option.booleanIn(cell);
  if (flag === undefined && (isError(cell) || String(cell).trim().toLowerCase() !== 'x')) {
    input.reject(cell, place, '1 or x to leave that ratio out, or nothing to keep it');
  }
  return flag ?? true;
}

function exclusions(input: Input, triangle: TriangleRange): Development['isExcluded'] {
  const marks = marksOverAmounts(input, triangle);
  const linked = triangle.rows.findLastIndex((row) => row.length > 1) + 1;
  if (marks.length < linked || marks[0].length < triangle.ages.length - 1) {
    input.refuse(
      `it has ${marks.length} by ${marks[0].length} cells, and the triangle ${triangle.rows.length} by ${triangle.ages.length}. ` +
        "Give a range laid out like the triangle's amounts.",
    );
  }
  const excluded = marks.map((row, origin) =>
    row.map((cell, step) => {
      const isInside = origin < triangle.rows.length && step < triangle.ages.length;
      const place = (): string =>
        isInside ? cellName(triangle, origin, step) : `row ${origin + 1}, column ${step + 1}`;
      if (!isMark(input, cell, place)) return false;
      if (!isInside || step >= latestAge(triangle, origin)) {
        input.refuse(
          `${place()} is marked, but no link ratio starts there. Mark the earlier of the ratio's two cells.`,
        );
      }
      return true;
    }),
  );
  const count = excluded.flat().filter(Boolean).length;
  if (count > 0) input.call.note(`${count} link ${count === 1 ? 'ratio is' : 'ratios are'} excluded.`);
  return (origin, step) => excluded[origin]?.[step] ?? false;
}

export function linkSelectionOf(triangle: TriangleRange, options: ValuesOf<typeof linkOptions>): LinkSelection {
  const { last, high, low, exclude } = options;
  return { last, high, low, isExcluded: exclude && exclusions(exclude, triangle) };
}

/** The label of the tail's row in a table of factors. */
export const TAIL_LABEL = 'Tail';

const FACTOR = ['Factor', 'Facteur'];

function factorCells(input: Input): { steps: readonly Cell[]; tail?: Cell } {
  const list = readList(input);
  const column = list.width > 1 ? columnNamed(list, FACTOR) : -1;
  if (column > 0) {
    const isTail = ([label]: readonly Cell[]): boolean => isNamed(label, [TAIL_LABEL, 'Queue']);
    const rows = list.rows.filter((row) => !row.every(isBlankOrZero));
    return { steps: rows.filter((row) => !isTail(row)).map((row) => row[column]), tail: rows.find(isTail)?.[column] };
  }
  if (list.width > 1 && list.rows.length > 1)
    input.refuse('give one row or one column of factors without their ages, or a table with the column Factor.');
  return { steps: list.rows.flat() };
}

/** A table of factors brings its tail with it. */
function chosenFactors(input: Input, given: Development['tail']): Pick<Development, 'chosen' | 'tail'> {
  const cells = factorCells(input);
  const factorIn = (cell: Cell | undefined, place: string): number | undefined =>
    isBlankOrZero(cell) ? undefined : input.number(cell, place, positive);
  const chosen = cells.steps.map((cell, step) => factorIn(cell, `factor ${step + 1}`));
  const count = chosen.filter((factor) => factor !== undefined).length;
  if (count > 0) input.call.note(`${count} of the factors ${count === 1 ? 'is' : 'are'} selected, not estimated.`);
  const tail = factorIn(cells.tail, 'the tail') ?? 1;
  if (tail !== 1 && given !== 1 && given !== tail)
    input.refuse(`it has a tail of ${tail}, and the tail is also given as ${given}. Keep one.`);
  return { chosen, tail: tail === 1 ? given : tail };
}

type Tail = Development['tail'];

const FIT_OPTIONS = ['tailfrom', 'tailto', 'tailthreshold', 'tailsteps'] as const;

/** Whoever sets up a curve expects a tail, and would otherwise get a reserve that lacks one. */
function checkCurveOptionsUsed(options: ValuesOf<typeof tailCurveOptions>, tails: readonly Tail[], note: Note): void {
  const isFitted = tails.some((tail) => typeof tail === 'string' && tail !== 'bondy');
  const unused = [...(isFitted ? [] : FIT_OPTIONS), ...(tails.includes('bondy') ? [] : (['bondy'] as const))];
  const idle = unused.filter((name) => options[name] !== tailCurveOptions[name].fallback);
  if (idle.length === 0) return;
  if (tails.every((tail) => tail === 1)) {
    throw new InputError(
      `${idle[0]}: it shapes a tail curve, and there is no tail. Name the curve, as in ` +
        `tail=${idle[0] === 'bondy' ? 'bondy' : 'exponential'}, or leave this option out.`,
    );
  }
  note(`the tail factor does not depend on ${listed(idle)}, since it does not come from such a curve.`);
}

/**
 * The choices that do not refer to the cells of one triangle. `otherTail` is one that the function has besides, and
 * that the options of a curve may be meant for.
 */
export function sharedDevelopment(
  options: Omit<DevelopmentValues, 'exclude'>,
  note: Note,
  otherTail: Tail = 1,
): Development {
  const { average, last, high, low, tail, factors } = options;
  const tailSettings = {
    from: options.tailfrom,
    to: options.tailto ?? TAIL_DEFAULTS.to,
    threshold: options.tailthreshold,
    steps: options.tailsteps,
    bondy: options.bondy,
  };
  const estimated = { average, last, high, low, tail, tailSettings };
  const development = factors ? { ...estimated, ...chosenFactors(factors, tail) } : estimated;
  checkCurveOptionsUsed(options, [development.tail, otherTail], note);
  return development;
}

/** The steps that ages in months come in. Ages that count 1, 2, 3 could be periods of any length. */
const STEPS_IN_MONTHS = [3, 6, 12];

function monthsBetween([from, to]: readonly (number | undefined)[]): string | undefined {
  const isInMonths = from !== undefined && to !== undefined && STEPS_IN_MONTHS.includes(to - from);
  return isInMonths ? `from ${from || to} months in steps of ${to - from}` : undefined;
}

/** A table of factors may come from another triangle, and is applied by position. */
function checkSameSteps(input: Input, { name, ages, columnsPerOrigin }: TriangleRange): void {
  const list = readList(input);
  if (list.width < 2 || columnNamed(list, FACTOR) < 1) return;
  const isYearly = isNamed(list.header?.[0], ['Year']);
  const labels = list.rows.slice(0, 2).flatMap(([label]) => String(label).match(/\d+/g) ?? []);
  const theirs = monthsBetween(isYearly ? [12, 24] : labels.map(Number));
  const own = monthsBetween(ages.map(numberInLabel));
  if (theirs && (own ? own !== theirs : isYearly && columnsPerOrigin > 1)) {
    input.refuse(
      `they run ${theirs}, and the ages of ${name} ${own ?? 'in shorter steps'}. Give factors for the triangle's own ages.`,
    );
  }
  const { steps, tail } = factorCells(input);
  if (steps.length < ages.length - 1 && (numberIn(tail) || 1) !== 1) {
    input.refuse(
      `its tail follows step ${steps.length}, and ${name} has ${ages.length - 1} steps, so the later ones would count twice. ` +
        'Give a factor for each step, or leave out the later ages.',
    );
  }
}

export function developmentOf(triangle: TriangleRange, options: DevelopmentValues, otherTail?: Tail): Development {
  if (options.factors) checkSameSteps(options.factors, triangle);
  const development = sharedDevelopment(options, triangle.input.call.note, otherTail);
  return options.exclude ? { ...development, ...linkSelectionOf(triangle, options) } : development;
}
