const { join } = require('node:path');
const { createJiti } = require('jiti');
const { ROOT } = require('./stamp');

/** Loads a TypeScript module of the project afresh, for what is generated from the declarations. */
function loadSource(path) {
  return createJiti(__filename, { moduleCache: false }).import(join(ROOT, path));
}

/** The same, once and without waiting, for the benchmark of what the package does not export. */
function loadSourceNow(path) {
  return createJiti(__filename)(join(ROOT, path));
}

module.exports = { loadSource, loadSourceNow };
