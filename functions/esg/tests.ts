import type { Curve } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { mapJob } from '../../src/numerics/job';
import { BAND, errorsFrom, MOST_ERRORS } from '../../src/savings/scenarios/estimate';
import { martingaleTest, type MartingaleYear } from '../../src/savings/scenarios/martingale';
import { LONG_TERM } from '../../src/savings/scenarios/path';
import {
  indexInstrument,
  repricingTest,
  swaptionInstrument,
  type Instrument,
  type Repriced,
} from '../../src/savings/scenarios/repricing';
import { swaptionOn } from '../../src/savings/scenarios/swaption';
import type { Cell } from '../cells/cell';
import { ratesAt, readRateList } from '../cells/curves/nodes';
import type { Input } from '../cells/input';
import { share, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate, withTotal, type Column } from '../cells/result';
import { scenarios } from '../cells/savings/scenarios';
import { INDEX_VOLATILITY } from '../cells/savings/scenarioSettings';
import { EXPIRY, readSwaptions, swaptionOptions, SWAPTIONS } from '../cells/savings/swaptions';
import { define } from '../define';
import { curve, FEW_SCENARIOS, TERM, years } from './common';

const SOURCE = 'Regulation 2015/35, Art. 22(3)';

const tolerance = option.number('A relative gap that is accepted besides the sampling error', share, 0);

/** The columns that end both tests. An item that is not judged has no distance. */
function verdicts<Item>(
  items: readonly Item[],
  distance: (item: Item) => number | undefined,
): Record<string, Column<Item>> {
  const verdict = (errors: number | undefined): Cell =>
    errors === undefined ? '' : errors <= MOST_ERRORS ? 'pass' : 'fail';
  const judged = items.flatMap((item) => distance(item) ?? []);
  const worst = judged.length > 0 ? Math.max(...judged) : undefined;
  return {
    'Std errors': withTotal((item) => distance(item) ?? '', worst ?? ''),
    Test: withTotal((item) => verdict(distance(item)), verdict(worst)),
  };
}

const ASSETS = { Deflator: 'deflator', Bond: 'bond', Cash: 'cash', Equity: 'equity', Property: 'property' } as const;

export const martingale = define({
  name: 'ESG.MARTINGALE',
  summary: "Tests that the mean deflated value of each asset is today's price, year by year.",
  source: SOURCE,
  returns:
    "By Year: Deflator, Bond, Cash, Equity and Property over today's price, each with its 95% band; the largest gap in Std errors; and the Test, passed within 4. Total has the worst.",
  args: { curve, scenarios: scenarios(), years },
  options: {
    term: option.number('The years that the zero-coupon bond has left to run', TERM, LONG_TERM),
    judged: option.number('The last year that is judged: later ones are too skewed', wholeNumber(1), 30),
    tolerance,
  },
  plan: ({ curve, scenarios: source, years }, options) =>
    mapJob(martingaleTest(source, curve, years, options.term), (rows) => {
      const figures = Object.entries(ASSETS).flatMap(([name, key]): [string, Column<MartingaleYear>][] => [
        [name, (row) => row[key].mean],
        [`${name} band`, (row) => BAND * row[key].error],
      ]);
      const distance = (row: MartingaleYear): number | undefined =>
        row.year > options.judged
          ? undefined
          : Math.max(...Object.values(ASSETS).map((key) => errorsFrom(row[key], 1, options.tolerance)));
      return tabulate(rows, { Year: ({ year }) => year, ...Object.fromEntries(figures), ...verdicts(rows, distance) });
    }),
  example: {
    args: [0.02, FEW_SCENARIOS, 3],
    pick: ['Total', 'Test'],
    gives: 'pass',
    because: 'the generator is fitted exactly to the curve',
  },
});

const INDEX_QUOTES = 'expiries beside Black volatilities';

