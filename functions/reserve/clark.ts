import { InputError } from '../../src/errors';
import { clark as fit } from '../../src/reserving/clark';
import { GROWTH_CURVES } from '../../src/reserving/growth';
import { BY_ORIGIN, premiumsOf } from '../cells/byOrigin';
import { positive } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate } from '../cells/result';
import { periodOption, timelineOf } from '../cells/timeline';
import { define } from '../define';
import { errorColumns, triangle } from './common';

export const clark = define({
  name: 'RESERVE.CLARK',
  summary: "Clark's reserve and its standard error, from a growth curve fitted by maximum likelihood.",
  source: 'Clark (2003)',
  returns:
    'By origin and Total: Latest, Age in months, Developed, Ultimate, Reserve, Std error, Process error and Parameter error. With show=parameters: Omega, Theta, Scale, Log-likelihood and, with premiums, Loss ratio.',
  args: { triangle },
  options: {
    growth: option.oneOf('The growth curve', GROWTH_CURVES, 'loglogistic'),
    cutoff: option.number(
      'The age in months at which development stops; by default, it never does',
      positive,
      undefined,
    ),
    premiums: option.range('The premium of each origin, for the Cape Cod form; without them, the LDF form', BY_ORIGIN),
    show: option.oneOf('What the rows of the result are', ['origins', 'parameters'], 'origins'),
    ...periodOption,
  },
  longFrom: 2500,
  run: ({ triangle }, options, note) => {
    const { ages, grain } = timelineOf(triangle, options.period);
    const { growth: curve, cutoff = Infinity } = options;
    const lastAge = ages[ages.length - 1];
    if (cutoff < lastAge)
      throw new InputError(`cutoff: ${cutoff} months is before the triangle's last age. Enter ${lastAge} or more.`);
    const premiums = options.premiums && premiumsOf(options.premiums, triangle);
    const model = fit(triangle, { curve, cutoff, ages, span: grain.origins, premiums }, note);
    if (options.show === 'parameters') {
      const rows = [
        ['Omega', model.omega],
        ['Theta', model.theta],
        ['Scale', model.scale],
        ['Log-likelihood', model.logLikelihood],
      ];
      return {
        header: ['Parameter', 'Value'],
        rows: model.lossRatio ? [...rows, ['Loss ratio', model.lossRatio]] : rows,
      };
    }
    return tabulate(model.origins, {
      Origin: ({ label }) => label,
      Latest: summed(({ latest }) => latest),
      Age: ({ age }) => age,
      Developed: ({ developed }) => developed,
      Ultimate: summed(({ latest, reserve }) => latest + reserve),
      Reserve: summed(({ reserve }) => reserve),
      ...errorColumns(
        model.origins.map(({ error }) => error),
        model.error,
      ),
    });
  },
  example: {
    args: [
      [
        ['Origin', 12, 24, 36],
        [2023, 600, 900, 1000],
        [2024, 1200, 1800, ''],
        [2025, 1500, '', ''],
      ],
    ],
    pick: ['Total', 'Reserve'],
    gives: 2300,
    because: 'these rows are 1200, 2400 and 3000 times the curve x / (x + 6) at x = 6, 18 and 30 months',
  },
});
