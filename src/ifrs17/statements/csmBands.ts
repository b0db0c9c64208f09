import { InputError, type Note } from '../../errors';
import { apportion, Money } from '../../numerics/money';
import type { Close } from '../accounts';
import { Estimate } from '../estimate';
import type { Ledger } from '../ledger';
import type { Calendar, Projection } from '../projection';

export interface BandBasis {
  /** In years from the close, ascending. A last band has no end. */
  bands: readonly number[];
  arrears: Calendar['arrears'];
  /** How many periods before the close the projection may have been made. */
  earliest: number;
}

/**
 * Paragraph 109: the closing CSM, allocated to the coverage units of each band. Future interest is left out, so that the
 * bands add up to the CSM. The projection's date is the one at which it leaves the units that the close recorded.
 */
export function csmByBand(
  close: Close,
  flows: Projection,
  basis: BandBasis,
  { decimals }: Ledger,
  note: Note,
): number[] {
  const periodsPerYear = Math.round(1 / close.length);
  const estimate = Estimate.of(flows, 0, { periodsPerYear, arrears: basis.arrears }, note);
  const { futureUnits } = close.memo;
  let date = 0;
  const fits = (): boolean => Math.abs(estimate.after('units', date) - futureUnits) <= 1e-6 * futureUnits;
  while (date < basis.earliest && !fits()) date++;
  if (!fits() || futureUnits === 0) {
    throw new InputError(
      `flows: the coverage units are not the ${futureUnits} that were left at the end of period ${close.period}. Give the estimate of that close.`,
    );
  }
  if (date < basis.earliest && estimate.during('units', date) === 0)
    note(
      `the close is taken to be at time ${date / periodsPerYear} of flows, after which comes a period without cover.`,
    );
  const unitsAfter = (years: number): number => {
    const periods = years * periodsPerYear;
    const whole = Math.floor(periods);
    return estimate.after('units', date + whole) - (periods - whole) * estimate.during('units', date + whole);
  };
  const left = [0, ...basis.bands].map(unitsAfter);
  const weights = left.map((units, band) => Math.max(0, units - (left[band + 1] ?? 0)));
  return apportion(new Money(close.closing.csm), weights, decimals).map((part) => part.toNumber());
}
