import type { ChartConfiguration, ChartDataset, Plugin } from 'chart.js';
import type { Line, Plot, Point } from '../../workbook/charts/chart';
import { compact, figure, percent } from '../language';
import { FONT, type Palette } from './palette';
import { axisTitle } from './titles';

const isPowerOfTen = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;

function lookOf(
  { shape, topic, lines }: Plot,
  { points }: Line,
  index: number,
  palette: Palette,
): Partial<ChartDataset<'line', Point[]>> {
  const strong = palette.shade(0.9);
  const last = lines.length - 1;
  if (shape === 'points')
    return { showLine: false, pointRadius: 2.5, borderWidth: 0, backgroundColor: palette.shade(0.9, 0.7) };
  if (shape === 'histogram')
    return {
      stepped: 'after',
      fill: 'origin',
      borderWidth: 1,
      borderColor: strong,
      backgroundColor: palette.shade(0.6, 0.45),
    };
  if (shape === 'fan' && 2 * index !== last)
    return { borderWidth: 0, fill: 2 * index < last && last - index, backgroundColor: palette.shade(0.6, 0.25) };
  const isOrdered = topic === 'development' || lines.length > palette.distinct.length;
  const color =
    shape === 'fan' || last === 0 ? strong : isOrdered ? palette.shade(index / last) : palette.distinct[index];
  return { borderWidth: 1.75, borderColor: color, backgroundColor: color, pointRadius: points.length === 1 ? 2.5 : 0 };
}

/** A histogram is drawn as steps, along the edges of its bars. */
function outlineOf(middles: readonly Point[]): Point[] {
  const half = middles.length > 1 ? (middles[1].x - middles[0].x) / 2 : 0.5;
  return middles.flatMap(({ x, y }) => [
    { x: x - half, y },
    { x: x + half, y },
  ]);
}

function marksOf({ marks = [] }: Plot, palette: Palette): Plugin<'line'> {
  return {
    id: 'marks',
    afterDatasetsDraw({ ctx, chartArea: { top, bottom }, scales }) {
      marks.forEach(({ label, x }, index) => {
        const at = scales.x.getPixelForValue(x);
        const text = `${label}  ${figure(x)}`;
        const baseline = top - 6 - 14 * index;
        ctx.fillStyle = palette.tones.down;
        ctx.fillRect(at - 0.75, baseline - 9, 1.5, bottom - baseline + 9);
        ctx.font = `11px ${FONT}`;
        ctx.fillStyle = palette.text;
        const hasRoom = ctx.measureText(text).width + 5 < at;
        ctx.textAlign = hasRoom ? 'right' : 'left';
        ctx.fillText(text, at + (hasRoom ? -5 : 5), baseline);
      });
    },
  };
}

/** A triangle's ages are marked by its own steps, such as 12 months. */
function stepOf({ topic, lines: [{ points }] }: Plot): number | undefined {
  return topic === 'development' && points.length > 1
    ? (points[1].x - points[0].x) * Math.ceil(points.length / 7)
    : undefined;
}

export function plotConfig(plot: Plot, palette: Palette): ChartConfiguration<'line', Point[]> {
  const { shape, topic, lines, isLogarithmic, isRate } = plot;
  const across = axisTitle(plot.across);
  const isAmount = shape === 'histogram' || plot.across === 'Fitted';
  const datasets = lines.map((line, index) => ({
    label: line.label,
    data: shape === 'histogram' ? outlineOf(line.points) : line.points,
    pointRadius: 0,
    ...lookOf(plot, line, index, palette),
  }));
  const ticks = { color: palette.quiet, font: { family: FONT, size: 11 } };
  const isZero = (value: number | undefined): boolean => value === 0;
  return {
    type: 'line',
    data: { datasets },
    plugins: [marksOf(plot, palette)],
    options: {
      layout: { padding: { top: plot.marks ? 32 : 0 } },
      interaction: { mode: 'nearest', intersect: false },
      scales: {
        x: {
          type: 'linear',
          title: { display: true, text: across, padding: 0, ...ticks },
          grid: { display: false },
          border: { color: palette.quiet },
          ticks: {
            ...ticks,
            maxRotation: 0,
            maxTicksLimit: 9,
            stepSize: stepOf(plot),
            ...(!isAmount && { precision: 0 }),
            callback: (value) => (isAmount ? compact(Number(value)) : value),
          },
        },
        y: {
          type: isLogarithmic ? 'logarithmic' : 'linear',
          beginAtZero: shape === 'histogram',
          grid: { color: ({ tick }) => (isZero(tick?.value) ? palette.quiet : palette.grid), drawTicks: false },
          border: { display: false },
          ticks: {
            ...ticks,
            padding: 6,
            maxTicksLimit: 6,
            autoSkip: !isLogarithmic,
            callback: (value, _, all) => {
              const hasDecades = isLogarithmic && all.filter((tick) => isPowerOfTen(tick.value)).length > 1;
              return hasDecades && !isPowerOfTen(Number(value)) ? null : (isRate ? percent : compact)(Number(value));
            },
          },
        },
      },
      plugins: {
        legend: {
          display:
            shape === 'lines' &&
            lines.length > 1 &&
            lines.length <= (topic === 'development' ? 4 : palette.distinct.length),
          labels: { ...ticks, boxWidth: 12, boxHeight: 1 },
        },
        tooltip: {
          enabled: shape !== 'histogram',
          displayColors: false,
          callbacks: {
            title: ([{ parsed }]) => `${across} ${isAmount ? figure(parsed.x ?? 0) : parsed.x}`,
            label: ({ dataset, parsed }) => `${dataset.label}  ${(isRate ? percent : figure)(parsed.y ?? 0)}`,
          },
        },
      },
    },
  };
}
