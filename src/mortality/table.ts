import { InputError, MissingDataError } from '../errors';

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

function span(keys: Iterable<number>): string {
  const all = [...keys];
  return all.length === 0 ? 'none' : `${Math.min(...all)} to ${Math.max(...all)}`;
}

function lookUp(rates: DeathRates, whose: string): Mortality {
  return (age) => {
    const rate = rates.get(age);
    if (rate !== undefined) return rate;
    const ages = [...rates.keys()];
    const lastAge = Math.max(...ages);
    const start = `table: there is no death rate at age ${age}${whose}`;
    if (age > Math.min(...ages) && age < lastAge) {
      throw new MissingDataError(
        `${start}, where the cell is blank or 0. Fill it, or add zeros=data if q is really 0.`,
      );
    }
    const isOpen = age > lastAge && rates.get(lastAge) !== 1;
    const remedy = isOpen
      ? 'Close the table with a last q of 1, or stay within those ages.'
      : 'Use an age within them.';
    throw new MissingDataError(`${start}; the ages with a rate are ${span(ages)}. ${remedy}`);
  };
}

function columnFor(columns: ReadonlyMap<number, DeathRates>, key: number, what: string): DeathRates {
  const rates = columns.get(key);
  if (rates) return rates;
  throw new MissingDataError(`table: there are no rates for ${what} ${key}; the table has ${span(columns.keys())}.`);
}

function birthYear({ born }: Life): number {
  if (born === undefined)
    throw new InputError('born: this table needs the year of birth. Add, for example, born=1960.');
  return born;
}

export function mortalityOf(table: MortalityTable, life: Life): Mortality {
  switch (table.kind) {
    case 'aggregate':
      return lookUp(table.rates, '');
    case 'generational': {
      const born = birthYear(life);
      return lookUp(columnFor(table.byBirthYear, born, 'birth year'), ` for birth year ${born}`);
    }
    case 'calendar': {
      const born = birthYear(life);
      return (age) => lookUp(columnFor(table.byCalendarYear, born + age, 'calendar year'), ` in ${born + age}`)(age);
    }
    case 'select': {
      const { selected } = life;
      const ultimate = lookUp(table.ultimate, ' in the Ultimate column');
      if (selected === undefined) return ultimate;
      const rates = columnFor(table.bySelectionAge, selected, 'selection at age');
      const select = lookUp(rates, ` for selection at age ${selected}`);
      return (age) => {
        if (age < selected) throw new InputError(`selected: the age at selection, ${selected}, is after age ${age}.`);
        return age - selected < table.selectYears ? select(age) : ultimate(age);
      };
    }
  }
}
