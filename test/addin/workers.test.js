import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { newPage, useBrowser } from '../support/browser';
import { call, range, refusal, selected } from '../support/cells';
import { MANUAL_TRIANGLE } from '../support/figures';
import { ROOT } from '../support/files';
import { OFFICE_SCRIPT } from '../support/officeLayer';

// The built add-in in Chromium, with real Web Workers. The test answers every request itself.

const ORIGIN = 'https://localhost:3000';
const TRIANGLE = selected(MANUAL_TRIANGLE, '#N/A');
const script = (body) => ({ contentType: 'text/javascript', body });
const missing = () => ({ status: 404 });
const ofAnotherBuild = (text, build) => script(text.replaceAll(build, 'another'));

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
      // As Excel calls: each value a matrix, the options in one array, and an invocation.
      window.ask = (id, args, items = [], invocation = {}) => {
        const matrix = (value) => (Array.isArray(value) ? value : [[value]]);
        return window.associated[id](...args.map(matrix), items.map(matrix), invocation);
      };
      window.outcomeOf = async (...request) => {
        try {
          return await window.ask(...request);
        } catch (error) {
          return `${error instanceof window.CustomFunctions.Error && error.code} ${error.message}`;
        }
      };
      // The longest time, in ms, for which the page did not handle its events while it waited.
      window.longestBlock = async (work) => {
        let [longest, last] = [0, performance.now()];
        function tick() {
          longest = Math.max(longest, performance.now() - last);
          last = performance.now();
        }
        const [timer, start] = [setInterval(tick, 5), last];
        const result = await work();
        tick();
        clearInterval(timer);
        return { result, longest, total: last - start };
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
  // One more worker leads the jobs: it reads their ranges and joins their pieces.
  await open(2);
  const [tables, seen] = await run();
  expect({ seen, faults }).toEqual({ seen: { workers: 2, pieces: 8 }, faults: [] });
  expectFiguresOfCall(tables[0], 150_000, 1);
  expectFiguresOfCall(tables[1], 80_000, 2);

  for (const [cores, workerScript, expected] of [
    [4, undefined, { workers: 4, pieces: 8 }],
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

const largeTriangle = (size) =>
  range(size).map((origin) =>
    range(size).map((age) => (origin + age < size ? 1000 * (age + 1) + ((origin * 37 + age * age) % 101) : '#N/A')),
  );

test('a call on large ranges has the digits and the refusals of call, from a worker or from the page when workers fail', async () => {
  const triangle = largeTriangle(250);
  const requests = [
    ['RESERVE.CHAINLADDER', [triangle], ['last=6', 'tail', 1.05]],
    ['TRIANGLE.INCREMENTAL', [triangle], []],
    ['RESERVE.CHAINLADDER', [triangle.with(220, triangle[220].with(3, 'n/a'))], []],
    ['CURVE.DF', [[[0.01, 0.02]], range(20_000).map((index) => [index / 1000])], []],
    ['RESERVE.BOOTSTRAP', [TRIANGLE, -1, 1], []],
  ];
  const expected = requests.map(([id, args, items], at) => (at < 2 ? call : refusal)(id, ...args, ...items));
  expect(expected.slice(2).map((text) => text.split(':')[0])).toEqual([
    '#VALUE! triangle',
    '#N/A curve',
    '#VALUE! simulations',
  ]);
  for (const workerScript of [undefined, missing, ofAnotherBuild]) {
    await open(2, workerScript);
    const [outcomes, seen] = await page.evaluate(async (json) => {
      const withErrors = JSON.parse(json, (_, cell) =>
        cell === '#N/A' ? new window.CustomFunctions.Error(cell) : cell,
      );
      return [JSON.stringify(await Promise.all(withErrors.map((each) => window.outcomeOf(...each)))), window.seen];
    }, JSON.stringify(requests));
    expect(JSON.parse(outcomes)).toEqual(expected);
    if (!workerScript) expect({ workers: seen.workers, faults }).toEqual({ workers: 2, faults: [] });
    await page.close();
  }
});

test('a small call answers at once and starts no worker, even on a generational table', async () => {
  await open(2);
  const table = [
    ['Age', ...range(110, 1900)],
    ...range(121).map((age) => [age, ...range(110).fill(age < 120 ? 0.5 : 1)]),
  ];
  const answers = await page.evaluate(
    (rows) => [window.ask('CURVE.DF', [1, 1]), window.ask('LIFE.ANNUITY', [rows, 119, 0], ['born=1950']), window.seen],
    table,
  );
  expect(answers).toEqual([[[0.5]], [[1.5]], { workers: 0, pieces: 0 }]);
});

// The longest block is set against the whole wait too, so that a slow machine does not fail it.
test('the page stays free while a million rows go to a worker, are valued, and come back', async () => {
  await open(2);
  const { result, longest, total } = await page.evaluate(() => {
    const times = Array.from({ length: 1_000_000 }, (_, index) => [(index + 1) / 10_000]);
    return window.longestBlock(async () => {
      const rows = await window.ask('CURVE.DF', [0.25, times]);
      return [rows.length, rows[9999][0], rows[19_999][0], window.seen.workers];
    });
  });
  expect(result).toBeNear([1_000_000, 0.8, 0.64, 1]);
  expect(longest).toBeLessThan(Math.max(1000, total / 2));
});

test('a long run of small calls lets the page have its turns, and those that are cancelled as they wait are not run', async () => {
  await open(2);
  const outcomes = await page.evaluate(async () => {
    const first = window.ask('CURVE.DF', [1, 1]);
    const start = performance.now();
    let [late, count] = [first, 0];
    for (; Array.isArray(late) && performance.now() - start < 5000; count++) late = window.ask('CURVE.DF', [1, 2]);
    const invocation = {};
    const dropped = window.outcomeOf('CURVE.DF', [1, 3], [], invocation);
    invocation.onCanceled?.();
    return [first, count > 100, late instanceof Promise, await late, await dropped, window.seen.workers];
  });
  expect(outcomes).toEqual([[[0.5]], true, true, [[0.25]], expect.stringMatching('#N/A .*cancelled'), 0]);
});

test('cancelling a whole call ends its worker, and the calls behind it get their answers from another', async () => {
  await open(2);
  const [quick, slow] = [10, 400].map((count) => range(count, 1).map((quarter) => [quarter / 4, 0.02]));
  const [first, cancelled, queued, next, workers] = await page.evaluate(
    async ([few, many]) => {
      const fit = (quotes, invocation) => window.outcomeOf('CURVE.SMITHWILSON', [quotes, 0.033], [], invocation);
      const warm = await fit(few);
      const [running, waiting] = [{}, {}];
      const pending = [fit(many, running), fit(many, waiting), fit(few)];
      await new Promise((resolve) => setTimeout(resolve, 300));
      waiting.onCanceled();
      running.onCanceled();
      return [warm, ...(await Promise.all(pending)), window.seen.workers];
    },
    [quick, slow],
  );
  expect([cancelled, queued]).toEqual(Array(2).fill(expect.stringMatching('#N/A .*cancelled')));
  expect(first[150][1]).toBeNear(call('CURVE.SMITHWILSON', quick, 0.033)[150][1], 1e-9);
  expect({ next, workers, faults }).toEqual({ next: first, workers: 2, faults: [] });
});
