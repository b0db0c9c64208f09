import type { Model } from '../../../src/ifrs17/accounts';
import type { GivenState } from '../../../src/ifrs17/openingState';
import { gather } from '../../../src/ifrs17/statements/totals';
import type { Input } from '../input';
import { listed } from '../labels';
import { wholeNumber } from '../numbers';
import { keysOf, readRecords } from '../records';
import { TIME } from '../timing';
import { groupKey, keyed, onlyRow, type Keyed } from './byGroup';
import { BALANCES, checkNoneFailed, isRepeatedHeader, LABELS, MEMO, modelIn } from './closeColumns';

const FIGURES = { ...BALANCES, ...MEMO };
const COLUMNS = { ...LABELS, ...FIGURES, fairValue: ['Fair value'], fulfilment: ['Fulfilment cash flows'] } as const;

export interface Opening extends Keyed<GivenState> {
  /** The period that it closed. */
  period: number;
  /** The groups that it has under another model. */
  others: ReadonlyMap<string, Model>;
}

export function isEmptyState(state: GivenState): boolean {
  return keysOf(FIGURES).every((key) => !state[key]);
}

/** Each group's last row in a result, or typed records. Of a stack of results, only the model's own rows are read. */
export function readOpening(input: Input, model: Model, periodsPerYear: number): Opening {
  checkNoneFailed(input);
  const { rows: all, has, skipped } = readRecords(input, COLUMNS, [['csm', 'lossComponent', 'coverage']]);
  if (skipped.length > 0 && !has('rounding'))
    input.call.note(`${input.name}: nothing is read from ${listed(skipped, 'and')}.`);
  const records = all.filter((row) => !isRepeatedHeader(row));
  const isOwn = (row: (typeof all)[number]): boolean => !has('model') || modelIn(input, row) === model;
  const periodOf = (row: (typeof all)[number]): number => row.amount('period', wholeNumber(0, 11_999));
  const period = records.reduce((latest, row) => Math.max(latest, periodOf(row)), 0);

  const { entries } = keyed(input, records.filter(isOwn), periodOf, (own) => {
    const row = onlyRow(input, own);
    const state: GivenState = has('elapsed') ? { elapsed: row.amount('elapsed', TIME) } : {};
    for (const key of keysOf(FIGURES).filter(has)) state[key] = row.amount(key);
    // The interest that was foreseen is that of a period of the old length.
    return has('length') && Math.abs(row.amount('length') * periodsPerYear - 1) > 1e-6
      ? { ...state, licInterest: undefined }
      : state;
  });
  const latest = [...gather(entries, ({ name }) => groupKey(name)).values()].map((own) =>
    own.reduce((last, entry) => ((entry.period ?? 0) > (last.period ?? 0) ? entry : last)),
  );
  const stale = latest.find((entry) => entry.period !== period && !isEmptyState(entry.value));
  if (stale)
    input.refuse(
      `group ${stale.name} stops at period ${stale.period}, and others at ${period}. Give all at the same close.`,
    );
  const others = records
    .filter((row) => !isOwn(row))
    .map((row) => [groupKey(String(row.cell('group') || '').trim()), modelIn(input, row)] as const);
  return { input, entries: latest, period, others: new Map(others) };
}
