import { InputError, MissingDataError } from '../errors';
import { sequence } from '../numerics/vector';
import { everywhere, valueIn, type Bands } from './bands';
import { ALL_AGES, closingAge, mapColumns, ratesAt, type DeathRates, type MortalityTable } from './table';

/** For survival benefits other than annuities, on the tables TH and TF 00-02: French order of 20 December 2005. */
export const FRENCH_SHIFTS = {
  th: [
    [16, -13],
    [39, -7],
    [63, -6],
    [65, -4],
    [75, -3],
  ],
  tf: [
    [16, -11],
    [33, -8],
    [35, -6],
    [51, -5],
    [61, -4],
    [68, -3],
    [78, -2],
    [91, -1],
    [94, 0],
  ],
} as const satisfies Record<string, Bands>;

export interface Shifts {
  by: 'age' | 'birth year';
  bands: Bands;
}

/** The rate at age x becomes that of age x + shift. Survivors follow from the new rates, and are not shifted. */
function shifted(rates: DeathRates, bands: Bands): DeathRates {
  const closing = closingAge(rates) ?? Infinity;
  let isClosed = false;
  return ratesAt(ALL_AGES, (age) => {
    const shift = valueIn(bands, age);
    if (shift === undefined || isClosed) return undefined;
    isClosed = age + shift >= closing;
    return isClosed ? 1 : rates.get(age + shift);
  });
}

export function shiftAges(table: MortalityTable, { by, bands }: Shifts, born: number | undefined): MortalityTable {
  if (table.kind === 'select' || (by === 'birth year' && table.kind !== 'aggregate'))
    throw new InputError('table: these shifts need a table by age alone. Take one life from it with ACT.LIFE.TABLE.');
  if (by === 'age' || table.kind !== 'aggregate') return mapColumns(table, (rates) => shifted(rates, bands));

  const [[first], [last]] = [bands[0], bands[bands.length - 1]];
  const generation = (year: number): DeathRates => {
    const shift = year <= last ? valueIn(bands, year) : undefined;
    if (shift !== undefined) return shifted(table.rates, everywhere(shift));
    throw new MissingDataError(
      `born: there is no shift for ${year}; the birth years with one are ${first} to ${last}.`,
    );
  };
  if (born !== undefined) return { kind: 'aggregate', rates: generation(born) };
  const years = sequence(last - first + 1, first);
  return { kind: 'generational', byBirthYear: new Map(years.map((year) => [year, generation(year)])) };
}
