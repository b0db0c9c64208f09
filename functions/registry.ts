import * as audit from './audit';
import * as be from './be';
import { suggest, type Names } from './cells/labels';
import * as curve from './curve';
import { NAMESPACE, type WorksheetFunction } from './define';
import * as ifrs17 from './ifrs17';
import * as life from './life';
import * as pick from './pick';
import * as reserve from './reserve';
import * as rm from './rm';
import * as scr from './scr';

/** Whatever an area's module exports is a worksheet function. */
const AREAS: Readonly<Record<string, WorksheetFunction>>[] = [pick, curve, life, reserve, be, scr, rm, ifrs17, audit];

export const FUNCTIONS: readonly WorksheetFunction[] = AREAS.flatMap((area) =>
  Object.values(area).sort((a, b) => (a.name < b.name ? -1 : 1)),
);

/** The name as a formula has it. */
export function fullName({ name }: WorksheetFunction): string {
  return `${NAMESPACE}.${name}`;
}

const BY_NAME = new Map(FUNCTIONS.map((each) => [fullName(each), each]));

/** In any letter case, with or without the namespace. */
export function findFunction(name: string): WorksheetFunction | undefined {
  const upper = name.trim().toUpperCase();
  return BY_NAME.get(upper) ?? BY_NAME.get(`${NAMESPACE}.${upper}`);
}

/** The sentence for a name that is no function. The area is easily forgotten, so the last word alone may match. */
export function noSuchFunction(name: string): string {
  const known = FUNCTIONS.map((each): Names => [fullName(each), each.name, each.name.replace(/.*\./, '')]);
  return `There is no function ${name}. ${suggest(name.replace(new RegExp(`^${NAMESPACE}\\.`, 'i'), ''), known)}`;
}
