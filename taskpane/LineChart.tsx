import {
  Chart,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from 'chart.js';
import { useEffect, useRef, type ReactElement } from 'react';

Chart.register(Legend, LinearScale, LineController, LineElement, LogarithmicScale, PointElement, Tooltip);

export interface LineChartData {
  /** Also what a screen reader is told. */
  title: string;
  across: string;
  tickStep: number;
  lines: readonly { label: string; points: { x: number; y: number }[] }[];
  isLogarithmic?: boolean;
  format(value: number): string;
}

/** More lines than this would crowd out the chart with their legend. */
const MOST_IN_LEGEND = 4;

/** From light to dark, so that older origins and generations recede. */
function shade(index: number, count: number): string {
  return `hsl(214, 58%, ${count === 1 ? 36 : 76 - (52 * index) / (count - 1)}%)`;
}

const isPowerOfTen = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9;

export function LineChart({ data }: { data: LineChartData }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return;
    const { lines, across, tickStep, isLogarithmic, format } = data;
    const datasets = lines.map(({ label, points }, index) => {
      const color = shade(index, lines.length);
      return {
        label,
        data: points,
        borderColor: color,
        backgroundColor: color,
        borderWidth: 1.75,
        pointRadius: points.length === 1 ? 2.5 : 0,
      };
    });
    const chart = new Chart(canvas.current, {
      type: 'line',
      data: { datasets },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: 'nearest', intersect: false },
        scales: {
          x: {
            type: 'linear',
            beginAtZero: true,
            title: { display: true, text: across, padding: 0 },
            grid: { display: false },
            ticks: { stepSize: tickStep, maxRotation: 0, precision: 0 },
          },
          y: {
            type: isLogarithmic ? 'logarithmic' : 'linear',
            grid: { color: '#ECEEF1' },
            ticks: {
              maxTicksLimit: 6,
              autoSkip: !isLogarithmic,
              callback: (value) => (isLogarithmic && !isPowerOfTen(Number(value)) ? null : format(Number(value))),
            },
          },
        },
        plugins: {
          legend: {
            display: lines.length > 1 && lines.length <= MOST_IN_LEGEND,
            labels: { boxWidth: 12, boxHeight: 1 },
          },
          tooltip: {
            displayColors: false,
            callbacks: {
              title: ([point]) => `${across}: ${point.parsed.x}`,
              label: ({ dataset, parsed }) => `${dataset.label}: ${format(parsed.y ?? 0)}`,
            },
          },
        },
      },
    });
    return () => chart.destroy();
  }, [data]);

  return (
    <div style={{ position: 'relative', height: 170 }}>
      <canvas ref={canvas} role="img" aria-label={data.title} />
    </div>
  );
}
