import { forwardCurve, type Curve } from '../../src/curves/curve';
import { InputError } from '../../src/errors';
import { ledgerOf } from '../../src/ifrs17/ledger';
import { sumOf } from '../../src/numerics/vector';
import { assetYear, type AssetYear, type MarketShock } from '../../src/protection/assets';
import { openingDeviation, runOff, type ValuedDate } from '../../src/protection/runOff';
import { firstClose, firstYearLines, ratesUp, splicedAtYearEnd } from '../../src/protection/stresses';
import { LIFE_SHOCKS } from '../../src/solvency/life/shocks';
import { RELATIVE_SHOCKS, shockedRate } from '../../src/solvency/rateShocks';
import * as arg from '../cells/arg';
import { lockedInOptions, marginOptions } from '../cells/ifrs17/options';
import { statementTable } from '../cells/ifrs17/statementTable';
import { asOption } from '../cells/nonlife/yearly';
import { anyNumber, type Bounds } from '../cells/numbers';
import * as option from '../cells/option';
import { assetOptions, ASSETS_ACCEPTED, equityShock, readAssets } from '../cells/protection/assets';
import { basisOptions, stepsOf } from '../cells/protection/basis';
import { groupFinder, groupsOption } from '../cells/protection/groups';
import { Points } from '../cells/protection/points';
import { byProfitability, projectGroups, type ProjectedGroup } from '../cells/protection/projecting';
import { asksForRisk, riskMultiple, riskOptions } from '../cells/protection/riskOptions';
import { summed, tabulate, withTotal } from '../cells/result';
import { define } from '../define';
import { SURVIVORS } from '../life/examples';
import { ONE_POINT, pricedPoints as points, table } from './common';

const assets = arg.range('The assets at the opening, at market value', ASSETS_ACCEPTED);

const SPREAD: Bounds = {
  wanted: 'a decimal from -0.1 to 0.1: 10 basis points are 0.001',
  allows: (value) => Math.abs(value) <= 0.1,
};

const EXAMPLE_ASSETS = [
  ['Kind', 'Value', 'Return'],
  ['equity', 1000, 0.06],
  ['property', 500, 0.04],
];

export const assetModel = define({
  name: 'TERM.ASSETS',
  summary: 'One year of a simple asset portfolio, as expected or after a fall in equities or a rise in rates.',
  source: 'The capital asset pricing model; Regulation 2015/35, Art. 166 and 169, for the shocks',
  returns:
    'By Asset and Total: Opening, Weight, Beta, Return (a rate), Investment return, Income, Received (by the cash), Closing and Rebalanced. Under stress=rates, the Price and Shocked price of each bond.',
  args: { assets },
  options: {
    cashflow: option.number("The year's premiums less its claims and expenses", anyNumber, 0),
    stress: option.oneOf("The shock at the year's end", ['none', 'equity', 'rates'], 'none'),
    yieldrise: option.number(
      'The rise in the yields of bonds; by default, the upward shock before 2027',
      SPREAD,
      undefined,
    ),
    ...assetOptions,
  },
  run: ({ assets }, options) => {
    const { stress, yieldrise } = options;
    const isEquityChanged = (['equityfall', 'otherfall', 'adjustment'] as const).find(
      (key) => options[key] !== assetOptions[key].fallback,
    );
    if (isEquityChanged && stress !== 'equity')
      throw new InputError(`${isEquityChanged}: it goes with stress=equity. Add that.`);
    if (yieldrise !== undefined && stress !== 'rates')
      throw new InputError('yieldrise: it goes with stress=rates. Add that.');
    const rates: MarketShock = {
      shockedYield: (left, rate) =>
        yieldrise === undefined ? shockedRate(RELATIVE_SHOCKS, 'up', left, rate) : rate + yieldrise,
      isInstead: options.shock === 'instead',
    };
    const shock = { none: undefined, equity: equityShock(options), rates }[stress];
    const years = assetYear(readAssets(assets, options), options.cashflow, shock);
    const opening = sumOf(years, ({ asset }) => asset.value);
    return tabulate<AssetYear>(years, {
      Asset: ({ asset }) => asset.name,
      Opening: summed(({ asset }) => asset.value),
      Weight: withTotal(({ weight }) => weight, 1),
      Beta: ({ asset }) => asset.beta ?? '',
      Return: withTotal(
        ({ asset, gain }) => (asset.value > 0 ? gain / asset.value : ''),
        sumOf(years, ({ gain }) => gain) / opening,
      ),
      'Investment return': summed(({ gain }) => gain),
      Income: summed(({ income }) => income),
      Received: summed(({ received }) => received),
      Closing: summed(({ closing }) => closing),
      Rebalanced: summed(({ rebalanced }) => rebalanced),
      ...(stress === 'rates' && {
        Price: ({ prices }) => prices?.[0] ?? '',
        'Shocked price': ({ prices }) => prices?.[1] ?? '',
      }),
    });
  },
  example: {
    args: [EXAMPLE_ASSETS, 'stress=equity'],
    pick: ['Total', 'Closing'],
    gives: 1130,
    because: 'equity loses 390, and property earns 20',
  },
});

