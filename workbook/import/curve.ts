import { isBlank, type Cell } from '../../functions/cells/cell';
import { readCurve } from '../../functions/cells/curve';
import { readFigures } from '../../functions/cells/curves/conventions';
import { figuresUnder, maturityIn } from '../../functions/cells/curves/nodes';
import { otherRatesIn } from '../../functions/cells/mortality/headings';
import { wordsOf } from '../../functions/cells/labels';
import { isWords } from '../../functions/cells/numbers';
import { readAlone } from '../../functions/cells/read';
import { InputError } from '../../src/errors';
import { sequence } from '../../src/numerics/vector';
import { FORMATS } from '../style';
import { bareColumn, distinctNames, readColumns, type Column, type LabelRules, type Layout } from './columns';
import { filledIn, numbersIn, tidy, unscaled } from './grid';
import type { Overrules } from './overrules';
import { makePart, type Figures, type Part, type Sheet } from './part';
import { describeScale, statedScale } from './scale';

const says = (cell: Cell, pattern: RegExp): boolean => isWords(cell) && pattern.test(wordsOf(cell).join(' '));

const MATURITY = /^(maturit(y|ies|es?)|echeances?|terms?|tenors?|laufzeit)\b/;
const TIME = /^(years?|annees?|ans|time|t|durees?|months?|mois|horizon)\b/;
const RATES = /\b(spot|rates?|taux|zero|zc|yields?|rfr|curves?|courbes?|zins\w*|eiopa)\b/;

const SPOT = /\b(spot|zero|zc|rfr|curve|courbe)\b/;

const MATURITIES: LabelRules = {
  isHeading: (cell) => says(cell, MATURITY) || says(cell, TIME),
  isLabel: (cell) => (maturityIn(cell) ?? Infinity) <= 2000,
  isTelling: (cell) => typeof cell === 'string' && /^\d+\s?[YM]$/i.test(cell),
};

/** Above this, an unmarked figure is more likely a percentage than a decimal rate. */
const HIGHEST_DECIMAL = 0.2;
const HIGHEST_PERCENT = 50;

const largest = (cells: readonly Cell[]): number =>
  numbersIn(cells).reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** `undefined` where the figures could be on either of two scales. */
function scaleOf({ headings, cells }: Column, titles: readonly string[], { signed }: Sheet): number | undefined {
  const top = largest(cells);
  if (numbersIn(cells).some((value) => value !== 0 && signed.has(value))) return 1;
  const stated = statedScale([...headings.toReversed(), ...titles]);
  if (stated) return top > HIGHEST_DECIMAL ? stated : undefined;
  if (top <= HIGHEST_DECIMAL) return 1;
  return top > 1 && top <= HIGHEST_PERCENT ? 100 : undefined;
}

const OTHER_HEADINGS = { forward: 'Forward', discount: 'Discount factor', par: 'Swap' } as const;

function curveFigures(name: string, column: Column, inMonths: boolean, scale: number | undefined): Figures {
  const heading = column.headings.map(tidy).join(' ');
  const said = figuresUnder(heading);
  const form = said === 'qb' || said === 'compounded' ? undefined : said;
  if (said === 'compounded' || (form && figuresUnder(heading.replace(/forward|fwd/gi, '')) === 'compounded'))
    throw new InputError(
      `${name}: its rates are headed "${heading}", and a curve's are annually compounded. Import it with kind=records, and use ACT.CURVE.CONVERT.`,
    );
  if (!scale) {
    throw new InputError(
      `${name}: its rates reach ${largest(column.cells)}, which may be a decimal, a percentage or basis points. Say which, with the choice scale=1, scale=100 or scale=10000.`,
    );
  }
  const maturityOf = (label: Cell): Cell =>
    inMonths && typeof label === 'number' ? label / 12 : (maturityIn(label) ?? label);
  const rows = column.cells
    .slice(0, column.cells.findLastIndex((cell) => !isBlank(cell)) + 1)
    .map((cell, row) => [maturityOf(column.labels[row]), unscaled(cell, scale)])
    .filter(([maturity, cell]) => !(maturity === 0 && isBlank(cell)));
  const cells = [['Maturity', form ? OTHER_HEADINGS[form] : 'Spot'], ...rows];
  // A file tells its blanks from its zeros, which a last column of blanks makes known to the reader.
  const padded = cells.map((row) => [...row, null]);
  readAlone(
    name,
    padded,
    (input) => (form ? readFigures(input, form, undefined) : readCurve(input)),
    () => {},
  );
  return {
    facts: [
      [
        'Rates',
        form
          ? `${OTHER_HEADINGS[form].toLowerCase()}, which ACT.CURVE.CONVERT turns into spot rates`
          : 'taken for spot, annually compounded',
      ],
      ['Scale', describeScale(scale)],
      ['Maturities', `${rows.length}, from ${rows[0][0]} to ${rows[rows.length - 1][0]} years`],
    ],
    cells,
    format: form === 'discount' ? FORMATS.probability : FORMATS.rate,
  };
}

