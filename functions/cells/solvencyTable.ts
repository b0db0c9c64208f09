import type { Charge } from '../../src/solvency/aggregation';
import type { Regime } from '../../src/solvency/regime';
import type { Cell } from './cell';
import type { Charges, Item } from './charges';
import type { Table } from './result';

/** A plain number has no net counterpart. */
export type Line = readonly [label: string, value: number | Charge, source: string];

export function underRegime(source: string, regime: Regime): string {
  return `${source}; ${regime.name}`;
}

/** A line for each of the given items, as it was read. */
export function itemLines<Key extends string>(
  charges: Charges<Key>,
  items: Readonly<Record<Key, Item>>,
  keys: readonly Key[],
): Line[] {
  return keys.map((key) => [
    items[key].names[0],
    items[key].bounds ? charges.of[key].gross : charges.of[key],
    items[key].source,
  ]);
}

/** Value is the gross figure. A Net column appears where net charges were given. */
export function solvencyTable(lines: readonly Line[], hasNet: boolean): Table {
  const figures = (value: number | Charge): Cell[] =>
    typeof value === 'number' ? [value, ''] : [value.gross, value.net];
  return {
    header: hasNet ? ['Item', 'Value', 'Net', 'Source'] : ['Item', 'Value', 'Source'],
    rows: lines.map(([label, value, source]) => [label, ...figures(value).slice(0, hasNet ? 2 : 1), source]),
  };
}
