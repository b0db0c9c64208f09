import { develop } from '../../src/reserving/chainLadder';
import { bornhuetterFerguson, capeCodRatios, type ExposedOrigin } from '../../src/reserving/exposure';
import * as arg from '../cells/arg';
import { BY_ORIGIN, lossRatiosOf, premiumsOf } from '../cells/byOrigin';
import { developmentOf, developmentOptions } from '../cells/development';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate, type Table } from '../cells/result';
import { originYears, periodOption, YEARLY_CHANGE } from '../cells/timeline';
import { define } from '../define';
import { triangle } from './common';
import { SMALL } from './examples';

const premiums = arg.range('The premium, or another measure of exposure, of each origin', BY_ORIGIN);

const iterations = option.number(
  "1 is Bornhuetter-Ferguson's reserve and 2 is Benktander's; 0 takes the expected loss as the ultimate",
  wholeNumber(0, 1000),
  1,
);

const COLUMNS = 'By origin and Total: Latest, Premium, Loss ratio, Expected loss, Developed, Ultimate and Reserve.';

function exposureTable(origins: readonly ExposedOrigin[]): Table {
  return tabulate(origins, {
    Origin: ({ label }) => label,
    Latest: summed(({ latest }) => latest),
    Premium: summed(({ premium }) => premium),
    'Loss ratio': ({ lossRatio }) => lossRatio,
    'Expected loss': summed(({ expected }) => expected),
    Developed: ({ developed }) => developed,
    Ultimate: summed(({ ultimate }) => ultimate),
    Reserve: summed(({ reserve }) => reserve),
  });
}

export const bf = define({
  name: 'RESERVE.BF',
  summary:
    "The Bornhuetter-Ferguson reserve or, with iterations=2, Benktander's, from premiums and an expected loss ratio.",
  source: "Bornhuetter and Ferguson (1972); Benktander's method repeats their step",
  returns: COLUMNS,
  args: { triangle, premiums, lossratio: arg.range('The loss ratio that was expected of each origin', BY_ORIGIN) },
  options: { iterations, ...developmentOptions },
  run: ({ triangle, premiums, lossratio }, options, note) => {
    const projection = develop(triangle, developmentOf(triangle, options), note);
    const exposures = premiumsOf(premiums, triangle);
    const ratios = lossRatiosOf(lossratio, triangle);
    return exposureTable(bornhuetterFerguson(projection, exposures, ratios, options.iterations, note));
  },
  example: {
    args: [SMALL, [[220, 440, 660]], 0.8],
    pick: ['Total', 'Reserve'],
    gives: 240,
    because: 'that is 0.8 × (440 × (1 - 1 / 1.1) + 660 × (1 - 1 / 1.65))',
  },
});

export const capeCod = define({
  name: 'RESERVE.CAPECOD',
  summary: 'The Cape Cod reserve: Bornhuetter-Ferguson at the loss ratio that the triangle itself shows.',
  source: 'Claims over used-up premium, with the decay and trend of Gluck (1997)',
  returns: COLUMNS,
  args: { triangle, premiums },
  options: {
    decay: option.number(
      "The weight of an origin one year away in each origin's loss ratio",
      { wanted: 'a decimal above 0 and up to 1', allows: (decay) => decay > 0 && decay <= 1 },
      1,
    ),
    trend: option.number('The yearly growth of the loss ratio', YEARLY_CHANGE, 0),
    iterations,
    ...developmentOptions,
    ...periodOption,
  },
  run: ({ triangle, premiums }, options, note) => {
    const { decay, trend } = options;
    const projection = develop(triangle, developmentOf(triangle, options), note);
    const exposures = premiumsOf(premiums, triangle);
    const years = decay === 1 && trend === 0 ? triangle.positions : originYears(triangle, options.period);
    const ratios = capeCodRatios(projection, exposures, { decay, trend, years });
    return exposureTable(bornhuetterFerguson(projection, exposures, ratios, options.iterations, note));
  },
  example: {
    args: [SMALL, [[220, 440, 660]]],
    pick: [2025, 'Loss ratio'],
    gives: 0.75,
    because: 'that is (165 + 300 + 300) / (220 + 440 / 1.1 + 660 / 1.65)',
  },
});
