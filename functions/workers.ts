import { pool } from 'workerpool';

/** Supplied by webpack: the build's fingerprint, and the address of its files. */
declare const __webpack_hash__: string;
declare const __webpack_public_path__: string;

/** All that a worker needs to plan the same job as the page did. */
export interface PlannedCall {
  name: string;
  args: readonly unknown[];
  items: readonly unknown[];
}

export interface PieceRequest {
  /** Left out once the workers are likely to have it, since its ranges may take longer to send than a piece to compute. */
  call?: PlannedCall;
  /** Tells one call from the next, so that a worker plans each once. */
  id: number;
  piece: number;
  build: string;
}

export interface Workers {
  count: number;
  /** `undefined` if the worker failed, for whatever reason. */
  compute(id: number, call: PlannedCall, piece: number): Promise<Float64Array | undefined>;
}

const MOST_WORKERS = 8;

/** In ms. A worker that is silent for so long is taken to be lost. */
const PATIENCE = 60_000;

/** One core is left to Excel. */
export function startWorkers(): Workers {
  const count = Math.max(1, Math.min(MOST_WORKERS, (navigator.hardwareConcurrency || 2) - 1));
  const build = __webpack_hash__;
  const threads = pool(`${__webpack_public_path__}worker.js?${build}`, { maxWorkers: count, workerType: 'web' });
  const waiting = new Set<(figures: unknown) => void>();
  let isBroken = false;

  /** After a worker fails to load, the pool never answers the tasks still in its queue. */
  function giveUp(): void {
    isBroken = true;
    waiting.forEach((settle) => settle(undefined));
  }

  return {
    count,
    compute: (id, call, piece) =>
      new Promise((resolve) => {
        if (isBroken) return resolve(undefined);
        const settle = (figures: unknown): void => {
          waiting.delete(settle);
          resolve(figures instanceof Float64Array ? figures : undefined);
        };
        waiting.add(settle);
        function send(request: PieceRequest): void {
          // A worker that lacks the call answers null.
          const receive = (figures: unknown): void => (figures === null ? send({ ...request, call }) : settle(figures));
          threads.exec('compute', [request]).timeout(PATIENCE).then(receive, giveUp);
        }
        send({ id, piece, build, ...(piece < count && { call }) });
      }),
  };
}
