import { flatCurve, interpolatedCurve, INTERPOLATIONS, type Curve, type SpotRates } from '../../src/curves/curve';
import { isBlank, isBlankOrZero, type Cell } from './cell';
import type { Argument, Input } from './input';
import { isNamed } from './labels';
import { columnNamed, describeColumns, readList, type List } from './list';
import { numberIn, type Bounds } from './numbers';
import { oneOf } from './option';

const curveOptions = {
  interpolation: oneOf(
    "Between maturities: forward is log-linear in the discount factor, spot is linear in the rate, step holds year t's rate throughout that year",
    INTERPOLATIONS,
    'forward',
  ),
  extrapolate: oneOf(
    'Past the last maturity: none refuses, forward keeps the last forward rate',
    ['none', 'forward'],
    'none',
  ),
};

const MATURITY = ['Maturity', 'Maturities', 'Maturité', 'Échéance', 'Term', 'Tenor', 'Year', 'Année'];
const SPOT = ['Spot', 'Spot rate', 'Taux spot', 'Zero rate', 'Taux zéro-coupon', 'Rate', 'Taux'];
const NOT_SPOT = [
  'Forward',
  'Forward rate',
  'Taux forward',
  'Discount factor',
  'DF',
  "Facteur d'actualisation",
  'Par',
  'Par rate',
  'Swap',
  'Swap rate',
];

const RATE: Bounds = {
  wanted: 'a decimal rate above -1 and at most 1, as a larger one is likely a percentage: 2.5% is 0.025',
  allows: (rate) => rate > -1 && rate <= 1,
};
const YEARS: Bounds = { wanted: 'a maturity in years, from 0 to 1000', allows: (years) => years >= 0 && years <= 1000 };

interface Node {
  maturity: number;
  cell: Cell;
}

function labelledNodes(input: Input, list: List): Node[] {
  const isPair = list.width === 2 && columnNamed(list, SPOT) !== 0;
  const maturityAt = isPair ? 0 : columnNamed(list, MATURITY);
  const rateAt = isPair ? 1 : columnNamed(list, SPOT);
  if (maturityAt < 0 || rateAt < 0) {
    input.refuse(
      `${describeColumns(list)}. Give maturities beside rates, or a table with the columns Maturity and Spot.`,
    );
  }
  const nodes = list.rows.flatMap((cells, row): Node[] => {
    if (isBlankOrZero(cells[maturityAt]) && isBlankOrZero(cells[rateAt])) return [];
    const maturity = input.number(cells[maturityAt], () => `the maturity in ${list.place(row)}`, YEARS);
    if (maturity === 0 && row > 0) input.reject(0, `the maturity in ${list.place(row)}`, 'a maturity above 0');
    // A rate for maturity 0 discounts nothing.
    return maturity === 0 ? [] : [{ maturity, cell: cells[rateAt] }];
  });
  nodes.sort((a, b) => a.maturity - b.maturity);
  const twin = nodes.find(({ maturity }, index) => maturity === nodes[index + 1]?.maturity);
  return twin ? input.refuse(`maturity ${twin.maturity} comes twice. Give each once.`) : nodes;
}

/** Published curves do pass through exactly 0. A 0 between rates of 2% is a hole. */
function fitsAsZero(nodes: readonly Node[], index: number): boolean {
  const nearZero = 0.0025;
  const ratesOf = (some: readonly Node[]): number[] => some.flatMap(({ cell }) => numberIn(cell) || []);
  const before = ratesOf(nodes.slice(0, index)).at(-1);
  const [after, next = after] = ratesOf(nodes.slice(index + 1));
  if (before === undefined) return Math.abs(after) <= Math.max(nearZero, 1.5 * Math.abs(next - after));
  return before * after < 0 || Math.max(Math.abs(before), Math.abs(after)) <= nearZero;
}

function spotRates(input: Input, nodes: readonly Node[], isExtrapolated: boolean): SpotRates {
  const { zeros } = input.call;
  const lastFilled = nodes.findLastIndex(({ cell }) => !isBlankOrZero(cell));
  const maturities: number[] = [];
  const rates: number[] = [];
  nodes.forEach(({ maturity, cell }, index) => {
    const place = (): string => `the rate at maturity ${maturity}`;
    if (isBlankOrZero(cell) && zeros === 'blank') return;
    if (index > lastFilled) {
      // Maturities may run on past the rates. The curve then ends early, which refuses rather than discounts at 0.
      const isSettled = zeros !== undefined || input.hasRealBlank || isExtrapolated;
      if (isBlank(cell) || !isSettled || !input.isZeroData(place)) return;
    } else if (cell === 0 && !fitsAsZero(nodes, index)) {
      input.isZeroData(place);
    }
    maturities.push(maturity);
    rates.push(input.number(cell, place, RATE));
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

function readCurve(input: Input): Curve {
  const rules = input.call.options(curveOptions);
  const list = asPair(readList(input));
  const heading = list.width <= 2 ? list.header?.at(-1) : undefined;
  if (isNamed(heading, NOT_SPOT))
    input.refuse(`its rates are headed "${heading}". Give annually compounded spot rates.`);

  const nodes =
    list.width > 1 ? labelledNodes(input, list) : list.rows.map(([cell], row) => ({ maturity: row + 1, cell }));
  if (nodes.every(({ cell }) => isBlankOrZero(cell))) {
    const [[first]] = input.cells;
    if (input.cells.length * input.cells[0].length === 1) return flatCurve(input.number(first, 'it', RATE));
    if (input.call.zeros === 'data' && !input.hasRealBlank && !list.header) return flatCurve(0);
    input.refuse(
      'every rate is 0 or blank, as in an empty range. Select the curve; for no discounting, enter the one number 0.',
    );
  }
  if (list.width === 1 && nodes.length === 1) {
    // One rate and one 0 are as likely a curve of two years as a flat rate with padding.
    const cells = input.cells.flat();
    if (cells.length > 2 || cells[1] !== 0 || !input.isZeroData('its second cell'))
      return flatCurve(input.number(nodes[0].cell, 'it', RATE));
    nodes.push({ maturity: 2, cell: 0 });
  }
  return interpolatedCurve(spotRates(input, nodes, rules.extrapolate === 'forward'), rules, input.name);
}

export function curve(help: string): Argument<Curve> {
  const accepts =
    'one flat rate, spot rates from maturity 1, maturities beside rates, or a table with Maturity and Spot';
  return { help, accepts, options: curveOptions, read: readCurve };
}
