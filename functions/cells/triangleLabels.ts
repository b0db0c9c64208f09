import type { Label } from '../../src/reserving/triangle';
import { firstFilledColumn, isBlankOrZero, isError, trimmed, type Cell, type Grid } from './cell';
import type { Input } from './input';
import { isTotalOrNote, wordsOf } from './labels';
import { isCalendarYear, isWords, numberIn } from './numbers';

export const LABEL_CHOICES = ['auto', 'yes', 'no', 'origins', 'ages'] as const;
export type LabelChoice = (typeof LABEL_CHOICES)[number];

export interface LabelledBody {
  /** The heading over the origins. */
  corner?: Cell;
  origins?: Label[];
  ages?: Label[];
  body: Grid;
  /** For each row of the body, its row in the range; and the body's first column there. */
  sourceRows: number[];
  left: number;
}

const ORIGIN_WORDS = [
  'origin',
  'origins',
  'origine',
  'year',
  'annee',
  'accident',
  'ay',
  'uwy',
  'underwriting',
  'survenance',
  'exercice',
  'souscription',
  'dev',
  'development',
];
const AGE_STEPS = [0.25, 0.5, 1, 3, 6, 12];
const DAYS_PER_PERIOD = [30, 91, 183, 365];

/** No two neighbouring origins are further apart, be they years, dates or codes such as 202412. Most amounts are. */
const WIDEST_STEP = 400;

const stepsOf = (values: readonly number[]): number[] => values.slice(1).map((value, index) => value - values[index]);
const asLabel = (cell: Cell): Label => (isBlankOrZero(cell) ? 0 : (numberIn(cell) ?? String(cell).trim()));

