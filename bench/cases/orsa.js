const { execFileSync } = require('node:child_process');
const { mkdtempSync, rmSync } = require('node:fs');
const { availableParallelism, tmpdir } = require('node:os');
const { join } = require('node:path');
const { call } = require('../../dist/node');
const { loadSourceNow } = require('../../scripts/source');
const { PRINT_PEAK, peakMemory } = require('../measure');

const COMMAND = join(__dirname, '..', '..', 'bin', 'halley.js');

/** The reference company of the templates, along the central path with its premiums. */
function centralPath(seed, scenarios, years) {
  const company = loadSourceNow('workbook/templates/savings/referenceCompany.ts');
  const labelled = (rows, changes) => Object.entries({ ...Object.fromEntries(rows), ...changes });
  const first = [
    ['Year', 'Rate shift', 'Equity return', 'Spread change', 'VA change', 'Symmetric adjustment'],
    [1, -0.003, -0.1038, 0.0009, 0.0006, -0.0558],
  ];
  const curve = company.DISCOUNT_FACTORS.map(([maturity, factor]) => [maturity, factor ** (-1 / maturity) - 1]);
  const args = [
    ...[company.POINTS, company.ASSETS, company.BALANCE, labelled(company.ASSUMPTIONS)],
    ...[call('ACT.LIFE.MAKEHAM', 0.0005, 0.00004, 1.1, 'age=120'), curve],
    ...[labelled(company.SETTINGS, { Seed: seed, Scenarios: scenarios }), company.SYMMETRIC_ADJUSTMENT, 2020],
    call('ACT.ORSA.PATHS', first).slice(0, 1 + years),
  ];
  return () => call('ACT.ORSA.PROJECT', ...args, 'withva', curve, 'premiums=7%; linkedshare=25%; extrapolate=forward');
}

/** The whole command, from opening the workbook to saving it. Its last line is its peak memory. */
function timedStudy(book, workers) {
  const args = [...PRINT_PEAK, COMMAND, 'orsa', book];
  const start = performance.now();
  const output = execFileSync(
    process.execPath,
    [...args, '--workers', workers, '--out', `${book}.out.xlsx`, '--json'],
    {
      encoding: 'utf8',
      stdio: 'pipe',
    },
  );
  const [results, megabytes] = output.trim().split('\n');
  return { seconds: (performance.now() - start) / 1000, results, megabytes: Number(megabytes) };
}

function compareWorkers() {
  const folder = mkdtempSync(join(tmpdir(), 'halley-'));
  try {
    const book = join(folder, 'orsa.xlsx');
    execFileSync(process.execPath, [COMMAND, 'template', 'orsa', '--out', book]);
    const [one, two] = ['1', '2'].map((workers) => timedStudy(book, workers));
    const [gain, added] = [one.seconds / two.seconds, two.megabytes - one.megabytes];
    return [
      [
        gain >= 1.7,
        `${one.seconds.toFixed(1)} s and ${two.seconds.toFixed(1)} s: ${gain.toFixed(2)} times as fast, at least 1.7`,
      ],
      [one.results === two.results, 'every digit is the same'],
      [
        added <= 200,
        `${added.toFixed(0)} MB for the second worker, of ${two.megabytes.toFixed(0)} in all, at most 200`,
      ],
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = [
  {
    name: 'One ORSA path: five SCRs of the reference company, on 1,000 scenarios',
    yardsticks: 400,
    megabytes: 200,
    prepare: (run) => centralPath(run, 1000, 4),
  },
  {
    name: 'A year of it on 20,000 scenarios, for the memory',
    prepare: (run) => centralPath(run, 20_000, 1),
    verdicts() {
      const peak = peakMemory(__filename, this.name);
      return [[peak <= 200, `${peak.toFixed(0)} MB at the peak, at most 200`]];
    },
  },
  {
    name: "halley orsa on the template's five paths and ten levers, with one worker and with two",
    skipped: availableParallelism() < 2 && 'there is only one core',
    verdicts: compareWorkers,
  },
];
