const { join } = require('node:path');
const { createJiti } = require('jiti');
const { ROOT } = require('./stamp');

/** Loads a TypeScript module of the project afresh, for what is generated from the declarations. */
function loadSource(path) {
  return createJiti(__filename, { moduleCache: false }).import(join(ROOT, path));
}

module.exports = { loadSource };
