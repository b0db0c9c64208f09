import { InputError } from '../../../src/errors';
import { sum, sumOf } from '../../../src/numerics/vector';
import { betaOf, capmReturn, type Asset, type Bond, type MarketShock } from '../../../src/protection/assets';
import { EQUITY_SHOCKS } from '../../../src/solvency/market/equity';
import { isBlankOrZero } from '../cell';
import { orResultOf } from '../fromResult';
import type { Input, ValuesOf } from '../input';
import { isNamed } from '../labels';
import { asOption } from '../nonlife/yearly';
import { isWords, notNegative, share, type Bounds } from '../numbers';
import * as option from '../option';
import { readRecords, type RecordRow } from '../records';
import { series } from '../series';
import { ASSET_KINDS, wordIn } from './columns';
import { nameIn } from './groups';

const COLUMNS = {
  name: ['Asset', 'Name', 'Actif', 'Nom'],
  kind: ['Kind', 'Class', 'Type', 'Classe'],
  value: ['Value', 'Market value', 'Opening', 'Valeur', 'Valeur de marché'],
  return: ['Return', 'Rendement'],
  beta: ['Beta'],
  income: ['Income', 'Income rate', 'Revenu'],
  coupon: ['Coupon'],
  maturity: ['Maturity', 'Maturité'],
  yield: ['Yield', 'Taux actuariel'],
} as const;

type Row = RecordRow<keyof typeof COLUMNS>;

const between = (least: number, most: number, example: string): Bounds => ({
  wanted: `a decimal from ${least} to ${most}: ${example}`,
  allows: (value) => value >= least && value <= most,
});

const RETURN = between(-1, 2, '7.4% is 0.074');
const YIELD = between(-0.1, 0.3, '0.88% is 0.0088');
const PAID_OUT = between(0, 0.3, '0.67% is 0.0067');
const MATURITY: Bounds = {
  wanted: 'the years from today, above 0 and at most 150',
  allows: (years) => years > 0 && years <= 150,
};

export const ASSETS_ACCEPTED =
  'records with Kind (bond, equity, other equity, property or cash), Value, and Return or Beta; optionally Asset and Income (a rate); and for a bond whose yield moves, Coupon, Maturity and Yield';

export const assetOptions = {
  riskfree: option.number('For betas: the risk-free rate', YIELD, undefined),
  market: asOption(
    series("For betas: the market's return, or its past yearly returns, which are averaged", {
      column: ['Return', 'Rendement'],
      bounds: RETURN,
    }),
  ),
  history: option.range(
    'Past returns, from which betas are measured',
    'records with Market and a column for each asset, under its name',
  ),
  equityfall: option.number('The fall of equity', share, EQUITY_SHOCKS['type 1 equity'].base),
  otherfall: option.number('The fall of other equity', share, EQUITY_SHOCKS['type 2 equity'].base),
  adjustment: orResultOf(
    'SCR.SYMMETRIC',
    [['Symmetric adjustment', 'Value']],
    option.number(
      'The symmetric adjustment, which is added to equityfall and otherfall',
      between(-0.2, 0.2, '-0.11% is -0.0011'),
      0,
    ),
  ),
  shock: option.oneOf(
    "Whether a fall in value stands instead of the year's return, or comes after it",
    ['instead', 'after'],
    'instead',
  ),
};

type AssetOptions = ValuesOf<typeof assetOptions>;

export function equityShock({ equityfall, otherfall, adjustment, shock }: AssetOptions): MarketShock {
  const fall = (base: number): number => Math.min(1, base + adjustment);
  return { falls: { equity: fall(equityfall), 'other equity': fall(otherfall) }, isInstead: shock === 'instead' };
}

const MARKET = ['Market', 'Marché', 'Index', 'Indice'] as const;

function measuredBeta(history: Input, name: string): number | undefined {
  if (!history.cells.slice(0, 30).some((cells) => cells.some((cell) => isNamed(cell, [name])))) return undefined;
  const { rows } = readRecords(history, { market: MARKET, asset: [name] }, [['market'], ['asset']]);
  const [returns, market] = (['asset', 'market'] as const).map((key) =>
    rows.map((row) => {
      const rate = row.number(key, RETURN);
      return rate !== 0 || history.isZeroData(row.place(key))
        ? rate
        : history.reject(null, row.place(key), RETURN.wanted);
    }),
  );
  if (market.every((each) => each === market[0]))
    history.refuse('the Market does not vary. Give its returns in several periods.');
  return betaOf(returns, market);
}

function expectedReturn(beta: number, { riskfree, market }: AssetOptions): number {
  if (riskfree === undefined || !market)
    throw new InputError(
      `${market ? 'riskfree' : 'market'}: a beta needs both riskfree and market. Add them, or give a Return.`,
    );
  const returns = market.values.length > 0 ? market.values : [0];
  if (returns.length > 1) market.input.call.note(`the market's return is the mean of ${returns.length} yearly ones.`);
  return capmReturn(beta, riskfree, sum(returns) / returns.length);
}

function bondIn(input: Input, row: Row): Bond {
  const maturity = row.number('maturity', MATURITY);
  const flatYield = row.number('yield', YIELD);
  if (flatYield === 0 && !input.isZeroData(row.place('yield'))) input.reject(null, row.place('yield'), YIELD.wanted);
  if (isBlankOrZero(row.cell('coupon'))) input.call.note(`${row.place('coupon')} is taken as none.`);
  return { coupon: row.amount('coupon', PAID_OUT), maturity, yield: flatYield };
}

/** There is always cash, to receive the income. */
export function readAssets(input: Input, options: AssetOptions): Asset[] {
  const { note } = input.call;
  const { rows, has } = readRecords(input, COLUMNS, [['kind'], ['value']]);
  const assets = rows.map((row): Asset => {
    const kind = wordIn(input, row, 'kind', ASSET_KINDS);
    const name = String(nameIn(input, row, has('name') ? 'name' : 'kind'));
    const given = row.override('return', RETURN);
    const beta =
      row.override('beta', between(-10, 10, 'the market has 1')) ??
      (options.history && isWords(name) ? measuredBeta(options.history, name) : undefined);
    if (given !== undefined && beta !== undefined) note(`the Return of ${name} overrules its beta.`);
    if (given === undefined && beta === undefined && kind !== 'cash')
      note(`${name} has no Return or beta, and earns nothing.`);
    const returnRate = given ?? (beta === undefined ? 0 : expectedReturn(beta, options));
    const [value, incomeRate] = [row.amount('value', notNegative), row.amount('income', PAID_OUT)];
    return { name, kind, value, beta, returnRate, incomeRate, bond: () => bondIn(input, row) };
  });
  if (sumOf(assets, ({ value }) => value) === 0) input.missing('no asset has a Value. Enter their market values.');
  if (assets.some(({ kind }) => kind === 'cash')) return assets;
  return [
    ...assets,
    { ...assets[0], name: 'Cash', kind: 'cash', value: 0, beta: undefined, returnRate: 0, incomeRate: 0 },
  ];
}
