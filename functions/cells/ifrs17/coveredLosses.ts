import type { CoveredLosses } from '../../../src/ifrs17/period';
import { gather } from '../../../src/ifrs17/statements/totals';
import { sumOf } from '../../../src/numerics/vector';
import { dropPadding } from '../cell';
import type { Input } from '../input';
import { suggestAmong } from '../labels';
import { notNegative, share as SHARE } from '../numbers';
import { readRecords } from '../records';
import { groupKey, KEY_COLUMNS, keyed, nameIn, onlyRow, periodIn, type GroupNames, type Keyed } from './byGroup';
import { BALANCES, checkNoneFailed, isRepeatedHeader, MOVEMENTS } from './closeColumns';

const LOSSES = {
  ...KEY_COLUMNS,
  newLoss: MOVEMENTS.newLoss,
  loss: MOVEMENTS.loss,
  lossComponent: BALANCES.lossComponent,
} as const;
const LINKS = {
  group: KEY_COLUMNS.group,
  underlying: ['Underlying', 'Underlying group', 'Groupe sous-jacent'],
  share: ['Share', 'Part', 'Quote-part'],
} as const;

function readLosses(input: Input): Keyed<CoveredLosses> {
  checkNoneFailed(input);
  const { rows, has } = readRecords(input, LOSSES, [['newLoss', 'loss']]);
  const records = rows.filter((row) => !isRepeatedHeader(row));
  return keyed(input, records, periodIn(has), (own) => {
    const row = onlyRow(input, own);
    const lossComponent = has('lossComponent') ? row.amount('lossComponent', notNegative) : undefined;
    return { newLoss: row.amount('newLoss'), loss: row.amount('loss'), lossComponent };
  });
}

/** A reinsurance group, a group that it covers, and the share of that group's claims that it pays. */
interface Link {
  name: string;
  underlying: string;
  share: number;
}

function readLinks(input: Input, names: GroupNames, issued: readonly string[]): Link[] {
  const known = (name: string): string =>
    issued.find((other) => groupKey(other) === groupKey(name)) ??
    input.refuse(`underlying has no group "${name}". ${suggestAmong(name, issued)}`);
  if (dropPadding(input.cells).length > 1) {
    return readRecords(input, LINKS, [['underlying'], ['share']]).rows.map((row) => ({
      name: names.resolve(input, nameIn(input, row, 'group')),
      underlying: known(nameIn(input, row, 'underlying')),
      share: row.number('share', SHARE),
    }));
  }
  const share = input.number(input.single(SHARE.wanted), 'it', {
    wanted: 'a share above 0 and at most 1',
    allows: (value) => value > 0 && value <= 1,
  });
  const [only, second] = names.all;
  if (second !== undefined) return names.all.map((name) => ({ name, underlying: known(name), share }));
  const namesake = issued.find((other) => groupKey(other) === groupKey(only));
  if (namesake === undefined && issued.length > 1)
    input.call.note(`the reinsurance is taken to cover all ${issued.length} groups of underlying.`);
  return (namesake === undefined ? issued : [namesake]).map((underlying) => ({ name: only, underlying, share }));
}

/** Paragraph B119D: each underlying loss, times the share of the underlying claims that is recovered. */
export function readCoveredLosses(
  underlying: Input | undefined,
  shares: Input | undefined,
  names: GroupNames,
): Keyed<CoveredLosses> | undefined {
  if (!underlying) return shares?.refuse('it is a share of the losses in the option underlying. Give that too.');
  if (!shares)
    return underlying.missing('the share of its claims that is reinsured is not given. Add the option share.');
  const byGroup = gather(readLosses(underlying).entries, ({ name }) => groupKey(name));
  const links = readLinks(
    shares,
    names,
    [...byGroup.values()].map(([{ name }]) => name),
  );
  const parts = links.flatMap(({ name, underlying: issued, share }) =>
    (byGroup.get(groupKey(issued)) ?? []).map(({ period, value }) => ({ name, period, share, ...value })),
  );
  const entries = [...gather(parts, ({ name, period }) => `${period} ${name}`).values()].map((own) => {
    const [{ name, period, lossComponent }] = own;
    const covered = (key: keyof CoveredLosses): number => sumOf(own, (part) => part.share * (part[key] ?? 0));
    const component = lossComponent === undefined ? undefined : covered('lossComponent');
    return { name, period, value: { newLoss: covered('newLoss'), loss: covered('loss'), lossComponent: component } };
  });
  return { input: underlying, entries };
}
