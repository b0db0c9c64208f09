import { reserveSegments } from '../../src/reserving/batch';
import { mackModel, predictionError } from '../../src/reserving/mack';
import { noteOneYearChoices, runOff, runOffYear } from '../../src/reserving/oneYear';
import { stepLabel } from '../../src/reserving/triangle';
import { developmentOptions, sharedDevelopment, TAIL_LABEL } from '../cells/development';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate, withTotal } from '../cells/result';
import { segments } from '../cells/segmentRecords';
import { columnsPerYear, periodOption } from '../cells/timeline';
import { define } from '../define';
import { errorColumns, mackChoices, mackOptions, project, reserveColumns, sigmaOptions, triangle } from './common';
import { PAID } from './examples';

const MACK_SOURCE = 'Mack (1993), ASTIN Bulletin 23; the tail of Mack (1999)';
const FROM_R = "R's ChainLadder gives that on this paid triangle of Quarg and Mack (2004)";

export const mack = define({
  name: 'RESERVE.MACK',
  summary: 'Chain-ladder reserve and its standard error, by origin and in total.',
  source: MACK_SOURCE,
  returns:
    'The columns of RESERVE.CHAINLADDER, then Std error and its two parts, Process error and Parameter error. With show=steps, by step and Tail: Factor, Sigma and Factor error.',
  args: { triangle },
  options: {
    ...developmentOptions,
    ...mackOptions,
    show: option.oneOf('What the rows of the result are', ['origins', 'steps'], 'origins'),
  },
  run: ({ triangle }, options, note) => {
    const projection = project(triangle, options, note);
    const { origins, steps, factors } = projection;
    const model = mackModel(projection, mackChoices(options), note);
    if (options.show === 'steps') {
      return tabulate(model.risks, {
        Step: (_, step) => (steps[step] ? stepLabel(triangle, step) : TAIL_LABEL),
        Factor: (_, step) => factors[step],
        Sigma: ({ sigma }) => sigma,
        'Factor error': ({ factorError }) => factorError,
      });
    }
    const byOrigin = origins.map((origin) => predictionError(model, [origin]));
    return tabulate(
      origins,
      Object.assign({}, reserveColumns, errorColumns(byOrigin, predictionError(model, origins))),
    );
  },
  example: { args: [PAID], pick: ['Total', 'Std error'], gives: 994.58, because: FROM_R },
});

export const cdr = define({
  name: 'RESERVE.CDR',
  summary: "The standard error of next year's claims development result, or of each later year's.",
  source: 'Merz and Wüthrich (2008), CAS E-Forum, Fall, in its linearised form',
  returns:
    "The columns of RESERVE.CHAINLADDER, then the one-year Std error beside the Mack error. With show=years, the run-off by year: Opening reserve, that year's Std error, and the Remaining error at its start. The squares of the years' errors add up to that of Mack's.",
  args: { triangle },
  options: {
    ...developmentOptions,
    ...sigmaOptions,
    ...periodOption,
    year: option.number('The future year whose error is shown by origin', wholeNumber(1, 1000), 1),
    show: option.oneOf('What the rows of the result are', ['origins', 'years'], 'origins'),
  },
  run: ({ triangle }, options, note) => {
    const projection = project(triangle, options, note);
    const { origins } = projection;
    const model = mackModel(projection, mackChoices(options), note);
    const perYear = columnsPerYear(triangle, options.period);
    noteOneYearChoices(projection, note);
    if (options.show === 'years') {
      return tabulate(runOff(model, perYear), {
        Year: (_, index) => index + 1,
        'Opening reserve': ({ reserve }) => reserve,
        'Std error': ({ error }) => error,
        'Remaining error': ({ remainingError }) => remainingError,
      });
    }
    if (options.year > 1) note(`Std error is that of year ${options.year}, as seen from today.`);
    const yearOf = runOffYear(model, options.year, perYear);
    return tabulate(origins, {
      ...reserveColumns,
      'Std error': withTotal((origin) => yearOf([origin]).error, yearOf(origins).error),
      'Mack error': withTotal(
        (origin) => predictionError(model, [origin]).total,
        predictionError(model, origins).total,
      ),
    });
  },
  example: { args: [PAID], pick: ['Total', 'Std error'], gives: 927.21, because: FROM_R },
});

export const batch = define({
  name: 'RESERVE.BATCH',
  summary: "Chain-ladder reserve and Mack's standard error for each segment of a list, or the reason why it has none.",
  source: MACK_SOURCE,
  returns:
    'By segment: Latest, Ultimate, Reserve and Std error. Where a figure is missing, Note says why; otherwise it is empty. Remarks holds what was assumed.',
  args: { records: segments('Cumulative claims, a row for each segment, origin and age') },
  options: {
    ...developmentOptions,
    exclude: option.range('Not available here, since its marks belong to one triangle', 'nothing'),
    ...mackOptions,
  },
  longFrom: 2000,
  run: ({ records }, options, note) => {
    options.exclude?.refuse(
      'its marks belong to one triangle. Use RESERVE.MACK for that segment, or the options high and low.',
    );
    const readers = records.map((segment) => segment.triangle);
    const outcomes = reserveSegments(readers, sharedDevelopment(options, note), mackChoices(options));
    return tabulate(outcomes, {
      Segment: (_, index) => records[index].label,
      Latest: ({ latest }) => latest ?? '',
      Ultimate: ({ ultimate }) => ultimate ?? '',
      Reserve: ({ reserve }) => reserve ?? '',
      'Std error': ({ error }) => error ?? '',
      Note: ({ reason }) => reason,
      Remarks: ({ remarks }) => remarks,
    });
  },
  example: {
    args: [
      [
        ['Segment', 'Origin', 'Age', 'Amount'],
        ['Motor', 2024, 12, 100],
        ['Motor', 2024, 24, 150],
        ['Motor', 2025, 12, 200],
        ['Fire', 2024, 12, 80],
        ['Fire', 2024, 24, 88],
        ['Fire', 2025, 12, 50],
      ],
      'sigma=2',
    ],
    pick: ['Motor', 'Std error'],
    gives: 48.99,
    because: 'that is 200 × 2 × √(1 / 200 + 1 / 100)',
  },
});
