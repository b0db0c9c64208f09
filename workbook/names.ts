import { InputError } from '../src/errors';
import { looksLikeReference } from './address';
import { isSameName } from './workbook';

const LONGEST_NAME = 255;
const LONGEST_SHEET_NAME = 31;

const isReserved = (name: string): boolean => looksLikeReference(name) || /^(true|false|vrai|faux)$/i.test(name);

/** The nearest text that Excel accepts as a name: TGH05 becomes TGH_05. */
export function toValidName(text: string): string {
  const joined = text
    .trim()
    .replace(/[^\p{L}\d_.]+/gu, '_')
    .replace(/^[_.]+|_+$/g, '')
    .slice(0, LONGEST_NAME - 1);
  const name = /^\p{L}/u.test(joined) ? joined : joined === '' ? 'Data' : `_${joined}`;
  return isReserved(name) ? name.replace(/^\D+/, '$&_') : name;
}

/** Why Excel would refuse the name, if it would. */
export function nameProblem(name: string): string | undefined {
  const suggestion = `Try ${toValidName(name)}.`;
  if (name === '') return 'Give a name for formulas to refer to.';
  if (looksLikeReference(name)) return `Excel would read the name ${name} as a cell reference. ${suggestion}`;
  if (isReserved(name)) return `Excel would read the name ${name} as a logical value. ${suggestion}`;
  if (name.length > LONGEST_NAME) return `A name has at most ${LONGEST_NAME} characters. Shorten it.`;
  if (/^[\p{L}_][\p{L}\d_.]*$/u.test(name)) return undefined;
  return `The name "${name}" must start with a letter and hold only letters, digits, dots and underscores. ${suggestion}`;
}

export function checkName(name: string): void {
  const problem = nameProblem(name);
  if (problem) throw new InputError(problem);
}

/** `wanted`, or if it is taken, `wanted` with _2, _3 and so on. */
export function freeName(wanted: string, taken: readonly string[], longest = LONGEST_NAME): string {
  for (let copy = 1; ; copy++) {
    const suffix = copy === 1 ? '' : `_${copy}`;
    const name = wanted.slice(0, longest - suffix.length) + suffix;
    if (!taken.some((other) => isSameName(other, name))) return name;
  }
}

export function freeSheetName(wanted: string, taken: readonly string[]): string {
  // Excel keeps the sheet name History for itself.
  return freeName(wanted, [...taken, 'History'], LONGEST_SHEET_NAME);
}
