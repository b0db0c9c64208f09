import { InputError, MissingDataError } from '../errors';
import { sequence } from '../numerics/vector';

/** Yearly death probabilities by attained age. An age without a rate is absent, never 0. */
export type DeathRates = ReadonlyMap<number, number>;

export type MortalityTable =
  | { kind: 'aggregate'; rates: DeathRates }
  | { kind: 'generational'; byBirthYear: ReadonlyMap<number, DeathRates> }
  | { kind: 'calendar'; byCalendarYear: ReadonlyMap<number, DeathRates> }
  | {
      kind: 'select';
      /** For each age at selection, the rates of the select period. */
      bySelectionAge: ReadonlyMap<number, DeathRates>;
      selectYears: number;
      ultimate: DeathRates;
    };

export interface Life {
  born?: number;
  /** The age at selection. Without it, a select table gives its ultimate rates. */
  selected?: number;
}

/** The probability that one life, having reached an age, dies within the year. */
export type Mortality = (age: number) => number;

/** Survivors below this share of the first count mark the end of life, even where no line of zeros follows them. */
const EXTINCT = 1e-3;

/**
 * q(x) = 1 - l(x+1)/l(x), with `survivors` indexed from `firstAge`. The last age with survivors has q = 1 only where
 * the table shows that it is the last: an extract that stops at 55 does not mean that everybody dies at 55.
 */
export function ratesFromSurvivors(firstAge: number, survivors: readonly (number | undefined)[]): DeathRates {
  const rates = new Map<number, number>();
  const radix = survivors.find((count) => count) ?? 0;
  const lastAlive = survivors.findLastIndex((count) => count);
  survivors.forEach((count, index) => {
    if (!count) return;
    const next = survivors[index + 1];
    if (next) rates.set(firstAge + index, 1 - next / count);
    else if (index === lastAlive && (next === 0 || count <= EXTINCT * radix)) rates.set(firstAge + index, 1);
  });
  return rates;
}

/** The first age at which everybody dies, if there is one. */
export function closingAge(rates: DeathRates): number | undefined {
  return [...rates].find(([, rate]) => rate === 1)?.[0];
}

export function span(keys: Iterable<number>): string {
  const all = [...keys];
  return all.length === 0 ? 'none' : `${Math.min(...all)} to ${Math.max(...all)}`;
}

function lookUp(rates: DeathRates, name: string, whose: string): Mortality {
  return (age) => {
    const rate = rates.get(age);
    if (rate !== undefined) return rate;
    const ages = [...rates.keys()];
    const lastAge = Math.max(...ages);
    const start = `${name}: there is no death rate at age ${age}${whose}`;
    if (age > Math.min(...ages) && age < lastAge) {
      throw new MissingDataError(
        `${start}, where the cell is blank or 0. Fill it, or add zeros=data if q is really 0.`,
      );
    }
    const isOpen = age > lastAge && closingAge(rates) === undefined;
    const remedy = isOpen
      ? 'Close the table with ACT.LIFE.CLOSE or a last q of 1, or stay within those ages.'
      : 'Use an age within them.';
    throw new MissingDataError(`${start}; the ages with a rate are ${span(ages)}. ${remedy}`);
  };
}

function columnFor(columns: ReadonlyMap<number, DeathRates>, key: number, name: string, what: string): DeathRates {
  const rates = columns.get(key);
  if (rates) return rates;
  throw new MissingDataError(`${name}: there are no rates for ${what} ${key}; the table has ${span(columns.keys())}.`);
}

