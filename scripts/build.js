// Builds dist/node, dist/addin and dist/workbench, unless nothing has changed.
const { mkdirSync, rmSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { parseArgs } = require('node:util');
const { hostingAddress } = require('./manifest');
const { ROOT, digestOf, isStamped } = require('./stamp');

const SOURCES = [
  'src',
  'functions',
  'workbook',
  'taskpane',
  'host',
  'scripts',
  'manifest.xml',
  'package.json',
  'webpack.config.js',
];

async function build() {
  const { url } = parseArgs({ options: { url: { type: 'string' } } }).values;
  const address = hostingAddress(url);
  const stamp = join(ROOT, 'dist', '.built');
  const digest = digestOf(SOURCES, address);
  if (!isStamped(stamp, digest)) {
    console.log('Building.');
    rmSync(stamp, { force: true });
    const configs = require('../webpack.config')({ url: address });
    const stats = await new Promise((resolve, reject) =>
      require('webpack')(configs, (error, result) => (error ? reject(error) : resolve(result))),
    );
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
    mkdirSync(join(ROOT, 'dist'), { recursive: true });
    writeFileSync(stamp, digest);
  }
  if (url) console.log(`Copy the contents of dist/addin to ${address} and deploy dist/addin/manifest.xml.`);
}

build().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
