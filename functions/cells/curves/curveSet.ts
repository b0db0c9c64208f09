import { constantForwardCurve, type Curve } from '../../../src/curves/curve';
import { sequence } from '../../../src/numerics/vector';
import { isBlankOrZero } from '../cell';
import type { Argument, Input } from '../input';
import { isNamed } from '../labels';
import { describeColumns, readList } from '../list';
import { notNegative } from '../numbers';
import { LIQUID_HEADING } from './extrapolation';
import { figuresUnder, MATURITY_HEADINGS, nodesIn, ratesAt } from './nodes';

/** Each column of rates goes with the nearest column of maturities before it, so whole tables can stand side by side. */
function readCurves(input: Input): Curve[] {
  const list = readList(input);
  if (list.width < 2)
    input.refuse(`${describeColumns(list)}. Give maturities, then a column of spot rates for each curve.`);
  let maturityAt = 0;
  return sequence(list.width - 1, 1).flatMap((column) => {
    const heading = list.header?.[column];
    if (isNamed(heading, MATURITY_HEADINGS)) maturityAt = column;
    if (maturityAt === column || isNamed(heading, [LIQUID_HEADING])) return [];
    if (figuresUnder(heading)) input.refuse(`a column is headed "${heading}". Give annually compounded spot rates.`);
    const nodes = nodesIn(input, list, maturityAt, column);
    if (nodes.every(({ cell }) => isBlankOrZero(cell)))
      input.missing(`column ${column + 1} holds no rate. Leave it out.`);
    return [constantForwardCurve(ratesAt(input, nodes, false), input.name)];
  });
}

export const curveSet: Argument<Curve[]> = {
  help: 'Several curves side by side',
  accepts: 'maturities and a column of spot rates for each curve, or tables with Maturity and Spot joined by HSTACK',
  read: readCurves,
};

/** One for each of `count` curves, in their order. */
export function weightsIn(input: Input, count: number): number[] {
  const list = readList(input);
  const span = Math.max(input.cells.length, input.cells[0].length);
  if (list.width !== 1 || list.rows.length > count || span < count)
    input.refuse(`it does not hold ${count} weights in one row or column. Give one for each curve, not all of them 0.`);
  const weights = sequence(count).map((row) => input.amount(list.rows[row]?.[0], () => list.place(row), notNegative));
  return weights.some(Boolean) ? weights : input.missing('every weight is 0. Give one for each curve.');
}
