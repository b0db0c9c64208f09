import {
  BarController,
  BarElement,
  CategoryScale,
  Chart as ChartJs,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
} from 'chart.js';
import type { Chart } from '../../workbook/charts/chart';
import type { Drawing } from '../../workbook/charts/place';
import { barsConfig, heightOfBars } from './barsConfig';
import { FONT, LIGHT, type Palette } from './palette';
import { plotConfig } from './plotConfig';
import { readingOf, titleOf } from './titles';

ChartJs.register(
  BarController,
  BarElement,
  CategoryScale,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  LogarithmicScale,
  PointElement,
  Tooltip,
);

/** In pixels. A picture has twice as many, to stay sharp in print. */
const PICTURE = { width: 640, plot: 340, margin: 16, heading: 56, density: 2 };

/** It fills the canvas's parent, unless `isFixed`. Returns what frees it. */
export function draw(canvas: HTMLCanvasElement, chart: Chart, palette: Palette, isFixed = false): () => void {
  const sizing = {
    animation: false,
    maintainAspectRatio: false,
    ...(isFixed && { responsive: false, devicePixelRatio: PICTURE.density }),
  } as const;
  const sized = <Config extends { options?: object }>(config: Config): Config => ({
    ...config,
    options: { ...config.options, ...sizing },
  });
  const drawn =
    chart.shape === 'bars'
      ? new ChartJs(canvas, sized(barsConfig(chart, palette)))
      : new ChartJs(canvas, sized(plotConfig(chart, palette)));
  return () => drawn.destroy();
}

const canvasOf = (width: number, height: number): HTMLCanvasElement =>
  Object.assign(document.createElement('canvas'), { width, height });

/** For a sheet, which is white whatever the pane's theme. It carries its title, as it may be copied into a report. */
export function pictureOf(chart: Chart): Drawing {
  const { width, margin, heading, density } = PICTURE;
  const inner = { width: width - 2 * margin, height: chart.shape === 'bars' ? heightOfBars(chart) : PICTURE.plot };
  const height = heading + inner.height + margin;
  const [plot, page] = [canvasOf(inner.width, inner.height), canvasOf(width * density, height * density)];
  const context = page.getContext('2d');
  if (!context) throw new Error('The chart could not be drawn.');
  const free = draw(plot, chart, LIGHT, true);
  context.scale(density, density);
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.drawImage(plot, margin, heading, inner.width, inner.height);
  free();
  context.font = `600 15px ${FONT}`;
  context.fillStyle = LIGHT.tones.total;
  context.fillText(titleOf(chart), margin, 26, inner.width);
  context.font = `12px ${FONT}`;
  context.fillStyle = LIGHT.quiet;
  context.fillText(readingOf(chart) ?? '', margin, 44, inner.width);
  return { png: page.toDataURL('image/png').split(',')[1], width, height, description: titleOf(chart) };
}
