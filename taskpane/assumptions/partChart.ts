import { numberIn } from '../../functions/cells/numbers';
import { readMortality } from '../../functions/cells/mortality/table';
import { readAlone } from '../../functions/cells/read';
import { numberInLabel } from '../../functions/cells/triangleLabels';
import { columnsOf, type DeathRates } from '../../src/mortality/table';
import type { Part } from '../../workbook/import/part';
import type { LineChartData } from '../LineChart';

const percent = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** The first column, and the last beside it. */
function pointsOf([, ...rows]: Part['cells']): LineChartData['lines'][number]['points'] {
  return rows.map((row) => ({ x: Number(row[0]), y: Number(row[row.length - 1]) }));
}

function curveChart({ cells }: Part): LineChartData {
  const [points, label] = [pointsOf(cells), cells[0][1] === 'Discount factor' ? cells[0][1] : `${cells[0][1]} rate`];
  return {
    title: `${label} by maturity`,
    across: 'Maturity in years',
    tickStep: points[points.length - 1].x > 60 ? 30 : points[points.length - 1].x > 20 ? 10 : 5,
    lines: [{ label, points }],
    format: percent.format,
  };
}

function mortalityChart({ title, cells }: Part): LineChartData {
  const table = readAlone(title, cells, readMortality, () => {});
  const line = (label: string, rates: DeathRates): LineChartData['lines'][number] => ({
    label,
    points: [...rates].flatMap(([x, y]) => (y > 0 ? [{ x, y }] : [])),
  });
  const columns = columnsOf(table);
  const samples = [...new Set([0, columns.length >> 1, columns.length - 1])].map((index) => columns[index]);
  const isSelect = table.kind === 'select';
  const lines = samples.map(([key, rates]) =>
    line(isSelect ? (key === undefined ? 'Ultimate' : `Selected at ${key}`) : String(key ?? 'q'), rates),
  );
  return {
    title: 'Death rate by age, on a logarithmic scale',
    across: 'Age',
    tickStep: 20,
    lines,
    isLogarithmic: true,
    format: percent.format,
  };
}

function triangleChart({ cells: [ages, ...rows] }: Part): LineChartData {
  const lines = rows.map((row) => ({
    label: String(row[0]),
    points: row.flatMap((cell, column) => {
      const y = numberIn(cell);
      return column > 0 && y !== undefined ? [{ x: numberInLabel(String(ages[column])) ?? column, y }] : [];
    }),
  }));
  const [first, second] = lines[0].points;
  const tickStep = (second ? second.x - first.x : 1) * Math.ceil((ages.length - 1) / 6);
  return {
    title: 'Development of each origin, the latest darkest',
    across: 'Age',
    tickStep,
    lines,
    format: compact.format,
  };
}

function improvementChart({ cells }: Part): LineChartData {
  const last = cells[0][cells[0].length - 1];
  return {
    title: `Yearly fall in death rates by age${typeof last === 'number' ? `, in ${last}` : ''}`,
    across: 'Age',
    tickStep: 20,
    lines: [{ label: String(last), points: pointsOf(cells) }],
    format: percent.format,
  };
}

const CHARTS: Readonly<Partial<Record<Part['kind'], (part: Part) => LineChartData>>> = {
  curve: curveChart,
  'mortality table': mortalityChart,
  'improvement scale': improvementChart,
  triangle: triangleChart,
};

/** The other kinds are better shown by their first rows. */
export function partChart(part: Part): LineChartData | undefined {
  return CHARTS[part.kind]?.(part);
}