/** `suffix` tells the options of a second life, such as born2, from those of the first. */
export function mortalityOf(table: MortalityTable, { born, selected }: Life, name = 'table', suffix = ''): Mortality {
  if (table.kind === 'aggregate') return lookUp(table.rates, name, '');
  if (table.kind === 'select') {
    const ultimate = lookUp(table.ultimate, name, ' in the Ultimate column');
    if (selected === undefined) return ultimate;
    const rates = columnFor(table.bySelectionAge, selected, name, 'selection at age');
    const select = lookUp(rates, name, ` for selection at age ${selected}`);
    return (age) => {
      if (age < selected)
        throw new InputError(`selected${suffix}: the age at selection, ${selected}, is after age ${age}.`);
      return age - selected < table.selectYears ? select(age) : ultimate(age);
    };
  }
  if (born === undefined)
    throw new InputError(`born${suffix}: this table needs the year of birth. Add, for example, born${suffix}=1960.`);
  if (table.kind === 'generational')
    return lookUp(columnFor(table.byBirthYear, born, name, 'birth year'), name, ` for birth year ${born}`);
  return (age) =>
    lookUp(columnFor(table.byCalendarYear, born + age, name, 'calendar year'), name, ` in ${born + age}`)(age);
}

/** Every column of rates that a table has, by its year or age at selection. Rates by age alone come last, without one. */
export function columnsOf(table: MortalityTable): [key: number | undefined, rates: DeathRates][] {
  if (table.kind === 'aggregate') return [[undefined, table.rates]];
  if (table.kind === 'select') return [...table.bySelectionAge, [undefined, table.ultimate]];
  return [...(table.kind === 'generational' ? table.byBirthYear : table.byCalendarYear)];
}

/** A table of the same kind with each column changed. `key` is as in `columnsOf`. A column left empty is dropped. */
export function mapColumns(
  table: MortalityTable,
  change: (rates: DeathRates, key: number | undefined) => DeathRates,
): MortalityTable {
  const each = (columns: ReadonlyMap<number, DeathRates>): Map<number, DeathRates> =>
    new Map([...columns].map(([key, rates]) => [key, change(rates, key)] as const).filter(([, { size }]) => size > 0));
  switch (table.kind) {
    case 'aggregate':
      return { ...table, rates: change(table.rates, undefined) };
    case 'generational':
      return { ...table, byBirthYear: each(table.byBirthYear) };
    case 'calendar':
      return { ...table, byCalendarYear: each(table.byCalendarYear) };
    case 'select':
      return { ...table, bySelectionAge: each(table.bySelectionAge), ultimate: change(table.ultimate, undefined) };
  }
}

/** The rates at those of `ages` for which there is one. */
export function ratesAt(ages: Iterable<number>, rateAt: (age: number) => number | undefined): DeathRates {
  const rates = new Map<number, number>();
  for (const age of ages) {
    const rate = rateAt(age);
    if (rate !== undefined) rates.set(age, rate);
  }
  return rates;
}

/** Changes each death rate, and keeps it from 0 to 1. A closing rate stays 1, and `undefined` leaves an age without. */
export function mapRates(
  table: MortalityTable,
  change: (rate: number, age: number, key: number | undefined) => number | undefined,
): MortalityTable {
  return mapColumns(table, (rates, key) =>
    ratesAt(rates.keys(), (age) => {
      const rate = rates.get(age) ?? 1;
      const changed = rate === 1 ? 1 : change(rate, age, key);
      return changed && Math.min(1, Math.max(0, changed));
    }),
  );
}

export const OLDEST_AGE = 150;
export const ALL_AGES: readonly number[] = sequence(OLDEST_AGE + 1);

/** All the rates that a table has for one life. */
export function ratesOfLife(table: MortalityTable, life: Life): DeathRates {
  const mortality = mortalityOf(table, life);
  const ages = table.kind === 'select' ? ALL_AGES.slice(life.selected) : ALL_AGES;
  return ratesAt(ages, (age) => {
    try {
      return mortality(age);
    } catch (error) {
      if (error instanceof MissingDataError) return undefined;
      throw error;
    }
  });
}

/** The rates of all ages in one calendar year. */
export function ratesOfYear(table: MortalityTable, year: number): DeathRates {
  if (table.kind === 'calendar') return columnFor(table.byCalendarYear, year, 'table', 'calendar year');
  if (table.kind === 'generational') return ratesAt(ALL_AGES, (age) => table.byBirthYear.get(year - age)?.get(age));
  throw new InputError(
    'year: this table does not change from year to year. Leave the option out, or use ACT.LIFE.IMPROVE.',
  );
}
