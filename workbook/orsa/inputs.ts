import type { OutputCell } from '../../functions/cells/result';
import { fingerprint, fingerprintOf, study } from '../../functions/orsa/study';
import { fullName } from '../../functions/registry';
import type { PlannedCall } from '../../functions/runtime/workers';
import { InputError } from '../../src/errors';
import type { Job } from '../../src/numerics/job';
import { cellKey, sheetNamed } from '../book';
import { callsIn, locate, resolve } from '../calls';
import { settledBook } from '../settled';
import type { Workbook } from '../workbook';
import type { StudyNames } from './names';

export interface PlannedStudy {
  /** Plain data, from which any thread plans the same job. */
  call: PlannedCall;
  job: Job<OutputCell[][]>;
  /** Of the values that the job was planned on, whatever happens to the cells while it runs. */
  fingerprint: string;
}

export const STUDY_FUNCTION = fullName(fingerprint);
export const HOW_TO_DEFINE = `Enter =${STUDY_FUNCTION}(...) in a cell and name it OrsaInputs`;

/** Reads the arguments of the study's formula, and refuses bad ones before any scenario runs. */
export async function planStudy(
  workbook: Workbook,
  { inputs }: StudyNames,
  signal?: AbortSignal,
): Promise<PlannedStudy> {
  const book = await settledBook(workbook, { scope: 'changed', signal });
  const place = locate(book, undefined, inputs);
  const sheet = place && sheetNamed(book, place.sheet);
  const cell = place && sheet?.cells.get(cellKey(place.area));
  const [formula] = callsIn(cell?.formula ?? '');
  if (!formula?.isWhole || formula.declared !== fingerprint)
    throw new InputError(
      `${inputs} is not a cell that holds =${fullName(fingerprint)}(...) and nothing else. Make it one.`,
    );

  const given = formula.args.map((text) => {
    const resolved = resolve(book, sheet, text);
    if (resolved) return resolved.cells;
    throw new InputError(
      `${inputs}: ${text} is not a range, a name or a constant. Put it in cells of its own, and refer to those.`,
    );
  });
  const count = Object.keys(study.args).length;
  const call = { name: study.name, args: given.slice(0, count), items: given.slice(count) };
  const job = study.plan?.(call.args, call.items);
  if (!job) throw new Error('the study is not a long calculation');

  // Otherwise the results would be stale from the start, and might be of other figures than the formula sees.
  const own = fingerprintOf(given);
  if (cell?.value !== own)
    throw new InputError(
      `${inputs} does not show the fingerprint of its arguments. Recalculate the workbook, let it finish, and run the study again.`,
    );
  return { call, job, fingerprint: own };
}
