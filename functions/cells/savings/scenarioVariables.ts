import type { Cell } from '../cell';
import { wordsOf } from '../labels';

export type Asset = 'equity' | 'property' | 'inflation';

/** What a column or a row of a scenario set holds. A `zero` is a price or a rate, which only its figures tell. */
export type Variable =
  | { of: 'deflator' }
  | { of: Asset; form: 'index' | 'rate' }
  | { of: 'bond'; form: 'price' | 'rate' | 'continuous' | 'zero'; term: number | undefined };

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));

/** Words that names such as EquityIndex join to their neighbours. */
const GLUED = /index|indice|total|returns?|prices?|rates?|spot|nominal|coupon/gi;
const FILLERS = words('de des du d l la a of');
const DEFLATOR = /^(deflators?|deflateurs?|def|(stochastic)?discountfactor|facteuractualisation)$/;
const ASSETS: readonly (readonly [Asset, ReadonlySet<string>])[] = [
  ['equity', words('equity equities action actions')],
  ['property', words('property immobilier immo realestate')],
  ['inflation', words('inflation cpi ipc')],
];
const INDEX = words('index indice tri cpi ipc');
const RETURN = words('return returns rendement rate taux');
const TOTAL = words('total');
const PRICE = words('price prices prix p zcb');
const RATE = words('rate rates spot taux yield r');
const CONTINUOUS = words('continuous continu');
const ZERO = words('zc zero coupon zcb');
const NOMINAL = words('nominal bond');
const YEARS = words('y yr year years an ans');
const MONTHS = words('m month months mois');

/** Every word must be a known one, so that "Real rate 10" or "Equity dividend" is never taken for its neighbour. */
export function variableNamed(label: Cell | undefined): Variable | undefined {
  if (typeof label !== 'string') return undefined;
  const figures = label.match(/\d+(?:[.,]\d+)?/g) ?? [];
  const text = label.replace(/\d+(?:[.,]\d+)?/g, ' ').replace(/real.?estate/i, 'realestate');
  const parts = wordsOf(text.replace(GLUED, ' $& ')).filter((word) => !FILLERS.has(word));
  const has = (set: ReadonlySet<string>): boolean => parts.some((word) => set.has(word));
  const isAmong = (...sets: ReadonlySet<string>[]): boolean => parts.every((word) => sets.some((set) => set.has(word)));
  if (parts.length === 0 || figures.length > 1) return undefined;

  if (figures.length === 0) {
    if (DEFLATOR.test(parts.join(''))) return { of: 'deflator' };
    const [of, names] = ASSETS.find(([, set]) => has(set)) ?? [];
    if (of && names && isAmong(names, INDEX, RETURN, TOTAL))
      return { of, form: !has(INDEX) && (has(RETURN) || of === 'inflation') ? 'rate' : 'index' };
  }
  if (!isAmong(PRICE, RATE, CONTINUOUS, ZERO, NOMINAL, YEARS, MONTHS)) return undefined;
  const [figure] = figures;
  if (figure === undefined && !has(PRICE) && !has(RATE) && !has(ZERO)) return undefined;
  const term = figure === undefined ? undefined : Number(figure.replace(',', '.')) / (has(MONTHS) ? 12 : 1);
  const form = has(CONTINUOUS) ? 'continuous' : has(RATE) ? 'rate' : has(PRICE) ? 'price' : 'zero';
  return { of: 'bond', form, term };
}
