const { execFileSync, spawnSync } = require('node:child_process');
const { join } = require('node:path');

/** The unit that takes the machine's speed out of a figure, in ms. */
function yardstick() {
  const start = performance.now();
  let total = 0;
  for (let i = 0; i < 1e6; i++) total += Math.exp(i / 1e6);
  return total && performance.now() - start;
}

/** In ms. A machine's speed drifts within a second, so yardsticks are taken among the runs, this far apart. */
const BETWEEN_YARDSTICKS = 60;

/** The medians of a job and of the yardstick, in ms, after a warm-up. `prepare(run)` returns the job, and is not timed. */
async function medianTimes(prepare) {
  const { Bench } = await import('tinybench');
  const units = [];
  let [run, lastUnitAt, job] = [0, 0];
  function beforeEach() {
    job = prepare(run++);
    if (performance.now() - lastUnitAt < BETWEEN_YARDSTICKS) return;
    units.push(yardstick());
    lastUnitAt = performance.now();
  }
  const bench = new Bench({ time: 1500, iterations: 5, warmupTime: 700, warmupIterations: 2, throws: true });
  bench.add('job', () => job(), { async: false, beforeEach });
  const time = bench.runSync()[0].result.latency.p50;
  return { time, unit: units.sort((a, b) => a - b)[units.length >> 1] };
}

/** What a script in numpy/ prints, or NaN where there is no NumPy. */
function numpyTime(script) {
  const python = ['/usr/bin/python3', 'python3', 'python'].find(
    (command) => spawnSync(command, ['-c', 'import numpy']).status === 0,
  );
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', PYTHONDONTWRITEBYTECODE: '1' };
  return python ? Number(execFileSync(python, [join(__dirname, 'numpy', script)], { env })) : NaN;
}

const lastLineOf = (args) => execFileSync(process.execPath, args, { encoding: 'utf8' }).trim().split('\n').at(-1);

/** Node's flags that make a program's last line its peak memory, in MB. */
const PRINT_PEAK = ['--require', require.resolve('./printPeak')];

/** In MB, for a new process that does a case's job once. */
function peakMemory(file, name) {
  const program = `const [, file, name] = process.argv;
    require(file).find((each) => each.name === name).prepare(0)();`;
  return Number(lastLineOf([...PRINT_PEAK, '-e', program, file, name]));
}

/** The files that a program has loaded by the time it ends. */
function scriptsLoadedBy(...args) {
  const watch = `import { createRequire } from 'node:module';
    const { cache } = createRequire(process.execPath);
    process.on('exit', () => console.log(JSON.stringify(Object.keys(cache))));`;
  return JSON.parse(lastLineOf(['--import', `data:text/javascript,${encodeURIComponent(watch)}`, ...args]));
}

module.exports = { PRINT_PEAK, medianTimes, numpyTime, peakMemory, scriptsLoadedBy };
