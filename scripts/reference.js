// Writes docs/functions.md from the declarations. A test fails when that page is out of date.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { loadSource } = require('./source');
const { ROOT } = require('./stamp');

loadSource('functions/reference.ts').then(({ referencePage }) =>
  writeFileSync(join(ROOT, 'docs', 'functions.md'), referencePage()),
);
