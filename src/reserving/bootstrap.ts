import type { Note } from '../errors';
import { mapJob, type Job } from '../numerics/job';
import { summarise, type Summary } from '../numerics/statistics';
import { sequence, sumOf } from '../numerics/vector';
import type { Projection } from './chainLadder';
import { fitOdp, residualPool, type ResidualAdjustment } from './odp';
import { noteOneYearChoices } from './oneYear';
import { Simulator, type SimulationChoices } from './simulator';

export interface BootstrapChoices extends SimulationChoices {
  simulations: number;
  adjustment: ResidualAdjustment;
}

/** A piece of the job goes through about this many cells. */
const CELLS_PER_PIECE = 4e6;

/** Exact quantiles need every outcome at hand. Past 100 MB of them, the same simulations are run for each group of origins. */
const MOST_KEPT = 12.5e6;

/** The most simulations that take no more than `runs` in all, counting each time that they are run again. */
export function mostSimulations(runs: number, columns: number): number {
  const within = (passes: number): number => Math.min(runs / passes, MOST_KEPT / Math.ceil(columns / passes));
  return Math.floor(Math.max(...sequence(columns, 1).map(within)));
}

function simulatorFor(projection: Projection, choices: BootstrapChoices, note: Note): Simulator {
  const { factors, tail, steps } = projection;
  const fit = fitOdp(projection, note);
  note(
    `the scale is ${Number(fit.scale.toPrecision(9))}, from ${fit.residuals.length} residuals and ${fit.parameters} parameters.`,
  );
  if (steps.some((_, step) => fit.estimates[step] !== undefined && fit.estimates[step] !== factors[step]))
    note('each factor varies as its volume-weighted average does, around the value selected.');
  if (steps.some((_, step) => fit.estimates[step] === undefined && factors[step] !== 1))
    note('a factor with no link ratio behind it is taken as certain.');
  if (tail !== 1 && choices.tailError === 0)
    note('the tail factor is taken as certain. Give its standard error in the option tailerror.');
  if (choices.periods !== undefined) noteOneYearChoices(projection, note);
  return new Simulator(projection, fit, residualPool(fit, choices.adjustment), choices);
}

/** Runs the simulations, and hands `digest` the outcomes of each origin from `firstColumn` on, and then the total's. */
function simulateColumns<Digest>(
  projection: Projection,
  choices: BootstrapChoices,
  firstColumn: number,
  digest: (outcomes: Float64Array) => Digest,
  note: Note,
): Job<Digest[]> {
  const { simulations } = choices;
  const simulator = simulatorFor(projection, choices, note);
  const columns = simulator.outcome.length;
  const perPiece = Math.ceil(CELLS_PER_PIECE / (columns * projection.factors.length));
  const piecesPerPass = Math.ceil(simulations / perPiece);
  const columnsPerPass = Math.min(columns - firstColumn, Math.floor(MOST_KEPT / simulations));

  function extentOf(piece: number): { start: number; count: number; left: number; width: number } {
    const start = (piece % piecesPerPass) * perPiece;
    const left = firstColumn + Math.floor(piece / piecesPerPass) * columnsPerPass;
    const count = Math.min(perPiece, simulations - start);
    return { start, count, left, width: Math.min(columnsPerPass, columns - left) };
  }

  const digests: Digest[] = [];
  let kept: Float64Array | undefined;
  let wild = 0;
  return {
    pieces: piecesPerPass * Math.ceil((columns - firstColumn) / columnsPerPass),
    /** Column after column, and last the number of wild simulations. */
    compute(piece) {
      const { start, count, left, width } = extentOf(piece);
      const { outcome } = simulator;
      const figures = new Float64Array(count * width + 1);
      for (let index = 0; index < count; index++) {
        simulator.simulate(start + index);
        for (let column = 0; column < width; column++) figures[column * count + index] = outcome[left + column];
        if (simulator.isWild) figures[count * width]++;
      }
      return figures;
    },
    absorb(figures, piece) {
      const { start, count, left, width } = extentOf(piece);
      if (left === firstColumn) wild += figures[count * width];
      if (piecesPerPass === 1) kept = figures;
      kept ??= new Float64Array(simulations * columnsPerPass);
      for (let column = 0; column < width; column++) {
        const outcomes = kept.subarray(column * simulations, (column + 1) * simulations);
        if (kept !== figures) outcomes.set(figures.subarray(column * count, (column + 1) * count), start);
        if (start + count === simulations) digests.push(digest(outcomes));
      }
    },
    finish() {
      if (wild > 0) {
        note(
          `in ${wild} of the ${simulations} simulations the pseudo amounts behind a factor add up to 0 or less. ` +
            'They are kept, and may be far out.',
        );
      }
      return digests;
    },
  };
}

/** The distribution of each origin's outcome, then that of the total. */
export function bootstrap(
  projection: Projection,
  choices: BootstrapChoices,
  levels: readonly number[],
  note: Note,
): Job<Summary[]> {
  const job = simulateColumns(projection, choices, 0, (outcomes) => summarise(outcomes, levels), note);
  const thin = levels.filter((level) => Math.min(level, 1 - level) * choices.simulations < 9.999);
  if (thin.length > 0)
    note('fewer than 10 simulations lie beyond the outermost quantile. Run more before relying on it.');
  return mapJob(job, (summaries) => {
    const reserve = sumOf(projection.origins, (origin) => origin.reserve);
    const gap = Math.abs(summaries[summaries.length - 1].mean - reserve);
    if (gap > 0.1 * Math.abs(reserve) && reserve !== 0)
      note('the mean is more than 10% from the chain-ladder reserve: the model may not suit this triangle.');
    return summaries;
  });
}

/** The total of each simulation, in their order. */
export function simulatedTotals(projection: Projection, choices: BootstrapChoices, note: Note): Job<Float64Array> {
  const job = simulateColumns(projection, choices, projection.origins.length, (totals) => totals, note);
  return mapJob(job, ([totals]) => totals);
}
