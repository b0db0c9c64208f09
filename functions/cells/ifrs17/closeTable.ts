import {
  cashTerms,
  financeTerms,
  liabilityTerms,
  negated,
  NIL_BALANCES,
  NIL_MEMO,
  NIL_MOVEMENTS,
  type Close,
} from '../../../src/ifrs17/accounts';
import { ledgerOf, type Ledger } from '../../../src/ifrs17/ledger';
import { gather, identityOf } from '../../../src/ifrs17/statements/totals';
import { sum } from '../../../src/numerics/vector';
import type { Argument, Input } from '../input';
import { positive, share } from '../numbers';
import { keysOf, readRecords, type Columns, type RecordRow } from '../records';
import { tabulate, type Column, type Table } from '../result';
import { nameIn, PERIOD } from './byGroup';
import { BALANCES, checkNoneFailed, isRepeatedHeader, LABELS, MEMO, modelIn, MOVEMENTS, OPENING } from './closeColumns';

export function closeTable(closes: readonly Close[], ledger: Ledger): Table {
  const columnsOf = <Key extends string>(
    names: Columns<Key>,
    part: (close: Close) => Record<Key, number>,
    isSummed = false,
  ): Record<string, Column<Close>> =>
    Object.fromEntries(
      keysOf(names).map((key) => {
        const of = (close: Close): number => part(close)[key];
        return [names[key][0], isSummed ? { of, total: () => ledger.total(closes.map(of)) } : of];
      }),
    );
  return tabulate(closes, {
    Key: ({ group, period }) => (group === '' ? period : `${group} / ${period}`),
    Group: ({ group }) => group,
    Model: ({ model }) => model,
    Period: ({ period }) => period,
    ...columnsOf(OPENING, ({ opening }) => opening),
    ...columnsOf(MOVEMENTS, ({ movements }) => movements, true),
    ...columnsOf(BALANCES, ({ closing }) => closing),
    Liability: ({ closing }) => ledger.total(liabilityTerms(closing)),
    [LABELS.releasedShare[0]]: ({ releasedShare }) => releasedShare,
    ...columnsOf(MEMO, ({ memo }) => memo),
    [LABELS.elapsed[0]]: ({ elapsed }) => elapsed,
    [LABELS.length[0]]: ({ length }) => length,
    [LABELS.rounding[0]]: () => (ledger.decimals === undefined ? 0 : Number(`1e-${ledger.decimals}`)),
  });
}

export interface Measurement {
  input: Input;
  /** In the order of their periods. */
  closes: readonly Close[];
  /** It rounds if every row was rounded. */
  ledger: Ledger;
}

const PARTS = { opening: OPENING, movement: MOVEMENTS, closing: BALANCES, memo: MEMO };
const COLUMNS: Columns<string> = {
  ...LABELS,
  ...Object.fromEntries(
    Object.entries(PARTS).flatMap(([part, names]) =>
      Object.entries(names).map(([key, own]) => [`${part} ${key}`, own]),
    ),
  ),
};

function partReader<Key extends string>(
  part: keyof typeof PARTS,
  nil: Record<Key, number>,
): (row: RecordRow<string>) => Record<Key, number> {
  const keys = keysOf(nil).map((key) => [key, `${part} ${key}`] as const);
  return (row) => {
    const figures = { ...nil };
    for (const [key, column] of keys) figures[key] = row.amount(column);
    return figures;
  };
}

const [openingIn, closingIn] = [partReader('opening', NIL_BALANCES), partReader('closing', NIL_BALANCES)];
const [movementsIn, memoIn] = [partReader('movement', NIL_MOVEMENTS), partReader('memo', NIL_MEMO)];

/** Whether terms cancel, but for what binary arithmetic leaves in a row of that size. */
function nilTest({ opening, movements, closing }: Close): (terms: readonly number[]) => boolean {
  const size = Math.max(...[opening, movements, closing].flatMap(Object.values).map(Math.abs));
  return (terms) => Math.abs(sum(terms)) <= 1e-11 * size + 1e-9;
}

