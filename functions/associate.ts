import { answer } from './answer';
import type { OutputCell } from './cells/result';
import type { WorksheetFunction } from './define';
import { FUNCTIONS } from './registry';

/** Excel passes the declared arguments, then the repeating options as one array, then an invocation object. */
function callFromExcel(worksheetFunction: WorksheetFunction, received: unknown[]): OutputCell[][] {
  const count = Object.keys(worksheetFunction.args).length;
  const items = worksheetFunction.options ? received[count] : undefined;
  const outcome = answer(worksheetFunction, [...received.slice(0, count), ...(Array.isArray(items) ? items : [])]);
  if ('value' in outcome) return outcome.value;
  const { notAvailable, invalidValue } = CustomFunctions.ErrorCode;
  throw new CustomFunctions.Error(outcome.error === '#N/A' ? notAvailable : invalidValue, outcome.message);
}

/** Binds each id of functions.json to its code. */
export function associateFunctions(): void {
  for (const each of FUNCTIONS) {
    CustomFunctions.associate(each.name, (...received: unknown[]) => callFromExcel(each, received));
  }
}
