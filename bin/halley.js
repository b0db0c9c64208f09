#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const command = join(__dirname, '..', 'dist', 'node', 'cli.js');
if (existsSync(command)) {
  require(command);
} else {
  console.error('halley: it is not built yet. Run "npm run build" in its folder.');
  process.exitCode = 1;
}
