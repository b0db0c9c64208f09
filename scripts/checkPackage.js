// Installs the package in a temporary folder, and uses it there as its users would. By default it packs the present build.
// With --git it installs the last commit from this repository's URL, which builds it afresh and takes some minutes.
const assert = require('node:assert/strict');
const { execFileSync, execSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { parseArgs } = require('node:util');
const { name: NAME, version: VERSION } = require('../package.json');
const { NOTICES_FILE } = require('./notices');
const { ROOT } = require('./stamp');

const { git } = parseArgs({ options: { git: { type: 'boolean' } } }).values;
const project = mkdtempSync(join(tmpdir(), 'halley-package-'));
const installed = join(project, 'node_modules', NAME);
const command = join(installed, 'bin', 'halley.js');

// "npm run" passes on this checkout's ignore-scripts, under which a git dependency would not be built.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([key]) => !/^npm_config_ignore.scripts$/i.test(key)),
);
const inProject = { cwd: project, env, encoding: 'utf8', stdio: 'pipe' };
const npm = (line, cwd = project) => execSync(`npm ${line}`, { ...inProject, cwd });
const node = (...args) => execFileSync(process.execPath, args, inProject);
const halley = (...args) => node(command, ...args);
const write = (file, text) => writeFileSync(join(project, file), text);

function pack() {
  npm(`pack --ignore-scripts --pack-destination "${project}"`, ROOT);
  return `./${NAME}-${VERSION}.tgz`;
}

function gitUrl() {
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
  return `git+${pathToFileURL(ROOT)}#${commit}`;
}

function installs() {
  write('package.json', '{ "private": true }');
  npm(`install --no-audit --no-fund "${git ? gitUrl() : pack()}"`);
  const packages = readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages, [NAME]);
  assert.equal(npm('exec --offline --no -- halley --version').trim(), VERSION);
}

function hasNotices() {
  assert.match(readFileSync(join(installed, 'LICENSE'), 'utf8'), /^MIT License/);
  for (const bundle of ['node', 'workbench'])
    assert.match(readFileSync(join(installed, 'dist', bundle, NOTICES_FILE), 'utf8'), /^@univerjs\/core /m);
}

function recalculatesClosing() {
  halley('template', 'closing', '--out', 'closing.xlsx');
  const [before, after] = [[], ['--set', 'Rules=2027-01-30']].map((flags) =>
    JSON.parse(halley('calc', 'closing.xlsx', '--json', ...flags)),
  );
  assert.deepEqual([before.errors, after.errors], [[], []]);
  // The chain ladder of the Claims Reserving Manual's triangle. The revised rules lower the cost of capital.
  assert.equal(Math.round(before.names.Reserve), 542_308);
  assert.ok(after.names.RiskMargin < before.names.RiskMargin);
}

/** The command does the work itself when its threads fail, so only their messages show that they ran. */
const WATCH_THREADS = `const threads = require('node:worker_threads');
if (threads.isMainThread) {
  const answered = new Set();
  process.on('worker', (worker) =>
    worker.on('message', ({ result }) => result?.[0] instanceof Float64Array && answered.add(worker)));
  process.on('exit', () => console.log(answered.size));
}`;

function runsThreads() {
  write('watch.cjs', WATCH_THREADS);
  halley('template', 'orsa', '--out', 'orsa.xlsx');
  const flags = ['--set', 'Scenarios=4', '--workers', '2', '--json'];
  const [report, threads] = node('--require', './watch.cjs', command, 'orsa', 'orsa.xlsx', ...flags).split('\n');
  assert.ok(JSON.parse(report).results.length > 1);
  assert.equal(threads, '2');
}

async function servesWorkbench() {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), exited]);
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(line) ?? assert.fail(`it answered ${line}`);
    const page = await (await fetch(address)).text();
    assert.match(page, /workbench\.js/);
    for (const file of readdirSync(join(installed, 'dist', 'workbench')).filter((name) => name.endsWith('.js')))
      assert.equal((await fetch(address + file, { method: 'HEAD' })).status, 200, file);
  } finally {
    server.kill();
    await exited;
  }
}

const USE_OF_CALL = `import { call, type Value } from '${NAME}';
const curve: Value[][] = [[0.25, 0.25]];
const rows: (number | string | boolean)[][] = call('ACT.CURVE.DF', curve, 2);
// @ts-expect-error: the types are real ones, which refuse an object.
() => call('ACT.CURVE.DF', {});
console.log(Number(rows[0][0]).toFixed(12));
`;

function callsWithTypes() {
  write('use.mts', USE_OF_CALL);
  write('use.cts', USE_OF_CALL);
  node(require.resolve('typescript/bin/tsc'), '--strict', '--module', 'node16', 'use.mts', 'use.cts');
  for (const program of ['use.mjs', 'use.cjs']) assert.equal(Number(node(program)), 0.64, program);
}

const CHECKS = {
  [`it installs from ${git ? 'a git URL' : 'npm pack'}, and brings no other package`]: installs,
  'it has its licence and the notices': hasNotices,
  'halley writes and recalculates closing': recalculatesClosing,
  'halley orsa runs on two threads': runsThreads,
  'halley serves the workbench on loopback': servesWorkbench,
  'call works, with its types, from an ES module and from CommonJS': callsWithTypes,
};

async function main() {
  for (const [claim, check] of Object.entries(CHECKS)) {
    try {
      await check();
      console.log(`ok      ${claim}`);
    } catch (error) {
      console.error(`FAILED  ${claim}\n${error.message}\n${error.stdout ?? ''}\nIts files are in ${project}`);
      process.exitCode = 1;
      return;
    }
  }
  rmSync(project, { recursive: true, force: true });
}

main();
