import type { Grid } from '../../functions/cells/cell';
import { isNamed } from '../../functions/cells/labels';
import { RATE_HEADINGS, readMortality, SURVIVOR_HEADINGS } from '../../functions/cells/mortality/table';
import { readAlone } from '../../functions/cells/read';
import { columnsOf } from '../../src/mortality/table';
import type { Chart, Plot } from './chart';
import type { Table } from './table';

export function curveCharts(table: Table): Chart[] {
  const across = table.column('Maturity', 'Maturité', 'Échéance', 'Term', 'Tenor');
  if (across !== 0) return [];
  const lines = table
    .columnsOfFigures(across)
    .filter((column) => !isNamed(table.header[column], ['Liquid']))
    .map((column) => ({ label: String(table.header[column] ?? ''), points: table.points(across, column) }))
    .filter(({ points }) => points.length > 0);
  const isRate = ({ points }: Plot['lines'][number]): boolean => points.every(({ y }) => Math.abs(y) < 0.5);
  const rates = lines.filter(isRate);
  const plot = { topic: 'curve', shape: 'lines', across: 'Maturity' } as const;
  return [
    ...(rates.length > 0
      ? [{ ...plot, subject: rates.length === 1 ? rates[0].label : undefined, lines: rates, isRate: true }]
      : []),
    ...lines.filter((line) => !isRate(line)).map((line) => ({ ...plot, subject: line.label, lines: [line] })),
  ];
}

/** Of a table with many columns, the first, the middle one and the last. */
export function mortalityChart(cells: Grid): Plot {
  const table = readAlone('table', cells, readMortality, () => {});
  const columns = columnsOf(table);
  const lines = [...new Set([0, columns.length >> 1, columns.length - 1])].map((index) => {
    const [key, rates] = columns[index];
    const label = table.kind === 'select' ? (key === undefined ? 'Ultimate' : `[${key}]`) : String(key ?? 'qx');
    return { label, points: [...rates].flatMap(([x, y]) => (y > 0 ? [{ x, y }] : [])) };
  });
  return { topic: 'mortality', shape: 'lines', across: 'Age', lines, isLogarithmic: true, isRate: true };
}

export function mortalityCharts(table: Table): Chart[] {
  if (!/^[aâ]ge|^x$/i.test(String(table.header[0]))) return [];
  // A grid has years or durations across.
  const isTable = table.column(...RATE_HEADINGS, ...SURVIVOR_HEADINGS) >= 0 || /\d/.test(String(table.header[1]));
  if (!table.has('Exposure', 'Actual', 'Expected')) return isTable ? [mortalityChart(table.cells)] : [];
  const lines = ['Actual', 'Expected'].map((label) => ({
    label,
    points: table.rows.flatMap((row) => {
      const y = (table.figure(row, label) ?? 0) / (table.figure(row, 'Exposure') ?? 0);
      return y > 0 && Number.isFinite(y) && typeof row[0] === 'number' ? [{ x: row[0], y }] : [];
    }),
  }));
  return [{ topic: 'mortality', shape: 'lines', across: 'Age', lines, isLogarithmic: true, isRate: true }];
}
