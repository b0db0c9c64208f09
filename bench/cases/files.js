const { spawnSync } = require('node:child_process');
const { mkdtempSync, rmSync, truncateSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { zipSync } = require('fflate');
const { PRINT_PEAK } = require('../measure');

const COMMAND = join(__dirname, '..', '..', 'bin', 'halley.js');
const MEGABYTE = 2 ** 20;

/** Hands `measure` a function that names a file, and one that runs the whole command, in a folder of their own. */
function inFolder(measure) {
  const cwd = mkdtempSync(join(tmpdir(), 'halley-'));
  function run(...args) {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, [...PRINT_PEAK, COMMAND, ...args], {
      cwd,
      encoding: 'utf8',
    });
    return { seconds: (performance.now() - start) / 1000, megabytes: Number(stdout.trim().split('\n').at(-1)), stderr };
  }
  try {
    return measure((name) => join(cwd, name), run);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

const cost = ({ seconds, megabytes }) => `${seconds.toFixed(1)} s and ${megabytes.toFixed(0)} MB`;

function holdings(cells) {
  const rows = Array.from({ length: cells / 5 }, (_, at) => `Bond ${at},${1000 + at / 8},${0.5 + (at % 50) / 4},A,EUR`);
  return ['Name,Value,Duration,Step,Currency', ...rows].join('\n');
}

function growth(pathOf, run) {
  const [usual, large] = [50_000, 500_000].map((cells) => {
    writeFileSync(pathOf('list.csv'), holdings(cells));
    const book = `${cells}.xlsx`;
    return { import: run('import', 'list.csv', '--into', book, '--name', 'Holdings'), calc: run('calc', book) };
  });
  return ['import', 'calc'].map((command) => {
    const [few, many] = [usual[command], large[command]];
    const isMet = many.stderr === '' && many.seconds <= 10 * few.seconds && many.megabytes <= 10 * few.megabytes;
    return [isMet, `halley ${command}: ${cost(few)}, then ${cost(many)}; at most ten times as much`];
  });
}

function refusals(pathOf, run) {
  writeFileSync(pathOf('long.csv'), '');
  truncateSync(pathOf('long.csv'), 51 * MEGABYTE);
  const zipOf = (megabytes) => zipSync({ 'sheet.xml': new Uint8Array(megabytes * MEGABYTE) }, { level: 1 });
  writeFileSync(pathOf('long.zip'), zipOf(501));
  writeFileSync(pathOf('long.xlsx'), zipOf(161));
  return [
    ['a file of 51 MB', run('import', 'long.csv')],
    ['a zip that unpacks to 501 MB', run('import', 'long.zip')],
    ['a workbook that unpacks to 161 MB', run('calc', 'long.xlsx')],
  ].map(([what, outcome]) => [
    /limit/.test(outcome.stderr) && outcome.seconds <= 1 && outcome.megabytes <= 200,
    `${what}: ${cost(outcome)}, at most 1 s and 200 MB`,
  ]);
}

module.exports = [
  { name: 'Files: a list of 50,000 cells and one of 500,000, into a workbook', verdicts: () => inFolder(growth) },
  { name: 'Files: past the limits, from the start of the command to its refusal', verdicts: () => inFolder(refusals) },
];
