import { numberIn } from '../../functions/cells/numbers';
import { readMortality } from '../../functions/cells/mortality/table';
import { readAlone } from '../../functions/cells/read';
import { numberInLabel } from '../../functions/cells/triangleLabels';
import type { DeathRates } from '../../src/mortality/table';
import type { Part } from '../../workbook/import/part';
import type { LineChartData } from '../LineChart';

const percent = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 4 });
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

function curveChart({ cells: [, ...rows] }: Part): LineChartData {
  const points = rows.map(([maturity, rate]) => ({ x: Number(maturity), y: Number(rate) }));
  return {
    title: 'Spot rate by maturity',
    across: 'Maturity in years',
    tickStep: 30,
    lines: [{ label: 'Spot rate', points }],
    format: percent.format,
  };
}

function mortalityChart({ title, cells }: Part): LineChartData {
  const table = readAlone(title, cells, readMortality, () => {});
  const line = (label: string, rates: DeathRates): LineChartData['lines'][number] => ({
    label,
    points: [...rates].flatMap(([x, y]) => (y > 0 ? [{ x, y }] : [])),
  });
  const generations = table.kind === 'generational' ? [...table.byBirthYear] : [];
  const isSample = (index: number): boolean =>
    index === 0 || index === generations.length >> 1 || index === generations.length - 1;
  const lines =
    table.kind === 'aggregate'
      ? [line('q', table.rates)]
      : generations.flatMap(([born, rates], index) => (isSample(index) ? [line(String(born), rates)] : []));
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

const CHARTS: Readonly<Record<Part['kind'], (part: Part) => LineChartData>> = {
  curve: curveChart,
  'mortality table': mortalityChart,
  triangle: triangleChart,
};

export function partChart(part: Part): LineChartData {
  return CHARTS[part.kind](part);
}
