// Writes the function reference from the declarations, and the validation page from its cases. A test fails when
// either is out of date.
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { loadSource } = require('./source');
const { ROOT } = require('./stamp');

loadSource('functions/reference.ts').then(({ referencePages }) => {
  for (const [path, text] of Object.entries(referencePages())) writeFileSync(join(ROOT, 'docs', path), text);
});

loadSource('test/validation/page.js').then(({ validationPage }) => {
  const path = join(ROOT, 'docs', 'validation.md');
  writeFileSync(path, validationPage(readFileSync(path, 'utf8')));
});
