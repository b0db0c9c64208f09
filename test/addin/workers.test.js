import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newPage, useBrowser } from '../support/browser';
import { call, selected } from '../support/cells';
import { MANUAL_TRIANGLE } from '../support/figures';
import { ROOT } from '../support/files';
import { OFFICE_SCRIPT } from '../support/officeLayer';

// The built add-in in Chromium, with real Web Workers. The test answers every request itself.

const ORIGIN = 'https://localhost:3000';
const TRIANGLE = selected(MANUAL_TRIANGLE, '#N/A');
const script = (body) => ({ contentType: 'text/javascript', body });

useBrowser();
let page, faults;
afterEach(() => page.close());

/** `workerScript` may replace what the workers load. The page counts the workers and the pieces that they send back. */
async function open(cores, workerScript) {
  ({ page, faults } = await newPage({ width: 320, height: 600 }, (url) => {
    const { pathname } = new URL(url);
    if (pathname.endsWith('/office.js')) return script(OFFICE_SCRIPT);
    if (pathname.startsWith('/pane.')) return { status: 404 };
    const path = join(ROOT, 'dist', 'addin', pathname);
    if (pathname === '/worker.js' && workerScript)
      return workerScript(readFileSync(path, 'utf8'), new URL(url).search.slice(1));
    return url.startsWith(ORIGIN) && existsSync(path) ? { path } : undefined;
  }));
  await page.addInitScript(
    ([count, rows]) => {
      Object.defineProperty(navigator, 'hardwareConcurrency', { value: count });
      window.seen = { workers: 0, pieces: 0 };
      window.Worker = class extends Worker {
        constructor(...args) {
          super(...args);
          window.seen.workers++;
          this.addEventListener('message', ({ data }) => data.result instanceof Float64Array && window.seen.pieces++);
        }
      };
      // The future arrives as Excel's own error objects.
      const cell = (value) => (value === '#N/A' ? new window.CustomFunctions.Error('#N/A') : value);
      window.bootstrap = (simulations, seed, invocation = {}) =>
        window.associated['RESERVE.BOOTSTRAP'](
          rows.map((row) => row.map(cell)),
          [[simulations]],
          [[seed]],
          [[['last=6']]],
          invocation,
        );
    },
    [cores, TRIANGLE],
  );
  await page.goto(`${ORIGIN}/taskpane.html`);
}

/** Chromium's Math.log and Math.exp may differ from Node's in their last bit. */
function expectFiguresOfCall(table, simulations, seed) {
  const figures = (rows) => rows.flat().filter((cell) => typeof cell === 'number');
  expect(figures(table)).toBeNear(figures(call('ACT.RESERVE.BOOTSTRAP', TRIANGLE, simulations, seed, 'last=6')), 1e-13);
}

const run = () =>
  page.evaluate(async () => [
    await Promise.all([window.bootstrap(150_000, 1), window.bootstrap(80_000, 2)]),
    window.seen,
  ]);

test('two cells at once get the same digits from one worker, from three, and from the page when workers fail', async () => {
  await open(2);
  const [tables, seen] = await run();
  expect({ seen, faults }).toEqual({ seen: { workers: 1, pieces: 8 }, faults: [] });
  expectFiguresOfCall(tables[0], 150_000, 1);
  expectFiguresOfCall(tables[1], 80_000, 2);

  const missing = () => ({ status: 404 });
  const ofAnotherBuild = (text, build) => script(text.replaceAll(build, 'another'));
  for (const [cores, workerScript, expected] of [
    [4, undefined, { workers: 3, pieces: 8 }],
    [2, missing, { pieces: 0 }],
    [2, ofAnotherBuild, { workers: 1, pieces: 0 }],
  ]) {
    await page.close();
    await open(cores, workerScript);
    expect(await run()).toEqual([tables, expect.objectContaining(expected)]);
  }
});

test('a cancelled call stops within a few pieces, and the next one is not disturbed', async () => {
  await open(2);
  const [message, pieces, next] = await page.evaluate(async () => {
    const invocation = {};
    const pending = window.bootstrap(5_000_000, 1, invocation).catch((error) => error.message);
    while (window.seen.pieces === 0) await new Promise((resolve) => setTimeout(resolve, 5));
    const before = window.seen.pieces;
    invocation.onCanceled();
    const [refusal, table] = [await pending, await window.bootstrap(80_000, 2)];
    return [refusal, window.seen.pieces - before - 3, table];
  });
  expect(message).toMatch('cancelled');
  expect(pieces).toBeLessThanOrEqual(2);
  expectFiguresOfCall(next, 80_000, 2);
});
