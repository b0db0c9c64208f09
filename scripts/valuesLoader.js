// A webpack loader that runs a module at build time, and leaves only the values that it exports.
const { join, relative } = require('node:path');
const { loadSource } = require('./source');
const { ROOT } = require('./stamp');

module.exports = async function valuesLoader() {
  this.addContextDependency(join(ROOT, 'functions'));
  const values = await loadSource(relative(ROOT, this.resourcePath));
  return Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
    .join('\n');
};
