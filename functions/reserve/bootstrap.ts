import { mapJob } from '../../src/numerics/job';
import type { Summary } from '../../src/numerics/statistics';
import { bootstrap as simulate, mostSimulations, simulatedTotals } from '../../src/reserving/bootstrap';
import type { ProjectedOrigin } from '../../src/reserving/chainLadder';
import { RESIDUAL_ADJUSTMENTS } from '../../src/reserving/odp';
import { InputError } from '../../src/errors';
import * as arg from '../cells/arg';
import { developmentOptions } from '../cells/development';
import { levelsOption, percentLabel } from '../cells/levels';
import { notNegative, wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { tabulate, withTotal, type Column, type Table } from '../cells/result';
import { columnsPerYear, periodOption } from '../cells/timeline';
import { define } from '../define';
import { project, reserveColumns, triangle } from './common';
import { SMALL } from './examples';

/** A sheet has little more than this many rows. */
const MOST_LISTED = 1_000_000;

/** Simulations run, times origins, times ages: some minutes of work. */
const MOST_WORK = 1e10;

/** The work of the hat matrix grows as the fourth power of this, and its memory as the cube. */
const MOST_HAT_PERIODS = 240;

function summaryTable(
  origins: readonly ProjectedOrigin[],
  summaries: readonly Summary[],
  levels: readonly number[],
): Table {
  const column = (of: (summary: Summary) => number): Column<ProjectedOrigin> =>
    withTotal((_, origin) => of(summaries[origin]), of(summaries[origins.length]));
  const { Origin, Latest, Reserve } = reserveColumns;
  return tabulate(origins, {
    Origin,
    Latest,
    Reserve,
    Mean: column(({ mean }) => mean),
    'Std dev': column(({ deviation }) => deviation),
    ...Object.fromEntries(levels.map((level, at) => [percentLabel(level), column(({ quantiles }) => quantiles[at])])),
  });
}

export const bootstrap = define({
  name: 'RESERVE.BOOTSTRAP',
  summary: 'The distribution of the reserve, to ultimate or over one year, by the over-dispersed Poisson bootstrap.',
  source: 'England and Verrall (1999, 2002), with a gamma process; the leverage adjustment of Shapland (2016)',
  returns:
    'By origin and Total: Latest, the chain-ladder Reserve, then the Mean, Std dev and quantiles of the simulated one. With show=simulations, the total Reserve of each simulation.',
  args: {
    triangle,
    simulations: arg.number('How many simulations to run', wholeNumber(2, 5_000_000)),
    seed: arg.number('Any whole number: the same seed gives the same figures', {
      wanted: 'a whole number of 0 or more, of up to 15 digits',
      allows: (seed) => Number.isSafeInteger(seed) && seed >= 0,
    }),
  },
  options: {
    horizon: option.oneOf(
      "What is simulated: all future claims, or next year's plus the reserve as it would then be estimated",
      ['ultimate', 'year'],
      'ultimate',
    ),
    quantiles: levelsOption('The quantiles to show', [0.75, 0.95, 0.995]),
    show: option.oneOf('What the rows of the result are', ['origins', 'simulations'], 'origins'),
    residuals: option.oneOf(
      'How the residuals make up for the fitted parameters: all by one factor, or each by its leverage in the hat matrix',
      RESIDUAL_ADJUSTMENTS,
      'scaled',
    ),
    ...developmentOptions,
    tailerror: option.number('The standard error of the tail factor, which is then drawn as normal', notNegative, 0),
    ...periodOption,
  },
  plan: ({ triangle, simulations, seed }, options, note) => {
    const [origins, ages] = [triangle.origins.length, triangle.ages.length];
    if (options.residuals === 'hat' && Math.max(origins, ages) > MOST_HAT_PERIODS)
      throw new InputError(
        `residuals: hat takes a triangle of at most ${MOST_HAT_PERIODS} origins and ages. Use scaled, or longer periods.`,
      );
    const most = mostSimulations(MOST_WORK / (origins * ages), options.show === 'origins' ? origins + 1 : 1);
    if (simulations > most)
      throw new InputError(
        `simulations: ${simulations} of them would take too long on a triangle of this size. Enter ${most} or fewer.`,
      );
    const projection = project(triangle, options, note);
    const periods = options.horizon === 'year' ? columnsPerYear(triangle, options.period) : undefined;
    if (options.horizon === 'year')
      note("each outcome is next year's claims plus the reserve as estimated at its end.");
    const choices = { simulations, seed, periods, adjustment: options.residuals, tailError: options.tailerror };
    if (options.show === 'origins') {
      return mapJob(simulate(projection, choices, options.quantiles, note), (summaries) =>
        summaryTable(projection.origins, summaries, options.quantiles),
      );
    }
    if (simulations > MOST_LISTED)
      throw new InputError(`simulations: ${simulations} rows do not fit on a sheet. Enter ${MOST_LISTED} or fewer.`);
    return mapJob(simulatedTotals(projection, choices, note), (totals) => ({
      header: ['Simulation', 'Reserve'],
      rows: Array.from(totals, (total, index) => [index + 1, total]),
    }));
  },
  example: {
    args: [SMALL, 1000, 1],
    pick: ['Total', 'Mean'],
    gives: 225,
    because: 'these origins develop alike, so no residual is left and every simulation gives the chain-ladder reserve',
  },
});
