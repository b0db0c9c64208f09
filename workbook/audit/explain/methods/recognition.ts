import { groupFlows } from '../../../../functions/cells/groupFlows';
import type { Input } from '../../../../functions/cells/input';
import { riskAdjustment } from '../../../../functions/cells/protection/losses';
import { sequence } from '../../../../src/numerics/vector';
import { f, joined } from '../terms';
import type { Method } from '../work';
import { CURVE_OPTIONS, discounting } from './discounting';

/** The columns of amounts, in the order of `figuresIn`, and the row of the result that each goes into. */
const KINDS = [
  ['Premiums', 'Premiums'],
  ['Claims', 'Claims'],
  ['Expenses', 'Expenses'],
  ['Acquisition', 'Acquisition'],
  ['Acquisition asset', 'Acquisition'],
  ['Investment component', 'Investment component'],
] as const;

/** The times, then each column of amounts. */
function figuresIn(input: Input): number[] {
  const { premiums, claims, expenses, acquisition, investment } = groupFlows('').read(input);
  const amounts = [premiums, claims, expenses, acquisition, investment].flat().map(({ amount }) => amount);
  return [...premiums.map(({ time }) => time), ...amounts];
}

export const recognition: Method = {
  options: CURVE_OPTIONS,
  write(work) {
    const { page } = work;
    const [given] = work.links('riskadjustment', (input) => [riskAdjustment.read(input)]);
    const adjustment = page.inputs.add('Risk adjustment', given, 'amount', 'The argument riskadjustment');

    const links = work.links('flows', figuresIn);
    const count = links.length / (KINDS.length + 1);
    const flows = page.table('Cash flows', 'Each as a positive amount.', 'Flow', sequence(count, 1));
    const time = flows.add('Time', 'time', (row) => links[row]);
    const kinds = KINDS.flatMap(([heading, item], index) => {
      const own = links.slice((index + 1) * count, (index + 2) * count);
      const isAbsent = own.every((link) => link === 0);
      return isAbsent ? [] : { item, amounts: flows.add(heading, 'amount', (row) => own[row]) };
    });
    const factor = discounting(work)(flows, time);

    const steps = page.list('Initial recognition', 'Present values, with outgo positive.');
    const values = [...new Set(kinds.map(({ item }) => item))].map((item) => {
      const sums = kinds.flatMap((kind) =>
        kind.item === item ? f`SUMPRODUCT(${kind.amounts.all},${factor.all})` : [],
      );
      const value = item === 'Premiums' ? f`-${joined(sums, '-')}` : joined(sums, '+');
      return [item, steps.add(item, value, 'amount', 'Paragraph B65')] as const;
    });
    const total =
      values.length > 0
        ? joined(
            values.map(([, value]) => value),
            '+',
          )
        : 0;
    const future = steps.add('Future cash flows', total, 'amount', 'Paragraphs 33 and 36');
    const fulfilment = steps.add('Fulfilment cash flows', f`${future}+${adjustment}`, 'amount', 'Paragraph 32(a)');
    const margins = [
      ['CSM', steps.add('CSM', f`MAX(0,-${fulfilment})`, 'amount', 'Paragraph 38')],
      ['Loss component', steps.add('Loss component', f`MAX(0,${fulfilment})`, 'amount', 'Paragraph 47')],
    ] as const;

    work.magnitude = kinds[0]?.amounts.all;
    const isOnerous = work.result.cells.some(([label, value]) => label === 'Loss component' && value !== 0);
    for (const [label, figure] of [...(isOnerous ? margins.toReversed() : margins), ...values])
      work.compare(label, 'Value', figure);
    work.compare('Fulfilment cash flows', 'Value', fulfilment);
  },
};
