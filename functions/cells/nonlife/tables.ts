import { sum } from '../../../src/numerics/vector';
import type { Yearly } from '../../../src/nonlife/years';
import { summed, tabulate, type Table } from '../result';

/** Payments by year, with each year's share of them all: the run-off pattern. */
export function paymentsTable(payments: Yearly): Table {
  const total = sum(payments);
  return tabulate(payments, {
    Year: (_, index) => index + 1,
    Payments: summed((amount) => amount),
    Share: summed((amount) => (total === 0 ? 0 : amount / total)),
  });
}

export function itemTable(items: readonly (readonly [label: string, value: number])[]): Table {
  return { header: ['Item', 'Value'], rows: items };
}
