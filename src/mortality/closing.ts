import { InputError, MissingDataError } from '../errors';
import { fitLine, valueAt, type Point } from '../numerics/line';
import { sequence, sumOf } from '../numerics/vector';
import { closingAge, mapColumns, ratesAt, type DeathRates, type MortalityTable } from './table';

export const CLOSINGS = ['hold', 'kannisto', 'denuit'] as const;

export interface Closing {
  /** Where q is to be 1. */
  age: number;
  method: (typeof CLOSINGS)[number];
  /** The last age whose own rate is kept. */
  from: number;
  /** How many of the last rates the law is fitted to. */
  fit: number;
}

/** Kannisto (1994): the logit of the force of mortality is linear in age. */
function kannisto(rates: readonly Point[]): (age: number) => number {
  const forces = rates.map(([age, rate]): Point => [age, -Math.log1p(-rate)]);
  const isUsable = forces.every(([, force]) => force > 0 && force < 1);
  const line = isUsable ? fitLine(forces.map(([age, force]) => [age, Math.log(force / (1 - force))])) : undefined;
  if (!line || line.slope <= 0) {
    throw new InputError(
      `table: Kannisto's law needs rates that rise, and stay below 0.63, from age ${rates[0][0]} on. Give an earlier from, or another method.`,
    );
  }
  return (age) => -Math.expm1(-1 / (1 + Math.exp(-valueAt(line, age))));
}

/** Denuit and Goderniaux (2005): ln q is a parabola that reaches 0, and is level, at the closing age. */
function denuit(rates: readonly Point[], closing: number): (age: number) => number {
  const square = (age: number): number => (closing - age) ** 2;
  const curvature =
    sumOf(rates, ([age, rate]) => square(age) * Math.log(rate)) / sumOf(rates, ([age]) => square(age) ** 2);
  return (age) => Math.exp(curvature * square(age));
}

function closed(rates: DeathRates, { age: closing, method, from, fit }: Closing): DeathRates {
  const end = Math.min(closing, from + 1, closingAge(rates) ?? Infinity);
  const kept = [...rates].filter(([age]) => age < end);
  if (kept.length === 0) return new Map();
  const [lastAge, lastRate] = kept[kept.length - 1];
  const needsLaw = method !== 'hold' && lastAge + 1 < closing;
  if (needsLaw && kept.length < fit)
    throw new MissingDataError(
      `fit: the table has only ${kept.length} rates to fit to, ending at age ${lastAge}. Give no more than that.`,
    );
  const law = !needsLaw
    ? (): number => lastRate
    : method === 'kannisto'
      ? kannisto(kept.slice(-fit))
      : denuit(kept.slice(-fit), closing);
  return new Map([
    ...kept,
    ...ratesAt(sequence(closing - lastAge, lastAge + 1), (age) => (age === closing ? 1 : law(age))),
  ]);
}

/** In a select table, the ages that are added or replaced take the closed ultimate rates. */
export function close(table: MortalityTable, closing: Closing): MortalityTable {
  if (table.kind !== 'select') return mapColumns(table, (rates) => closed(rates, closing));
  const ultimate = closed(table.ultimate, closing);
  return mapColumns(table, (rates, selected) => {
    if (selected === undefined) return ultimate;
    const first = Math.min(...rates.keys());
    const isKept = (age: number): boolean => age < closing.age && age <= closing.from && (rates.get(age) ?? 1) < 1;
    return ratesAt(sequence(selected + table.selectYears - first, first), (age) =>
      (isKept(age) ? rates : ultimate).get(age),
    );
  });
}
