import { paymentTime } from '../../../src/curves/flows';
import type { Experience, UnderlyingItems } from '../../../src/ifrs17/period';
import { EMPTY_ROW, type Projection } from '../../../src/ifrs17/projection';

import { FLOW_COLUMNS } from '../groupFlows';
import type { Input } from '../input';
import { isNamed, listed } from '../labels';
import { PAYMENTS } from '../nonlife/yearly';
import { anyNumber, notNegative, wholeNumber, type Bounds } from '../numbers';
import { keysOf, readRecords } from '../records';
import { TIME } from '../timing';
import { KEY_COLUMNS, keyed, onlyRow, periodIn, type Keyed } from './byGroup';
import { checkPeriodsAreDates, RECOVERIES, UNITS } from './projections';

export const LIC_RISK = ['LIC risk adjustment', 'Ajustement pour risque des sinistres survenus'] as const;

const AMOUNTS = {
  premiums: FLOW_COLUMNS.premiums,
  claims: [...FLOW_COLUMNS.claims, 'Claims paid', 'Sinistres payés'],
  expenses: [...FLOW_COLUMNS.expenses, 'Expenses paid'],
  acquisition: FLOW_COLUMNS.acquisition,
  investment: FLOW_COLUMNS.investment,
  units: UNITS,
  earlierClaims: ['Earlier claims', 'Sinistres antérieurs'],
  outstanding: ['Outstanding', 'Reste à payer'],
  licRisk: LIC_RISK,
} as const;

/** Cash amounts are positive as a rule, but a period's refunds or salvage may outweigh them. */
export function readExperience(input: Input, isHeld: boolean): Keyed<Experience> {
  const columns = { ...KEY_COLUMNS, ...AMOUNTS, ...(isHeld ? { claims: RECOVERIES } : {}) };
  const { rows, has, skipped } = readRecords(input, columns, [keysOf(AMOUNTS)]);
  if (skipped.length > 0) input.call.note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);
  const given = keysOf(AMOUNTS).filter(has);
  return keyed(input, rows, periodIn(has), (own) => {
    const row = onlyRow(input, own);
    const experience: Experience = {};
    for (const key of given) {
      const bounds: Bounds = key === 'units' || key === 'licRisk' || key === 'outstanding' ? notNegative : anyNumber;
      const amount = row.amount(key, bounds);
      if (amount < 0) input.call.note(`${input.name}: ${row.place(key)} is negative, and is read as a refund.`);
      if (isHeld && amount !== 0 && (key === 'expenses' || key === 'acquisition'))
        input.refuse(`${row.place(key)} is not for reinsurance held. Put it into Premiums.`);
      experience[key] = isHeld && key !== 'units' ? 0 - amount : amount;
    }
    return experience;
  });
}

const OUTSTANDING = {
  ...KEY_COLUMNS,
  time: FLOW_COLUMNS.time,
  year: ['Year', 'Année'],
  cashFlow: ['Cash flow', 'Flux'],
  payments: [...PAYMENTS, ...FLOW_COLUMNS.claims],
} as const;

/** The result of RESERVE.PAYMENTS, whose years are paid in their middle, or of BE.CLAIMS, with its expenses and its times. */
export function readOutstanding(input: Input, isHeld: boolean): Keyed<Projection> {
  const columns = {
    ...OUTSTANDING,
    ...(isHeld ? { payments: [...OUTSTANDING.payments, 'Ceded', 'Recoveries'] as const } : {}),
  };
  const isBestEstimate = input.cells[0].some((cell) => isNamed(cell, OUTSTANDING.cashFlow));
  const { rows, has, skipped } = readRecords(input, isBestEstimate ? OUTSTANDING : columns, [
    ['time', 'year'],
    ['payments', 'cashFlow'],
  ]);
  if (input.cells[0].some((cell) => isNamed(cell, FLOW_COLUMNS.premiums)) && !isHeld)
    input.refuse('it has a column Premiums. Give the future payments of claims that have happened.');
  if (skipped.length > 0 && !has('cashFlow'))
    input.call.note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);
  const projections = keyed(input, rows, periodIn(has), (own) => ({
    source: input.name,
    rows: own.map((row) => {
      const time = has('time')
        ? row.number('time', TIME)
        : paymentTime(row.number('year', wholeNumber(1, 1000)), 'mid');
      const amount = row.amount(has('cashFlow') ? 'cashFlow' : 'payments');
      return { ...EMPTY_ROW, time, claims: isHeld ? 0 - amount : amount };
    }),
  }));
  checkPeriodsAreDates(projections);
  return projections;
}

const ITEMS = {
  ...KEY_COLUMNS,
  gain: ['Fair value gain', 'Gain', 'Variation de juste valeur'],
  bookReturn: ['Book return', 'Rendement comptable'],
} as const;

export function readItems(input: Input): Keyed<UnderlyingItems> {
  const { rows, has } = readRecords(input, ITEMS, [['gain']]);
  return keyed(input, rows, periodIn(has), (own) => {
    const row = onlyRow(input, own);
    return { gain: row.amount('gain'), bookReturn: has('bookReturn') ? row.amount('bookReturn') : undefined };
  });
}