export const stress = define({
  name: 'TERM.STRESS',
  summary: 'New term-life business over its first year: profit, OCI and equity, as expected and under three stresses.',
  source: 'IFRS 17, paragraphs 44, 48, 88, 128, B96 and B97; Regulation 2015/35, Art. 137, 166 and 169, for the shocks',
  returns:
    'The lines of profit or loss and OCI, the closing balances, Equity and its Change from central, under Central, Equity fall, Mortality rise and Rates up.',
  args: { points, table, curve: arg.curve('The spot rates at recognition'), assets },
  options: {
    mortalityrise: option.number(
      'The rise in all death rates, in the year and for good',
      { wanted: 'a decimal above -1 and at most 5, such as 0.15 or 15%', allows: (rise) => rise > -1 && rise <= 5 },
      LIFE_SHOCKS.mortality,
    ),
    shocked: asOption(
      arg.curve(
        "The spot rates at the year's end under Rates up; by default, the forward rates after the upward shock before 2027",
      ),
    ),
    va: option.number('Without the option shocked: the spread that curve includes, which is not shocked', SPREAD, 0),
    oci: lockedInOptions.oci,
    unwind: lockedInOptions.unwind,
    discountunits: marginOptions.discountunits,
    groups: groupsOption,
    ...assetOptions,
    ...riskOptions,
    ...basisOptions,
  },
  longFrom: 0,
  run: ({ points, table, curve, assets }, options, note) => {
    if (!asksForRisk(options)) note('there is no risk adjustment; see confidence.');
    if (options.shocked && options.va !== 0)
      throw new InputError('va: the curve under shocked is used as it stands. Leave one of them out.');
    const portfolio = readAssets(assets, options);
    const read = new Points(points, table, options, 'projection');
    const steps = stepsOf(options, curve);
    if (read.records.has('elapsed') || read.records.has('elapsedMonths'))
      note('policies in force are measured as if recognised today.');
    const isGrouped = options.groups !== undefined || read.records.has('group');
    const groupOf = isGrouped ? groupFinder(read, options.groups) : byProfitability(read, steps, options);
    const groups = projectGroups(read, steps, groupOf, true);
    const datesOf = (all: readonly ProjectedGroup[]): ProjectedGroup['dates'][] => all.map(({ dates }) => dates);
    const multiple = riskMultiple(options, openingDeviation(datesOf(groups)), note);
    const expected = runOff(datesOf(groups), curve, multiple);
    function projected(mortality: number, rates: Curve): ValuedDate[][] {
      const changed = { ...options, mortality };
      const again = projectGroups(
        new Points(points, table, changed, 'projection'),
        stepsOf(changed, rates),
        groupOf,
        true,
      );
      return runOff(datesOf(again), rates, multiple);
    }

    const ledger = ledgerOf(undefined);
    const choices = { oci: options.oci, unwindsRisk: options.unwind, discountsUnits: options.discountunits };
    const policy = { model: 'GMM', periodsPerYear: 1, arrears: ['claims', 'units'], ledger, ...choices } as const;
    function scenario(
      revised: ValuedDate[][],
      current: ValuedDate[][],
      shock?: MarketShock,
      closingCurve?: Curve,
    ): ReturnType<typeof firstYearLines> {
      const closes = groups.map(({ name }, at) =>
        firstClose(
          { name: String(name), expected: expected[at], revised: revised[at], current: current[at] },
          curve,
          closingCurve,
          policy,
          note,
        ),
      );
      const investmentReturn = sumOf(assetYear(portfolio, 0, shock), ({ gain }) => gain);
      return firstYearLines(
        closes,
        sumOf(portfolio, ({ value }) => value),
        investmentReturn,
        ledger,
      );
    }

    const forward = forwardCurve(curve, 1);
    const shocked = options.shocked ?? ratesUp(forward, options.va);
    const yields: MarketShock = {
      shockedYield: (left, rate) => rate + shocked.spot(left) - forward.spot(left),
      isInstead: options.shock === 'instead',
    };
    const heavier = projected(options.mortality * (1 + options.mortalityrise), curve);
    const scenarios = Object.entries({
      Central: scenario(expected, expected),
      'Equity fall': scenario(expected, expected, equityShock(options)),
      'Mortality rise': scenario(heavier, heavier),
      'Rates up': scenario(expected, projected(options.mortality, splicedAtYearEnd(curve, shocked)), yields, shocked),
    });
    const [[, central]] = scenarios;
    return statementTable(
      scenarios.map(([name, { lines, equity }]) => [
        name,
        [...lines, ['Change from central', '128', equity - central.equity]],
      ]),
    );
  },
  example: {
    args: [ONE_POINT, SURVIVORS, 0.25, EXAMPLE_ASSETS],
    pick: ['Change from central', 'Equity fall'],
    gives: -450,
    because: 'equity loses 390 instead of earning 60, and the liabilities do not move',
  },
});
