const { execFileSync, spawnSync } = require('node:child_process');
const { join } = require('node:path');

/** In ms, after a warm-up. `prepare(run)` returns the job, and is not timed. */
async function medianTime(prepare, time = 400) {
  const { Bench } = await import('tinybench');
  let run = 0;
  let job;
  const bench = new Bench({ time, iterations: 5, warmupTime: time / 2, warmupIterations: 2, throws: true });
  bench.add('job', () => job(), { async: false, beforeEach: () => void (job = prepare(run++)) });
  return bench.runSync()[0].result.latency.p50;
}

/** The unit that takes the machine's speed out of a figure, in ms. */
function yardstick() {
  const job = () => {
    let total = 0;
    for (let i = 0; i < 1e6; i++) total += Math.exp(i / 1e6);
    return total;
  };
  return medianTime(() => job, 200);
}

/** What a script in numpy/ prints, or NaN where there is no NumPy. */
function numpyTime(script) {
  const python = ['/usr/bin/python3', 'python3', 'python'].find(
    (command) => spawnSync(command, ['-c', 'import numpy']).status === 0,
  );
  const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', PYTHONDONTWRITEBYTECODE: '1' };
  return python ? Number(execFileSync(python, [join(__dirname, 'numpy', script)], { env })) : NaN;
}

/** In MB, for a new process that does a case's job once. */
function peakMemory(file, name) {
  const program = `const [, file, name] = process.argv;
    require(file).find((each) => each.name === name).prepare(0)();
    console.log(process.resourceUsage().maxRSS / 1024);`;
  return Number(execFileSync(process.execPath, ['-e', program, file, name]));
}

module.exports = { medianTime, numpyTime, peakMemory, yardstick };
