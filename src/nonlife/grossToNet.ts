import { InputError, type Note } from '../errors';
import { sumOf } from '../numerics/vector';
import type { Label } from '../reserving/triangle';

export interface GrossLine {
  label: Label;
  bestEstimate: number;
  /** The two amounts whose ratio is taken to hold of the best estimate too. */
  grossBasis: number;
  netBasis: number;
}

export interface NetLine extends GrossLine {
  ratio: number;
  net: number;
  ceded: number;
}

/** Institut des Actuaires (2016), section 5.3.3. Pooling gives every line the ratio of the totals. */
export function grossToNet(lines: readonly GrossLine[], isPooled: boolean, note: Note): NetLine[] {
  const pool = {
    grossBasis: sumOf(lines, ({ grossBasis }) => grossBasis),
    netBasis: sumOf(lines, ({ netBasis }) => netBasis),
  };
  if (isPooled) note('one ratio serves every row, which presumes that the reinsurance has not changed between them.');
  return lines.map((line) => {
    const { label, bestEstimate } = line;
    const { grossBasis, netBasis } = isPooled ? pool : line;
    if (grossBasis === 0 && bestEstimate !== 0) {
      throw new InputError(
        `amounts: the gross basis of ${isPooled ? 'all the rows' : label} is 0, so there is no ratio. ` +
          `Use another basis${isPooled ? '' : ', or add pooled=true'}.`,
      );
    }
    const ratio = grossBasis === 0 ? 1 : netBasis / grossBasis;
    if (ratio < 0 || ratio > 1)
      note(`the ratio of ${label} is ${ratio.toFixed(4)}, outside 0 to 1. Check its amounts.`);
    return { ...line, ratio, net: ratio * bestEstimate, ceded: (1 - ratio) * bestEstimate };
  });
}
