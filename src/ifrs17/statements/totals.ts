import { NIL_BALANCES, NIL_MOVEMENTS, type Accounts, type Close } from '../accounts';
import type { Ledger } from '../ledger';

/** A line of a statement: its label, the paragraph that asks for it, and its amount. */
export type Line = readonly [label: string, source: string, amount: number];

/** The items under each key, in the order in which the keys first come. */
export function gather<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const gathered = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const others = gathered.get(key);
    if (others) others.push(item);
    else gathered.set(key, [item]);
  }
  return gathered;
}

/** A reinsurance group may bear the name of the group that it covers. */
export const identityOf = ({ model, group }: Close): string => `${model}\n${group.toLowerCase()}`;

export function addedUp<Key extends string>(
  nil: Record<Key, number>,
  parts: readonly Record<Key, number>[],
  ledger: Ledger,
): Record<Key, number> {
  const sums = { ...nil };
  for (const key in nil) sums[key] = ledger.total(parts.map((part) => part[key]));
  return sums;
}

/** From each group's first opening to its last closing. `closes` are in the order of their periods. */
export function totalOf(closes: readonly Close[], ledger: Ledger): Accounts {
  const groups = [...gather(closes, identityOf).values()];
  return {
    opening: addedUp(
      NIL_BALANCES,
      groups.map(([first]) => first.opening),
      ledger,
    ),
    movements: addedUp(
      NIL_MOVEMENTS,
      closes.map(({ movements }) => movements),
      ledger,
    ),
    closing: addedUp(
      NIL_BALANCES,
      groups.map((own) => own[own.length - 1].closing),
      ledger,
    ),
  };
}
