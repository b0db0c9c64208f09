// The square-root formula of Directive 2009/138/EC, Annex IV.
import type { Column, Page } from '../page';
import { f, type Entry, type Term } from '../terms';

/** A charge: gross and then, where net ones are given, net. */
export type Bases = readonly Term[];

export interface Risks {
  title: string;
  source: string;
  labels: readonly string[];
  charges: readonly Bases[];
  /** On or below the diagonal. */
  correlation(row: number, column: number): Entry;
}

export interface Aggregated {
  total: Bases;
  diversification: Bases;
  /** Each gross charge times its correlated sum. They add up to the square of the total. */
  products: Column;
}

export const onBasis = (label: string, basis: number): string => (basis === 0 ? label : `${label}, net`);

export function lowerTriangle(lower: readonly (readonly number[])[]): Risks['correlation'] {
  return (row, column) => (row === column ? 1 : { input: lower[row][column] });
}

export function aggregated(page: Page, { title, source, labels, charges, correlation }: Risks): Aggregated {
  const remark = `${source}. Each product is a charge times the sum of all charges, each by its correlation with it.`;
  const table = page.table(title, remark, 'Risk', labels);
  const amounts = charges[0].map((_, basis) =>
    table.add(onBasis('Charge', basis), 'amount', (row) => charges[row][basis]),
  );
  const matrix: Column[] = labels.map((label, column) =>
    table.add(label, 'correlation', (row) => (row >= column ? correlation(row, column) : matrix[row].at(column))),
  );
  const products = amounts.map((amount, basis) =>
    table.add(
      onBasis('Product', basis),
      'variance',
      (row) => f`${amount.at(row)}*SUMPRODUCT(${amount.all},${matrix[row].all})`,
    ),
  );
  const list = page.list('');
  const total = products.map((product, basis) =>
    list.add(
      onBasis('Aggregated', basis),
      f`SQRT(MAX(0,${product.total()}))`,
      'amount',
      'The square root of the sum of the products',
    ),
  );
  const diversification = amounts.map((amount, basis) =>
    list.add(onBasis('Diversification', basis), f`${total[basis]}-${amount.total()}`, 'amount'),
  );
  return { total, diversification, products: products[0] };
}
