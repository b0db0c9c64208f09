import type { Curve } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { calibrate as fitModel, FITS, type SwaptionQuote } from '../../src/savings/scenarios/calibration';
import { fitRealRates, pastVolatility } from '../../src/savings/scenarios/history';
import { blackDeviation, ownVolatility } from '../../src/savings/scenarios/options';
import { hullWhitePrice, normalVega } from '../../src/savings/scenarios/swaption';
import * as arg from '../cells/arg';
import { isBlankOrZero, type Grid } from '../cells/cell';
import { labelledValues, type LabelledValues } from '../cells/labelledValues';
import { listed } from '../cells/labels';
import { describeColumns, readList } from '../cells/list';
import { notNegative, positive, share } from '../cells/numbers';
import * as option from '../cells/option';
import { keysOf, readRecords } from '../cells/records';
import { tabulate, type Table } from '../cells/result';
import { inOrder, stepOption } from '../cells/savings/history';
import {
  ABSOLUTE_VOLATILITY,
  INDEX_VOLATILITY,
  REAL_LABELS,
  REAL_RATE,
  REVERSION,
  SETTING_LABELS,
  WORKING,
} from '../cells/savings/scenarioSettings';
import { EXPIRY, readSwaptions, swaptionOptions, SWAPTIONS } from '../cells/savings/swaptions';
import { CORRELATION } from '../cells/solvency/matrix';
import { define } from '../define';
import { curve } from './common';

const settingsTable = (rows: Grid): Table => ({ header: [WORKING.header, 'Value'], rows });
const labelOf = (key: keyof typeof SETTING_LABELS): string => SETTING_LABELS[key].names[0];

export const calibrate = define({
  name: 'ESG.CALIBRATE',
  summary: "Fits Hull and White's mean reversion and volatility to at-the-money swaptions, by least squares.",
  source: 'Hull and White (1990); the prices of Jamshidian (1989)',
  returns:
    'Mean reversion, Rate volatility and the Root mean square error. With show=fit, by Swaption: Market and Model prices and normal volatilities.',
  args: { curve, swaptions: arg.range('The quotes, on swaps that pay yearly', SWAPTIONS) },
  options: {
    ...swaptionOptions,
    fit: option.oneOf('What the gaps are measured in', FITS, 'prices'),
    reversion: option.number('A mean reversion to keep; by default it is fitted', REVERSION, undefined),
    show: option.oneOf('What the rows of the result are', ['settings', 'fit'], 'settings'),
  },
  longFrom: 0,
  run: ({ curve, swaptions }, options, note) => {
    const quotes = readSwaptions(swaptions, curve, options);
    const weighted = quotes.filter(({ weight }) => weight > 0).length;
    if (weighted === 0) swaptions.refuse('every weight is 0. Give some quotes a weight.');
    if (weighted === 1 && options.reversion === undefined)
      swaptions.refuse('one quote cannot settle two parameters. Add quotes, or the option reversion.');
    const model = fitModel(quotes, options.fit, options.reversion);
    if (!ABSOLUTE_VOLATILITY.allows(model.rateVolatility) || !Number.isFinite(model.error))
      swaptions.refuse('they need a rate volatility above 5 points a year. Check their units, and the option quote.');
    if (options.reversion === undefined && (model.meanReversion < 1e-6 || model.meanReversion > 1 - 1e-6))
      note(
        `the mean reversion is at its bound of ${Math.round(model.meanReversion)}: the quotes ask for one beyond it.`,
      );
    if (options.show === 'settings')
      return settingsTable([
        [labelOf('meanReversion'), model.meanReversion],
        [labelOf('rateVolatility'), model.rateVolatility],
        [WORKING.error, model.error],
      ]);
    const modelPrice = (quote: SwaptionQuote): number => hullWhitePrice(quote, model).price;
    return tabulate(quotes, {
      Swaption: ({ expiry, tenor }) => `${Number(expiry.toPrecision(4))} x ${tenor}`,
      'Forward rate': ({ strike }) => strike,
      Market: ({ price }) => price,
      Model: modelPrice,
      'Market volatility': (quote) => quote.price / normalVega(quote),
      'Model volatility': (quote) => modelPrice(quote) / normalVega(quote),
    });
  },
  example: {
    args: [
      0.02,
      [
        ['Expiry', 'Tenor', 'Volatility'],
        [1, 1, 0.006],
      ],
      'reversion=0',
    ],
    pick: ['Rate volatility'],
    gives: 0.00588,
    because: 'with no reversion, a one-year rate of 2% moves 1.02 times as far as the short rate',
  },
});

