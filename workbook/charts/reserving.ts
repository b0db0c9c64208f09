import { answer } from '../../functions/answer';
import type { Cell, Grid } from '../../functions/cells/cell';
import { readAlone } from '../../functions/cells/read';
import { readTriangle } from '../../functions/cells/triangle';
import { numberInLabel } from '../../functions/cells/triangleLabels';
import { findFunction } from '../../functions/registry';
import { quantiles } from '../../src/numerics/statistics';
import { sum } from '../../src/numerics/vector';
import type { BarRow, Chart, Plot } from './chart';
import { Table } from './table';

const MOST_BINS = 40;

const numberOf = (label: Cell): number | undefined =>
  typeof label === 'number' || typeof label === 'string' ? numberInLabel(label) : undefined;

export function developmentChart(cells: Grid): Plot {
  const { origins, ages, rows } = readAlone('triangle', cells, readTriangle, () => {});
  const lines = rows.map((amounts, origin) => ({
    label: String(origins[origin]),
    points: [...amounts].flatMap((y, age) =>
      typeof y === 'number' && Number.isFinite(y) ? [{ x: numberOf(ages[age]) ?? age + 1, y }] : [],
    ),
  }));
  return { topic: 'development', shape: 'lines', across: 'Age', lines };
}

export function residualCharts(table: Table): Chart[] {
  const residual = table.column('Residual');
  if (residual < 0) return [];
  return ['Origin', 'Age', 'Diagonal', 'Fitted']
    .filter((across) => table.has(across))
    .map((across) => {
      const column = table.column(across);
      const labels = [...table.groupedBy(column).keys()];
      // Labels such as 2024Q1 are counted from 1.
      const isCounted = labels.some((label) => typeof label !== 'number');
      const rows = table.rows.map((row) => [isCounted ? labels.indexOf(row[column]) + 1 : row[column], row[residual]]);
      return {
        topic: 'residuals',
        subject: across,
        shape: 'points',
        across,
        lines: [{ label: 'Residual', points: table.points(0, 1, rows) }],
      };
    });
}

/** A triangle has ages across, and its rows grow shorter. A completed one is known by its last column. */
export function triangleCharts(table: Table): Chart[] {
  const isComplete = table.column('Ultimate') === table.header.length - 1;
  const cells = isComplete ? table.cells.map((row) => row.slice(0, -1)) : table.cells;
  const filled = (row: readonly Cell[] = []): number =>
    row.filter((cell) => typeof cell === 'number' && cell !== 0).length;
  const hasAges = cells[0].length > 2 && cells[0].slice(1).every((age) => numberOf(age) !== undefined);
  if (!hasAges || !(isComplete || filled(table.rows.at(-1)) < filled(table.rows[0]))) return [];
  const declared = isComplete ? undefined : findFunction('RESERVE.RESIDUALS');
  const residuals = declared && answer(declared, [cells]);
  return [
    developmentChart(cells),
    ...(residuals && 'value' in residuals ? residualCharts(new Table(residuals.value)) : []),
  ];
}

export function reserveCharts(table: Table): Chart[] {
  if (!table.has('Latest', 'Ultimate', 'Reserve')) return [];
  const rows = table.rows.flatMap((row): BarRow[] => {
    const [latest, reserve] = [table.figure(row, 'Latest'), table.figure(row, 'Reserve')];
    if (latest === undefined || reserve === undefined) return [];
    const bars = [
      { from: 0, to: latest, tone: 'part' },
      { from: latest, to: latest + reserve, tone: 'total' },
    ] as const;
    return [{ label: String(row[0]), figures: [latest, reserve], bars: [...bars] }];
  });
  return [{ topic: 'reserves', shape: 'bars', rows }];
}

function histogram(values: readonly number[]): Plot {
  const [least, tail, most] = quantiles(Float64Array.from(values), [0, 0.995, 1]);
  const isConstant = most - least <= 1e-9 * Math.abs(most);
  const count = isConstant ? 1 : Math.min(MOST_BINS, Math.ceil(Math.sqrt(values.length)));
  const width = (most - least) / count;
  const counts = new Array<number>(count).fill(0);
  for (const value of values) counts[isConstant ? 0 : Math.min(count - 1, Math.floor((value - least) / width))]++;
  const points = counts.map((each, bin) => ({ x: least + (bin + 0.5) * width, y: each / values.length }));
  const marks = [
    { label: 'Mean', x: sum(values) / values.length },
    { label: '99.5%', x: tail },
  ];
  return {
    topic: 'distribution',
    shape: 'histogram',
    across: 'Reserve',
    lines: [{ label: 'Reserve', points }],
    marks,
    isRate: true,
  };
}

/** Simulations give a histogram, and a table of quantiles those of its total. */
export function distributionCharts(table: Table): Chart[] {
  if (table.has('Simulation', 'Reserve')) {
    const values = table.rows.flatMap((row) => table.figure(row, 'Reserve') ?? []);
    return values.length > 0 ? [histogram(values)] : [];
  }
  if (!table.has('Mean', 'Std dev')) return [];
  const mean = table.figure(table.total, 'Mean');
  if (mean === undefined) return [];
  const levels = table.header.flatMap((heading, column): BarRow[] => {
    const level = table.total?.[column];
    if (!String(heading).endsWith('%') || typeof level !== 'number') return [];
    const beyond = { from: mean, to: level, tone: level > mean ? 'up' : 'down' } as const;
    return [
      {
        label: String(heading),
        figures: [level],
        bars: [{ from: 0, to: Math.min(mean, level), tone: 'part' }, ...(level > mean ? [beyond] : [])],
      },
    ];
  });
  const rows: BarRow[] = [{ label: 'Mean', figures: [mean], bars: [{ from: 0, to: mean, tone: 'total' }] }, ...levels];
  return [{ topic: 'quantiles', shape: 'bars', rows: rows.sort((a, b) => a.figures[0] - b.figures[0]) }];
}
