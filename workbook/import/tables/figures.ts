// Whether figures are death rates or survivors, and on what scale.
import type { Cell } from '../../../functions/cells/cell';
import { InputError } from '../../../src/errors';
import { numbersIn } from '../grid';

type Columns = readonly (readonly Cell[])[];

const SCALES = [1, 100, 1000, 10_000, 100_000];

const positives = (cells: readonly Cell[]): number[] => numbersIn(cells).filter((value) => value > 0);

/** A power of ten, or a large count in an extract. Life expectancies fall with age too, but start from neither. */
const isRadix = (count: number): boolean => count >= 1000 || [1, 10, 100].includes(count);

/** Survivors never rise with age, which tells them from death rates better than their size does. */
export function areSurvivors(columns: Columns): boolean {
  const all = columns.map(positives).filter(({ length }) => length > 1);
  const falls = (values: number[]): boolean =>
    isRadix(values[0]) &&
    values[0] > values[values.length - 1] &&
    values.filter((value, index) => value > values[index - 1]).length <= values.length / 50;
  return all.length > 0 && all.every(falls);
}

/** Exposures are headed L too, and go up and down. One turn may be a slip in survivors, which their reader then names. */
export function oftenRises(cells: readonly Cell[]): boolean {
  const values = positives(cells);
  const rises = values.filter((value, index) => value > values[index - 1]).length;
  const falls = values.filter((value, index) => value < values[index - 1]).length;
  return Math.min(rises, falls) > Math.max(2, values.length / 10);
}

export function largestIn(columns: Columns): number {
  return columns.reduce((most, cells) => Math.max(most, ...numbersIn(cells)), 0);
}

/** Probabilities that end higher than they are at their lowest. */
export function areRates(columns: Columns): boolean {
  const rises = (values: number[]): boolean => values.length > 1 && values[values.length - 1] > Math.min(...values);
  return (
    largestIn(columns) <= 1 &&
    columns.every((cells) => numbersIn(cells).every((value) => value >= 0)) &&
    columns.map(positives).some(rises)
  );
}

/** Where the file says nothing: 1 for probabilities, or the figure that a table closes with. */
export function scaleOfRates(columns: Columns): number | undefined {
  const top = largestIn(columns);
  return top <= 1 ? 1 : SCALES.find((scale) => scale === top);
}

interface Pair {
  printed: number;
  implied: number;
  alive: number;
}

function pairsOf(survivors: readonly Cell[], rates: readonly Cell[]): Pair[] {
  return rates.flatMap((printed, row) => {
    const [alive, next] = [survivors[row], survivors[row + 1]];
    const isKnown =
      typeof printed === 'number' && typeof alive === 'number' && typeof next === 'number' && next > 0 && next < alive;
    return isKnown ? [{ printed, implied: 1 - next / alive, alive }] : [];
  });
}

/** The scale on which the rates follow from the survivors. On none, they belong to another table. */
export function scaleBeside(name: string, survivors: readonly Cell[], rates: readonly Cell[]): number {
  const pairs = pairsOf(survivors, rates);
  const fits = (scale: number): boolean =>
    2 * pairs.filter(({ printed, implied }) => Math.abs(printed / scale / implied - 1) < 0.1).length >= pairs.length;
  const scale = SCALES.find(fits);
  if (scale) return scale;
  throw new InputError(
    `${name}: its death rates do not follow from the survivors beside them. Say which are right, with the choice values=q or values=l.`,
  );
}

function decimalsOf(value: number): number {
  const [digits, exponent] = Number(value.toPrecision(14)).toExponential().split('e');
  return Math.max(0, (digits.split('.')[1] ?? '').length - Number(exponent));
}

/**
 * One of the two columns was rounded from the other. If the rates are the survivors' own to their last digit, the
 * survivors are the table. If they differ by no more than whole survivors explain, as INSEE's and the HMD's do, the rates are.
 */
export function areRatesTheSource(survivors: readonly Cell[], rates: readonly Cell[], scale: number): boolean {
  const pairs = pairsOf(survivors, rates);
  const halfDigit = (0.5 * 10 ** -Math.max(0, ...pairs.map(({ printed }) => decimalsOf(printed)))) / scale + 1e-12;
  const gap = ({ printed, implied }: Pair): number => Math.abs(printed / scale - implied);
  return (
    numbersIn(survivors).every(Number.isInteger) &&
    pairs.some((pair) => gap(pair) > halfDigit) &&
    pairs.every((pair) => gap(pair) <= halfDigit + 1.5 / pair.alive)
  );
}
