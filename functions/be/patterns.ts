import { completeFromUltimates } from '../../src/nonlife/completion';
import { incrementsOf } from '../../src/nonlife/diagonals';
import { developmentPattern, spreadReserves } from '../../src/nonlife/patterns';
import { chainLadder } from '../../src/reserving/chainLadder';
import * as arg from '../cells/arg';
import { developmentOf, developmentOptions } from '../cells/development';
import { sums } from '../cells/nonlife/basis';
import { inWholeYears } from '../cells/nonlife/calendar';
import { manual, SMALL_TRIANGLE } from '../cells/nonlife/examples';
import { amountsByOrigin } from '../cells/nonlife/origins';
import { FUTURE_YEAR, readAnyPattern, readReserves } from '../cells/nonlife/reserves';
import { paymentsTable } from '../cells/nonlife/tables';
import { asOption, pattern as shares } from '../cells/nonlife/yearly';
import { positive, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate } from '../cells/result';
import { columnsPerYear, periodOption } from '../cells/timeline';
import { INCREMENTS_CORNER } from '../cells/triangle';
import { triangleTable } from '../cells/triangleTable';
import { define } from '../define';

const triangle = arg.triangle('Cumulative paid claims, origins down and ages across');

export const pattern = define({
  name: 'BE.PATTERN',
  summary: "The development pattern: the share of one origin year's claims that is paid in each year.",
  source: manual('4.3.2'),
  returns:
    'By development year from 1: Factor, To ultimate, Cumulative and, with a Total, Pattern. BE.PREMIUM and BE.SPREAD take it as it stands.',
  args: { triangle },
  options: { ...developmentOptions, ...periodOption },
  run: ({ triangle }, options, note) => {
    const projection = chainLadder(triangle, developmentOf(triangle, options), note);
    if (projection.tail !== 1)
      note('the tail is paid in one sum after the last age. To spread it, extend the option factors.');
    return tabulate(developmentPattern(projection, inWholeYears(triangle, options.period).perYear), {
      Year: (_, index) => index + 1,
      Factor: ({ factor }) => factor,
      'To ultimate': ({ toUltimate }) => toUltimate,
      Cumulative: ({ cumulative }) => cumulative,
      ...sums({ Pattern: 'share' }),
    });
  },
  example: {
    args: [SMALL_TRIANGLE],
    pick: [2, 'Pattern'],
    gives: 0.30303,
    because: 'that is 1 / 1.1 - 1 / (1.5 × 1.1)',
  },
});

export const complete = define({
  name: 'BE.COMPLETE',
  summary: 'Future payments that lead each origin to the ultimate chosen for it, by whatever method.',
  source: manual('3.4.2'),
  returns:
    'By year and Total: Payments and Share, the run-off pattern. With show, the completed triangle, or by age the Factor and To ultimate.',
  args: {
    triangle,
    ultimates: arg.range(
      'The chosen ultimates',
      'one for each origin, origins beside them, or a table with the column Ultimate',
    ),
  },
  options: {
    spread: asOption(
      shares('How the tail is shared among the periods after the last age; by default, all in the first'),
    ),
    show: option.oneOf('What the result holds', ['payments', 'cumulative', 'increments', 'factors'], 'payments'),
    ...periodOption,
  },
  run: ({ triangle, ultimates }, { spread, show, period }, note) => {
    const chosen = amountsByOrigin(ultimates, triangle.origins, ['Ultimate', 'Ultimates', 'Ultime'], positive);
    const perYear = columnsPerYear(triangle, period);
    const { payments, completed, factors, toUltimate } = completeFromUltimates(
      triangle,
      chosen,
      { tailPattern: spread, perYear },
      note,
    );
    if (show === 'payments') return paymentsTable(payments);
    if (show === 'cumulative') return triangleTable(completed);
    if (show === 'increments') {
      const rows = completed.rows.map((_, origin) => incrementsOf(completed, origin));
      return triangleTable({ ...completed, rows }, INCREMENTS_CORNER);
    }
    return tabulate(triangle.ages, {
      Age: (age) => age,
      Factor: (_, at) => factors[at],
      'To ultimate': (_, at) => toUltimate[at],
    });
  },
  example: {
    args: [SMALL_TRIANGLE, [[165, 360, 540]]],
    pick: [1, 'Payments'],
    gives: 210,
    because: 'that is 360 - 300 + 540 / 1.2 - 300',
  },
});

export const spread = define({
  name: 'BE.SPREAD',
  summary: 'Spreads reserves over future years along a pattern: by origin, for an event, or for single large claims.',
  source: manual('3.4.3 and 3.5.1'),
  returns: 'By year and Total: Payments and Share. BE.CLAIMS takes it as it stands.',
  args: {
    reserves: arg.range(
      'What is still to pay',
      'one amount, or records with Reserve and either Origin (as from RESERVE.CHAINLADDER) or Start, the year of the first payment',
    ),
    pattern: arg.range(
      'The development pattern, or for a whole reserve its run-off',
      'shares by year that add up to 1, or a table with the column Pattern or Payments',
    ),
  },
  options: {
    start: option.number('The year of the first payment, such as that of a court ruling', FUTURE_YEAR, 1),
    valuation: option.number(
      'The year at whose end the reserves stand; by default, the latest origin',
      wholeNumber(1, 2300),
      undefined,
    ),
  },
  run: ({ reserves, pattern }, { start, valuation }, note) => {
    const read = readReserves(reserves, start, valuation);
    return paymentsTable(spreadReserves(read, readAnyPattern(pattern, read), note));
  },
  example: {
    args: [
      [
        ['Origin', 'Reserve'],
        [2024, 30],
        [2025, 100],
      ],
      [[0.5, 0.3, 0.2]],
    ],
    pick: [1, 'Payments'],
    gives: 90,
    because: 'that is 30 + 100 × 0.3 / 0.5',
  },
});
