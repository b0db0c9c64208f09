import { readMatrix } from '../../../../functions/cells/solvency/matrix';
import { chargesFor } from '../../../../functions/cells/solvency/namedCharges';
import { checkSize } from '../layout';
import { f } from '../terms';
import type { Method, Work } from '../work';
import { compareBases } from './charges';
import { aggregated, type Risks } from './correlation';

/** Links to the argument `correlations`. */
export function ownCorrelations(work: Work): Risks['correlation'] {
  const lower = work.links('correlations', (input) => readMatrix(input).lower.flatMap((line) => line.slice(0, -1)));
  return (row, column) => (row === column ? 1 : lower[(row * (row - 1)) / 2 + column]);
}

export const ownMatrix: Method = {
  options: [],
  write(work) {
    const { page } = work;
    const matrix = readMatrix(work.input('correlations'));
    checkSize(matrix.lower.length ** 2);
    const labels = chargesFor(work.input('charges'), matrix).map(({ label }) => String(label));
    const links = work.links('charges', (input) => chargesFor(input, matrix).map(({ charge }) => charge));
    const value = page.table('Charges as given', '', 'Risk', labels).add('Value', 'amount', (row) => links[row]);
    const { total, diversification, products } = aggregated(page, {
      title: 'The charges together',
      source: 'Your own correlations',
      labels,
      charges: labels.map((_, row) => [value.at(row)]),
      correlation: ownCorrelations(work),
    });
    const shares = page.table(
      'Allocation',
      "Euler's principle: each product over the aggregated charge.",
      'Risk',
      labels,
    );
    const allocated = shares.add(
      'Allocated',
      'amount',
      (row) => f`IF(${total[0]}=0,0,${products.at(row)}/${total[0]})`,
    );
    work.magnitude = value.all;
    compareBases(work, { SCR: total, Diversification: diversification });
    work.compareColumns(allocated);
  },
};
