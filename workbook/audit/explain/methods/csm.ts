import type { Input } from '../../../../functions/cells/input';
import { openingBalance } from '../../../../functions/cells/openingBalance';
import { alignedWith, valuesFrom } from '../../../../functions/cells/series';
import { PERIODS, PERIODS_PER_YEAR } from '../../../../src/curves/flows';
import { sequence } from '../../../../src/numerics/vector';
import type { Column } from '../page';
import { f, joined, type Term } from '../terms';
import type { Method, Work } from '../work';
import { CURVE_OPTIONS, discounting } from './discounting';
import { asSeries, padded } from './values';

function openingBalances(work: Work): { csm: Term; loss: Term } {
  const [csm, loss] = work.links('opening', (input) => {
    const balance = openingBalance('').read(input);
    return [balance.csm, balance.loss ?? 0];
  });
  const { inputs } = work.page;
  const isInTable = openingBalance('').read(work.input('opening')).loss !== undefined && !work.number('loss');
  const label = 'Opening loss component';
  return {
    csm: inputs.add('Opening CSM', csm, 'amount', 'The argument opening'),
    loss: isInTable ? inputs.add(label, loss, 'amount', 'The argument opening') : work.figure('loss', label, 'amount'),
  };
}

function lockedInFactors(work: Work, count: number): Column {
  const period = PERIODS.find((word) => word === work.read('period')) ?? 'year';
  const perYear = work.page.parameter(
    'Periods in a year',
    PERIODS_PER_YEAR[period],
    'whole',
    `The period is a ${period}`,
  );
  const elapsed = work.figure('elapsed', 'Years since recognition', 'time');
  const table = work.page.table(
    'Locked-in discount factors',
    'Paragraph B72(b).',
    'End of period',
    sequence(count + 1),
  );
  return discounting(work)(
    table,
    table.add('Time', 'time', (row) => f`${elapsed}+${table.labels.at(row)}/${perYear}`),
  );
}

export const csm: Method = {
  options: [...CURVE_OPTIONS, 'changes', 'loss', 'allocated', 'elapsed', 'period', 'decimals'],
  write(work) {
    const { page, labels } = work;
    const start = openingBalances(work);
    const decimals = work.number('decimals') !== undefined && work.figure('decimals', 'Decimals', 'whole');
    const booked = (amount: Term): Term => (decimals ? f`ROUND(${amount},${decimals})` : amount);
    const factor = lockedInFactors(work, labels.length);

    const basis = page.table(
      'Basis',
      "Paragraph B119: the share released is the period's units over all that remain.",
      'Period',
      labels,
    );
    const base = asSeries(work.read('units'));
    function linked(
      name: string,
      heading: string,
      read = (input: Input) => alignedWith(base, asSeries(work.read(name, input))),
    ): Column {
      const links = work.has(name) ? work.links(name, (input) => padded(read(input), labels.length)) : [];
      return basis.add(heading, 'amount', (row) => links[row] ?? 0);
    }
    const rate = basis.add('Rate', 'rate', (row) => f`${factor.at(row)}/${factor.at(row + 1)}-1`);
    const units = linked('units', 'Coverage units', (input) => valuesFrom(asSeries(work.read('units', input)), 1));
    const remaining = basis.add('Units remaining', 'amount', (row) => f`SUM(${units.span(row)})`);
    const share = basis.add(
      'Share released',
      'rate',
      (row) => f`IF(${remaining.at(row)}>0,${units.at(row)}/${remaining.at(row)},1)`,
    );
    const change = linked('changes', 'Change, adverse positive');
    const requested = linked('allocated', 'To allocate');

    const table = page.table(
      'Contractual service margin',
      'Paragraph 44: interest, then changes for future service, then the release.',
      'Period',
      labels,
    );
    const opening = table.add('Opening', 'amount', (row) => (row === 0 ? booked(start.csm) : closing.at(row - 1)));
    const interest = table.add('Interest', 'amount', (row) => booked(f`${opening.at(row)}*${rate.at(row)}`));
    const future = table.add('Future service', 'amount', (row) => booked(f`${loss.at(row)}-${booked(change.at(row))}`));
    const adjusted = table.add('Before release', 'amount', (row) =>
      booked(f`${opening.at(row)}+${interest.at(row)}+${future.at(row)}`),
    );
    const release = table.add('Release', 'amount', (row) => booked(f`${adjusted.at(row)}*${share.at(row)}`));
    const closing: Column = table.add('Closing', 'amount', (row) => booked(f`${adjusted.at(row)}-${release.at(row)}`));

    const remark =
      'Paragraphs 48 to 50: an adverse change empties the CSM first, and a favourable one the loss component.';
    const onerous = page.table('Loss component', remark, 'Period', labels);
    const before = onerous.add('Opening loss', 'amount', (row) => (row === 0 ? booked(start.loss) : left.at(row - 1)));
    const allocated = onerous.add(
      'Allocated',
      'amount',
      (row) => f`MIN(${booked(requested.at(row))},${before.at(row)})`,
    );
    const loss: Column = onerous.add('Loss', 'amount', (row) => {
      const amount = booked(change.at(row));
      const reversal = f`MAX(${amount},${allocated.at(row)}-${before.at(row)})`;
      return booked(f`IF(${amount}<0,${reversal},MAX(0,${amount}-${opening.at(row)}-${interest.at(row)}))`);
    });
    const left: Column = onerous.add('Loss component', 'amount', (row) =>
      booked(f`${before.at(row)}-${allocated.at(row)}+${loss.at(row)}`),
    );

    const movements = [release, interest, future, loss, allocated];
    for (const column of movements) column.total();
    work.magnitude = joined([opening.all, before.all, change.all], ',');
    work.compareColumns(...movements, opening, closing, left, rate, share);
  },
};
