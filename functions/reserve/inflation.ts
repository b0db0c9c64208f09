import { inflatedPayments, projectAtConstantPrices } from '../../src/nonlife/inflation';
import { inflatedOrigins } from '../../src/reserving/inflation';
import * as arg from '../cells/arg';
import { developmentOf, developmentOptions } from '../cells/development';
import { sums, yearColumn } from '../cells/nonlife/basis';
import { dated } from '../cells/nonlife/calendar';
import { offset, pricesOf, trianglePrices } from '../cells/nonlife/prices';
import { inflation as futureInflation } from '../cells/nonlife/yearly';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { periodOption } from '../cells/timeline';
import { define } from '../define';
import { SMALL } from './examples';

export const inflation = define({
  name: 'RESERVE.INFLATION',
  summary: 'The inflation-adjusted chain-ladder reserve, by origin or as payments by future year.',
  source: 'Each past increment is restated at the latest prices, and each future one inflated to its period',
  returns:
    'By origin and Total: Latest, the same Restated at the latest prices, Next factor and To ultimate at those prices, the reserve at Constant prices, then with future inflation Ultimate and Reserve. With show=years, by year and Total: Constant prices, Index and Payments, which BE.CLAIMS takes as it stands.',
  args: {
    triangle: arg.triangle('Cumulative paid claims, origins down and ages across'),
    index: trianglePrices('Past claims prices'),
    inflation: futureInflation('Future claims inflation'),
  },
  options: {
    show: option.oneOf('What the rows of the result are', ['origins', 'years'], 'origins'),
    offset,
    ...developmentOptions,
    ...periodOption,
  },
  run: ({ triangle, index, inflation }, options, note) => {
    const placed = dated(triangle, options.period);
    const prices = pricesOf(placed, { index, inflation, offset: options.offset }, note);
    const development = developmentOf(triangle, options);
    if (options.show === 'years') {
      return tabulate(inflatedPayments(placed, development, prices, note), {
        ...yearColumn,
        ...sums({ 'Constant prices': 'constant' }),
        Index: (each) => each.index,
        ...sums({ Payments: 'amount' }),
      });
    }
    const projection = projectAtConstantPrices(placed, development, prices.restatement, note);
    return tabulate(inflatedOrigins(placed, projection, prices), {
      Origin: ({ constant }) => constant.label,
      Latest: summed(({ latest }) => latest),
      Restated: summed(({ constant }) => constant.latest),
      'Next factor': ({ constant }) => constant.factors[0],
      'To ultimate': ({ constant }) => constant.toUltimate,
      'Constant prices': summed(({ constant }) => constant.reserve),
      Ultimate: summed(({ latest, reserve }) => latest + reserve),
      Reserve: summed(({ reserve }) => reserve),
    });
  },
  example: {
    args: [
      SMALL,
      [[100, 100, 100]],
      [
        ['Year', 'Inflation'],
        [2026, 0.1],
        [2027, 0.1],
      ],
    ],
    pick: [2025, 'Reserve'],
    gives: 219.45,
    because: 'that is 150 × 1.1 + 45 × 1.1²',
  },
});
