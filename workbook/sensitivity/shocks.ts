import Decimal from 'decimal.js';
import { numberIn } from '../../functions/cells/numbers';
import { InputError } from '../../src/errors';

export interface Shock {
  /** As the table shows it. */
  label: string;
  kind: 'relative' | 'added' | 'set';
  size: number;
}

const HOW = 'Write +10% for a tenth more, +50bp, +1pt or +0.01 to add, =0.03 to replace, or ± for both ways.';

function readShock(text: string): Shock[] {
  const [, sign, written] = /^(±|\+\/?-|[+=\-−–])\s*(.+)$/.exec(text) ?? [];
  const isPoints = /(pp|pts?)$/i.test(written ?? '');
  const size = written === undefined ? undefined : numberIn(written.replace(/(pp|pts?)$/i, '%'));
  if (size === undefined || (sign !== '=' && !/^[\d.,]/.test(written)))
    throw new InputError(`"${text}" is not a shock. ${HOW}`);
  if (sign === '=') return [{ label: `=${written}`, kind: 'set', size }];
  const kind = written.endsWith('%') && !isPoints ? 'relative' : 'added';
  const [down, up]: Shock[] = [
    { label: `-${written}`, kind, size: -size },
    { label: `+${written}`, kind, size },
  ];
  return sign === '+' ? [up] : sign === '±' || sign.length > 1 ? [down, up] : [down];
}

/** Shocks are parted by semicolons, which leaves the comma for decimals. */
export function readShocks(text: string): Shock[] {
  const shocks = text.split(';').flatMap((each) => (each.trim() === '' ? [] : readShock(each.trim())));
  if (shocks.length === 0) throw new InputError(`There is no shock. ${HOW}`);
  return shocks;
}

/** In decimals, so that the result is the number that one would have typed: 1,000 and 10% more is a whole 1,100. */
export function shocked(value: number, { kind, size }: Shock): number {
  if (kind === 'set') return size;
  return (kind === 'added' ? new Decimal(value).plus(size) : new Decimal(size).plus(1).times(value)).toNumber();
}
