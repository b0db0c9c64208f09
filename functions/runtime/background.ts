import type { Job } from '../../src/numerics/job';
import { cancelled } from './cancellation';
import { packCall, type PackedCall } from './strips';
import { pause } from './turns';
import type { PlannedCall, Workers } from './workers';

let workers: Promise<Workers | undefined> | undefined;
let calls = 0;

export const hasWorkers = (): boolean => typeof Worker === 'function';

/** Their library is fetched with the first long calculation. */
export function sharedWorkers(): Promise<Workers | undefined> {
  if (!hasWorkers()) return Promise.resolve(undefined);
  return (workers ??= import(/* webpackChunkName: "workers" */ './workers')
    .then(({ startWorkers }) => startWorkers())
    .catch(() => (workers = undefined)));
}

/** The copy of a job that joins its pieces. */
export interface Gatherer {
  pieces: number;
  /** Without `figures` it computes the piece itself. */
  take(piece: number, figures: Float64Array | undefined): Promise<void>;
}

/**
 * Has the workers compute the pieces of a job, and hands them over in order. Once a worker fails, or without `helping`,
 * the gatherer computes them. That gives the same digits, and lets a piece that refuses its input say so.
 */
export async function spreadPieces(
  gatherer: Gatherer,
  helping: { workers: Workers; call: PackedCall } | undefined,
  isCancelled: () => boolean,
  onProgress?: (done: number) => void,
): Promise<void> {
  const id = calls++;
  // Only a few pieces are out at a time, which bounds both the memory and the work that a cancellation wastes.
  const pending: Promise<Float64Array | undefined>[] = [];
  let sent = 0;
  for (let piece = 0; piece < gatherer.pieces; piece++) {
    if (isCancelled()) throw cancelled();
    while (helping && sent < gatherer.pieces && pending.length < 2 * helping.workers.count)
      pending.push(helping.workers.compute(id, helping.call, sent++));
    const figures = await pending.shift();
    if (!figures) helping = undefined;
    await gatherer.take(piece, figures);
    onProgress?.((piece + 1) / gatherer.pieces);
  }
}

/** Joins the pieces on the page, with a pause before each that it has to compute itself. */
export function gatherHere(job: Job<unknown>): Gatherer {
  return {
    pieces: job.pieces,
    async take(piece, figures) {
      if (!figures) await pause();
      job.absorb(figures ?? job.compute(piece), piece);
    },
  };
}

/** Runs a job that the page has planned, without holding up Excel. */
export async function runInBackground<Value>(
  job: Job<Value>,
  call: PlannedCall,
  isCancelled: () => boolean,
  onProgress?: (done: number) => void,
): Promise<Value> {
  const workers = await sharedWorkers();
  await spreadPieces(gatherHere(job), workers && { workers, call: await packCall(call) }, isCancelled, onProgress);
  return job.finish();
}
