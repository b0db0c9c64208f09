import { keyOf, listed } from '../../functions/cells/labels';
import { InputError } from '../../src/errors';
import { OLDEST_AGE } from '../../src/mortality/table';

export const TABLE_KINDS = [
  'aggregate',
  'generational',
  'calendar',
  'select',
  'improvement',
  'trend',
  'shifts',
] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

/** What the importer detects, and the values by which the user may say otherwise. */
export const OVERRULES = {
  kind: ['curve', ...TABLE_KINDS, 'triangle', 'scenarios', 'records'],
  values: ['q', 'l'],
  scale: ['1', '100', '1000', '10000', '100000'],
  rows: ['selection', 'attained'],
  basis: ['nearest', 'last', 'year', 'unknown'],
  dates: ['dmy', 'mdy'],
  decimal: ['point', 'comma'],
} as const;

export type Overrules = { readonly [Name in keyof typeof OVERRULES]?: (typeof OVERRULES)[Name][number] } & {
  /** The age at which q is to be 1. */
  readonly close?: string;
};

/** What a part was read as. A choice that applies to it but could not be settled is "". */
export type Detected = Readonly<Partial<Record<keyof Overrules, string>>>;

export function isOverrule(name: string): name is keyof Overrules {
  return name === 'close' || Object.hasOwn(OVERRULES, name);
}

/** Adds the user's word on one thing, as typed. */
export function overruled(others: Overrules, name: keyof Overrules, text: string): Overrules {
  if (name === 'close') {
    if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= OLDEST_AGE) return { ...others, close: text };
    throw new InputError(`The choice close is an age from 1 to ${OLDEST_AGE}.`);
  }
  const key = name === 'values' ? keyOf(text).replace(/x$/, '') : keyOf(text);
  const value = OVERRULES[name].find((word) => word === key);
  if (value === undefined) throw new InputError(`The choice ${name} is ${listed(OVERRULES[name])}.`);
  return { ...others, [name]: value };
}
