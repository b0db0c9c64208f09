import type { SpotRates } from '../../../src/curves/curve';
import { firstAtLeast } from '../../../src/numerics/vector';
import { isBlank, isBlankOrZero, type Cell } from '../cell';
import type { Input } from '../input';
import { wordsOf } from '../labels';
import { columnNamed, describeColumns, readList, type List } from '../list';
import { isWords, numberIn, type Bounds } from '../numbers';

export const MATURITY_HEADINGS = [
  'Maturity',
  'Maturities',
  'Maturité',
  'Maturités',
  'Échéance',
  'Term',
  'Tenor',
  'Year',
  'Année',
];
export const SPOT_HEADINGS = ['Spot', 'Spot rate', 'Taux spot', 'Zero rate', 'Taux zéro-coupon', 'Rate', 'Taux'];

export const RATE: Bounds = {
  wanted: 'a decimal rate above -1 and at most 1, as a larger one is likely a percentage: 2.5% is 0.025',
  allows: (rate) => rate > -1 && rate <= 1,
};
export const YEARS: Bounds = {
  wanted: 'a maturity in years, from 0 to 1000',
  allows: (years) => years >= 0 && years <= 1000,
};

export interface Node {
  maturity: number;
  cell: Cell;
}

/** Words by which a heading says that its figures are not annually compounded spot rates. */
const OTHER_FIGURES = {
  forward: ['forward', 'forwards', 'fwd'],
  discount: ['df', 'factor', 'factors', 'facteur', 'facteurs', 'deflator', 'deflateur', 'price', 'prix'],
  par: ['par', 'swap', 'swaps'],
  qb: ['qb'],
  compounded: [
    'continuous',
    'continuously',
    'continu',
    'half',
    'quarter',
    'month',
    'semiannual',
    'quarterly',
    'monthly',
  ],
} as const;

export function figuresUnder(heading: Cell | undefined): keyof typeof OTHER_FIGURES | undefined {
  // "Par" is also the French for "by".
  const words = wordsOf(heading)
    .join(' ')
    .replace(/\bpar (an|annee|maturite|echeance)\b/, '')
    .split(' ');
  const kinds = ['forward', 'discount', 'par', 'qb', 'compounded'] as const;
  return kinds.find((kind) => OTHER_FIGURES[kind].some((word) => words.includes(word)));
}

/** Markets write maturities as 6M and 10Y. */
export function maturityIn(cell: Cell | undefined): number | undefined {
  if (typeof cell === 'number') return cell;
  const [, count, unit] =
    (isWords(cell) && /^\s*([\d.,]+)\s*(y|yrs?|years?|a|ans?|m|months?|mois)\s*$/i.exec(String(cell))) || [];
  const number = numberIn(count ?? cell);
  return number !== undefined && /^m/i.test(unit ?? '') ? number / 12 : number;
}

export function nodesIn(input: Input, list: List, maturityAt: number, rateAt: number): Node[] {
  const nodes: Node[] = [];
  let isAscending = true;
  list.rows.forEach((cells, row) => {
    const [label, cell] = [cells[maturityAt], cells[rateAt]];
    if (isBlankOrZero(label) && isBlankOrZero(cell)) return;
    const maturity = input.number(maturityIn(label) ?? label, () => `the maturity in ${list.place(row)}`, YEARS);
    if (maturity === 0 && row > 0) input.reject(0, `the maturity in ${list.place(row)}`, 'a maturity above 0');
    // A rate for maturity 0 discounts nothing.
    if (maturity === 0) return;
    if (nodes.length > 0 && maturity <= nodes[nodes.length - 1].maturity) isAscending = false;
    nodes.push({ maturity, cell });
  });
  if (isAscending) return nodes;
  nodes.sort((a, b) => a.maturity - b.maturity);
  const twin = nodes.find(({ maturity }, index) => maturity === nodes[index + 1]?.maturity);
  return twin ? input.refuse(`maturity ${twin.maturity} comes twice. Give each once.`) : nodes;
}

/** Published curves do pass through exactly 0. A 0 between rates of 2% is a hole. `filled` are the other nodes. */
function fitsAsZero(nodes: readonly Node[], filled: readonly number[], index: number): boolean {
  const nearZero = 0.0025;
  const at = firstAtLeast(filled, index);
  const [before, after = NaN, next = after] = [at - 1, at, at + 1].map((each) => numberIn(nodes[filled[each]]?.cell));
  if (before === undefined) return Math.abs(after) <= Math.max(nearZero, 1.5 * Math.abs(next - after));
  return before * after < 0 || Math.max(Math.abs(before), Math.abs(after)) <= nearZero;
}

/** `goesOn` says that the last rate shapes what lies past it, so that a doubtful 0 at the end cannot be just left out. */
export function ratesAt(input: Input, nodes: readonly Node[], goesOn: boolean, bounds = RATE): SpotRates {
  const { zeros } = input.call;
  const lastFilled = nodes.findLastIndex(({ cell }) => !isBlankOrZero(cell));
  const maturities: number[] = [];
  const rates: number[] = [];
  let filled: number[] | undefined;
  nodes.forEach(({ maturity, cell }, index) => {
    const place = (): string => `the rate at maturity ${maturity}`;
    if (isBlankOrZero(cell) && zeros === 'blank') return;
    if (index > lastFilled) {
      // Maturities may run on past the rates. The curve then ends early, which refuses rather than discounts at 0.
      const isSettled = zeros !== undefined || input.hasRealBlank || goesOn;
      if (isBlank(cell) || !isSettled || !input.isZeroData(place)) return;
    } else if (cell === 0) {
      filled ??= nodes.flatMap((node, at) => (numberIn(node.cell) ? at : []));
      if (!fitsAsZero(nodes, filled, index)) input.isZeroData(place);
    }
    maturities.push(maturity);
    rates.push(input.number(cell, place, bounds));
  });
  return { maturities, rates };
}

/** Of two cells, a first of 1 or more is a maturity: it is no rate. */
function asPair(list: List): List {
  const [first, second] = list.rows.map(([cell]) => numberIn(cell) ?? NaN);
  const isPair =
    list.width === 1 && !list.header && list.rows.length === 2 && first >= 1 && second < 1 && list.isAcross;
  return isPair ? { ...list, rows: [list.rows.flat()], width: 2 } : list;
}

export interface RateList {
  list: List;
  heading: Cell | undefined;
  nodes: Node[];
}

/** Figures by maturity: a series from year 1, maturities beside figures, or the column of a table that `headings` names. */
export function readRateList(input: Input, headings: readonly string[]): RateList {
  const list = asPair(readList(input));
  if (list.width <= 1)
    return { list, heading: list.header?.[0], nodes: list.rows.map(([cell], row) => ({ maturity: row + 1, cell })) };
  const named = columnNamed(list, headings);
  const isPair = list.width === 2 && named !== 0;
  const [maturityAt, rateAt] = isPair ? [0, 1] : [columnNamed(list, MATURITY_HEADINGS), named];
  if (maturityAt < 0 || rateAt < 0) {
    input.refuse(
      `${describeColumns(list)}. Give maturities beside rates, or a table with the columns Maturity and ${headings[0]}.`,
    );
  }
  return { list, heading: list.header?.[rateAt], nodes: nodesIn(input, list, maturityAt, rateAt) };
}
