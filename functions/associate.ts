import { runJob } from '../src/numerics/job';
import { watched } from './activity';
import { refusalOf, type Refusal } from './answer';
import { runInBackground } from './background';
import type { OutputCell } from './cells/result';
import { toGrid } from './cells/toGrid';
import type { WorksheetFunction } from './define';
import { fetchFunction, loadedFunction, loadOtherAreas } from './loading';
import { NAMES } from './names';

type Rows = OutputCell[][];

function excelError({ error, message }: Refusal): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(error === '#N/A' ? notAvailable : invalidValue, message);
}

/** Excel cancels a call when its cell is edited, an input changes or the user recalculates. */
function watchCancellation(invocation: unknown): () => boolean {
  let isCancelled = false;
  if (typeof invocation === 'object' && invocation)
    Object.assign(invocation, { onCanceled: () => void (isCancelled = true) });
  return () => isCancelled;
}

/** Excel passes the declared arguments, then the repeating options as one array, then an invocation object. */
function evaluate(
  declared: WorksheetFunction,
  received: readonly unknown[],
  isCancelled?: () => boolean,
): Rows | Promise<Rows> {
  const count = Object.keys(declared.args).length;
  const repeats = declared.options ? received[count] : undefined;
  const args = received.slice(0, count);
  const items: unknown[] = Array.isArray(repeats) ? repeats : [];
  const job = declared.plan?.(args, items);
  if (!job) return declared.evaluate(args, items);
  if (job.pieces <= 1) return runJob(job);
  // Excel's error objects would not survive the trip to a worker.
  const plain = (values: readonly unknown[]): unknown[] => values.map((value) => toGrid(value, declared.name));
  const call = { name: declared.name, args: plain(args), items: plain(items) };
  return runInBackground(job, call, isCancelled ?? watchCancellation(received.at(-1)));
}

async function evaluateOnceFetched(name: string, received: readonly unknown[]): Promise<Rows> {
  // Excel may cancel the call while it waits.
  const isCancelled = watchCancellation(received.at(-1));
  return evaluate(await fetchFunction(name), received, isCancelled);
}

function callFromExcel(name: string, received: readonly unknown[]): Rows | Promise<Rows> {
  const refuse = (error: unknown): never => {
    throw excelError(refusalOf({ name }, error));
  };
  try {
    const declared = loadedFunction(name);
    const rows = declared ? evaluate(declared, received) : evaluateOnceFetched(name, received);
    return Array.isArray(rows) ? rows : rows.catch(refuse);
  } catch (error) {
    return refuse(error);
  }
}

/** Binds each id of functions.json to its code. */
export function associateFunctions(): void {
  for (const name of NAMES) {
    CustomFunctions.associate(name, (...received: unknown[]) => watched(() => callFromExcel(name, received)));
  }
  void loadOtherAreas();
}
