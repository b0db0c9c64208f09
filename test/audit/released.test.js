// Workbooks as a release wrote them. Every later version must open and verify them, so they are never written again.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { halley, scratch, TRIANGLE_CSV } from '../support/files';

/** The template closing, with six imports of made-up figures, two typed entries and two seals. */
const FORMAT_1 = join(__dirname, 'released', 'format-1.xlsx');

/** As it was kept outside the workbook. */
const DIGEST = 'b6b2e28ebaa05265e5e5bb87bc014f87a75d39ca6de8ef632500299549ac927a';

function jsonOf(...args) {
  const { stderr, json } = halley(...args, '--json');
  expect(stderr).toBe('');
  return json()[0];
}

describe('a workbook with a register and seals of format 1', () => {
  test('verifies against its digest', () => {
    expect(jsonOf('verify', FORMAT_1, '--digest', DIGEST)).toMatchObject({
      verified: true,
      seal: { number: '2', by: 'Chief actuary', reason: 'Year-end 2025' },
      faults: [],
      cells: [],
    });
  });

  test('has its whole register, unchanged', () => {
    const { entries } = jsonOf('register', FORMAT_1);
    expect(entries.map(({ name, kind, file, by, status }) => [name, kind, file || by, status])).toEqual([
      ['Curve', 'curve', 'curve.csv', 'unchanged'],
      ['Curve', 'curve', 'curve2.csv', 'unchanged'],
      ['Mortality', 'mortality table', 'table.csv', 'unchanged'],
      ['Generations', 'mortality table', 'grid.csv', 'unchanged'],
      ['Triangle', 'triangle', 'paid.csv', 'unchanged'],
      ['Bonds', 'records', 'bonds.csv', 'unchanged'],
      ['Handling', 'assumption', 'Actuarial function', 'unchanged'],
      ['Tail', 'expert adjustment', 'Fonction actuarielle', 'unchanged'],
    ]);
  });

  test('shows a changed assumption against its seal', () => {
    halley('calc', FORMAT_1, '--set', 'Handling=12%', '--out', 'changed.xlsx');
    const { verified, names } = jsonOf('verify', 'changed.xlsx');
    expect(verified).toBe(false);
    expect(names).toContainEqual(expect.objectContaining({ name: 'Handling', before: 0.1, after: 0.12 }));
  });

  test('takes another import, and a seal that follows from its last', () => {
    copyFileSync(FORMAT_1, scratch('next.xlsx'));
    writeFileSync(scratch('next.csv'), TRIANGLE_CSV);
    expect(halley('import', 'next.csv', '--into', 'next.xlsx', '--name', 'Triangle').status).toBe(0);
    const seal = jsonOf('seal', 'next.xlsx', '--by', 'Chief actuary', '--reason', 'Next closing');
    expect(seal).toMatchObject({ number: '3', previous: DIGEST });
    expect(jsonOf('verify', 'next.xlsx', '--digest', seal.digest).verified).toBe(true);
  });
});
