/**
 * A long calculation, cut into pieces that may be computed on any thread. The job alone decides where the cuts are, and
 * gets its pieces back in order, so the digits do not depend on who computed what.
 */
export interface Job<Value> {
  /** A piece should take some tens of milliseconds: it is what a cancellation has to wait for. */
  pieces: number;
  /**
   * A new array, which depends on the inputs and on `piece` alone. It may be made by another copy of the job, on
   * another thread, so whatever is to be noted or counted must travel in it.
   */
  compute(piece: number): Float64Array;
  absorb(figures: Float64Array, piece: number): void;
  finish(): Value;
}

export function runJob<Value>(job: Job<Value>): Value {
  for (let piece = 0; piece < job.pieces; piece++) job.absorb(job.compute(piece), piece);
  return job.finish();
}

export function mapJob<From, To>(job: Job<From>, convert: (value: From) => To): Job<To> {
  return { ...job, finish: () => convert(job.finish()) };
}

/** The same job, each step of which is run by `guard`. */
export function guardJob<Value>(job: Job<Value>, guard: <Step>(step: () => Step) => Step): Job<Value> {
  return {
    pieces: job.pieces,
    compute: (piece) => guard(() => job.compute(piece)),
    absorb: (figures, piece) => guard(() => job.absorb(figures, piece)),
    finish: () => guard(() => job.finish()),
  };
}
