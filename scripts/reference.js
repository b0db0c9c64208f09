// Writes the function reference from the declarations. A test fails when it is out of date.
const { writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { loadSource } = require('./source');
const { ROOT } = require('./stamp');

loadSource('functions/reference.ts').then(({ referencePages }) => {
  for (const [path, text] of Object.entries(referencePages())) writeFileSync(join(ROOT, 'docs', path), text);
});