function indexOptions(asset: 'Equity' | 'Property', input: Input | undefined, on: Curve): Instrument[] {
  if (!input) return [];
  const { list, nodes } = readRateList(input, ['Volatility', 'Volatilité']);
  if (list.width < 2) input.refuse(`give ${INDEX_QUOTES}.`);
  const { maturities, rates } = ratesAt(input, nodes, false, INDEX_VOLATILITY);
  return maturities.map((expiry, at) =>
    indexInstrument(asset, on, input.number(expiry, 'an expiry', EXPIRY), rates[at]),
  );
}

function usualOptions(on: Curve, last: number): Instrument[] {
  const expiries = [1, 5, 10].filter((expiry) => expiry <= last);
  return [
    ...expiries.flatMap((expiry) => [1, 5, 10].map((tenor) => swaptionInstrument(swaptionOn(on, expiry, tenor)))),
    ...(['Equity', 'Property'] as const).flatMap((asset) =>
      expiries.map((expiry) => indexInstrument(asset, on, expiry)),
    ),
  ];
}

export const reprice = define({
  name: 'ESG.REPRICE',
  summary: "Prices at-the-money options on the scenarios, beside the market's prices and the model's closed forms.",
  source: `${SOURCE}; Jamshidian (1989)`,
  returns:
    'By Instrument: Market, Formula and Simulated prices, the 95% Band, the three volatilities, the gap in Std errors from the formula (from the market, for an imported set), and the Test, passed within 4. Total has the worst.',
  args: { curve, scenarios: scenarios() },
  options: {
    swaptions: option.range(
      'The swaptions; with no quotes at all, expiries and tenors of 1, 5 and 10 years',
      SWAPTIONS,
    ),
    ...swaptionOptions,
    equity: option.range('Equity options, struck at the forward price', INDEX_QUOTES),
    property: option.range('Property options, struck at the forward price', INDEX_QUOTES),
    tolerance,
  },
  plan: ({ curve, scenarios: source }, options, note) => {
    const { swaptions, equity, property } = options;
    if (!swaptions && (options.quote || options.shift))
      throw new InputError('options: quote and shift describe the swaptions. Add those, or leave these out.');
    const given = [
      ...(swaptions ? readSwaptions(swaptions, curve, options) : []).map((each) =>
        swaptionInstrument(each, each.price),
      ),
      ...indexOptions('Equity', equity, curve),
      ...indexOptions('Property', property, curve),
    ];
    const all =
      swaptions || equity || property ? given : usualOptions(curve, source.kind === 'imported' ? source.years : 10);
    const instruments = all.filter(({ expiry }) => Number.isInteger(expiry));
    if (instruments.length === 0)
      throw new InputError(
        'options: no option expires at the end of a year, where the scenarios have their dates. Add one.',
      );
    if (instruments.length < all.length)
      note(
        `${all.length - instruments.length} of the options expire between two dates of the scenarios, and are left out.`,
      );

    return mapJob(repricingTest(source, curve, instruments), (rows) => {
      const prices = {
        Market: ({ instrument }: Repriced) => instrument.market,
        Formula: ({ formula }: Repriced) => formula,
        Simulated: ({ simulated }: Repriced) => simulated.mean,
      };
      const volatilities = Object.entries(prices).map(([name, priceOf]): [string, Column<Repriced>] => [
        `${name} volatility`,
        (row) => {
          const price = priceOf(row);
          return (price === undefined ? undefined : row.instrument.volatility(price)) ?? '';
        },
      ]);
      const distance = ({ instrument, formula, simulated }: Repriced): number | undefined => {
        const target = formula ?? instrument.market;
        return target === undefined ? undefined : errorsFrom(simulated, target, options.tolerance * target);
      };
      return tabulate(rows, {
        Instrument: ({ instrument }) => instrument.name,
        Market: (row) => prices.Market(row) ?? '',
        Formula: (row) => prices.Formula(row) ?? '',
        Simulated: prices.Simulated,
        Band: ({ simulated }) => BAND * simulated.error,
        ...Object.fromEntries(volatilities),
        ...verdicts(rows, distance),
      });
    });
  },
  example: {
    args: [0.02, FEW_SCENARIOS],
    pick: ['Equity 1', 'Formula volatility'],
    gives: 0.20003,
    because: 'a year of these rates adds about 0.006² / 3 to the variance of 0.2²',
  },
});
