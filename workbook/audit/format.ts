// What the register and the seals have in common.
import type { Grid } from '../../functions/cells/cell';
import { InputError } from '../../src/errors';
import { VERSION } from '../version';

/** In A2, beside the number. */
export const FORMAT_LABEL = 'Format version';

export function checkNotLater(sheet: string, rows: Grid, known: number): void {
  const [label, version] = rows[1] ?? [];
  if (label === FORMAT_LABEL && typeof version === 'number' && version > known)
    throw new InputError(
      `The sheet "${sheet}" has format ${version}, from a later Halley than this one (${VERSION}). Update Halley.`,
    );
}

export function timeStamp(now: Date): string {
  return now.toISOString().replace(/\.\d+Z$/, 'Z');
}

/** Who did something, and why. Neither is checked against anything. */
export interface Signature {
  by: string;
  reason: string;
}

const LONGEST_REMARK = 1000;

/** On one line, as programs differ in how they save line ends and outer spaces. */
function remark(text: string, what: string): string {
  const tidy = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (tidy === '') throw new InputError(`Give ${what}.`);
  if (tidy.length > LONGEST_REMARK) throw new InputError(`Give ${what} in at most ${LONGEST_REMARK} characters.`);
  return tidy;
}

export function checkedSignature({ by, reason }: Signature): Signature {
  return { by: remark(by, 'the name of who answers for this'), reason: remark(reason, 'the reason') };
}