/** Any list has years in it. It is a curve only if nothing stands beside them but rates. */
function isCurves({ corner, titles, columns }: Layout): boolean {
  const maturities = columns[0].labels.map(maturityIn);
  const isRates = ({ headings, cells }: Column): boolean => {
    const isCalledSo = headings.some((heading) => says(heading, RATES) || (figuresUnder(heading) ?? 'qb') !== 'qb');
    const isSmall = largest(cells) <= HIGHEST_PERCENT && numbersIn(cells).some((value) => !Number.isInteger(value));
    const isLikely = isSmall && (corner === '' || says(corner, MATURITY) || titles.some((title) => says(title, RATES)));
    return 2 * numbersIn(cells).length > cells.filter((cell) => !isBlank(cell)).length && (isCalledSo || isLikely);
  };
  const isOther = (text: Cell): boolean =>
    otherRatesIn(text) === 'lapse rates' || says(text, /^(qb|weights?|poids)$|\b(inflation|mortalit\w+)\b/);
  return (
    new Set(maturities).size > 0.9 * maturities.length &&
    maturities.every((maturity = 0) => maturity <= 1800) &&
    columns.every(isRates) &&
    ![...titles, ...columns.flatMap(({ headings }) => headings)].some(isOther)
  );
}

/** Rates alone, one to a line, are those of the years from 1 on. An empty line among them would move the rest. */
function loneColumn({ cells }: Sheet): Column | undefined {
  if (cells.some((row) => filledIn(row).length > 1)) return undefined;
  const all = cells.map((row) => filledIn(row)[0] ?? null);
  const isFigure = (cell: Cell): boolean => typeof cell === 'number';
  const [first, last] = [all.findIndex(isFigure), all.findLastIndex(isFigure)];
  if (last <= first) return undefined;
  const headings = filledIn(all.slice(0, first));
  if (!says(headings[headings.length - 1] ?? null, RATES) && headings.length > 0) return undefined;
  return { headings, cells: all.slice(first, last + 1), labels: sequence(last - first + 1, 1) };
}

/** A curve for each column of rates beside maturities. */
export function curveParts(sheet: Sheet, overrules: Overrules): Part[] {
  const isTold = overrules.kind === 'curve';
  function partsOf(found: Layout): Part[] {
    // A column that repeats one word, such as the date or the currency, says nothing against a curve.
    const isConstant = ({ cells }: Column): boolean => isWords(cells[0]) && cells.every((cell) => cell === cells[0]);
    const layout = { ...found, columns: found.columns.filter((column) => !isConstant(column)) };
    if (layout.columns.length === 0 || (!isTold && !isCurves(layout))) return [];
    const { corner, titles, columns } = layout;
    const headings = columns.map((column) => column.headings.map(tidy));
    return distinctNames(headings.map((all) => ({ main: all, all }))).map((own, index) => {
      const [name, column] = [own || sheet.name, columns[index]];
      const isFactors = figuresUnder(headings[index].join(' ')) === 'discount' && largest(column.cells) < 2;
      const scale = overrules.scale ? Number(overrules.scale) : isFactors ? 1 : scaleOf(column, titles, sheet);
      const detected = { kind: 'curve', scale: String(scale ?? '') };
      return makePart({ kind: 'curve', title: `Curve ${name}`, choices: { table: name }, detected }, name, () =>
        curveFigures(name, column, /\b(months?|mois)\b/i.test(corner), scale),
      );
    });
  }
  const lone = loneColumn(sheet);
  if (lone)
    return isTold || lone.headings.some((heading) => says(heading, SPOT))
      ? partsOf({ corner: '', titles: [], columns: [lone] })
      : [];
  const bare = bareColumn(sheet.cells);
  if (!bare) return readColumns(sheet.cells, MATURITIES, partsOf);
  const [first] = numbersIn(bare.labels);
  return isTold || (first > 0 && first <= 1) ? partsOf({ corner: '', titles: [], columns: [bare] }) : [];
}
