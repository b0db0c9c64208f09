import { PERIODS, PERIODS_PER_YEAR } from '../src/curves/flows';
import { chainLadder as project, type ProjectedOrigin } from '../src/reserving/chainLadder';
import { mackErrors, type PredictionError } from '../src/reserving/mack';
import { futurePayments } from '../src/reserving/payments';
import { SIGMA_RULES } from '../src/reserving/sigma';
import * as arg from './cells/arg';
import { columnsPerYear, developmentOf, developmentOptions } from './cells/development';
import { notNegative } from './cells/numbers';
import * as option from './cells/option';
import { summed, tabulate, withTotal, type Column } from './cells/result';
import { define } from './define';

const triangle = arg.triangle('Cumulative claims, origins down and ages across');

const reserveColumns = {
  Origin: ({ label }: ProjectedOrigin) => label,
  Latest: summed<ProjectedOrigin>(({ latest }) => latest),
  'Next factor': ({ factors }: ProjectedOrigin) => factors[0],
  'To ultimate': ({ toUltimate }: ProjectedOrigin) => toUltimate,
  Ultimate: summed<ProjectedOrigin>(({ ultimate }) => ultimate),
  Reserve: summed<ProjectedOrigin>(({ reserve }) => reserve),
};

const small = [
  ['Origin', 12, 24, 36],
  [2023, 100, 150, 165],
  [2024, 200, 300, ''],
  [2025, 300, '', ''],
];

export const chainLadder = define({
  name: 'RESERVE.CHAINLADDER',
  summary: 'Chain-ladder ultimate and reserve, by origin and in total.',
  source: 'Mack (1993), ASTIN Bulletin 23(2); the averages of Mack (1999), ASTIN Bulletin 29(2)',
  returns: 'By origin and Total: Latest, Next factor, To ultimate, Ultimate and Reserve.',
  args: { triangle },
  options: developmentOptions,
  run: ({ triangle }, options, note) =>
    tabulate(project(triangle, developmentOf(triangle, options), note).origins, reserveColumns),
  example: {
    args: [small],
    pick: ['Total', 'Reserve'],
    gives: 225,
    because: 'that is 300 × 0.1 + 300 × (1.5 × 1.1 - 1)',
  },
});

export const mack = define({
  name: 'RESERVE.MACK',
  summary: 'Chain-ladder reserve and its standard error, by origin and in total.',
  source: 'Mack (1993), ASTIN Bulletin 23(2); the tail of Mack (1999), ASTIN Bulletin 29(2)',
  returns: 'The columns of RESERVE.CHAINLADDER, then Std error and its two parts, Process error and Parameter error.',
  args: { triangle },
  options: {
    ...developmentOptions,
    sigma: option.wordOrNumber(
      'The sigma of a step with a single link ratio: the rule that extrapolates it, or its value',
      SIGMA_RULES,
      notNegative,
      'mack',
    ),
    tailsigma: option.number("The tail's sigma; by default, extrapolated from the other steps", notNegative, undefined),
    tailerror: option.number(
      'The standard error of the tail factor; by default, extrapolated likewise',
      notNegative,
      undefined,
    ),
  },
  run: ({ triangle }, options, note) => {
    const projection = project(triangle, developmentOf(triangle, options), note);
    const choices = { sigma: options.sigma, tailSigma: options.tailsigma, tailError: options.tailerror };
    const { byOrigin, total } = mackErrors(projection, choices, note);
    const error = (part: keyof PredictionError): Column<ProjectedOrigin> =>
      withTotal((_, origin) => byOrigin[origin][part], total[part]);
    return tabulate(projection.origins, {
      ...reserveColumns,
      'Std error': error('total'),
      'Process error': error('process'),
      'Parameter error': error('parameter'),
    });
  },
  example: {
    args: [
      [
        [576, 1804, 1970, 2024, 2074, 2102, 2131],
        [866, 1948, 2162, 2232, 2284, 2348, ''],
        [1412, 3758, 4252, 4416, 4494, '', ''],
        [2286, 5292, 5724, 5850, '', '', ''],
        [1868, 3778, 4648, '', '', '', ''],
        [1442, 4010, '', '', '', '', ''],
        [2044, '', '', '', '', '', ''],
      ],
    ],
    pick: ['Total', 'Std error'],
    gives: 994.58,
    because: "R's ChainLadder gives that on this paid triangle of Quarg and Mack (2004)",
  },
});

export const payments = define({
  name: 'RESERVE.PAYMENTS',
  summary: 'The chain-ladder reserve of a paid triangle, spread over the future years in which it is paid.',
  source: 'The diagonals of the completed triangle; a tail is paid in one sum, one period after the last age',
  returns: 'By year from 1 and Total: Payments. BE.CLAIMS and CURVE.PV take it as it stands.',
  args: { triangle: arg.triangle('Cumulative paid claims, origins down and ages across') },
  options: {
    ...developmentOptions,
    period: option.oneOf(
      "The time from one age to the next; by default, read from the triangle's labels and shape",
      PERIODS,
      undefined,
    ),
  },
  run: ({ triangle }, options, note) => {
    const projection = project(triangle, developmentOf(triangle, options), note);
    if (projection.tail !== 1)
      note('the tail is paid in one sum after the last age. To spread it, extend the option factors.');
    const amounts = futurePayments(
      projection,
      options.period ? PERIODS_PER_YEAR[options.period] : columnsPerYear(triangle),
    );
    return tabulate(amounts, { Year: (_, index) => index + 1, Payments: summed((amount) => amount) });
  },
  example: { args: [small], pick: [1], gives: 180, because: 'that is 300 × 0.1 + 300 × 0.5' },
});