/** Statements are only as sound as the rows they add up, which may have been edited since they were measured. */
function foots(close: Close): boolean {
  const { opening, movements: m, closing } = close;
  const isNil = nilTest(close);
  const change = [...liabilityTerms(opening), ...negated(liabilityTerms(closing)), ...cashTerms(m), -m.asset];
  const { cashFlows, risk, csm, coverage, lossComponent } = closing;
  const margin = [opening.csm, m.newCsm, m.csmInterest, m.csmChange, -m.csmRelease, -csm];
  return (
    isNil([...change, -m.revenue, m.serviceExpenses, ...financeTerms(m)]) &&
    isNil([...change, -m.profit, m.ociFinance]) &&
    isNil(margin) &&
    ((cashFlows === 0 && risk === 0 && csm === 0) || isNil([cashFlows, risk, csm, -coverage, -lossComponent]))
  );
}

const nameOf = ({ group, model }: Close): string => (group === '' ? `the ${model} group` : `group ${group}`);

/** Each group's periods follow one another, from and to nil unless at the ends of the table. */
function checkSequence(input: Input, closes: readonly Close[]): void {
  const [first, last] = [closes[0].period, closes[closes.length - 1].period];
  const lengths = new Map<number, number>();
  for (const own of gather(closes, identityOf).values()) {
    own.forEach((close, index) => {
      const { period, opening, closing, length } = close;
      const isNil = nilTest(close);
      const [before, after] = [own[index - 1], own[index + 1]];
      if (Math.abs((lengths.get(period) ?? length) - length) > 1e-9)
        input.refuse(`period ${period} has different lengths. Measure all the groups with the same option period.`);
      lengths.set(period, length);
      if (after?.period === period)
        input.refuse(`${nameOf(close)} has period ${period} twice. Give each once, and each group its own name.`);
      const previous = before?.period === period - 1 ? before.closing : period === first ? opening : NIL_BALANCES;
      if (keysOf(NIL_BALANCES).some((key) => !isNil([opening[key], -previous[key]])))
        input.refuse(
          `${nameOf(close)} opens period ${period} with balances that period ${period - 1} does not close with. Give the same periods for all groups.`,
        );
      if (period < last && after?.period !== period + 1 && Object.values(closing).some((amount) => !isNil([amount])))
        input.missing(
          `${nameOf(close)} has balances after period ${period}, and no period ${period + 1}. Give the same periods for all groups.`,
        );
    });
  }
}

function readMeasurement(input: Input): Measurement {
  checkNoneFailed(input);
  if (!input.cells.some((row) => row.includes(LABELS.rounding[0])))
    input.refuse(
      'it is not a whole result of IFRS17.GMM, VFA, PAA or REINSURANCE. Give one, such as B2#, or several under VSTACK.',
    );
  const rows = readRecords(
    input,
    COLUMNS,
    Object.keys(COLUMNS).map((key) => [key]),
  ).rows.filter((row) => !isRepeatedHeader(row));
  if (rows.length === 0) input.missing('it has a header and no rows. Select the rows too.');
  const closes = rows
    .map((row): Close => {
      const close = {
        group: nameIn(input, row, 'group'),
        model: modelIn(input, row),
        period: row.number('period', PERIOD),
        length: row.number('length', { ...positive, allows: (years) => years > 0.08 && years <= 1 }),
        elapsed: row.amount('elapsed'),
        releasedShare: row.amount('releasedShare'),
        opening: openingIn(row),
        movements: movementsIn(row),
        closing: closingIn(row),
        memo: memoIn(row),
      };
      return foots(close)
        ? close
        : input.refuse(`row ${row.rowNumber} does not add up to its closing balances. Give the result as it stands.`);
    })
    .sort((a, b) => a.period - b.period);
  checkSequence(input, closes);
  const unit = rows.reduce((least, row) => Math.min(least, row.amount('rounding', share)), 1);
  return { input, closes, ledger: ledgerOf(unit < 1e-10 ? undefined : Math.abs(Math.round(Math.log10(unit)))) };
}

export const measurement: Argument<Measurement> = {
  help: 'The result of IFRS17.GMM, VFA, PAA or REINSURANCE',
  accepts: 'a result of IFRS17.GMM, VFA, PAA or REINSURANCE, or several under VSTACK',
  read: readMeasurement,
};
