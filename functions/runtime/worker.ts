// The script that each Web Worker runs.
import { Transfer, worker } from 'workerpool';
import type { Job } from '../../src/numerics/job';
import { refusalOf } from '../answer';
import type { OutputCell } from '../cells/result';
import { findFunction } from '../registry';
import { packResult, unpackCall, type PackedCall, type Strips } from './strips';
import type { LeadSteps, Reply } from './workers';

declare const __webpack_hash__: string;

type CallJob = Job<OutputCell[][]>;

function replyTo<Value>(name: string, step: () => Value): Reply<Value> {
  try {
    return { value: step() };
  } catch (error) {
    return refusalOf({ name }, error);
  }
}

function evaluate(call: PackedCall): Reply<Strips> {
  const { name, args, items } = unpackCall(call);
  const declared = findFunction(name);
  return declared && replyTo(name, () => packResult(declared.evaluate(args, items)));
}

function plan(call: PackedCall): CallJob {
  const { name, args, items } = unpackCall(call);
  const job = findFunction(name)?.plan?.(args, items);
  if (job) return job;
  throw new Error('it is not a long calculation');
}

/** Several cells may be calculating at once, and their pieces come mixed. */
const helped = new Map<number, CallJob>();
const MOST_JOBS = 16;

function compute(id: number, piece: number, call: PackedCall | undefined): unknown {
  try {
    if (!helped.has(id)) {
      if (!call) return null;
      if (helped.size === MOST_JOBS) helped.clear();
      helped.set(id, plan(call));
    }
    const figures = helped.get(id)?.compute(piece);
    return figures && new Transfer(figures, [figures.buffer]);
  } catch {
    // Whoever joins the pieces then computes this one, and meets the same refusal in its turn.
    return undefined;
  }
}

const led = new Map<number, { name: string; job: CallJob }>();

function withJob<Value>(id: number, step: (job: CallJob) => Value): Reply<Value> {
  const known = led.get(id);
  return known && replyTo(known.name, () => step(known.job));
}

const leadSteps: LeadSteps = {
  open: (id, call) =>
    replyTo(call.name, () => {
      const job = plan(call);
      led.set(id, { name: call.name, job });
      return job.pieces;
    }),
  take: (id, piece, figures) => withJob(id, (job) => job.absorb(figures ?? job.compute(piece), piece)),
  finish: (id) => withJob(id, (job) => packResult(job.finish())),
  close: (id) => void led.delete(id),
};

/** The site may have been updated since the page was loaded, and one figure must not mix two versions. */
const ofThisBuild =
  (method: (...args: never[]) => unknown) =>
  (build: string, ...args: never[]): unknown =>
    build === __webpack_hash__ ? method(...args) : undefined;

const methods = Object.entries({ evaluate, compute, ...leadSteps });
worker(Object.fromEntries(methods.map(([name, method]) => [name, ofThisBuild(method)])));
