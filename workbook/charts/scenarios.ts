import { quantiles } from '../../src/numerics/statistics';
import type { Chart } from './chart';
import type { Table } from './table';

const LEVELS = [0.05, 0.25, 0.5, 0.75, 0.95];

const isRate = (heading: string): boolean => /\b(rate|ratio|return|inflation|taux)\b/i.test(heading);

/** For each column of a scenario set, its quantiles by year. */
export function fanCharts(table: Table): Chart[] {
  const [scenario, year] = [table.column('Scenario'), table.column('Year', 'Année')];
  if (scenario < 0 || year < 0) return [];
  const years = [...table.groupedBy(year)].sort(([a], [b]) => Number(a) - Number(b));
  return table.columnsOfFigures(scenario, year).map((column) => {
    const spread = years.flatMap(([x, rows]) => {
      const values = Float64Array.from(table.points(year, column, rows), ({ y }) => y);
      return values.length > 0 ? [{ x: Number(x), ys: quantiles(values, LEVELS) }] : [];
    });
    const lines = LEVELS.map((level, index) => ({
      label: `${Math.round(100 * level)}%`,
      points: spread.map(({ x, ys }) => ({ x, y: ys[index] })),
    }));
    const subject = String(table.header[column]);
    return { topic: 'fan', subject, shape: 'fan', across: 'Year', lines, isRate: isRate(subject) };
  });
}

/** Real-world paths are few and have no probabilities, so each is drawn. */
export function pathCharts(table: Table): Chart[] {
  const [path, year, lever] = ['Path', 'Year', 'Lever'].map((heading) => table.column(heading));
  if (path < 0 || year < 0) return [];
  return [...table.groupedBy(lever)].flatMap(([name, rows]) =>
    table.columnsOfFigures(path, year, lever).map((column): Chart => {
      const heading = String(table.header[column]);
      const lines = [...table.groupedBy(path, rows)].map(([label, own]) => ({
        label: String(label),
        points: table.points(year, column, own),
      }));
      const subject = name === '' ? heading : `${heading}, ${name}`;
      return { topic: 'paths', subject, shape: 'lines', across: 'Year', lines, isRate: isRate(heading) };
    }),
  );
}
