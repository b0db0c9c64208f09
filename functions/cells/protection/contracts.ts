import { cohortStart } from '../../../src/ifrs17/grouping';
import type { Input } from '../input';
import { DATE_WANTED } from '../dates';
import { isOnCalendar, periodIn, periodLabel } from '../period';
import { readRecords, type RecordRow, type Records } from '../records';
import { LABEL_COLUMNS } from './columns';
import { nameIn, type Label } from './groups';
import { checkNotByDate, RISK_ADJUSTMENT } from './losses';

const { point, portfolio, cohort, issued } = LABEL_COLUMNS;

const COLUMNS = {
  point,
  portfolio,
  cohort,
  issued,
  fulfilment: ['Fulfilment cash flows', 'Fulfillment cash flows', 'FCF', "Flux de trésorerie d'exécution"],
  bestEstimate: ['Best estimate', 'BEL', 'Future cash flows', 'Meilleure estimation'],
  riskAdjustment: RISK_ADJUSTMENT,
  premiums: ['Premiums', 'Premium', 'Primes'],
  stressed: ['Stressed', 'Stressed FCF', 'Après choc'],
} as const;

type Key = keyof typeof COLUMNS;

export interface ContractRow {
  name: Label;
  fulfilmentCashFlows: number;
  row: RecordRow<Key>;
}

export function readContracts(input: Input): { contracts: ContractRow[]; has: Records<Key>['has'] } {
  checkNotByDate(input);
  const { rows, has } = readRecords(input, COLUMNS, [['fulfilment', 'bestEstimate']]);
  if (!has('fulfilment') && !has('riskAdjustment'))
    input.refuse(
      'it has no Risk adjustment, which decides what is onerous. Add it, or give ACT.TERM.VALUE a confidence.',
    );
  const contracts = rows.map((row, index) => ({
    name: has('point') ? nameIn(input, row, 'point') : index + 1,
    fulfilmentCashFlows: has('fulfilment')
      ? row.amount('fulfilment')
      : row.amount('bestEstimate') + row.amount('riskAdjustment'),
    row,
  }));
  return { contracts, has };
}

/** The fulfilment cash flows of each contract in a second valuation. */
export function stressedFlows(input: Input): (name: Label) => number {
  const flows = new Map<string, number>();
  for (const { name, fulfilmentCashFlows, row } of readContracts(input).contracts) {
    if (flows.has(String(name))) input.refuse(`${name} comes again in row ${row.rowNumber}. Give each point once.`);
    flows.set(String(name), fulfilmentCashFlows);
  }
  return (name) => flows.get(String(name)) ?? input.missing(`it has no point ${name}. Give the same points.`);
}

/** A blank cell must not pass for a contract that just withstands its stress. */
export function stressedIn(input: Input, row: RecordRow<Key>): number {
  const stressed = row.number('stressed');
  if (stressed === 0 && !input.isZeroData(row.place('stressed'))) input.reject(null, row.place('stressed'), 'a number');
  return stressed;
}

/** `months` is the length of a cohort. */
export function cohortOfIssue(input: Input, row: RecordRow<Key>, months: number, yearEnd: number): Label {
  const cell = row.cell('issued');
  const period = periodIn(cell);
  if (!period || !isOnCalendar(period)) return input.reject(cell === 0 ? null : cell, row.place('issued'), DATE_WANTED);
  const start = cohortStart(period.start, months, yearEnd);
  if (period.start + period.months > start + months)
    input.refuse(`${row.place('issued')} is ${cell}, which lies in more than one cohort. Enter the date.`);
  if (start % months === 0) return periodLabel(start, months);
  return `${periodLabel(start, 1)} to ${periodLabel(start + months - 1, 1)}`;
}
