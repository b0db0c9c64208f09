import { join } from 'node:path';
import { pool } from 'workerpool';
import type { PlannedCall } from '../../functions/runtime/workers';
import { runJob, type Job } from '../../src/numerics/job';

/** Each thread that enters a valuation sets it up again, so neighbouring pieces go together: about this many batches a thread. */
const BATCHES = 100;

/** In MB. Left alone, each thread's heap lets garbage grow to a share of the machine's memory. */
const YOUNG_HEAP = 16;

export interface Threads {
  count: number;
  /** Where thread.js is. */
  folder?: string;
  onProgress?(done: number): void;
}

/**
 * Runs a job on several threads, each of which plans it from `call`. The pieces are absorbed in their order, so the digits
 * are those of one thread. A batch that fails is computed here, where a refusal keeps its kind and its sentence.
 */
export async function runOnThreads<Value>(job: Job<Value>, call: PlannedCall, threads: Threads): Promise<Value> {
  const { count, folder = __dirname, onProgress } = threads;
  if (job.pieces <= 1) return runJob(job);
  const workers = pool(join(folder, 'thread.js'), {
    maxWorkers: count,
    workerType: 'thread',
    workerThreadOpts: { workerData: call, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP } },
  });
  const size = Math.min(64, Math.ceil(job.pieces / (BATCHES * count)));
  const pending: PromiseLike<Float64Array[]>[] = [];
  try {
    for (let first = 0, sent = 0; first < job.pieces; first += size) {
      for (; sent < job.pieces && pending.length < 4 * count; sent += size)
        pending.push(
          Promise.resolve(workers.exec('compute', [sent, Math.min(job.pieces, sent + size)])).catch(() => []),
        );
      const batch = (await pending.shift()) ?? [];
      const end = Math.min(job.pieces, first + size);
      for (let piece = first; piece < end; piece++) job.absorb(batch[piece - first] ?? job.compute(piece), piece);
      onProgress?.(end / job.pieces);
    }
    return job.finish();
  } finally {
    await workers.terminate(true);
  }
}
