import { createHash } from 'node:crypto';
import { BLANKS, one } from '../support/cells';

const hash = (cells) => one('ACT.AUDIT.HASH', cells);

test('is the SHA-256 of the text that docs/workbook.md specifies', () => {
  const text = '2x3\n"Âge \\"x\\""\ttrue\t0\n-1.23450000000000e+3\t3.33333333333333e-1\t"#N/A"';
  expect(
    hash([
      ['Âge "x"', true, null],
      [-1234.5, 1 / 3, '#N/A'],
    ]),
  ).toBe(createHash('sha256').update(text).digest('hex'));
});

test('counts blanks and zeros alike, and ignores the 16th digit', () => {
  expect(new Set([...BLANKS, -0].map((blank) => hash([[1, blank]]))).size).toBe(1);
  expect(hash(0.1 + 0.2)).toBe(hash(0.3));
});

test('tells apart shapes, types, order and the 15th digit', () => {
  const ranges = [
    [[1, 2]],
    [[1], [2]],
    [[2, 1]],
    [[1, 2, null]],
    [['1', 2]],
    [[true, 2]],
    [[1.00000000000001, 2]],
    [['a\tb', 'c']],
    [['a', 'b\tc']],
    [['0', 2]],
    [[0, 2]],
  ];
  expect(new Set(ranges.map(hash)).size).toBe(ranges.length);
});
