import gammainc from '@stdlib/math-base-special-gammainc';
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import fc from 'fast-check';
import { Random } from '../../src/numerics/random';
import { correlation, quantiles } from '../../src/numerics/statistics';
import { range } from '../support/cells';

const COUNT = 100_000;

/** Kolmogorov's statistic, which a true sample exceeds 1.95 with a chance of 0.1%. */
function kolmogorov(sample, cdf) {
  const gaps = Float64Array.from(sample)
    .sort()
    .map((value, rank) => Math.abs(cdf(value) - (rank + 0.5) / sample.length));
  return gaps.reduce((a, b) => Math.max(a, b)) * Math.sqrt(sample.length);
}

function firstOfEachStream(seed, draw) {
  const random = new Random(seed);
  return range(COUNT).map((stream) => (random.start(stream), draw(random)));
}

test("the generator is xoshiro128**, by its authors' recurrence in exact integers", () => {
  const word = (value) => BigInt.asUintN(32, value);
  const rotated = (value, by) => word((value << by) | (value >> (32n - by)));
  const state = [1n, 2n, 3n, 4n];
  const random = Object.assign(new Random(0), { first: 1, second: 2, third: 3, fourth: 4 });
  for (let draw = 0; draw < 200; draw++) {
    expect(random.bits() >>> 0).toBe(Number(word(rotated(word(state[1] * 5n), 7n) * 9n)));
    const shifted = word(state[1] << 9n);
    for (const [to, from] of [
      [2, 0],
      [3, 1],
      [1, 2],
      [0, 3],
    ])
      state[to] ^= state[from];
    state[2] ^= shifted;
    state[3] = rotated(state[3], 11n);
  }
});

test.each([
  ['uniform', (random) => random.uniform(), (value) => value],
  ['normal', (random) => random.normal(), (value) => normalCdf(value, 0, 1)],
  ...[0.05, 0.7, 1, 3.5, 400].map((shape) => [
    `gamma ${shape}`,
    (random) => random.gamma(shape),
    (value) => gammainc(value, shape),
  ]),
])("%s draws follow @stdlib's distribution, along a stream and across streams", (_, draw, cdf) => {
  const random = new Random(1);
  expect(
    kolmogorov(
      range(COUNT).map(() => draw(random)),
      cdf,
    ),
  ).toBeLessThan(1.95);
  expect(kolmogorov(firstOfEachStream(2, draw), cdf)).toBeLessThan(1.95);
});

test('the far tails of the normal have their share', () => {
  const random = new Random(3);
  const sample = new Float64Array(4e6).map(() => random.normal());
  for (const edge of [-4, -3.45, -3, 3, 3.45, 4]) {
    const expected = sample.length * normalCdf(-Math.abs(edge), 0, 1);
    expect(sample.filter((value) => value / edge > 1).length).toBeWithin(expected, 4 * Math.sqrt(expected));
  }
});

test('neighbouring streams and seeds are not correlated', () => {
  const [one, two] = [1, 2].map((seed) => firstOfEachStream(seed, (random) => random.uniform()));
  expect([
    correlation(one, two),
    correlation(one.slice(1), one.slice(0, -1)),
    correlation(one.slice(1), two.slice(0, -1)),
  ]).toBeWithin([0, 0, 0], 4 / Math.sqrt(COUNT));
});

test('resampling draws each value equally often', () => {
  const sample = new Float64Array(COUNT);
  new Random(4).resample(Float64Array.of(0, 1, 2, 3, 4), sample);
  const counts = range(5).map((value) => sample.filter((each) => each === value).length);
  expect(counts).toBeWithin(new Array(5).fill(COUNT / 5), 4 * Math.sqrt(COUNT * 0.16));
});

test('quantiles by selection are those of a full sort, with ties and in any order of levels', () => {
  const levels = fc.array(
    fc.integer({ min: 0, max: 1000 }).map((level) => level / 1000),
    { minLength: 1, maxLength: 5 },
  );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5000 }), fc.constantFrom(2, 50, 1e9), levels, (count, distinct, chosen) => {
      const random = new Random(count);
      const values = new Float64Array(count).map(() => Math.floor(distinct * random.uniform()));
      const sorted = values.toSorted();
      const expected = chosen.map((level) => {
        const [rank, share] = [Math.floor(level * (count - 1)), (level * (count - 1)) % 1];
        return (1 - share) * sorted[rank] + share * (sorted[rank + 1] ?? 0);
      });
      expect(quantiles(values, chosen)).toBeNear(expected);
    }),
  );
});
