import { PUBLISHED_MATURITIES, type Curve } from '../../../src/curves/curve';
import { roundAsExcel } from '../../../src/numerics/round';
import type { Option, ValuesOf } from '../input';
import { numberGrid } from '../numberGrid';
import { wholeNumber } from '../numbers';
import * as option from '../option';
import { tabulate, type Column, type Table } from '../result';
import { YEARS } from './nodes';

const maturityGrid = numberGrid('', YEARS);

const maturities: Option<number[] | undefined> = {
  help: 'The maturities of the result, which may be fractions of a year',
  accepts: 'a range of maturities in years',
  fallback: undefined,
  read(input) {
    const all = maturityGrid
      .read(input)
      .flat()
      .filter((maturity): maturity is number => Boolean(maturity));
    return all.length > 0 ? all : input.missing('it holds no maturity above 0. Give some, or leave the option out.');
  },
};

/** The options of every function that returns a curve. */
export const curveTableOptions = {
  maturities,
  decimals: option.number('Rounds the rates: EIOPA publishes 5 decimals', wholeNumber(1, 15), undefined),
};

/** At the curve's own maturities, or at EIOPA's if it has none. */
export function curveTable(
  curve: Curve,
  { maturities, decimals }: ValuesOf<typeof curveTableOptions>,
  more: Readonly<Record<string, Column<number>>> = {},
): Table {
  return tabulate(maturities ?? curve.maturities ?? PUBLISHED_MATURITIES, {
    Maturity: (maturity) => maturity,
    Spot: (maturity) => (decimals ? roundAsExcel(curve.spot(maturity), decimals) : curve.spot(maturity)),
    ...more,
  });
}
