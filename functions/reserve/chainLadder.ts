import { develop, toUltimateFrom } from '../../src/reserving/chainLadder';
import { sequence } from '../../src/numerics/vector';
import { withRatio } from '../../src/reserving/links';
import { futurePayments } from '../../src/reserving/payments';
import { fitTail, TAIL_CURVES } from '../../src/reserving/tail';
import { stepLabel } from '../../src/reserving/triangle';
import * as arg from '../cells/arg';
import { developmentOf, developmentOptions, TAIL_LABEL } from '../cells/development';
import * as option from '../cells/option';
import { summed, tabulate, withTotal } from '../cells/result';
import { columnsPerYear, periodOption } from '../cells/timeline';
import { triangleTable } from '../cells/triangleTable';
import { define } from '../define';
import { project, reserveColumns, triangle } from './common';
import { SMALL } from './examples';

const AVERAGES_SOURCE = 'Mack (1993), ASTIN Bulletin 23; the averages of Mack (1999)';

export const chainLadder = define({
  name: 'RESERVE.CHAINLADDER',
  summary: 'Chain-ladder ultimate and reserve, by origin and in total.',
  source: AVERAGES_SOURCE,
  returns: 'By origin and Total: Latest, Next factor, To ultimate, Ultimate and Reserve.',
  args: { triangle },
  options: developmentOptions,
  run: ({ triangle }, options, note) => tabulate(project(triangle, options, note).origins, reserveColumns),
  example: {
    args: [SMALL],
    pick: ['Total', 'Reserve'],
    gives: 225,
    because: 'that is 300 × 0.1 + 300 × (1.5 × 1.1 - 1)',
  },
});

export const factors = define({
  name: 'RESERVE.FACTORS',
  summary: 'The development factors that a selection gives, and the pattern that follows from them.',
  source: AVERAGES_SOURCE,
  returns:
    'By step and Tail: the number of Ratios in use, their Average, the Factor selected, and from the opening age To ultimate and Developed. The option factors takes it as it stands, tail included.',
  args: { triangle },
  options: developmentOptions,
  run: ({ triangle }, options, note) => {
    const projection = develop(triangle, developmentOf(triangle, options), note);
    const { steps } = projection;
    return tabulate(projection.factors, {
      Step: (_, step) => (steps[step] ? stepLabel(triangle, step) : TAIL_LABEL),
      Ratios: (_, step) => (steps[step] ? withRatio(steps[step].links).length : ''),
      Average: (_, step) => steps[step]?.estimate ?? '',
      Factor: (factor) => factor,
      'To ultimate': (_, step) => toUltimateFrom(projection, step),
      Developed: (_, step) => (toUltimateFrom(projection, step) === 0 ? '' : 1 / toUltimateFrom(projection, step)),
    });
  },
  example: { args: [SMALL], pick: ['12 to 24', 'Factor'], gives: 1.5, because: 'that is (150 + 300) / (100 + 200)' },
});

/** How many of the curve's steps past the triangle are shown. */
const STEPS_SHOWN = 10;

export const tail = define({
  name: 'RESERVE.TAIL',
  summary: 'A tail curve beside the factors that it is fitted to, and the tail factor that it gives.',
  source: "Least squares on the transformed factors: an exponential, inverse power or Weibull curve; or Bondy's rule",
  returns: `By step number, to ${STEPS_SHOWN} past the last: Ages, Factor, whether it is Used in the fit, and the Fitted factor. Last comes Tail, under Fitted.`,
  args: { triangle },
  options: { ...developmentOptions, tail: option.oneOf('The curve to fit', TAIL_CURVES, 'exponential') },
  run: ({ triangle }, options, note) => {
    const development = { ...developmentOf(triangle, { ...options, tail: 1 }, options.tail), tail: 1 };
    const selected = develop(triangle, development, note).factors.slice(0, -1);
    const fit = fitTail(selected, options.tail, note, development.tailSettings);
    return tabulate(
      sequence(selected.length + Math.min(STEPS_SHOWN, options.tailsteps), 1),
      {
        Step: (step) => step,
        Ages: (step) => (step < triangle.ages.length ? stepLabel(triangle, step - 1) : ''),
        Factor: (step) => selected[step - 1] ?? '',
        Used: (step) => (step > selected.length ? '' : fit.used.includes(step) ? 'yes' : 'no'),
        Fitted: withTotal((step) => fit.factorAt(step) ?? '', fit.tail),
      },
      TAIL_LABEL,
    );
  },
  example: {
    args: [SMALL, 'tailsteps=2'],
    pick: ['Tail', 'Fitted'],
    gives: 1.02408,
    because: 'the excess over 1 falls from 0.5 to 0.1, and so on to 1.02 × 1.004',
  },
});

export const complete = define({
  name: 'RESERVE.COMPLETE',
  summary: 'The triangle with its future filled in by chain ladder.',
  source: AVERAGES_SOURCE,
  returns: 'By origin: the cumulative amount at each age, then the Ultimate.',
  args: { triangle },
  options: developmentOptions,
  run: ({ triangle }, options, note) =>
    triangleTable({
      origins: triangle.origins,
      ages: [...triangle.ages, 'Ultimate'],
      rows: project(triangle, options, note).origins.map(({ age, path, ultimate }, origin) => [
        ...triangle.rows[origin],
        ...path.slice(1, triangle.ages.length - age),
        ultimate,
      ]),
    }),
  example: { args: [SMALL], pick: [2025, 24], gives: 450, because: 'that is 300 × 1.5' },
});

export const payments = define({
  name: 'RESERVE.PAYMENTS',
  summary: 'The chain-ladder reserve of a paid triangle, spread over the future years in which it is paid.',
  source: 'The diagonals of the completed triangle; a tail is paid in one sum, one period after the last age',
  returns: 'By year from 1 and Total: Payments. BE.CLAIMS and CURVE.PV take it as it stands.',
  args: { triangle: arg.triangle('Cumulative paid claims, origins down and ages across') },
  options: { ...developmentOptions, ...periodOption },
  run: ({ triangle }, options, note) => {
    const projection = project(triangle, options, note);
    if (projection.tail !== 1)
      note('the tail is paid in one sum after the last age. To spread it, extend the option factors.');
    const amounts = futurePayments(projection, columnsPerYear(triangle, options.period));
    return tabulate(amounts, { Year: (_, index) => index + 1, Payments: summed((amount) => amount) });
  },
  example: { args: [SMALL], pick: [1], gives: 180, because: 'that is 300 × 0.1 + 300 × 0.5' },
});
