import { useContext, useEffect, useRef, type ReactElement } from 'react';
import type { Chart } from '../../workbook/charts/chart';
import { useLayout } from '../layout';
import { IsDark } from '../theme';
import { figuresOf, heightOfBars } from './barsConfig';
import { draw } from './draw';
import { DARK, LIGHT } from './palette';
import { readingOf, titleOf } from './titles';

/** `height` is that of a plot. Bars take what they need, and are also listed for screen readers. */
export function ChartView({ chart, height = 240 }: { chart: Chart; height?: number }): ReactElement {
  const layout = useLayout();
  const canvas = useRef<HTMLCanvasElement>(null);
  const isDark = useContext(IsDark);
  useEffect(() => (canvas.current ? draw(canvas.current, chart, isDark ? DARK : LIGHT) : undefined), [chart, isDark]);
  const reading = readingOf(chart);
  return (
    <>
      {reading && <p className={layout.quiet}>{reading}</p>}
      <div style={{ position: 'relative', height: chart.shape === 'bars' ? heightOfBars(chart) : height }}>
        <canvas ref={canvas} role="img" aria-label={titleOf(chart)} />
        {chart.shape === 'bars' && (
          <ul className={layout.unseen}>
            {chart.rows.map((row, index) => (
              <li key={index}>{`${row.label} ${figuresOf(chart, row)}`}</li>
            ))}
          </ul>
        )}
      </div>
    </>
  );
}
