import { InputError, MissingDataError } from '../errors';
import { sequence } from '../numerics/vector';
import { valueIn, type Bands } from './bands';
import {
  ALL_AGES,
  closingAge,
  columnsOf,
  mapColumns,
  mapRates,
  ratesAt,
  type DeathRates,
  type MortalityTable,
} from './table';

export const SCALED = ['q', 'force'] as const;

export function scale(
  table: MortalityTable,
  factors: Bands,
  of: (typeof SCALED)[number],
  extra: number,
): MortalityTable {
  return mapRates(table, (rate, age) => {
    const factor = valueIn(factors, age);
    if (factor === undefined) return undefined;
    const scaled = extra + (of === 'q' ? factor * rate : -Math.expm1(factor * Math.log1p(-rate)));
    if (scaled <= 0 && rate > 0)
      throw new InputError(`add: it leaves no death rate above 0 at age ${age}. Take off less.`);
    return scaled;
  });
}

/** After a table has closed, its rate counts as 1. */
function throughout(rates: DeathRates): (age: number) => number | undefined {
  const closing = closingAge(rates) ?? Infinity;
  return (age) => (age > closing ? 1 : rates.get(age));
}

/** With `mixAge`, the weight is the first group's share of those alive at that age, and it then changes as they die. */
function blended(first: DeathRates, second: DeathRates, weight: number, mixAge: number | undefined): DeathRates {
  const [firstAt, secondAt] = [first, second].map(throughout);
  let share = weight;
  let isClosed = false;
  return ratesAt(ALL_AGES.slice(mixAge), (age) => {
    const [one, other] = [firstAt(age), secondAt(age)];
    if (one === undefined || other === undefined || isClosed) return undefined;
    const rate = one === other ? one : share * one + (1 - share) * other;
    isClosed = rate === 1;
    if (mixAge !== undefined && !isClosed) share = other === 1 ? 1 : (share * (1 - one)) / (1 - rate);
    return rate;
  });
}

export function blend(
  first: MortalityTable,
  second: MortalityTable,
  weight: number,
  mixAge: number | undefined,
): MortalityTable {
  const shape = (table: MortalityTable): string =>
    table.kind === 'select' ? `select for ${table.selectYears} years` : table.kind;
  if (shape(first) !== shape(second)) {
    throw new InputError(
      `other: it is ${shape(second)}, and the first table is ${shape(first)}. Take one life from each with ACT.LIFE.TABLE.`,
    );
  }
  if (mixAge !== undefined && first.kind === 'select')
    throw new InputError(
      'age: survivors cannot be mixed in a whole select table. Take one life from each with ACT.LIFE.TABLE.',
    );
  const others = new Map(columnsOf(second));
  return mapColumns(first, (rates, key) => {
    const mixed = blended(rates, others.get(key) ?? new Map(), weight, mixAge);
    if (mixAge !== undefined && key === undefined && !mixed.has(mixAge))
      throw new MissingDataError(`age: one of the tables has no rate at age ${mixAge}. Give an age that both have.`);
    return mixed;
  });
}

/** The force of mortality is A + B c^x (Makeham 1860). The table closes at `lastAge`. */
export function makeham(A: number, B: number, c: number, lastAge: number): MortalityTable {
  const rateAt = (age: number): number => -Math.expm1(-A - (B * c ** age * (c - 1)) / Math.log(c));
  return { kind: 'aggregate', rates: ratesAt(sequence(lastAge + 1), (age) => (age === lastAge ? 1 : rateAt(age))) };
}
