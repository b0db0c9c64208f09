// A call from Excel that may be long. The page only passes its cells on, and does the work itself if workers fail.
import { runJob } from '../../src/numerics/job';
import { errorOf } from '../answer';
import { gatherHere, hasWorkers, sharedWorkers, spreadPieces } from './background';
import { cancelled, type Cancellation } from './cancellation';
import type { OutputCell } from '../cells/result';
import { isOversized } from '../cells/toGrid';
import type { WorksheetFunction } from '../define';
import { packCall, unpackResult, type PackedCall, type Strips } from './strips';
import { inTurn } from './turns';
import type { PlannedCall, Reply, Workers } from './workers';

type Rows = OutputCell[][];

class WorkerFailure extends Error {}

let jobs = 0;

function valueOf<Value>(reply: Reply<Value>): Value {
  if (!reply) throw new WorkerFailure();
  if ('value' in reply) return reply.value;
  throw errorOf(reply);
}

function onPage(declared: WorksheetFunction, call: PlannedCall, cancellation: Cancellation): Rows | Promise<Rows> {
  cancellation.check();
  const job = declared.plan?.(call.args, call.items);
  if (!job) return declared.evaluate(call.args, call.items);
  if (job.pieces <= 1) return runJob(job);
  return spreadPieces(gatherHere(job), undefined, () => cancellation.isCancelled).then(() => job.finish());
}

/** One worker reads the ranges, joins the pieces that the others compute, and writes the result. */
async function inPieces(workers: Workers, call: PackedCall, cancellation: Cancellation): Promise<Strips> {
  const id = jobs++;
  try {
    const pieces = valueOf(await workers.lead('open', id, call));
    const take = async (piece: number, figures: Float64Array | undefined): Promise<void> =>
      void valueOf(await workers.lead('take', id, piece, figures));
    await spreadPieces({ pieces, take }, pieces > 1 ? { workers, call } : undefined, () => cancellation.isCancelled);
    return valueOf(await workers.lead('finish', id));
  } finally {
    void workers.lead('close', id);
  }
}

async function inWorkers(declared: WorksheetFunction, call: PlannedCall, cancellation: Cancellation): Promise<Rows> {
  const workers = await sharedWorkers();
  if (!workers || workers.isBroken) throw new WorkerFailure();
  // What cannot be packed is no range, and the page refuses it in the usual words.
  const packed = await packCall(call, () => cancellation.check()).catch(() => valueOf<PackedCall>(undefined));
  cancellation.check();
  if (declared.plan) return unpackResult(await inPieces(workers, packed, cancellation));
  const { reply, stop } = workers.evaluate(packed);
  const outcome = await new Promise<Reply<Strips>>((resolve, reject) => {
    cancellation.onCancel = () => {
      stop();
      reject(cancelled());
    };
    void reply.then(resolve);
  });
  return unpackResult(valueOf(outcome));
}

/** The digits, and the refusals, are the same wherever the call is evaluated. */
export function evaluateLongCall(
  declared: WorksheetFunction,
  call: PlannedCall,
  cancellation: Cancellation,
): Rows | Promise<Rows> {
  // A range past the limit is refused sooner than it is sent.
  if (!hasWorkers() || [...call.args, ...call.items].some(isOversized)) return onPage(declared, call, cancellation);
  return inWorkers(declared, call, cancellation).catch((error) => {
    if (error instanceof WorkerFailure) return inTurn(() => onPage(declared, call, cancellation));
    throw error;
  });
}
