import { sum } from '../../src/numerics/vector';
import type { BarRow, Chart } from './chart';
import type { Row, Table } from './table';

type Step = readonly [label: string, amount: number];

/** The columns of a roll-forward, with the sign of each movement. */
const LAYOUTS = [
  { opening: 'Opening', closing: 'Closing', moves: { Interest: 1, 'Future service': 1, Release: -1 } },
  {
    opening: 'Opening CSM',
    closing: 'CSM',
    moves: { 'New CSM': 1, 'CSM interest': 1, 'Change in CSM': 1, 'CSM release': -1 },
  },
] as const;

/** If the steps do not lead to the closing balance, the gap is shown rather than hidden. */
function waterfall(subject: string | undefined, opening: number, steps: readonly Step[], closing: number): Chart {
  const gap = closing - opening - sum(steps.map(([, amount]) => amount));
  const size = Math.max(Math.abs(opening), Math.abs(closing), ...steps.map(([, amount]) => Math.abs(amount)));
  const balance = (label: string, to: number): BarRow => ({
    label,
    figures: [to],
    bars: [{ from: 0, to, tone: 'total' }],
  });
  const unexplained: Step[] = Math.abs(gap) > 1e-9 * size ? [['Other', gap]] : [];
  let level = opening;
  const moves = [...steps, ...unexplained]
    .filter(([, amount]) => amount !== 0)
    .map(([label, amount]): BarRow => ({
      label,
      figures: [amount],
      bars: [{ from: level, to: (level += amount), tone: amount > 0 ? 'up' : 'down' }],
    }));
  return {
    topic: 'csm',
    subject,
    shape: 'bars',
    rows: [balance('Opening', opening), ...moves, balance('Closing', closing)],
  };
}

function rollForwards(table: Table, { opening, closing, moves }: (typeof LAYOUTS)[number]): Chart[] {
  return [...table.groupedBy(table.column('Group'))].flatMap(([group, rows]) => {
    const over = (some: readonly Row[], span: string): Chart => {
      const steps = Object.entries(moves).map(([label, sign]): Step => [
        label,
        sign * sum(some.map((row) => table.figure(row, label) ?? 0)),
      ]);
      const subject = [group, `Period ${span}`].filter(Boolean).join(', ');
      return waterfall(subject, table.figure(some[0], opening) ?? 0, steps, table.figure(some.at(-1), closing) ?? 0);
    };
    const periods = rows.map((row) => String(row[table.column('Period')]));
    return [
      ...rows.map((row, index) => over([row], periods[index])),
      ...(rows.length > 1 ? [over(rows, `${periods[0]}–${periods.at(-1)}`)] : []),
    ];
  });
}

function reconciliation(table: Table): Chart[] {
  const lines = table.rows.map((row): Step => [String(row[0]), table.figure(row, 'CSM') ?? 0]);
  const [first, last] = ['Opening', 'Closing'].map((name) => lines.findIndex(([label]) => label === name));
  if (first < 0 || last < first) return [];
  const steps = lines.slice(first + 1, last).filter(([label]) => label !== 'Insurance service result');
  return [waterfall(undefined, lines[first][1], steps, lines[last][1])];
}

/** For each group, each period and then all of them together. */
export function csmCharts(table: Table): Chart[] {
  const layout = LAYOUTS.find(({ opening, closing, moves }) =>
    table.has('Period', opening, closing, ...Object.keys(moves)),
  );
  if (layout) return rollForwards(table, layout);
  return table.has('Item', 'CSM') ? reconciliation(table) : [];
}
