import { InputError, type Note } from '../errors';
import { chainLadder, type Development } from './chainLadder';
import { mackModel, predictionError, type MackChoices } from './mack';
import { refuse, type Triangle } from './triangle';

/** As much as could be worked out for one segment. */
export interface SegmentReserve {
  latest: number | undefined;
  ultimate: number | undefined;
  reserve: number | undefined;
  error: number | undefined;
  /** Why a figure is missing; empty if none is. */
  reason: string;
  remarks: string;
}

type Reader = (note: Note) => Triangle;

const MOST_REMARKS = 8;

/** A fault in the segment's own data ends its calculation and is recorded, so that the other segments can go on. */
function reserveSegment(read: Reader, development: Development, choices: MackChoices): SegmentReserve {
  const outcome: SegmentReserve = {
    latest: undefined,
    ultimate: undefined,
    reserve: undefined,
    error: undefined,
    reason: '',
    remarks: '',
  };
  let count = 0;
  const note: Note = (text) => {
    if (++count <= MOST_REMARKS) outcome.remarks += count === 1 ? text : ` | ${text}`;
  };
  try {
    const triangle = read(note);
    const finite = (figure: number): number =>
      Number.isFinite(figure)
        ? figure
        : refuse(triangle, 'its amounts are too large to calculate with. Check their units.');
    const projection = chainLadder(triangle, development, note);
    let [latest, ultimate, reserve] = [0, 0, 0];
    for (const origin of projection.origins) {
      latest += origin.latest;
      ultimate += origin.ultimate;
      reserve += origin.reserve;
    }
    outcome.latest = finite(latest);
    outcome.ultimate = finite(ultimate);
    outcome.reserve = finite(reserve);
    outcome.error = finite(predictionError(mackModel(projection, choices, note), projection.origins).total);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    outcome.reason = error.message;
  }
  if (count > MOST_REMARKS) outcome.remarks += ` | there are ${count - MOST_REMARKS} more remarks.`;
  return outcome;
}

export function reserveSegments(
  readers: readonly Reader[],
  development: Development,
  choices: MackChoices,
): SegmentReserve[] {
  // Recording the stack of a refusal, which nobody will read, takes longer than reserving a segment.
  const { stackTraceLimit } = Error;
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return readers.map((read) => reserveSegment(read, development, choices));
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
