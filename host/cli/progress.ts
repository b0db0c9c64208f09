import { timeLeft } from '../../workbook/orsa/progress';

const WIDTH = 30;

/** A bar on the standard error stream. A log cannot redraw its line, and gets a new one at each tenth. */
export function progressBar(): (done: number) => void {
  const { stderr } = process;
  const started = performance.now();
  let shown = '';
  return (done) => {
    const filled = Math.floor(done * WIDTH);
    const percent = `${Math.floor(100 * done)}%`.padStart(4);
    const line =
      `[${'#'.repeat(filled).padEnd(WIDTH, '-')}] ${percent}  ${timeLeft(done, performance.now() - started)}`.trimEnd();
    const key = stderr.isTTY ? line : String(Math.floor(10 * done));
    if (key === shown) return;
    shown = key;
    stderr.write(stderr.isTTY ? `\r${line}\x1b[K${done === 1 ? '\n' : ''}` : `${line}\n`);
  };
}