const QUOTE = {
  expiry: { names: ['Expiry', 'Maturity', 'Échéance', 'Maturité'], bounds: EXPIRY, required: true },
  call: { names: ['Call', 'Call price', 'Prix du call'], bounds: notNegative },
  put: { names: ['Put', 'Put price', 'Prix du put'], bounds: notNegative },
  implied: { names: [WORKING.implied, 'Volatility', 'Volatilité implicite', 'Volatilité'], bounds: INDEX_VOLATILITY },
  index: { names: ['Index', 'Spot', 'Indice', 'Cours'], bounds: notNegative },
  strike: { names: ['Strike', "Prix d'exercice"], bounds: notNegative },
  dividends: { names: ['Dividend yield', 'Dividends', 'Taux de dividende', 'Dividendes'], bounds: share },
} as const;

function impliedVolatility({ input, of }: LabelledValues<keyof typeof QUOTE>, on: Curve): number {
  if ([of.call, of.put, of.implied].filter(Boolean).length !== 1)
    input.refuse(
      `give one of ${listed(
        [QUOTE.call, QUOTE.put, QUOTE.implied].map(({ names }) => names[0]),
        'and',
      )}.`,
    );
  if (of.implied) return of.implied;
  if (!of.index) input.missing('Index is required with a price. Add its level.');
  const discount = on.discount(of.expiry);
  const forward = of.index / (1 + of.dividends) ** of.expiry / discount;
  const strike = of.strike || of.index;
  const call = of.call ? of.call / discount : of.put / discount + forward - strike;
  const deviation =
    blackDeviation(forward, strike, call) ??
    input.refuse(`no volatility gives a price of ${of.call || of.put}. Check it against Index and Strike.`);
  return deviation / Math.sqrt(of.expiry);
}

export const equityVolatility = define({
  name: 'ESG.EQUITYVOL',
  summary: "The equity volatility at which the generator reprices an option, net of the rates' part in it.",
  source: 'Black (1976); Brigo and Mercurio (2006), appendix B',
  returns: 'Implied volatility, and the Equity volatility to use with these rates.',
  args: {
    curve,
    quote: labelledValues(
      'A European option: its price on an Index, struck there by default, or its implied volatility',
      QUOTE,
    ),
  },
  options: {
    reversion: option.number("The rates' mean reversion", REVERSION, 0),
    volatility: option.number("The rates' volatility", ABSOLUTE_VOLATILITY, 0),
    correlation: option.number('The correlation between rates and equity', CORRELATION, 0),
  },
  run: ({ curve, quote }, { reversion, volatility, correlation }, note) => {
    if (!volatility && (reversion || correlation))
      note('the rates have no volatility, so their other options have no effect.');
    const implied = impliedVolatility(quote, curve);
    const own = ownVolatility(
      { meanReversion: reversion, rateVolatility: volatility },
      correlation,
      implied,
      quote.of.expiry,
    );
    if (own === undefined)
      throw new InputError(
        'volatility: the rates alone give the option more than its price. Lower it, or take a shorter option.',
      );
    return settingsTable([
      [WORKING.implied, implied],
      [labelOf('equityVolatility'), own],
    ]);
  },
  example: {
    args: [
      0.02,
      [
        ['Expiry', 1],
        ['Strike', 102],
        ['Call', 7.965567],
        ['Index', 100],
      ],
    ],
    pick: ['Equity volatility'],
    gives: 0.2,
    because: 'at 20% a call struck at the forward price is worth 100 (2 N(0.1) - 1)',
  },
});

