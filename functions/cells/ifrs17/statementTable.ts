import { InputError, type Note } from '../../../src/errors';
import { isHeld, type Close } from '../../../src/ifrs17/accounts';
import { gather, type Line } from '../../../src/ifrs17/statements/totals';
import { sequence } from '../../../src/numerics/vector';
import type { Input, ValuesOf } from '../input';
import { suggestAmong } from '../labels';
import * as option from '../option';
import { readRecords } from '../records';
import type { Table } from '../result';
import { readSeries } from '../series';
import { groupKey, KEY_COLUMNS, nameIn, PERIOD } from './byGroup';
import type { Measurement } from './closeTable';
import { tableOption } from './options';

export const groupOption = tableOption('Only these groups; by default, all', 'a name, or a range of names');

export const selection = {
  group: groupOption,
  first: option.number('The first period to show; by default, the first there is', PERIOD, undefined),
  last: option.number('The last period to show; by default, the last there is', PERIOD, undefined),
};

function namedGroups(input: Input, closes: readonly Close[]): Set<string> {
  const known = new Map(closes.map(({ group }) => [groupKey(group), group]));
  const names = input.cells.flat().flatMap((cell) => (cell ? [String(cell).trim()] : []));
  const unknown = names.find((name) => !known.has(groupKey(name)));
  if (unknown)
    input.refuse(`results has no group "${unknown}". ${suggestAmong(unknown, [...known.values()].filter(Boolean))}`);
  return new Set(names.map(groupKey));
}

export function selected({ closes }: Measurement, { group, first, last }: ValuesOf<typeof selection>): Close[] {
  const [earliest, latest] = [closes[0].period, closes[closes.length - 1].period];
  for (const [name, period] of Object.entries({ first, last })) {
    if (period !== undefined && (period < earliest || period > latest))
      throw new InputError(
        `${name}: results has periods ${earliest} to ${latest}, and no period ${period}. Give one of them.`,
      );
  }
  const names = group && namedGroups(group, closes);
  const isWanted = (close: Close): boolean =>
    close.period >= (first ?? earliest) &&
    close.period <= (last ?? latest) &&
    (names?.has(groupKey(close.group)) ?? true);
  const wanted = closes.filter(isWanted);
  if (wanted.length === 0) throw new InputError('first: no group has a period from first to last. Widen the choice.');
  return wanted;
}

/** Excel has 16,384 columns. */
const MOST_COLUMNS = 16_000;

export function byColumn(closes: readonly Close[], by: 'period' | 'group'): Map<string | number, Close[]> {
  const names = new Map(closes.toReversed().map(({ group }) => [groupKey(group), group]));
  const parts = gather(closes, ({ period, group, model }) =>
    by === 'period' ? period : names.get(groupKey(group)) || model,
  );
  if (parts.size > MOST_COLUMNS)
    throw new InputError(`by: ${parts.size} columns do not fit on a sheet. Choose some with the option group.`);
  return parts;
}

export const paragraph = (source: string): string => source && `Paragraph ${source}`;

/** Lines down, and a column for each period or group. */
export function statementTable(
  columns: readonly (readonly [heading: string | number, lines: readonly Line[]])[],
): Table {
  return {
    header: ['Item', ...columns.map(([heading]) => heading), 'Source'],
    rows: columns[0][1].map(([label, source], line) => [
      label,
      ...columns.map(([, lines]) => lines[line][2]),
      paragraph(source),
    ]),
  };
}

export const investmentOption = tableOption(
  'The return on the assets in each period',
  'a row or column from the first period, or periods beside amounts',
);

export function investmentReturns(
  input: Input | undefined,
  { closes, ledger }: Measurement,
): (period: number) => number {
  if (!input) return () => 0;
  const [first, last] = [closes[0].period, closes[closes.length - 1].period];
  const { start, values } = readSeries(input, {
    column: ['Investment return', 'Return', 'Produits financiers'],
    firstYear: first,
  });
  const outside = sequence(values.length, start).find(
    (period) => values[period - start] !== 0 && (period < first || period > last),
  );
  if (outside !== undefined)
    input.refuse(`it has period ${outside}, and results has periods ${first} to ${last}. Give both for the same ones.`);
  return (period) => {
    if (values[period - start] === undefined)
      input.call.note(`${input.name}: it has no return for some of the periods shown.`);
    return ledger.book(values[period - start] ?? 0);
  };
}

const PORTFOLIOS = { group: KEY_COLUMNS.group, portfolio: ['Portfolio', 'Portefeuille'] } as const;

export function portfoliosIn(input: Input | undefined): (close: Close) => string {
  if (!input) return ({ group, model }) => groupKey(group) || model;
  const portfolios = new Map<string, string>();
  for (const row of readRecords(input, PORTFOLIOS, [['group'], ['portfolio']]).rows) {
    const [name, portfolio] = [nameIn(input, row, 'group'), groupKey(nameIn(input, row, 'portfolio'))];
    if ((portfolios.get(groupKey(name)) ?? portfolio) !== portfolio)
      input.refuse(`group ${name} is in two portfolios. Keep one.`);
    portfolios.set(groupKey(name), portfolio);
  }
  return ({ group }) =>
    portfolios.get(groupKey(group)) || input.missing(`group "${group}" has no portfolio. Add a row for it.`);
}

export const contractsOption = option.oneOf(
  'Contracts issued or reinsurance held, which are shown apart; by default, those issued if there are any',
  ['issued', 'held'],
  undefined,
);

/** Paragraph 98. */
export function ofContracts(closes: readonly Close[], wanted: 'issued' | 'held' | undefined, note?: Note): Close[] {
  const kind = wanted ?? (closes.every(({ model }) => isHeld(model)) ? 'held' : 'issued');
  const own = closes.filter(({ model }) => isHeld(model) === (kind === 'held'));
  if (own.length === 0)
    throw new InputError(
      `results: it has no ${kind === 'held' ? 'reinsurance held' : 'contracts issued'}. Give some, or choose other groups.`,
    );
  if (!wanted && own.length < closes.length) note?.('reinsurance held is left out. It is shown by contracts=held.');
  return own;
}
