import { watched } from './activity';
import { refusalOf, type Refusal } from '../answer';
import { Cancellation } from './cancellation';
import type { OutputCell } from '../cells/result';
import type { WorksheetFunction } from '../define';
import { fetchFunction, loadedFunction, loadOtherAreas } from './loading';
import { evaluateLongCall } from './longCall';
import { NAMES } from './names';
import { inTurn, isTurnOver } from './turns';

type Rows = OutputCell[][];

function excelError({ error, message }: Refusal): CustomFunctions.Error {
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  return new CustomFunctions.Error(error === '#N/A' ? notAvailable : invalidValue, message);
}

/** Excel cancels a call when its cell is edited, an input changes or the user recalculates. */
function watchCancellation(invocation: unknown): Cancellation {
  const cancellation = new Cancellation();
  if (typeof invocation === 'object' && invocation)
    Object.assign(invocation, { onCanceled: () => cancellation.cancel() });
  return cancellation;
}

/** Excel passes the declared arguments, then the repeating options as one array, then an invocation object. */
function evaluate(
  declared: WorksheetFunction,
  received: readonly unknown[],
  cancellation?: Cancellation,
): Rows | Promise<Rows> {
  const count = Object.keys(declared.args).length;
  const repeats = declared.options ? received[count] : undefined;
  const args = received.slice(0, count);
  const items: unknown[] = Array.isArray(repeats) ? repeats : [];
  if (!declared.mayBeLong(args, items)) return declared.evaluate(args, items);
  const call = { name: declared.name, args, items };
  return evaluateLongCall(declared, call, cancellation ?? watchCancellation(received.at(-1)));
}

/** For a call that has to wait for its code, or for Excel to have had its turn. */
async function evaluateLater(name: string, received: readonly unknown[]): Promise<Rows> {
  const cancellation = watchCancellation(received.at(-1));
  const declared = loadedFunction(name) ?? (await fetchFunction(name));
  return inTurn(() => {
    cancellation.check();
    return evaluate(declared, received, cancellation);
  });
}

function callFromExcel(name: string, received: readonly unknown[]): Rows | Promise<Rows> {
  const refuse = (error: unknown): never => {
    throw excelError(refusalOf({ name }, error));
  };
  try {
    const declared = loadedFunction(name);
    const rows = declared && !isTurnOver() ? evaluate(declared, received) : evaluateLater(name, received);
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
