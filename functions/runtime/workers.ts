import { pool, Promise as Task, type Pool } from 'workerpool';
import type { Refusal } from '../answer';
import type { PackedCall, Strips } from './strips';

/** Supplied by webpack: the build's fingerprint, and the address of its files. */
declare const __webpack_hash__: string;
declare const __webpack_public_path__: string;

/** All that another thread needs to evaluate a call, or to plan the same job. */
export interface PlannedCall {
  name: string;
  args: readonly unknown[];
  items: readonly unknown[];
}

/** `undefined` if the worker failed, for whatever reason. */
export type Reply<Value> = { value: Value } | Refusal | undefined;

/** What is asked of the worker that leads a job, which `id` tells from the others. */
export interface LeadSteps {
  /** Plans the job, and gives the number of its pieces. */
  open(id: number, call: PackedCall): Reply<number>;
  take(id: number, piece: number, figures: Float64Array | undefined): Reply<void>;
  finish(id: number): Reply<Strips>;
  close(id: number): void;
}

export interface Workers {
  count: number;
  readonly isBroken: boolean;
  /** `id` tells one call from the next, so that a worker plans each once. `undefined` if the worker failed. */
  compute(id: number, call: PackedCall, piece: number): Promise<Float64Array | undefined>;
  /** A whole call, which only the end of its worker can stop. */
  evaluate(call: PackedCall): { reply: Promise<Reply<Strips>>; stop(): void };
  lead<Step extends keyof LeadSteps>(
    step: Step,
    ...args: Parameters<LeadSteps[Step]>
  ): Promise<ReturnType<LeadSteps[Step]> | undefined>;
}

const MOST_WORKERS = 8;

/** In ms. A worker that is silent for so long over one piece is taken to be lost. */
const PATIENCE = 60_000;

/** In ms. A worker that is calculating cannot answer the pool's request to stop, so there is little to wait for. */
const NOTICE = 20;

/** One core is left to Excel. The worker that leads jobs is idle while their pieces are computed, and is not counted. */
export function startWorkers(): Workers {
  const count = Math.max(1, Math.min(MOST_WORKERS, (navigator.hardwareConcurrency || 2) - 1));
  const build = __webpack_hash__;
  const poolOf = (maxWorkers: number): Pool =>
    pool(`${__webpack_public_path__}worker.js?${build}`, {
      maxWorkers,
      workerType: 'web',
      workerTerminateTimeout: NOTICE,
    });
  const [threads, leader] = [poolOf(count), poolOf(1)];
  const waiting = new Set<(nothing: undefined) => void>();
  let isBroken = false;

  /** After a worker fails to load, the pool never answers the tasks still in its queue. */
  function giveUp(): void {
    isBroken = true;
    waiting.forEach((settle) => settle(undefined));
    waiting.clear();
  }

  function ask<Value>(
    among: Pool,
    method: string,
    args: readonly unknown[],
    watch?: (task: Task<unknown>) => void,
  ): Promise<Value | undefined> {
    return new Promise((resolve) => {
      if (isBroken) return resolve(undefined);
      function settle(value: Value | undefined): void {
        waiting.delete(settle);
        resolve(value);
      }
      waiting.add(settle);
      const task = among.exec(method, [build, ...args]);
      watch?.(task);
      task.then(settle, (error) => (error instanceof Task.CancellationError ? settle(undefined) : giveUp()));
    });
  }

  return {
    count,
    get isBroken() {
      return isBroken;
    },
    async compute(id, call, piece) {
      const send = (known?: PackedCall): Promise<Float64Array | null | undefined> =>
        ask(threads, 'compute', [id, piece, known], (task) => task.timeout(PATIENCE));
      // The ranges may take longer to send than a piece to compute, so a worker that lacks them asks, by answering null.
      const figures = await send(piece < count ? call : undefined);
      return (figures === null ? await send(call) : figures) ?? undefined;
    },
    evaluate(call) {
      let running: Task<unknown> | undefined;
      const reply = ask<Reply<Strips>>(threads, 'evaluate', [call], (task) => (running = task));
      return { reply, stop: () => void running?.cancel() };
    },
    lead: (step, ...args) => ask(leader, step, args),
  };
}
