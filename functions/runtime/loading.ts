// Excel shows #NAME? until the functions are registered, so the script that does so holds only the areas that a sheet
// calls from many cells. The rest of the registry is one more file, which is fetched straight afterwards.
import { MissingDataError } from '../../src/errors';
import * as audit from '../audit';
import * as be from '../be';
import * as ceded from '../ceded';
import * as curve from '../curve';
import type { WorksheetFunction } from '../define';
import * as life from '../life';
import * as pick from '../pick';
import * as reserve from '../reserve';
import * as triangle from '../triangle';

const loaded = new Map<string, WorksheetFunction>();

function keep(declarations: readonly WorksheetFunction[]): void {
  for (const each of declarations) loaded.set(each.name, each);
}

keep([pick, curve, life, triangle, reserve, be, ceded, audit].flatMap((area) => Object.values(area)));

export function loadedFunction(name: string): WorksheetFunction | undefined {
  return loaded.get(name);
}

/** It never fails: a call that finds its function still absent tries again, and says so if it must. */
export function loadOtherAreas(): Promise<void> {
  return import(/* webpackChunkName: "areas" */ '../registry').then(
    ({ FUNCTIONS }) => keep(FUNCTIONS),
    () => undefined,
  );
}

export async function fetchFunction(name: string): Promise<WorksheetFunction> {
  await loadOtherAreas();
  const declared = loaded.get(name);
  if (declared) return declared;
  throw new MissingDataError(
    "this function's code could not be fetched from the add-in's site. Check the connection, then recalculate the cell or reopen the workbook.",
  );
}
