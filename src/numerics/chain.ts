import type { Job } from './job';
import { firstAtLeast } from './vector';

/** A job that is not made until one of its pieces is wanted. */
export interface Link<Value> {
  pieces: number;
  make(): Job<Value>;
}

/** Many jobs as one. At most two are alive at a time: the one being computed, and the one being absorbed. */
export function chainJobs<Value>(links: readonly Link<Value>[]): Job<Value[]> {
  let pieces = 0;
  const ends = links.map((link) => (pieces += link.pieces));
  const values: Value[] = [];
  type Open = { link: number; job: Job<Value> } | undefined;
  let computing: Open;
  let absorbing: Open;

  function open(piece: number): NonNullable<Open> {
    const link = firstAtLeast(ends, piece + 1);
    const known = [absorbing, computing].find((each) => each?.link === link);
    if (known) return known;
    const job = links[link].make();
    if (job.pieces !== links[link].pieces) throw new Error('a job is not cut as its link says');
    return { link, job };
  }
  const within = (piece: number, link: number): number => piece - (ends[link - 1] ?? 0);

  return {
    pieces,
    compute(piece) {
      computing = open(piece);
      return computing.job.compute(within(piece, computing.link));
    },
    absorb(figures, piece) {
      absorbing = open(piece);
      absorbing.job.absorb(figures, within(piece, absorbing.link));
      if (piece === ends[absorbing.link] - 1) values.push(absorbing.job.finish());
    },
    finish: () => values,
  };
}