function numbersOnly(cells: readonly Cell[]): number[] | undefined {
  const values = cells.map(numberIn);
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** The number in a label such as 12, "12m" or "Dev 1". */
export function numberInLabel(label: Label): number | undefined {
  if (typeof label === 'number') return Math.abs(label);
  const digits = label.match(/\d+(\.\d+)?/g);
  return digits?.length === 1 ? Number(digits[0]) : undefined;
}

/** Ages start within one step of 0, unless `latestStart` allows more. */
function areAges(cells: readonly Cell[], latestStart?: number): boolean {
  const values = numbersOnly(cells);
  if (!values || values.length < 2) return false;
  const [step, ...others] = stepsOf(values);
  const isEven = others.every((other) => other === step);
  return (
    isEven &&
    ((AGE_STEPS.includes(step) && values[0] >= 0 && values[0] <= (latestStart ?? step)) ||
      (step === 1 && isCalendarYear(values[0])))
  );
}

/** `isExpected` where a header already suggests a column of labels, so that less evidence will do. */
function areOrigins(rows: Grid, column: number, isExpected: boolean): boolean {
  const [first, second] = [rows[0]?.[column], rows[1]?.[column]];
  if (
    typeof first === 'number' &&
    typeof second === 'number' &&
    first &&
    second &&
    Math.abs(second - first) > WIDEST_STEP
  )
    return false;
  const filled = rows.filter((row) => !row.every(isBlankOrZero));
  const cells = filled.map((row) => row[column]);
  if (cells.length > 0 && cells.every(isWords)) return true;
  const values = numbersOnly(
    cells.filter((cell, row) => !isWords(cell) || !filled[row].slice(column + 1).every(isBlankOrZero)),
  );
  if (!values?.length || !values.every(Number.isInteger)) return false;
  const steps = stepsOf(values);
  const isLastAlone = filled[values.length - 1].slice(column + 1).every(isBlankOrZero);
  const countsUp = steps.every((step) => step === 1);
  const mostlyCountsUp =
    steps.every((step) => step >= 0 && step <= 2) && 2 * steps.filter((step) => step === 1).length >= steps.length;
  if (values.every(isCalendarYear) && (isExpected || values.length > (isLastAlone ? 2 : 1))) {
    if (steps.every((step) => Math.abs(step) === 1) || ((isExpected || values.length > 3) && mostlyCountsUp))
      return true;
  }
  const areDates =
    values[0] > 20_000 &&
    values[0] < 80_000 &&
    DAYS_PER_PERIOD.some((days) => steps.every((step) => Math.abs(step - days) <= 3));
  const arePeriodCodes =
    values.every((value) => /^(19|20)\d\d(0?[1-9]|1[0-2])$/.test(String(value))) &&
    steps.every((step) => step > 0) &&
    steps.includes(1);
  if (isExpected)
    return (
      areDates || arePeriodCodes || countsUp || (values[0] <= 1 && steps.every((step) => step === 0 || step === 1))
    );
  return values.length > 2 && !isLastAlone && (areDates || arePeriodCodes || (countsUp && values[0] <= 1));
}

interface Frame {
  /** The row of ages, or -1. */
  headerAt: number;
  /** The column of origins, or -1. */
  labelsAt: number;
  left: number;
}

/** Whether row `at` holds the ages, and if so whether its first cell stands over a column of origins. */
function headerKind(input: Input, at: number, left: number): 'withCorner' | 'alone' | undefined {
  const [corner = null, ...rest] = trimmed(input.cells[at].slice(left));
  if (
    typeof corner === 'number' &&
    corner !== 0 &&
    typeof rest[0] === 'number' &&
    !AGE_STEPS.includes(rest[0] - corner)
  )
    return undefined;
  const below = input.cells.slice(at + 1).filter((row) => !isTotalOrNote(row[left]));
  if (rest.length === 0 || below.every((row) => row.every(isBlankOrZero))) return undefined;
  const hasOrigins = areOrigins(below, left, true);
  const namesOrigins =
    isWords(corner) &&
    !/\d/.test(String(corner)) &&
    (wordsOf(corner).some((word) => ORIGIN_WORDS.includes(word)) || (hasOrigins && /\d/.test(String(below[0][left]))));
  if (rest.every(isWords)) return hasOrigins || namesOrigins || isBlankOrZero(corner) ? 'withCorner' : 'alone';
  const ages = rest.filter((cell) => !isTotalOrNote(cell));
  if (namesOrigins || (areAges(ages) && (isWords(corner) || (isBlankOrZero(corner) && hasOrigins))))
    return 'withCorner';
  // A header is as long as the first row of amounts. A first row of amounts is longer than the second.
  const fitsAsHeader = trimmed(below[0].slice(left)).length > ages.length;
  const isOverOrigins =
    isBlankOrZero(corner) && hasOrigins && below.filter((row) => !row.every(isBlankOrZero)).length > 2;
  if (isOverOrigins && (isCalendarYear(numberIn(below[0][left])) || (fitsAsHeader && areAges(ages, Infinity))))
    return 'withCorner';

  const isDoubtful =
    (isOverOrigins && fitsAsHeader) ||
    (isBlankOrZero(corner) && areAges(ages) && !(corner === 0 && areAges([corner, ...ages])));
  if (!isDoubtful && !areAges([corner, ...ages])) return undefined;
  if (!isDoubtful && fitsAsHeader) return 'alone';
  if (!isDoubtful && ages.length < 4 && numberIn(corner) === 1) return undefined;
  return input.refuse(
    `row ${at + 1} could hold ages or amounts. Add labels=yes (ages and origins), labels=ages or labels=no.`,
  );
}

function detectFrame(input: Input): Frame {
  const { cells } = input;
  const left = Math.max(0, firstFilledColumn(cells));
  let found: Frame | undefined;
  for (let at = 0; at < Math.min(cells.length, 12); at++) {
    const figures = cells[at].filter((cell) => !isBlankOrZero(cell) && !isWords(cell)).length;
    const kind = headerKind(input, at, left);
    // Below a row of words, only a regular row of ages can be the real header.
    const isBetter = !found || figures === 0 || areAges(trimmed(cells[at].slice(left + 1)));
    if (kind && isBetter)
      found = {
        headerAt: at,
        labelsAt: kind === 'withCorner' ? left : -1,
        left: kind === 'withCorner' ? left + 1 : left,
      };
    const mayBeTitle = figures === 0 || (figures === 1 && cells[at].some(isWords));
    if (!mayBeTitle) break;
  }
  if (found) return found;
  const rows = cells.filter((row) => !isTotalOrNote(row[left]));
  return areOrigins(rows, left, false)
    ? { headerAt: -1, labelsAt: left, left: left + 1 }
    : { headerAt: -1, labelsAt: -1, left: 0 };
}

function frameOf(input: Input, choice: LabelChoice): Frame {
  if (choice === 'auto') return detectFrame(input);
  const hasOrigins = choice === 'yes' || choice === 'origins';
  return {
    headerAt: choice === 'yes' || choice === 'ages' ? 0 : -1,
    labelsAt: hasOrigins ? 0 : -1,
    left: hasOrigins ? 1 : 0,
  };
}

function checkOrder(input: Input, { origins, ages }: LabelledBody): void {
  const ageNumbers = (ages ?? []).map(numberInLabel).filter((age) => age !== undefined);
  if (ageNumbers.length > 0 && ageNumbers.every(isCalendarYear)) {
    input.refuse(
      'its columns are headed by calendar years. Put origins down and development ages across, every row starting in the first column.',
    );
  }
  const stray = ageNumbers.length === ages?.length ? stepsOf(ageNumbers).findIndex((step) => step <= 0) : -1;
  if (ages && stray >= 0)
    input.refuse(`age ${ages[stray + 1]} follows age ${ages[stray]}. Put the ages in rising order.`);
  const late = stepsOf(numbersOnly(origins ?? []) ?? []).findIndex((step) => step < 0);
  if (origins && late >= 0)
    input.refuse(`origin ${origins[late + 1]} follows origin ${origins[late]}. List the oldest first.`);
}

/** A row of factors or a column of premiums that was selected with the triangle would otherwise be developed with it. */
function checkNoStrangers(input: Input, { origins = [], ages = [] }: LabelledBody): void {
  for (const [labels, kind] of [
    [origins, 'origin'],
    [ages, 'age'],
  ] as const) {
    const stranger = labels.find((label) => typeof label === 'string' && !/\d/.test(String(label)));
    if (stranger !== undefined && 2 * labels.filter((label) => /\d/.test(String(label))).length > labels.length) {
      input.refuse(
        `"${stranger}" does not look like an ${kind}. Leave it out of the range or, if it is one, add labels=yes.`,
      );
    }
  }
}

/** Parts a triangle's amounts from its labels, titles, totals and footnotes. */
export function splitLabels(input: Input, choice: LabelChoice): LabelledBody {
  const { cells } = input;
  const { headerAt, labelsAt, left } = frameOf(input, choice);
  const headings = headerAt < 0 ? undefined : trimmed(cells[headerAt].slice(left));
  const totalAt = headings?.findIndex(isTotalOrNote) ?? -1;
  const right = totalAt < 0 ? undefined : left + totalAt;

  const sourceRows: number[] = [];
  const hasNumberedOrigins = labelsAt >= 0 && cells.slice(headerAt + 1).some((row) => numberIn(row[labelsAt]));
  for (let row = headerAt + 1; row < cells.length && !isTotalOrNote(cells[row][Math.max(0, labelsAt)]); row++) {
    const label = labelsAt < 0 ? null : cells[row][labelsAt];
    const isFootnote =
      isWords(label) && (hasNumberedOrigins || String(label).length > 30 || String(label).includes(':'));
    const isUnlabelled = labelsAt >= 0 && (isBlankOrZero(label) || isFootnote);
    if (!(isUnlabelled && cells[row].slice(left, right).every(isBlankOrZero))) sourceRows.push(row);
  }
  const unnamed =
    labelsAt < 0 ? undefined : sourceRows.find((row, index) => index > 0 && isBlankOrZero(cells[row][labelsAt]));
  if (unnamed !== undefined)
    input.refuse(`row ${unnamed + 1} has amounts and no origin. Label it, or leave it out of the range.`);

  const split = {
    corner: headerAt < 0 || labelsAt < 0 ? undefined : cells[headerAt][labelsAt],
    origins: labelsAt < 0 ? undefined : sourceRows.map((row) => asLabel(cells[row][labelsAt])),
    ages: headings?.slice(0, totalAt < 0 ? undefined : totalAt).map(asLabel),
    body: sourceRows.map((row) => (left === 0 && right === undefined ? cells[row] : cells[row].slice(left, right))),
    sourceRows,
    left,
  };
  const broken = [...(split.origins ?? []), ...(split.ages ?? [])].find(isError);
  if (broken) input.reject(broken, 'one of its labels', 'the origin or the age');
  checkOrder(input, split);
  if (choice === 'auto') checkNoStrangers(input, split);
  return split;
}