export const volatility = define({
  name: 'ESG.VOLATILITY',
  summary: 'The yearly volatility of past prices, such as those of property, as observed and unsmoothed.',
  source: 'The standard deviation of logarithmic returns; Geltner (1993)',
  returns: 'Volatility, the Autocorrelation of the returns, the Unsmoothed volatility, and the Observations.',
  args: { prices: arg.range('An index, at equal steps', 'a row or column, oldest first, or dates beside prices') },
  options: { period: stepOption },
  run: ({ prices: input }, { period }) => {
    const list = readList(input);
    if (list.width > 2) input.refuse(`${describeColumns(list)}. Give the prices alone, or dates beside prices.`);
    const observed = list.rows.flatMap((cells, row) =>
      list.width === 2 && cells.every(isBlankOrZero)
        ? []
        : [{ date: cells[0], price: input.number(cells[list.width - 1], list.place(row), positive) }],
    );
    const { rows, perYear } = inOrder(input, observed, list.width === 2 ? ({ date }) => date : undefined, period, 4);
    const past = pastVolatility(
      rows.map(({ price }) => price),
      perYear,
    );
    return settingsTable([
      ['Volatility', past.observed],
      ['Autocorrelation', past.autocorrelation ?? ''],
      ['Unsmoothed volatility', past.unsmoothed ?? ''],
      [WORKING.observations, rows.length],
    ]);
  },
  example: {
    args: [[[100], [110], [100], [110], [100]], 'period=year'],
    pick: ['Volatility'],
    gives: 0.110055,
    because: 'the returns are ln 1.1 up and down, and that times the root of 4 / 3 is their deviation',
  },
});

const PAST_RATES = {
  date: ['Date', 'Year', 'Period', 'Month', 'Quarter', 'Année', 'Période', 'Mois', 'Trimestre'],
  short: ['Short', 'Short rate', 'Court', 'Taux court', ...REAL_LABELS.short.names],
  long: ['Long', 'Long rate', 'Taux long', ...REAL_LABELS.long.names],
} as const;

export const realRates = define({
  name: 'ESG.REALRATES',
  summary: 'Estimates the two-factor model of real rates, which gives the scenarios their inflation, from past rates.',
  source: 'Hibbert, Mowbray and Turnbull (2001), by regression on the last values',
  returns: "The seven settings of the real rates, with the latest rates as today's, and the Observations.",
  args: {
    history: arg.range(
      'Past real rates, at equal steps',
      'records with Short, Long and optionally Date, or else oldest first',
    ),
  },
  options: { period: stepOption },
  run: ({ history: input }, { period }) => {
    const records = readRecords(input, PAST_RATES, [['short'], ['long']]);
    const { rows, perYear } = inOrder(
      input,
      records.rows,
      records.has('date') ? (row) => row.cell('date') : undefined,
      period,
      6,
    );
    const [shorts, longs] = (['short', 'long'] as const).map((key) => rows.map((row) => row.number(key, REAL_RATE)));
    const model = fitRealRates(shorts, longs, perYear);
    if ('of' in model) {
      const slope = Number.isFinite(model.slope) ? `is ${model.slope.toPrecision(3)}` : 'cannot be told';
      return input.refuse(
        `the ${model.of} rate does not return to a mean: its slope on its last value ${slope}, and one between 0 and 1 is wanted. Give a longer history.`,
      );
    }
    return settingsTable([
      ...keysOf(REAL_LABELS).map((key) => [labelOf(key), model[key]]),
      [WORKING.observations, rows.length],
    ]);
  },
  example: {
    args: [
      [
        ['Year', 'Short', 'Long'],
        [2019, 0.04, 0.026],
        [2020, 0.034, 0.018],
        [2021, 0.026, 0.014],
        [2022, 0.021, 0.012],
        [2023, 0.016, 0.011],
        [2024, 0.014, 0.0105],
      ],
    ],
    pick: ['Mean real rate'],
    gives: 0.01,
    because: 'the long rate halves its distance from 1% each year',
  },
});
