const { spawnSync } = require('node:child_process');
const { existsSync, mkdirSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT } = require('./stamp');

function halley(...args) {
  console.log(`\n> halley ${args.join(' ')}`);
  const { status } = spawnSync(process.execPath, [join(ROOT, 'bin', 'halley.js'), ...args], {
    cwd: ROOT,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

// An earlier demo's workbook may have been worked on since.
let book = join('out', 'closing.xlsx');
for (let copy = 2; existsSync(join(ROOT, book)); copy++) book = join('out', `closing_${copy}.xlsx`);

mkdirSync(join(ROOT, 'out'), { recursive: true });
halley('template', 'closing', '--out', book);
halley('calc', book);
console.log(
  `\nThe workbook is ${join(ROOT, book)}\nOpen it in Excel after "npm start", or in a browser with "npm run workbench".`,
);
