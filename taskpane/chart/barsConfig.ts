import type { ChartConfiguration, Plugin } from 'chart.js';
import { sequence } from '../../src/numerics/vector';
import type { BarRow, Bars } from '../../workbook/charts/chart';
import { compact, figure } from '../language';
import { FONT, type Palette } from './palette';

// A narrow pane has no room for labels beside bars, so each row is a line of text with its bar underneath.

const [ROW, BAR, INDENT, AXIS] = [32, 9, 12, 28];

export const heightOfBars = ({ rows }: Bars): number => ROW * rows.length + AXIS;

export function figuresOf({ topic }: Bars, { figures, bars }: BarRow): string {
  const isMove = topic === 'tornado' || (topic === 'csm' && bars[0].tone !== 'total');
  return figures.map((value) => figure(value, isMove)).join(topic === 'reserves' ? ' + ' : '  ');
}

function fitted(ctx: CanvasRenderingContext2D, text: string, width: number): string {
  let length = Math.min(text.length, 200);
  if (ctx.measureText(text).width <= width) return text;
  while (length > 1 && ctx.measureText(`${text.slice(0, length)}…`).width > width) length--;
  return `${text.slice(0, length)}…`;
}

function labelsOf(chart: Bars, palette: Palette): Plugin<'bar'> {
  return {
    id: 'labels',
    afterDatasetsDraw({ ctx, chartArea: { left, right }, scales }) {
      chart.rows.forEach((row, index) => {
        const { label, depth = 0, bars } = row;
        const [baseline, start] = [scales.y.getPixelForValue(index) - BAR / 2 - 4, left + INDENT * depth];
        const figures = figuresOf(chart, row);
        ctx.font = `${bars[0].tone === 'total' ? 600 : 400} 12px ${FONT}`;
        ctx.fillStyle = palette.text;
        ctx.textAlign = 'right';
        ctx.fillText(figures, right, baseline);
        ctx.textAlign = 'left';
        ctx.fillText(fitted(ctx, label, right - start - ctx.measureText(figures).width - 10), start, baseline);
        ctx.fillStyle = palette.quiet;
        if (depth === 0) return;
        ctx.fillRect(start - 9, baseline - 10, 1, 6);
        ctx.fillRect(start - 9, baseline - 4, 6, 1);
      });
    },
  };
}

export function barsConfig(chart: Bars, palette: Palette): ChartConfiguration<'bar', ([number, number] | null)[]> {
  const { rows, topic } = chart;
  const layers = sequence(Math.max(...rows.map(({ bars }) => bars.length))).map((layer) =>
    rows.map(({ bars }) => bars.at(layer)),
  );
  const datasets = layers.map((bars, layer) => ({
    data: bars.map((bar): [number, number] | null => (bar ? [bar.from, bar.to] : null)),
    backgroundColor: bars.map((bar) => palette.tones[bar?.tone ?? 'part']),
    order: -layer,
    grouped: false,
    barThickness: BAR,
    borderRadius: 2,
    borderSkipped: false,
  }));
  const reach = Math.max(...rows.flatMap(({ bars }) => bars.map(({ to }) => Math.abs(to))));
  return {
    type: 'bar',
    data: { labels: rows.map(({ label }) => label), datasets },
    plugins: [labelsOf(chart, palette)],
    options: {
      indexAxis: 'y',
      events: [],
      layout: { padding: { top: 6 } },
      scales: {
        y: { display: false },
        x: {
          ...(topic === 'tornado' && reach > 0 && { suggestedMin: -reach, suggestedMax: reach }),
          grid: {
            color: ({ tick }) =>
              tick?.value === 0 ? (topic === 'tornado' ? palette.quiet : palette.grid) : 'transparent',
            tickColor: palette.quiet,
            tickLength: 4,
          },
          border: { color: palette.quiet },
          ticks: {
            color: palette.quiet,
            font: { family: FONT, size: 11 },
            align: 'inner',
            maxRotation: 0,
            maxTicksLimit: 7,
            callback: (value) => compact(Number(value)),
          },
        },
      },
      plugins: { legend: { display: false }, tooltip: { enabled: false } },
    },
  };
}
