// The steps of the savings model's year, one at a time, on the code that the model runs.
import { InputError } from '../../src/errors';
import { sequence, sumOf } from '../../src/numerics/vector';
import {
  capitalisationReserveAfter,
  lossBeyondReserve,
  preAfter,
  realisedGain,
  rebalancingTrade,
} from '../../src/savings/assetRules';
import { bondFlows, bookValues, neutralDefaultRate, survivingShare, yieldAt } from '../../src/savings/bonds';
import {
  grossOfLoading,
  minimumProfitSharing,
  netOfLoading,
  owedToPolicyholders,
  targetRate,
} from '../../src/savings/crediting';
import { dynamicLapse, LAPSE_LAWS, totalLapse } from '../../src/savings/lapse';
import * as arg from '../cells/arg';
import type { Grid } from '../cells/cell';
import { mapNumbers } from '../cells/numberGrid';
import { anyNumber, notNegative, positive, share, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { readRecords } from '../cells/records';
import { summed, tabulate, type Table } from '../cells/result';
import { CHARGED, INTEREST, yearlyRate } from '../cells/savings/bounds';
import { lapseLawOption } from '../cells/savings/lapseLaw';
import { valuesFrom } from '../cells/series';
import { wholeShares } from '../cells/wholeShares';
import { define } from '../define';

const itemTable = (rows: Grid): Table => ({ header: ['Item', 'Value'], rows });

const loading = arg.number('The yearly loading on the account', CHARGED);
const book = arg.number('The book value', notNegative);
const market = arg.number('The market value', notNegative);
const SMOOTHING = yearlyRate(0, 0.1);

export const sharing = define({
  name: 'ALM.SHARING',
  summary: "What a year's results owe to policyholders: the legal minimum, or the contractual share if that is more.",
  source: 'Code des assurances, Art. A132-11',
  returns: 'Legal minimum, Contractual and Owed, each with the loadings and the guaranteed interest still in it.',
  args: {
    financial: arg.number("The financial result on the policyholders' provisions", anyNumber),
    technical: arg.number('The technical result: for savings, loadings less expenses', anyNumber),
  },
  options: { share: option.number('The contractual share of the financial result', share, 0) },
  run: ({ financial, technical }, { share }) =>
    itemTable([
      ['Legal minimum', minimumProfitSharing(financial, technical)],
      ['Contractual', share * Math.max(0, financial)],
      ['Owed', owedToPolicyholders(financial, technical, share)],
    ]),
  example: { args: [100, 10], pick: ['Legal minimum'], gives: 94, because: 'that is 85% of 100 and 90% of 10' },
});

export const target = define({
  name: 'ALM.TARGET',
  summary: 'The rate of profit sharing that is aimed at, on top of the guarantee.',
  source: "The reference rate less the loading and the offset, held within reach of last year's rate",
  returns: 'One figure.',
  args: {
    reference: arg.number("The market's rate: in the model, the mean of the last three 10-year rates", INTEREST),
    previous: arg.number("Last year's credited rate, without any forced release", INTEREST),
    guarantee: arg.number('The guaranteed rate, net of the loading', INTEREST),
    loading,
  },
  options: {
    offset: option.number('How far the target stays below the market', INTEREST, 0),
    up: option.number("The credited rate's largest rise; by default there is no limit", SMOOTHING, undefined),
    down: option.number("The credited rate's largest fall; by default there is no limit", SMOOTHING, undefined),
  },
  run: ({ reference, previous, guarantee, loading }, { offset, up = Infinity, down = Infinity }) =>
    targetRate(reference - loading - offset, previous, guarantee, up, down),
  example: {
    args: [0.04, 0.015, 0.005, 0.008, 'up=0.2%'],
    gives: 0.012,
    because: 'the credited rate may rise to 1.7%, of which 0.5% is guaranteed',
  },
});

export const guarantee = define({
  name: 'ALM.GUARANTEE',
  summary: 'Turns a guaranteed rate that is gross of the loading into a net one, or the reverse.',
  source: '1 + net = (1 + gross) × (1 - loading)',
  returns: 'One figure.',
  args: {
    guarantee: arg.number('The guaranteed rate', INTEREST),
    loading,
    to: arg.word('The basis that is wanted', ['net', 'gross']),
  },
  run: ({ guarantee, loading, to }) => (to === 'net' ? netOfLoading : grossOfLoading)(guarantee, loading),
  example: { args: [0.01, 0.008, 'net'], gives: 0.00192, because: 'that is 1.01 × 0.992 - 1' },
});

export const lapse = define({
  name: 'ALM.LAPSE',
  summary: "The dynamic lapse rate at a gap between the credited rate and the market's, or the whole lapse rate.",
  source: "The corridor of the ACPR's Orientations nationales complémentaires (2013)",
  returns: 'A lapse rate for each gap, in the shape of gaps.',
  args: { gaps: arg.numberGrid("Last year's credited rate less the market rate", yearlyRate(-1, 1)) },
  options: {
    law: lapseLawOption(LAPSE_LAWS.middle),
    structural: option.number(
      'The structural rate, with which the result is the whole rate, from 0 to 1',
      share,
      undefined,
    ),
  },
  run: ({ gaps }, { law, structural }) =>
    mapNumbers(gaps, (gap) =>
      structural === undefined ? dynamicLapse(law, gap) : totalLapse(structural, dynamicLapse(law, gap)),
    ),
  example: { args: [-0.03], gives: 0.15, because: 'the middle law rises from 0 at a gap of -1% to 30% at -5%' },
});

export const realise = define({
  name: 'ALM.REALISE',
  summary: 'Sells a share of a holding, and buys it back to realise its gain.',
  source: 'Both values are sold pro rata, and the purchase is booked at cost',
  returns: 'Book value, Market value and Gain: Before, Sold, After sale and After buying back.',
  args: { book, market, share: arg.number('The share that is sold', share) },
  run: ({ book, market, share }) => {
    const gain = realisedGain(book, market, share);
    const stages = [
      ['Before', book, market],
      ['Sold', share * book, share * market],
      ['After sale', (1 - share) * book, (1 - share) * market],
      ['After buying back', book + gain, market],
    ] as const;
    return tabulate(stages, {
      Stage: ([stage]) => stage,
      'Book value': ([, value]) => value,
      'Market value': ([, , value]) => value,
      Gain: ([stage, cost, value]) => (stage === 'Sold' ? gain : value - cost),
    });
  },
  example: { args: [1000, 1100, 0.5], pick: ['Sold', 'Gain'], gives: 50, because: 'that is half of the gain of 100' },
});

const CLASSES = {
  name: ['Class', 'Name', 'Classe', 'Nom'],
  market: ['Market value', 'Valeur de marché', 'VM'],
  weight: ['Weight', 'Target', 'Poids', 'Cible'],
  book: ['Book value', 'Valeur comptable', 'VNC'],
} as const;

export const rebalance = define({
  name: 'ALM.REBALANCE',
  summary: 'The trades that bring each class of assets to its weight, and the gains that they realise.',
  source: 'Trade = weight × total market value - market value',
  returns:
    'By Class and Total: Market value, Weight, Trade (a sale is negative), Share sold, Closing, and with book values Realised gain.',
  args: {
    classes: arg.range(
      'The classes of assets, with their values and target weights',
      'records with Class, Market value, Weight and optionally Book value',
    ),
  },
  run: ({ classes }, _, note) => {
    const records = readRecords(classes, CLASSES, [['name'], ['market'], ['weight']]);
    const total = sumOf(records.rows, (row) => row.amount('market'));
    const weights = wholeShares(
      classes,
      records.rows.map((row) => row.amount('weight', share)),
      'the weights',
    );
    if (total <= 0) note('the assets are worth nothing in all, so nothing is traded.');
    const lines = records.rows.map((row, at) => {
      const value = row.amount('market');
      const trade = rebalancingTrade(value, weights[at], total);
      return { row, value, weight: weights[at], trade, sold: trade < 0 ? -trade / value : 0 };
    });
    type Line = (typeof lines)[number];
    const gain = summed<Line>(({ row, value, sold }) => realisedGain(row.number('book'), value, sold));
    return tabulate(lines, {
      Class: ({ row }) => row.cell('name') || '',
      'Market value': summed(({ value }) => value),
      Weight: summed(({ weight }) => weight),
      Trade: summed(({ trade }) => trade),
      'Share sold': ({ sold }) => sold,
      Closing: summed(({ value, trade }) => value + trade),
      ...(records.has('book') && { 'Realised gain': gain }),
    });
  },
  example: {
    args: [
      [
        ['Class', 'Market value', 'Weight'],
        ['Equity', 8, 0.6],
        ['Bonds', 2, 0.4],
      ],
    ],
    pick: ['Equity', 'Trade'],
    gives: -2,
    because: 'equity is to be 60% of 10',
  },
});

export const neutralise = define({
  name: 'ALM.NEUTRALISE',
  summary: "The yearly default rate, without recovery, at which risk-free discounting gives a bond's price.",
  source: 'Price = Σ flow(k) × (1 - default rate)^k × P(0, k)',
  returns: 'One figure, which is negative where the price is above the risk-free one.',
  args: {
    flows: arg.series('The contractual flows, at the end of each year', {
      column: ['Cash flow', 'Flow', 'Amount', 'Flux'],
      bounds: notNegative,
    }),
    price: arg.number('The market value', positive),
    curve: arg.curve('The risk-free curve'),
  },
  run: ({ flows, price, curve }) => {
    const rate = neutralDefaultRate(valuesFrom(flows, 1), price, curve);
    if (rate === undefined)
      throw new InputError(`price: ${price} is far above what the flows add up to. Give both in one unit.`);
    return rate;
  },
  example: { args: [102, 99, 0.02], gives: 0.01, because: 'without risk the bond would be worth 100' },
});

export const amortise = define({
  name: 'ALM.AMORTISE',
  summary: "A bond's book value and income by year, at its purchase yield and after defaults.",
  source: 'Closing = (1 - default rate) × opening × (1 + yield) - what is received',
  returns: 'By Year and Total: Opening, Defaults, Income before them, Received, Closing and the Book yield.',
  args: {
    nominal: arg.number('The amount repaid at maturity', positive),
    coupon: arg.number('The yearly coupon, as a rate', INTEREST),
    maturity: arg.number('The years to maturity', wholeNumber(1, 100)),
    book: arg.number('The book value today', positive),
  },
  options: { default: option.number('The yearly default rate', yearlyRate(-0.5, 1), 0) },
  run: (terms, { default: defaultRate }) => {
    const [flows, values] = [bondFlows(terms), bookValues(terms)];
    const bookYield = yieldAt(flows, terms.book);
    if (bookYield === undefined)
      throw new InputError(`book: ${terms.book} is far above what the bond pays. Give it in the unit of the nominal.`);
    const surviving = (date: number): number => survivingShare({ defaultRate }, date);
    const opening = (year: number): number => surviving(year - 1) * values[year - 1];
    return tabulate(sequence(terms.maturity, 1), {
      Year: (year) => year,
      Opening: opening,
      Defaults: summed((year) => defaultRate * opening(year)),
      Income: summed((year) => bookYield * (1 - defaultRate) * opening(year)),
      Received: summed((year) => surviving(year) * flows[year - 1]),
      Closing: (year) => surviving(year) * values[year],
      'Book yield': () => bookYield,
    });
  },
  example: { args: [121, 0, 2, 100], pick: [1, 'Closing'], gives: 110, because: '100 grows to 121 at 10% a year' },
});

export const capitalisationReserve = define({
  name: 'ALM.CAPRESERVE',
  summary: "The capitalisation reserve after a year's sales of bonds, and the loss that it cannot take.",
  source: 'Code des assurances, Art. R343-3',
  returns: 'Closing, and the Income that is left, which is never positive.',
  args: {
    opening: arg.number('The opening reserve', notNegative),
    gain: arg.number('The gain on the sales; a loss is negative', anyNumber),
  },
  run: ({ opening, gain }) =>
    itemTable([
      ['Closing', capitalisationReserveAfter(opening, gain)],
      ['Income', lossBeyondReserve(opening, gain)],
    ]),
  example: { args: [10, -14], pick: ['Income'], gives: -4, because: 'the reserve takes 10 of the loss' },
});

export const pre = define({
  name: 'ALM.PRE',
  summary: "The provision pour risque d'exigibilité: the unrealised loss on equity and property, built up by thirds.",
  source: 'Code des assurances, Art. R343-5',
  returns: 'Closing, and the Charge to financial income.',
  args: { opening: arg.number('The opening provision', notNegative), book, market },
  run: ({ opening, book, market }) => {
    const closing = preAfter(opening, market - book);
    return itemTable([
      ['Closing', closing],
      ['Charge', closing - opening],
    ]);
  },
  example: { args: [5, 100, 70], pick: ['Closing'], gives: 15, because: 'a third of the loss of 30 is added' },
});
