import { stepAmong, STEPS, type CreditQuality, type Step } from '../../src/solvency/creditQuality';
import { describe, isBlank, type Cell } from './cell';
import type { Argument, Input, Place } from './input';
import { isNamed, suggest, type Names } from './labels';
import { isWords, numberIn } from './numbers';

/** The headings of a column of steps. */
export const STEP_HEADINGS: Names = [
  'Step',
  'CQS',
  'Credit quality step',
  'Credit step',
  'Rating',
  'Échelon',
  'Échelon de qualité de crédit',
  'Notation',
];

export const STEP_WANTED = 'a credit quality step from 0 to 6, a rating such as AA- or Baa1, or unrated';

const UNRATED: Names = [
  'unrated',
  'NR',
  'Not rated',
  'Non-rated',
  'No rating',
  'Non noté',
  'Non notée',
  'Sans notation',
];

const notched = (...grades: string[]): string[] => grades.flatMap((grade) => [grade, `${grade}+`, `${grade}-`]);
const numbered = (...grades: string[]): string[] => grades.flatMap((grade) => ['', 1, 2, 3].map((n) => grade + n));

/** The long-term scales of S&P, Fitch and Moody's, as Implementing Regulation (EU) 2016/1800 maps them. */
const SCALES: readonly (readonly string[])[] = [
  ['AAA'],
  [...notched('AA'), ...numbered('Aa')],
  [...notched('A'), ...numbered('A')],
  [...notched('BBB'), ...numbered('Baa')],
  [...notched('BB'), ...numbered('Ba')],
  [...notched('B'), ...numbered('B')],
  [...notched('CCC'), ...numbered('Caa'), 'CC', 'Ca', 'C', 'D', 'SD', 'RD'],
];

const BY_TEXT = new Map(
  STEPS.flatMap((step) =>
    [...SCALES[step], `${step}`, `CQS${step}`, `Step${step}`].map((text): [string, Step] => [text.toUpperCase(), step]),
  ),
);

/** Several ratings may share a cell, as in "AA-/A1". */
function qualityInText(text: string): CreditQuality | undefined {
  const number = numberIn(text);
  if (number !== undefined) return STEPS.find((step) => step === number);
  if (isNamed(text, UNRATED)) return 'unrated';
  // Structured finance is marked sf, and DBRS writes its notches as high and low. Neither changes the step.
  const tidy = text
    .toUpperCase()
    .replace(/\s|\(?SF\)?|\((HIGH|LOW)\)/g, '')
    .replace(/[−–]/g, '-');
  // "N/A" must not pass for a rating of A, nor "1/2" for two steps.
  if (/(^|[/;])\d/.test(tidy)) return undefined;
  const ratings = tidy.split(/[/;]/).filter((part) => !isNamed(part, UNRATED));
  const steps = ratings.flatMap((rating) => BY_TEXT.get(rating) ?? []);
  return steps.length > 0 && steps.length === ratings.length ? stepAmong(steps) : undefined;
}

/** A long list holds the same few ratings over and over. */
const SEEN = new Map<string, CreditQuality>();
const MOST_SEEN = 2000;

function readText(input: Input, text: string, place: Place): CreditQuality {
  const quality = qualityInText(text);
  if (quality === undefined) {
    if (!isWords(text)) input.reject(text, place, STEP_WANTED);
    const where = typeof place === 'string' ? place : place();
    const known = [...SCALES.map(([grade, ...notches]): Names => [grade, ...notches]), UNRATED];
    input.refuse(`${where} holds ${describe(text)}, which is not ${STEP_WANTED}. ${suggest(text, known)}`);
  }
  if (SEEN.size === MOST_SEEN) SEEN.clear();
  SEEN.set(text, quality);
  return quality;
}

/**
 * A step, a rating or "unrated". A blank is refused, and a 0 that could be one is asked about: nothing is given a
 * rating by default. Under zeros=blank both count as unrated, with a note.
 */
export function creditStepIn(input: Input, cell: Cell, place: Place): CreditQuality {
  const known = typeof cell === 'string' ? SEEN.get(cell) : undefined;
  if (known !== undefined) return known;
  if (input.call.zeros === 'blank' && !input.isTyped && (cell === 0 || isBlank(cell))) {
    input.call.note(`${input.name}: under zeros=blank, a step that is blank or 0 counts as unrated.`);
    return 'unrated';
  }
  if (typeof cell === 'string') return readText(input, cell, place);
  if (cell === 0) input.isZeroData(place);
  return STEPS.find((step) => step === cell) ?? input.reject(cell, place, STEP_WANTED);
}

export function creditStep(help: string): Argument<CreditQuality> {
  return { help, accepts: STEP_WANTED, read: (input) => creditStepIn(input, input.single(STEP_WANTED), 'it') };
}
