import { curveCharts, mortalityChart } from '../../workbook/charts/assumptions';
import type { Chart } from '../../workbook/charts/chart';
import { developmentChart } from '../../workbook/charts/reserving';
import { Table } from '../../workbook/charts/table';
import type { Part } from '../../workbook/import/part';

/** Of a scale by calendar year, the last. */
function improvementChart(cells: Part['cells']): Chart {
  const last = cells[0].length - 1;
  const label = String(cells[0][last]);
  const lines = [{ label, points: new Table(cells).points(0, last) }];
  const subject = typeof cells[0][last] === 'number' ? label : undefined;
  return { topic: 'improvement', subject, shape: 'lines', across: 'Age', lines, isRate: true };
}

const CHARTS: Readonly<Partial<Record<Part['kind'], (cells: Part['cells']) => Chart | undefined>>> = {
  curve: (cells) => curveCharts(new Table(cells))[0],
  'mortality table': mortalityChart,
  'improvement scale': improvementChart,
  triangle: developmentChart,
};

/** The other kinds are better shown by their first rows. */
export function partChart({ kind, cells }: Part): Chart | undefined {
  return CHARTS[kind]?.(cells);
}
