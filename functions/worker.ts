// The script that each Web Worker runs.
import { Transfer, worker } from 'workerpool';
import type { Job } from '../src/numerics/job';
import { findFunction } from './registry';
import type { PieceRequest } from './workers';

declare const __webpack_hash__: string;

/** Several cells may be calculating at once, and their pieces come mixed. */
const jobs = new Map<number, Job<unknown> | undefined>();
const MOST_JOBS = 16;

function compute({ id, call, piece, build }: PieceRequest): unknown {
  // The site may have been updated since the page was loaded, and one figure must not mix two versions.
  if (build !== __webpack_hash__) return undefined;
  if (!jobs.has(id)) {
    if (!call) return null;
    if (jobs.size === MOST_JOBS) jobs.clear();
    jobs.set(id, findFunction(call.name)?.plan?.(call.args, call.items));
  }
  try {
    const figures = jobs.get(id)?.compute(piece);
    return figures && new Transfer(figures, [figures.buffer]);
  } catch {
    // The page then computes the piece itself, and meets the same refusal with its kind and its sentence intact.
    return undefined;
  }
}

worker({ compute });
