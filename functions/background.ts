import { MissingDataError } from '../src/errors';
import type { Job } from '../src/numerics/job';
import type { PlannedCall, Workers } from './workers';

let workers: Promise<Workers | undefined> | undefined;
let calls = 0;

/** Their library is fetched with the first long calculation. */
function sharedWorkers(): Promise<Workers | undefined> {
  if (typeof Worker !== 'function') return Promise.resolve(undefined);
  return (workers ??= import(/* webpackChunkName: "workers" */ './workers')
    .then(({ startWorkers }) => startWorkers())
    .catch(() => (workers = undefined)));
}

const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 0));

/**
 * Runs a job without holding up Excel, which restarts an add-in that blocks for five seconds. Once a worker fails, or
 * where there is none, the pieces are computed here with a pause after each. That gives the same digits, and lets a
 * piece that refuses its input say so.
 */
export async function runInBackground<Value>(
  job: Job<Value>,
  call: PlannedCall,
  isCancelled: () => boolean,
  onProgress?: (done: number) => void,
): Promise<Value> {
  const id = calls++;
  let helpers = await sharedWorkers();
  // Only a few pieces are out at a time, which bounds both the memory and the work that a cancellation wastes.
  const pending: Promise<Float64Array | undefined>[] = [];
  let sent = 0;
  for (let piece = 0; piece < job.pieces; piece++) {
    if (isCancelled())
      throw new MissingDataError('the calculation was cancelled. Recalculate the cell to run it again.');
    while (helpers && sent < job.pieces && pending.length < 2 * helpers.count)
      pending.push(helpers.compute(id, call, sent++));
    const figures = await pending.shift();
    if (!figures) {
      helpers = undefined;
      await pause();
    }
    job.absorb(figures ?? job.compute(piece), piece);
    onProgress?.((piece + 1) / job.pieces);
  }
  return job.finish();
}
