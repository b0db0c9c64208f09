import { curveOptions, readCurve } from '../../../../functions/cells/curve';
import type { Input } from '../../../../functions/cells/input';
import type { CurveRules } from '../../../../src/curves/curve';
import type { Column, Table } from '../page';
import { f, type Term } from '../terms';
import type { Work } from '../work';

export const CURVE_OPTIONS = Object.keys(curveOptions);

/** Adds the columns that lead from each time of a table to its discount factor, and returns the last. */
export type Discounting = (table: Table, time: Column) => Column;

const BETWEEN_MATURITIES = {
  forward: 'The forward rate is constant between two maturities',
  spot: 'The spot rate is linear between two maturities',
  step: 'Each rate holds from the maturity before its own',
};

function flat(work: Work): Discounting {
  const [rate] = work.links('curve', (input) => [readCurve(input).spot(0)]);
  const spot = work.page.inputs.add('Flat rate', rate, 'rate', 'The argument curve, annually compounded');
  return (table, time) => table.add('Discount factor', 'factor', (row) => f`(1+${spot})^(-${time.at(row)})`);
}

function nodesOf(input: Input): number[] {
  const { maturities = [], spot } = readCurve(input);
  return maturities.flatMap((maturity) => [maturity, spot(maturity)]);
}

function interpolated(work: Work, { interpolation, extrapolate }: CurveRules): Discounting {
  const { page } = work;
  work.setting('Interpolation', interpolation, BETWEEN_MATURITIES[interpolation]);
  const goesOn = extrapolate === 'forward';
  if (goesOn) work.setting('Past the last maturity', extrapolate, 'The last forward rate is kept');

  // Maturities may be implied by the order of the rates, or written as 10Y.
  const nodes = work.links('curve', nodesOf, {
    otherwise: (figure, index) => (index % 2 === 0 || figure === 0 ? figure : work.refuse('this layout of curve')),
  });
  const maturities = nodes.filter((_, index) => index % 2 === 0);
  const remark = 'Each row holds from the maturity before. Growth is minus the logarithm of the discount factor.';
  const curve = page.table('The curve', remark, 'Maturity', maturities, page.annexes);
  const maturity = curve.labels;
  const from = curve.add('From', 'time', (row) => (row === 0 ? 0 : maturity.at(row - 1)));
  const spot = curve.add('Spot rate', 'rate', (row) => nodes[2 * row + 1]);
  const perYear = (of: Column, row: number): Term =>
    f`(${of.at(row)}-${of.at(row - 1)})/(${maturity.at(row)}-${from.at(row)})`;
  const growth = curve.add('Growth', 'factor', (row) => f`${maturity.at(row)}*LN(1+${spot.at(row)})`);
  const forward = curve.add('Forward rate, continuous', 'rate', (row) =>
    row === 0 ? f`LN(1+${spot.at(0)})` : perYear(growth, row),
  );
  const slope =
    interpolation === 'spot' &&
    curve.add('Yearly rise of the rate', 'rate', (row) => (row === 0 ? 0 : perYear(spot, row)));
  const last = maturity.span(curve.count - 1);

  return (table, time) => {
    const node = table.add('Row of the curve', 'whole', (row) => f`MATCH(MAX(0,${time.at(row)}-1E-9),${from.all},1)`);
    const rate = table.add('Spot rate', 'rate', (row) => {
      const t = time.at(row);
      const of = (column: Column): Term => f`INDEX(${column.all},${node.at(row)})`;
      const short = f`(${of(maturity)}-${t})`;
      const atForward = f`IF(${t}=0,${of(spot)},EXP((${of(growth)}-${of(forward)}*${short})/${t})-1)`;
      if (interpolation === 'forward' && goesOn) return atForward;
      const within = slope ? f`${of(spot)}-${of(slope)}*${short}` : interpolation === 'step' ? of(spot) : atForward;
      return f`IF(${t}>${last}+1E-9,${goesOn ? atForward : '"none"'},${within})`;
    });
    return table.add('Discount factor', 'factor', (row) => {
      const factor = f`(1+${rate.at(row)})^(-${time.at(row)})`;
      return goesOn ? factor : f`IF(ISNUMBER(${rate.at(row)}),${factor},"none")`;
    });
  };
}

/** From the argument `curve`. */
export function discounting(work: Work): Discounting {
  return readCurve(work.input('curve')).maturities ? interpolated(work, work.call.options(curveOptions)) : flat(work);
}

/** A nil amount needs no rate, so it may lie past the end of the curve. */
export function presentValues(table: Table, amount: Column, factor: Column): Column {
  return table.add(
    'Present value',
    'amount',
    (row) => f`IF(${amount.at(row)}=0,0,${amount.at(row)}*${factor.at(row)})`,
  );
}
