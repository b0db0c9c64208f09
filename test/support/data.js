import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Publishers' files, which are not ours to copy. The tests read them in place. */
const DATA = join(__dirname, '..', '..', '..', 'shared', 'data');

export const hasData = existsSync(DATA);
export const dataPath = (path) => join(DATA, path);
export const dataBytes = (path) => new Uint8Array(readFileSync(dataPath(path)));

/** The amounts of a triangle, without its labels. */
export function dataTriangle(name) {
  const [, ...lines] = readFileSync(dataPath(`triangles/${name}.csv`), 'utf8')
    .trim()
    .split(/\r?\n/);
  return lines.map((line) =>
    line
      .split(',')
      .slice(1)
      .map((field) => (field === '' ? null : Number(field))),
  );
}

/** `describe`, for tests on those files. Where they are absent it says so, or under CI fails. */
export function describeWithData(title, tests) {
  if (hasData) return describe(title, tests);
  if (process.env.HALLEY_REQUIRE_DATA) {
    return test(title, () => {
      throw new Error('../shared/data is absent, so these tests would be skipped.');
    });
  }
  process.stderr.write(`Skipped, since ../shared/data is absent: ${title}\n`);
  return describe.skip(title, tests);
}
