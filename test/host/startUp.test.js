import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { scriptsLoadedBy } from '../../bench/measure';
import { ROOT } from '../support/files';

const loadedBy = (...args) => scriptsLoadedBy(join(ROOT, 'bin', 'halley.js'), ...args);
const holdsEngine = (file) => readFileSync(file).includes('@univerjs');

test.each([['--help'], ['--version'], ['calc', '--help']].map((args) => [args]))(
  'halley %j loads neither the engine nor the functions',
  (args) => {
    const files = loadedBy(...args);
    expect(files.map((file) => basename(file))).toEqual(['halley.js', 'cli.js']);
    expect(files.filter((file) => holdsEngine(file) || readFileSync(file).includes('RESERVE.CHAINLADDER'))).toEqual([]);
  },
);

test('a command that calculates is seen to load the engine', () => {
  expect(loadedBy('eval', '=1+1').some(holdsEngine)).toBe(true);
});
