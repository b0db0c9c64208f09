const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { gzipSync } = require('node:zlib');
const { scriptsLoadedBy } = require('../measure');

const ROOT = join(__dirname, '..', '..');
const COMMAND = join(ROOT, 'bin', 'halley.js');

/** The median of five runs of Node, in ms. */
function timeOf(...args) {
  const times = Array.from({ length: 5 }, () => {
    const start = performance.now();
    execFileSync(process.execPath, args);
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[2].toFixed(0);
}

module.exports = [
  {
    name: 'Start-up: the script that registers the functions',
    verdicts() {
      const size = gzipSync(readFileSync(join(ROOT, 'dist', 'addin', 'functions.js'))).length / 1000;
      return [[size < 250, `${size.toFixed(0)} kB gzipped, under 250`]];
    },
  },
  {
    name: 'Start-up: halley --help',
    verdicts() {
      const hasEngine = scriptsLoadedBy(COMMAND, '--help').some((file) => readFileSync(file).includes('@univerjs'));
      const times = `${timeOf(COMMAND, '--help')} ms, of which Node's own start takes ${timeOf('-e', '')}`;
      return [[!hasEngine, `it answers without loading the engine: ${times}`]];
    },
  },
];
