// Prints each speed figure beside its target. "npm run bench -- mack" runs the cases whose name or file has that word.
const { readdirSync } = require('node:fs');
const { cpus } = require('node:os');
const { join } = require('node:path');
const { medianTimes, numpyTime, peakMemory } = require('./measure');

/**
 * A file in cases/ exports a list of { name, prepare, ...targets }. `prepare(run)` builds inputs that differ with `run`,
 * so that no cache can answer, and returns the job to be timed. The targets, all optional:
 *
 *   yardsticks   the longest that the job may take
 *   numpy        { script, times }: bench/numpy/SCRIPT prints its median in ms, and the job is to be `times` as fast
 *   megabytes    the most memory that a process doing the job once may hold
 *   growth       { of, atMost }: the job may take `atMost` times as long as the earlier case named `of`
 *
 * A case that runs whole programs has `verdicts` instead, which measures them and returns a list of [isMet, text].
 */
function casesMatching(word) {
  const folder = join(__dirname, 'cases');
  return readdirSync(folder)
    .flatMap((file) => require(join(folder, file)).map((each) => ({ ...each, file: join(folder, file), area: file })))
    .filter(({ name, area }) => `${area} ${name}`.toLowerCase().includes(word.toLowerCase()));
}

/** In ms. Memory is measured in a run of its own, which a longer job gets only if it has a target. */
const LONGEST_TO_WEIGH = 5000;

const figure = (value) => String(Number(value.toPrecision(3)));
const verdict = (isMet, text) => `${isMet ? 'met ' : 'MISS'}  ${text}`;

async function report(each, earlier) {
  const { name, yardsticks, numpy, megabytes, growth } = each;
  const { time, unit } = await medianTimes(each.prepare);
  earlier.set(name, time / unit);
  const lines = [`      ${figure(time)} ms, at ${figure(unit)} ms a yardstick`];
  if (yardsticks)
    lines.push(verdict(time / unit <= yardsticks, `${figure(time / unit)} yardsticks, at most ${yardsticks}`));
  if (numpy) {
    const ratio = numpyTime(numpy.script) / time;
    lines.push(
      Number.isNaN(ratio)
        ? '      not compared: no Python with NumPy was found'
        : verdict(ratio >= numpy.times, `${figure(ratio)} times as fast as NumPy, at least ${numpy.times}`),
    );
  }
  if (growth && earlier.has(growth.of)) {
    const ratio = time / unit / earlier.get(growth.of);
    lines.push(verdict(ratio <= growth.atMost, `${figure(ratio)} times "${growth.of}", at most ${growth.atMost}`));
  }
  if (megabytes || time <= LONGEST_TO_WEIGH) {
    const peak = peakMemory(each.file, name);
    const text = `${figure(peak)} MB at the peak`;
    lines.push(megabytes ? verdict(peak <= megabytes, `${text}, at most ${megabytes}`) : `      ${text}`);
  }
  console.log(`\n${name}\n${lines.map((line) => `  ${line}`).join('\n')}`);
}

async function main() {
  console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
  const earlier = new Map();
  for (const each of casesMatching(process.argv[2] ?? '')) {
    if (each.skipped) console.log(`\n${each.name}\n        skipped: ${each.skipped}`);
    else if (each.verdicts)
      console.log([`\n${each.name}`, ...each.verdicts().map((line) => `  ${verdict(...line)}`)].join('\n'));
    else await report(each, earlier);
  }
}

main();
